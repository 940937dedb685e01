package dev.tailwise.data.workbook;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * Gives a merged cell's value to the rows that it covers. A file stores it in the first alone.
 *
 * <p>Sideways, only a label in a row of data spreads, and only into columns that are in use. So a
 * title stays one cell, and a measurement is not counted under two names.
 */
final class MergedCells {
  private record Open(CellRangeAddress range, Cell value) {}

  private final Deque<CellRangeAddress> waiting = new ArrayDeque<>();

  /** The ranges that have begun, by their first column. */
  private final NavigableMap<Integer, Open> open = new TreeMap<>();

  private final BitSet usedColumns = new BitSet();
  private final SheetWarnings warnings;

  MergedCells(List<CellRangeAddress> ranges, SheetWarnings warnings) {
    ranges.stream()
        .sorted(Comparator.comparingInt(CellRangeAddress::getFirstRow))
        .forEach(waiting::add);
    this.warnings = warnings;
  }

  /** Takes each row in turn. One with no cell of its own is only the lower part of a tall row. */
  void fill(SheetRow row) {
    if (row.width() == 0 || (waiting.isEmpty() && open.isEmpty())) {
      return;
    }
    open.values().removeIf(entry -> entry.range().getLastRow() < row.index());
    while (!waiting.isEmpty() && waiting.getFirst().getFirstRow() <= row.index()) {
      CellRangeAddress range = waiting.removeFirst();
      Cell value = row.get(range.getFirstColumn());
      if (range.getFirstRow() == row.index() && !value.isEmpty()) {
        open.put(range.getFirstColumn(), new Open(range, value));
      }
    }
    for (int column = 0; column < row.width(); column++) {
      if (!row.get(column).isEmpty()) {
        usedColumns.set(column);
      }
    }
    boolean isData = !open.isEmpty() && row.hasQuantity();
    for (Open entry : open.values()) {
      fillDown(row, entry);
      if (isData && entry.value().kind() == Cell.Kind.TEXT) {
        fillAcross(row, entry);
      }
    }
  }

  private void fillDown(SheetRow row, Open entry) {
    int column = entry.range().getFirstColumn();
    if (row.get(column).isEmpty()) {
      row.set(column, entry.value());
      if (entry.value().kind() == Cell.Kind.NUMBER) {
        warnings.sawMergedNumber(entry.range());
      }
    }
  }

  private void fillAcross(SheetRow row, Open entry) {
    int last = Math.min(entry.range().getLastColumn(), usedColumns.length() - 1);
    for (int column = entry.range().getFirstColumn() + 1;
        column <= last && row.get(column).isEmpty() && !open.containsKey(column);
        column++) {
      if (usedColumns.get(column)) {
        row.set(column, entry.value());
      }
    }
  }
}
