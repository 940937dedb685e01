package dev.tailwise.cli.command;

import java.io.IOException;
import picocli.CommandLine.Command;

/**
 * A command of the program. Picocli fills its annotated fields before it runs. Its own flags come
 * first in its help; those that all commands share have an order from 100.
 */
@Command(
    sortOptions = false,
    usageHelpWidth = 100,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n")
public abstract class Subcommand {
  /** Runs the command. To refuse, it throws an {@link IllegalArgumentException}. */
  public abstract ExitStatus run(Streams streams) throws IOException;
}
