package dev.tailwise.data.workbook;

import dev.tailwise.data.text.Limits;
import dev.tailwise.data.text.Line;
import dev.tailwise.message.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.util.CellReference;

/** The cells of one row, as wide as its last filled cell. */
final class SheetRow {
  private final String file;
  private final int index;
  private final boolean hidden;
  private final List<Cell> cells = new ArrayList<>();
  private long length;

  /** Takes the row's place, from 0. */
  SheetRow(String file, int index, boolean hidden) {
    this.file = file;
    this.index = index;
    this.hidden = hidden;
  }

  int index() {
    return index;
  }

  /** Returns the number that the spreadsheet shows beside the row. */
  long number() {
    return index + 1L;
  }

  boolean isHidden() {
    return hidden;
  }

  int width() {
    return cells.size();
  }

  Cell get(int column) {
    return column < cells.size() ? cells.get(column) : Cell.EMPTY;
  }

  /** Fills a cell, and refuses a row that is past a limit. */
  void set(int column, Cell cell) {
    if (cell.isEmpty()) {
      return;
    }
    length += cell.text().length();
    if (column >= Limits.COLUMNS) {
      throw Refusal.at(file, number(), "there are more than " + Limits.COLUMNS + " columns", "");
    } else if (length > Limits.ROW_LENGTH) {
      throw Refusal.at(
          file, number(), "the row is longer than " + Limits.ROW_LENGTH + " characters", "");
    }
    while (cells.size() <= column) {
      cells.add(Cell.EMPTY);
    }
    cells.set(column, cell);
  }

  boolean hasQuantity() {
    return cells.stream().anyMatch(Cell::isQuantity);
  }

  /** Returns a cell's address, such as B7. */
  String address(int column) {
    return CellReference.convertNumToColString(column) + number();
  }

  Line line() {
    List<String> texts = new ArrayList<>(cells.size());
    Map<Integer, Set<Line.Stored>> stored = new HashMap<>();
    for (Cell cell : cells) {
      if (cell.kind() == Cell.Kind.NUMBER || cell.kind() == Cell.Kind.UNCALCULATED) {
        stored.put(texts.size(), cell.stored());
      }
      texts.add(cell.text());
    }
    return new Line(number(), texts, stored);
  }
}
