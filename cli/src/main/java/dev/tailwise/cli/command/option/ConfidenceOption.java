package dev.tailwise.cli.command.option;

import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import picocli.CommandLine.Option;

/** The flag for the level of intervals. */
@Under(Heading.ANALYSIS)
public final class ConfidenceOption {
  @Option(
      names = "--confidence",
      paramLabel = "LEVEL",
      converter = Converters.Level.class,
      description = "The level of confidence intervals (default 0.95).")
  private double level = 0.95;

  public double level() {
    return level;
  }
}
