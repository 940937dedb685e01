package dev.tailwise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Main;
import dev.tailwise.cli.message.Progress;
import dev.tailwise.cli.message.Streams;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs the command line inside the test's JVM. */
final class Program {
  static final Path DATA = Path.of("../samples/data");

  private Program() {}

  /** Runs a command line, split at spaces and followed by files, which must succeed. */
  static void run(InputStream input, String commandLine, Object... more) {
    StringWriter terminal = new StringWriter();
    int status =
        Main.run(
            new Streams(input, terminal, new PrintWriter(terminal), Progress.none()),
            Stream.concat(Stream.of(commandLine.split(" ")), Stream.of(more).map(Object::toString))
                .toArray(String[]::new));
    assertThat(status).as(terminal.toString()).isZero();
  }
}
