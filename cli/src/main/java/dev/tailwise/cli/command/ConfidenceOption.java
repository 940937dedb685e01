package dev.tailwise.cli.command;

import dev.tailwise.internal.Digits;
import picocli.CommandLine.Option;

/** The flag for the level of intervals. */
public final class ConfidenceOption {
  @Option(
      names = "--confidence",
      paramLabel = "LEVEL",
      converter = Converters.Level.class,
      description = "The level of intervals (default 0.95).")
  private double level = 0.95;

  public double level() {
    return level;
  }

  /** Returns the heading of an interval: "95% interval". */
  public String heading() {
    return Digits.percent(level) + " interval";
  }
}
