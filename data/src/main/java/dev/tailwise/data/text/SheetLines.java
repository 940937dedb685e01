package dev.tailwise.data.text;

import java.io.Closeable;

/** The rows of a workbook's sheet, whose cells have places of their own and need no delimiter. */
public interface SheetLines extends Lines, Closeable {
  /** Ends the text of a cell whose formula has no result. */
  String UNCALCULATED = " (never calculated)";

  @Override
  default Delimiter delimiter() {
    return Delimiter.NONE;
  }
}
