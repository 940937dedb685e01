package dev.tailwise.data.text;

import dev.tailwise.message.Refusal;
import java.util.List;
import java.util.Set;

/**
 * One row of a file, with the padding stripped from its cells.
 *
 * @param number the line on which it starts, from 1
 * @param typed the cells that a workbook stores as numbers, which have a decimal point in any
 *     locale
 */
public record Line(long number, List<String> cells, Set<Integer> typed) {
  public Line(long number, List<String> cells) {
    this(number, cells, Set.of());
  }

  /** Returns a cell, which is empty beyond the end of the line. */
  public String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  /** Returns the number of cells up to the last that is not empty. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Returns whether the line is empty, or only the fence of a table copied from Markdown. */
  public boolean isBlank() {
    return width() == 0 || (width() == 1 && cells.get(0).startsWith("```"));
  }

  /** Returns whether the line has delimiters, but nothing between them. */
  public boolean isEmptyRow() {
    return cells.size() > 1 && width() == 0;
  }

  /** Refuses this line if it is past a limit. */
  Line withinLimits(String file) {
    if (cells.size() > Limits.COLUMNS) {
      throw Refusal.at(file, number, "there are more than " + Limits.COLUMNS + " columns", "");
    }
    for (String cell : cells) {
      if (cell.length() > Limits.CELL_LENGTH) {
        throw Refusal.at(
            file, number, "a cell is longer than " + Limits.CELL_LENGTH + " characters", "");
      }
    }
    return this;
  }
}
