package dev.tailwise.data.text;

import java.io.Closeable;

/** The rows of a workbook's sheet, whose cells have places of their own and need no delimiter. */
public interface SheetLines extends Lines, Closeable {

  @Override
  default Delimiter delimiter() {
    return Delimiter.NONE;
  }
}
