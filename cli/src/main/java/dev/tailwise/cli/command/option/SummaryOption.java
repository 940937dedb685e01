package dev.tailwise.cli.command.option;

import picocli.CommandLine.Option;

/** The flag for a file of summaries, on commands whose test needs no single values. */
public final class SummaryOption {
  @Option(names = "--summary", description = "The file has the columns group, n, mean and sd.")
  private boolean given;

  public boolean isGiven() {
    return given;
  }
}
