package dev.tailwise.cli.command.option;

import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.inference.Alternative;
import picocli.CommandLine.Option;

/** The flag for the alternative hypothesis. */
@Under(Heading.ANALYSIS)
public final class AlternativeOption {
  @Option(
      names = "--alternative",
      paramLabel = "SIDE",
      description =
          "two-sided (default), less or greater: the first group against the second, or one sample against --mu.")
  private Alternative alternative = Alternative.TWO_SIDED;

  public Alternative value() {
    return alternative;
  }
}
