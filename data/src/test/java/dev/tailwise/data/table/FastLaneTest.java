package dev.tailwise.data.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.data.Read;
import dev.tailwise.data.choice.FileScan;
import dev.tailwise.data.choice.FileSource;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Wording;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The fast lane must never differ from Commons CSV, wherever the blocks happen to end. */
class FastLaneTest {
  private static final List<String> LABELS =
      List.of(
          "a",
          "b",
          "\"a\"",
          " a ",
          "A",
          "Süd",
          "\"x,y\"",
          "",
          "NA",
          "\u00A0",
          "a long label with spaces");
  private static final List<String> NUMBERS =
      List.of(
          "1",
          "-2.50",
          "\"3.5\"",
          " 4",
          "5 ",
          "+6",
          ".5",
          "7.",
          "1e3",
          "-2.5E-7",
          "0.000",
          "-0",
          "0e99",
          "",
          "NA",
          "nan",
          "−1",
          "9223372036854775807",
          "123456789012345678901.5",
          "1e300",
          "1.234");
  private static final List<String> ODD_LABELS =
      List.of(
          "\"two\nlines\"",
          "\"a,1\nb,2\nc,3\nd,4\"",
          "\"q\"\"q\"",
          "5\" pipe",
          " \"a\"",
          "\"r\r\n\"");
  private static final List<String> FAULTS =
      List.of(
          "3.O1", "-", "1e", "1.2.3", "Inf", "1e999", "1,2", "\"1,234\"", "\"open", "\"a\"b", ".");

  /** Writes down every row, and notes whether any came through the fast lane. */
  private record Transcript(List<Column> columns, List<String> rows, AtomicBoolean fast)
      implements RowSink<Transcript> {
    @Override
    public int accept(Row row) {
      Decimal number = row.number(columns.get(1));
      rows.add(row.label(columns.get(0)) + "=" + (number == null ? null : number.toBigDecimal()));
      return 0;
    }

    @Override
    public void merge(Transcript later) {
      fast.set(true);
      rows.addAll(later.rows);
    }
  }

  @Property(seed = "1", tries = 400)
  void bothLanesGiveTheSameRowsWarningsAndErrorLines(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] file = file(random);
    String expected = read(file, 1 << 16, 0, new AtomicBoolean());
    for (int threads : new int[] {1, 2, 5}) {
      assertThat(read(file, random.nextInt(8, 400), threads, new AtomicBoolean()))
          .isEqualTo(expected);
    }
  }

  @Test
  void theFastLaneTakesOverAgainAfterAnUnusualRow() {
    AtomicBoolean fast = new AtomicBoolean();
    String file =
        "g,x\n" + "\"two\nlines\",1\n".repeat(2000) + "\"a\",1.5\r\n".repeat(2000) + "a,oops\n";
    assertThat(read(file.getBytes(UTF_8), 256, 2, fast)).contains("line 6002");
    assertThat(fast).isTrue();
  }

  private static byte[] file(Random random) {
    String end = random.nextBoolean() ? "\n" : "\r\n";
    // The delimiter is sniffed from the start, which the slow lane therefore always reads.
    StringBuilder text =
        new StringBuilder("g,x" + end + ("a" + " ".repeat(700) + ",1" + end).repeat(24));
    int oddness = random.nextInt(3, 100);
    for (int row = random.nextInt(300); row > 0; row--) {
      text.append(pick(random, random.nextInt(oddness) == 0 ? ODD_LABELS : LABELS));
      if (random.nextInt(50) > 0) {
        text.append(',').append(pick(random, random.nextInt(400) == 0 ? FAULTS : NUMBERS));
      }
      text.append(
          random.nextInt(oddness) == 0
              ? pick(random, List.of("\r", ",\n", ",,\n", "\n\n", "\n,\n"))
              : end);
    }
    return text.append(pick(random, List.of("", "Total,1", "Total,1\n")))
        .toString()
        .getBytes(random.nextBoolean() ? UTF_8 : Charset.forName("windows-1252"));
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String read(byte[] bytes, int blockSize, int threads, AtomicBoolean fast) {
    ReadMode mode = new ReadMode(false, blockSize, threads, 10);
    try (FileScan file = FileSource.of(Read.file(bytes)).open(mode, Tap.NONE)) {
      return file.read(() -> new Transcript(file.header().columns(), new ArrayList<>(), fast))
              .rows()
          + " "
          + file.warnings().stream().map(warning -> warning.in(Wording.LIBRARY)).toList();
    } catch (Refusal refusal) {
      return refusal.getMessage();
    }
  }
}
