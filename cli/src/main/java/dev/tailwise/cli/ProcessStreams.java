package dev.tailwise.cli;

import dev.tailwise.cli.message.Progress;
import dev.tailwise.cli.message.Streams;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The process's own streams. They are UTF-8 in every locale. */
final class ProcessStreams {
  private static final long PROGRESS_DELAY_MILLIS = 2000;

  private ProcessStreams() {}

  static Streams open() {
    Progress progress =
        Progress.start(
            new OutputStreamWriter(
                new FileOutputStream(FileDescriptor.err), StandardCharsets.UTF_8),
            PROGRESS_DELAY_MILLIS,
            ProcessStreams::errorsGoToTerminal);
    return new Streams(
        new FileInputStream(FileDescriptor.in),
        new BufferedWriter(writer(FileDescriptor.out, progress), 1 << 16),
        new PrintWriter(writer(FileDescriptor.err, progress)),
        progress);
  }

  /** Returns whether a failure to write means that the reader has left, as head does. */
  static boolean isClosedPipe(Exception failure) {
    // The message is in the system's language.
    return String.valueOf(failure.getMessage())
            .matches(".*(Broken pipe|pipe is being closed|pipe has been ended).*")
        || target(1).filter(name -> name.startsWith("pipe:")).isPresent();
  }

  /** Java can ask only about standard input and output together, so Linux's own record is used. */
  private static boolean errorsGoToTerminal() {
    return target(2)
        .map(name -> name.startsWith("/dev/pts/") || name.startsWith("/dev/tty"))
        .orElseGet(() -> Boolean.getBoolean("tailwise.terminal"));
  }

  private static Optional<String> target(int descriptor) {
    try {
      return Optional.of(Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static Writer writer(FileDescriptor descriptor, Progress progress) {
    OutputStream out =
        new FileOutputStream(descriptor) {
          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            progress.stop();
            super.write(bytes, offset, length);
          }
        };
    return new OutputStreamWriter(out, StandardCharsets.UTF_8);
  }
}
