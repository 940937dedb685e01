package dev.tailwise.chart.storing;

import dev.tailwise.internal.Require;
import dev.tailwise.internal.json.JsonReader;
import dev.tailwise.internal.json.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** What the files of baselines and of monitors share. */
public final class Stored {
  private static final long LARGEST_FILE = 64L << 20;

  private Stored() {}

  /** Reads a file that should be of a kind, such as "baseline". */
  public static String text(Path file, String kind) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes((int) LARGEST_FILE + 1);
      Require.that(
          bytes.length <= LARGEST_FILE,
          "this is not a Tailwise " + kind + ": it is larger than 64 MB");
      // An editor may have saved it again with a byte-order mark.
      boolean wide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
      return (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes))
          .toString();
    } catch (CharacterCodingException e) {
      throw new IllegalArgumentException("the " + kind + " is damaged: it is not UTF-8 text", e);
    }
  }

  /** Parses a file, and refuses another format or a newer version. */
  static JsonValue open(String json, String format, int newest, String kind) {
    JsonValue file = unlessDamaged(kind, () -> JsonReader.read(json));
    Require.that(
        file.value() instanceof Map<?, ?> members
            && members.containsKey("format")
            && format.equals(file.member("format").value()),
        "this is not a Tailwise " + kind);
    long version = unlessDamaged(kind, () -> file.member("format_version").whole());
    Require.that(
        version <= newest,
        "the "
            + kind
            + " has format version "
            + version
            + ", from a newer release of Tailwise; this one reads up to version "
            + newest);
    Require.that(
        version >= 1, "the " + kind + " is damaged: there is no format version " + version);
    return file;
  }

  static <T> T unlessDamaged(String kind, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("the " + kind + " is damaged: " + e.getMessage(), e);
    }
  }

  static List<BigDecimal> of(double[] vector) {
    return Arrays.stream(vector).mapToObj(BigDecimal::valueOf).toList();
  }

  static List<List<BigDecimal>> of(double[][] matrix) {
    return Arrays.stream(matrix).map(Stored::of).toList();
  }

  static int count(JsonValue stored) {
    if (stored.whole() < 1 || stored.whole() > Integer.MAX_VALUE) {
      throw stored.isNot("a count");
    }
    return (int) stored.whole();
  }

  static double[] vector(JsonValue stored, int size) {
    return stored.items(size).stream().mapToDouble(JsonValue::real).toArray();
  }

  static double[][] matrix(JsonValue stored, int rows, int columns) {
    return stored.items(rows).stream().map(row -> vector(row, columns)).toArray(double[][]::new);
  }
}
