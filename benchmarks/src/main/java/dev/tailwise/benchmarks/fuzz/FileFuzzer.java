package dev.tailwise.benchmarks.fuzz;

import dev.tailwise.data.DataFile;
import dev.tailwise.data.choice.FileScan;
import dev.tailwise.data.choice.FileSource;
import dev.tailwise.data.table.ReadMode;
import dev.tailwise.data.table.Tap;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Wording;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Any bytes are read alike by Commons CSV alone and with the fast lane, and can be read live. */
public final class FileFuzzer {
  private static final int SMALL_BLOCK = 100;

  /** Enough rows for the delimiter to be settled, after which the fast lane can take over. */
  private static final byte[] START =
      ("g,x,h,y\n" + ("a" + " ".repeat(800) + ",1.5,b,2\n").repeat(20))
          .getBytes(StandardCharsets.UTF_8);

  /** Writes down every cell: even columns as labels, and odd ones as numbers. */
  private record Transcript(List<Column> columns, List<String> cells)
      implements RowSink<Transcript> {
    @Override
    public int accept(Row row) {
      for (Column column : columns) {
        Decimal number = column.index() % 2 == 0 ? null : row.number(column);
        cells.add(number == null ? "label " + row.label(column) : number.toBigDecimal().toString());
      }
      return 0;
    }

    @Override
    public void merge(Transcript later) {
      cells.addAll(later.cells);
    }
  }

  private FileFuzzer() {}

  /** Jazzer's entry point. */
  public static void fuzzerTestOneInput(byte[] input) {
    read(input, new ReadMode(false, SMALL_BLOCK, 0, 50));
    byte[] rows = Arrays.copyOf(START, START.length + input.length);
    System.arraycopy(input, 0, rows, START.length, input.length);
    String slow = read(rows, new ReadMode(false, SMALL_BLOCK, 0, 3));
    String fast = read(rows, new ReadMode(false, SMALL_BLOCK, 1, 3));
    if (!slow.equals(fast)) {
      throw new AssertionError("the lanes differ:\n" + slow + "\n" + fast);
    }
    read(input, new ReadMode(true, SMALL_BLOCK, 0, 50));
  }

  private static String read(byte[] input, ReadMode pace) {
    DataFile data = DataFile.of(new ByteArrayInputStream(input), "input");
    try (FileScan file = FileSource.of(data).open(pace, Tap.NONE)) {
      List<Column> columns = file.header().columns();
      return file.read(() -> new Transcript(columns, new ArrayList<>())).cells()
          + " "
          + file.warnings().stream().map(warning -> warning.in(Wording.LIBRARY)).toList();
    } catch (Refusal refusal) {
      return String.valueOf(refusal.getMessage());
    }
  }
}
