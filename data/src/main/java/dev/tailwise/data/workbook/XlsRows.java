package dev.tailwise.data.workbook;

import dev.tailwise.message.Refusal;
import java.io.IOException;
import java.util.BitSet;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.RecordBase;
import org.jspecify.annotations.Nullable;

/** Gathers the cells of an .xls sheet into rows. */
final class XlsRows implements Workbook.Rows {
  private final String file;
  private final XlsRecords records;
  private final XlsCells cells;
  private final SheetLayout layout;
  private final BitSet hiddenRows;

  /** A row ends only when a cell of the next is seen. */
  private @Nullable SheetRow begun;

  /** Takes records that stand at the start of the sheet. */
  XlsRows(String file, XlsRecords records, XlsCells cells, SheetLayout layout, BitSet hiddenRows) {
    this.file = file;
    this.records = records;
    this.cells = cells;
    this.layout = layout;
    this.hiddenRows = hiddenRows;
  }

  @Override
  public SheetLayout layout() {
    return layout;
  }

  @Override
  public @Nullable SheetRow next() throws IOException {
    for (RecordBase record = records.next(); record != null; record = records.next()) {
      if (record instanceof CellValueRecordInterface cell) {
        SheetRow before = begun;
        int index = cell.getRow();
        if (before != null && index < before.index()) {
          throw new Refusal(
              file + " stores its rows out of order",
              "Open it in a spreadsheet program, and save it again.");
        }
        SheetRow row =
            before != null && index == before.index()
                ? before
                : new SheetRow(file, index, hiddenRows.get(index));
        row.set(cell.getColumn(), cells.read(cell, records));
        begun = row;
        if (before != null && index > before.index()) {
          return before;
        }
      }
    }
    SheetRow last = begun;
    begun = null;
    return last;
  }

  @Override
  public void close() throws IOException {
    records.close();
  }
}
