package dev.tailwise.cli.command.option;

import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.report.option.Options;
import picocli.CommandLine.Option;

/** The flag for the significance level of a test. */
@Under(Heading.ANALYSIS)
public final class AlphaOption {

  @Option(
      names = "--alpha",
      paramLabel = "LEVEL",
      converter = Converters.Level.class,
      description = "The significance level (default 0.05).")
  private double level = Options.defaults().alpha();

  public double level() {
    return level;
  }
}
