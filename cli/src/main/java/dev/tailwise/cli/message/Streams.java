package dev.tailwise.cli.message;

import dev.tailwise.report.document.SafeText;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;

/** The program's standard streams. Results go to {@code out}, and all else to {@code err}. */
public record Streams(InputStream in, Writer out, PrintWriter err, Progress progress) {
  /** Writes a line to standard error, with control characters made visible. */
  public void tell(String line) {
    err.print(SafeText.of(line) + "\n");
    err.flush();
  }

  /** Writes the cause of a refusal to standard error, and its cure if it has one. */
  public void tell(Explanation refusal) {
    tell("tailwise: " + refusal.cause() + ".");
    if (!refusal.cure().isEmpty()) {
      tell(refusal.cure());
    }
  }
}
