package dev.tailwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tailwise.cli.message.Progress;
import dev.tailwise.cli.message.Streams;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** One call of the program, inside the test's JVM, with what it printed. */
public record Run(int status, String out, String err) {
  /** Runs with empty standard input. */
  public static Run of(String... args) {
    return withInput(new byte[0], args);
  }

  /** Runs a command line, split at spaces, with text on standard input. */
  public static Run on(String input, String commandLine) {
    return withInput(input.getBytes(StandardCharsets.UTF_8), commandLine.split(" "));
  }

  /** Runs a command line, split at spaces; {data} stands for the folder of sample data. */
  public static Run line(String commandLine) {
    return of(commandLine.replace("{data}", "../samples/data").split(" "));
  }

  /** Runs with bytes on standard input. */
  public static Run withInput(byte[] input, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new Streams(
                new ByteArrayInputStream(input), out, new PrintWriter(err), Progress.none()),
            args);
    return new Run(status, out.toString(), err.toString());
  }

  /** Asserts that the call ran, and parses its output. */
  public JsonNode json() {
    assertThat(status).as(err).isZero();
    try {
      return new ObjectMapper().readTree(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Asserts the number at a JSON pointer, to a relative tolerance. */
  public Run assertNumber(String pointer, double expected, double tolerance) {
    JsonNode node = json().at(pointer);
    assertThat(node.isNumber()).as("%s in %s", pointer, out).isTrue();
    assertThat(node.asDouble())
        .as(pointer)
        .isCloseTo(expected, within(Math.abs(expected) * tolerance));
    return this;
  }

  /** Asserts exit status 2, no results, and a message that has the words and no stack trace. */
  public void assertRefused(String... words) {
    assertThat(status).as(out + err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).contains(words).doesNotContain("\tat ");
  }
}
