package dev.tailwise.cli.command.run;

import dev.tailwise.cli.message.Call;
import dev.tailwise.cli.message.Streams;
import java.io.IOException;
import java.util.List;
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
  private Call call = new Call(List.of());

  /** Runs the command for a call. To refuse, it throws an {@link IllegalArgumentException}. */
  public final ExitStatus run(Call given, Streams streams) throws IOException {
    call = given;
    return run(streams);
  }

  protected abstract ExitStatus run(Streams streams) throws IOException;

  /** Returns the command line that is being run, which words advice. */
  protected final Call call() {
    return call;
  }
}
