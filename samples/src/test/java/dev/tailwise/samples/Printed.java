package dev.tailwise.samples;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Captures what an example prints. */
final class Printed {
  private Printed() {}

  /** Runs a main method without arguments, and returns its standard output. */
  static String by(ThrowingConsumer<String[]> main) {
    PrintStream original = System.out;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    System.setOut(new PrintStream(bytes, true, StandardCharsets.UTF_8));
    try {
      assertDoesNotThrow(() -> main.accept(new String[0]));
    } finally {
      System.setOut(original);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }
}
