package dev.tailwise.data.workbook;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;

/** Gives a name to each column under a heading that is merged across several. */
final class MergedHeader {
  private MergedHeader() {}

  /** Takes a sheet's first filled rows. The header is the one above the first with a number. */
  static void complete(List<SheetRow> rows, List<CellRangeAddress> merged) {
    int data = 0;
    while (data < rows.size() && !rows.get(data).hasQuantity()) {
      data++;
    }
    if (data == 0 || data == rows.size()) {
      return;
    }
    SheetRow header = rows.get(data - 1);
    if (data > 1) {
      qualifyRepeats(header, headings(rows.get(data - 2), merged, header.width()));
    }
    SheetRow first = rows.get(data);
    if (merged.stream().noneMatch(range -> joins(range, header, first))) {
      spread(header, headings(header, merged, first.width()), first);
    }
  }

  /** Turns "before" under "Weight" into "Weight before", where "before" names several columns. */
  private static void qualifyRepeats(SheetRow header, Map<Integer, Cell> above) {
    Map<String, Long> uses =
        IntStream.range(0, header.width())
            .mapToObj(column -> header.get(column).text())
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    if (above.values().stream().distinct().count() < 2) {
      return;
    }
    above.forEach(
        (column, heading) -> {
          String name = header.get(column).text();
          if (!name.isEmpty() && uses.getOrDefault(name, 0L) > 1) {
            header.set(column, Cell.text(heading.text() + " " + name));
          }
        });
  }

  /** Repeats headings if that names exactly the columns of the data. A lone one is a title. */
  private static void spread(SheetRow header, Map<Integer, Cell> headings, SheetRow data) {
    long names = IntStream.range(0, header.width()).filter(i -> !header.get(i).isEmpty()).count();
    boolean fits =
        IntStream.range(0, Math.max(header.width(), data.width()))
            .allMatch(
                i ->
                    data.get(i).isEmpty()
                        ? header.get(i).isEmpty()
                        : !header.get(i).isEmpty() || headings.containsKey(i));
    if (names > 1 && fits) {
      headings.forEach(
          (column, heading) -> {
            if (header.get(column).isEmpty() && !data.get(column).isEmpty()) {
              header.set(column, heading);
            }
          });
    }
  }

  /** Returns, for each column up to a width, the cell of this row that is merged across it. */
  private static Map<Integer, Cell> headings(
      SheetRow row, List<CellRangeAddress> merged, int width) {
    Map<Integer, Cell> headings = new HashMap<>();
    for (CellRangeAddress range : merged) {
      int first = range.getFirstColumn();
      if (range.containsRow(row.index())
          && range.getLastColumn() > first
          && !row.get(first).isEmpty()) {
        int end = Math.min(range.getLastColumn() + 1, width);
        for (int column = first; column < end && !headings.containsKey(column); column++) {
          headings.put(column, row.get(first));
        }
      }
    }
    return headings;
  }

  /** Two rows that share a cell are both part of the header, though the lower holds numbers. */
  private static boolean joins(CellRangeAddress range, SheetRow upper, SheetRow lower) {
    return range.containsRow(upper.index()) && range.containsRow(lower.index());
  }
}
