package dev.tailwise.data.workbook;

import dev.tailwise.data.text.Limits;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The records of an .xls file, in sections: first the workbook's own, then one for each sheet. A
 * chart on a sheet is a section within it, whose copies of cells are passed over.
 */
final class XlsRecords implements Closeable {
  private final InputStream in;
  private final RecordFactoryInputStream records;
  private int sections;
  private int depth;
  private boolean holdsChart;

  XlsRecords(String file, InputStream stream) {
    in = new BufferedInputStream(new Metered(file, stream));
    records = new RecordFactoryInputStream(in, false);
  }

  /** Moves to the start of the next section. */
  void nextSection() throws IOException {
    while (depth > 0) {
      next();
    }
    if (!(read() instanceof BOFRecord start)) {
      throw new IOException("a section has no start");
    }
    holdsChart = start.getType() == BOFRecord.TYPE_CHART;
    sections++;
    depth = 1;
  }

  /** Returns the next record of this section, or null at its end. */
  @Nullable RecordBase next() throws IOException {
    while (depth > 0) {
      RecordBase record = read();
      if (record instanceof BOFRecord) {
        depth++;
      } else if (record instanceof EOFRecord) {
        depth--;
      } else if (depth == 1 && !holdsChart) {
        return record;
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private RecordBase read() throws IOException {
    RecordBase record = records.nextRecord();
    if (record == null) {
      throw new IOException("the file ends before its last sheet does");
    }
    return record;
  }

  /** Limits the first section, whose texts and styles are held in memory. */
  private final class Metered extends FilterInputStream {
    private final String file;
    private long heldBytes;

    Metered(String file, InputStream source) {
      super(source);
      this.file = file;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      heldBytes += sections <= 1 ? Math.max(count, 0) : 0;
      WorkbookFile.requireBelow(file, heldBytes, Limits.HELD_BYTES);
      return count;
    }
  }
}
