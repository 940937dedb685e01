package dev.tailwise.data.workbook;

import dev.tailwise.text.CellText;

/** A cell as the text that the rest of the program reads, and what the workbook stores it as. */
record Cell(Kind kind, String text) {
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

  boolean isEmpty() {
    return text.isEmpty();
  }

  boolean isQuantity() {
    return kind == Kind.NUMBER || kind == Kind.TIME;
  }
}
