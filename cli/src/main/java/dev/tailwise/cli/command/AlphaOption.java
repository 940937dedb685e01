package dev.tailwise.cli.command;

import picocli.CommandLine.Option;

/** The flag for the significance level of a test. */
public final class AlphaOption {
  static final double DEFAULT = 0.05;

  @Option(
      names = "--alpha",
      order = 100,
      paramLabel = "LEVEL",
      converter = Converters.Level.class,
      description = "The significance level (default 0.05).")
  private double level = DEFAULT;

  public double level() {
    return level;
  }
}
