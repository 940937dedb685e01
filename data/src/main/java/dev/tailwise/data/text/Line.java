package dev.tailwise.data.text;

import dev.tailwise.message.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One row of a file, with the padding stripped from its cells.
 *
 * @param number the line on which it starts, from 1
 * @param stored by their indices, the cells that a workbook stores as something other than text
 */
public record Line(long number, List<String> cells, Map<Integer, Set<Stored>> stored) {
  /** What a cell is, where its text does not tell. */
  public enum Stored {
    /** A number, which has a decimal point in any locale. */
    NUMBER,
    /** A number that is shown as a percentage. Its text is the fraction. */
    PERCENT,
    /** A formula, such as AVERAGE, of the cells above it in its own column. */
    SUMMARY,
    /** A formula that has no result. */
    UNCALCULATED
  }

  public Line(long number, List<String> cells) {
    this(number, cells, Map.of());
  }

  /** Returns whether a cell is stored as that. */
  public boolean is(int index, Stored kind) {
    return !stored.isEmpty() && stored.getOrDefault(index, Set.of()).contains(kind);
  }

  /** Returns the cells at some indices, of which −1 stands for an empty cell. */
  public Line select(int[] indices) {
    List<String> chosen = new ArrayList<>(indices.length);
    Map<Integer, Set<Stored>> kinds = new HashMap<>();
    for (int index : indices) {
      if (stored.containsKey(index)) {
        kinds.put(chosen.size(), stored.get(index));
      }
      chosen.add(index < 0 ? "" : cell(index));
    }
    return new Line(number, chosen, kinds);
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
