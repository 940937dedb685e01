package dev.tailwise.cli.command;

import java.io.IOException;
import picocli.CommandLine.Command;

/** A command of the program. Picocli fills its annotated fields before it runs. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExamples:%n")
public abstract class Subcommand {
  /** Runs the command. To refuse, it throws an {@link IllegalArgumentException}. */
  public abstract ExitStatus run(Streams streams) throws IOException;
}
