package dev.tailwise.cli.command.option;

import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import picocli.CommandLine.Option;

/** The flag for a file of summaries, on commands whose test needs no single values. */
@Under(Heading.COLUMNS)
public final class SummaryOption {
  @Option(
      names = "--summary",
      description = "The file has a row for each group, with the columns group, n, mean and sd.")
  private boolean given;

  public boolean isGiven() {
    return given;
  }
}
