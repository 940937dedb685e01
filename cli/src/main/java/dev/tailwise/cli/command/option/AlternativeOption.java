package dev.tailwise.cli.command.option;

import dev.tailwise.inference.Alternative;
import picocli.CommandLine.Option;

/** The flag for the alternative hypothesis. */
public final class AlternativeOption {
  @Option(
      names = "--alternative",
      paramLabel = "SIDE",
      description = "two-sided (default), less or greater: the first against the second.")
  private Alternative alternative = Alternative.TWO_SIDED;

  public Alternative value() {
    return alternative;
  }
}
