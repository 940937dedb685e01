package dev.tailwise.data.workbook;

import dev.tailwise.data.text.Line;
import dev.tailwise.text.CellText;
import java.util.EnumSet;
import java.util.Set;

/**
 * A cell as the text that the rest of the program reads, and what the workbook stores it as.
 *
 * @param percent whether its format shows a percentage
 * @param summary whether its formula summarises the cells above it
 */
record Cell(Kind kind, String text, boolean percent, boolean summary) {
  static final Cell EMPTY = new Cell(Kind.TEXT, "");

  /** Keeps the reason within the part of a cell that a message quotes. */
  private static final int LONGEST_FORMULA = 36;

  /** What a cell holds. */
  enum Kind {
    TEXT,
    NUMBER,
    /** A date, a time of day or a duration. */
    TIME,
    ERROR,
    /** A formula that has no result, which is not the same as a missing one. */
    UNCALCULATED
  }

  Cell(Kind kind, String text) {
    this(kind, text, false, false);
  }

  static Cell text(String text) {
    return new Cell(Kind.TEXT, CellText.strip(text));
  }

  static Cell truth(boolean value) {
    return text(value ? "TRUE" : "FALSE");
  }

  /** Makes a cell that is refused if it is used. Its text shows only among the names of columns. */
  static Cell uncalculated(String formula) {
    boolean fits = !formula.isEmpty() && formula.length() <= LONGEST_FORMULA;
    return new Cell(Kind.UNCALCULATED, "=" + (fits ? formula : "…") + " (never calculated)");
  }

  Cell asSummary() {
    return new Cell(kind, text, percent, true);
  }

  /** Returns what the text does not tell. */
  Set<Line.Stored> stored() {
    Set<Line.Stored> stored = EnumSet.noneOf(Line.Stored.class);
    if (kind == Kind.NUMBER) {
      stored.add(Line.Stored.NUMBER);
    } else if (kind == Kind.UNCALCULATED) {
      stored.add(Line.Stored.UNCALCULATED);
    }
    if (percent) {
      stored.add(Line.Stored.PERCENT);
    }
    if (summary) {
      stored.add(Line.Stored.SUMMARY);
    }
    return stored;
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  boolean isQuantity() {
    return kind == Kind.NUMBER || kind == Kind.TIME;
  }
}
