package dev.tailwise.cli.command.run;

import dev.tailwise.cli.message.Call;
import dev.tailwise.cli.message.Streams;
import java.io.IOException;
import java.util.List;

/**
 * A command of the program. Picocli fills its annotated fields before it runs. It has a {@code
 * Help}, and each of its flags is {@code Under} a heading.
 */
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
