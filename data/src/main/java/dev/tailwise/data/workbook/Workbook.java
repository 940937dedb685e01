package dev.tailwise.data.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An open workbook of either format. Any exception but a refusal means that it is damaged. */
interface Workbook extends Closeable {
  /** Returns the sheets in the order of their tabs. */
  List<Sheet> sheets();

  /** A tab of a workbook. One that holds a chart has no rows. */
  interface Sheet {
    String name();

    boolean isVisible();

    /** Returns whether any cell is filled. */
    boolean hasData() throws IOException;

    /** Starts a pass over the rows. */
    Rows rows() throws IOException;
  }

  /** One pass over a sheet. */
  interface Rows extends Closeable {
    SheetLayout layout();

    /** Returns the next row that the file stores, or null at the end. */
    @Nullable SheetRow next() throws IOException;
  }
}
