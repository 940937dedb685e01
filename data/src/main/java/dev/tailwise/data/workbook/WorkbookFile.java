package dev.tailwise.data.workbook;

import dev.tailwise.data.text.Limits;
import dev.tailwise.data.text.SheetLines;
import dev.tailwise.message.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens a workbook, which must be on the disk because its parts are not read in order. */
public final class WorkbookFile {
  private static final int BUFFER = 1 << 16;

  private WorkbookFile() {}

  /** Opens an .xlsx or .xls file at the sheet with this name or number, or else the first. */
  public static SheetLines open(String file, Path path, @Nullable String sheet, long skip)
      throws IOException {
    boolean zipped;
    try (InputStream in = Files.newInputStream(path)) {
      zipped = in.read() == 'P';
    }
    Workbook workbook = null;
    try {
      workbook = zipped ? XlsxWorkbook.open(file, path) : XlsWorkbook.open(file, path);
      return new WorkbookLines(file, workbook, sheet, skip);
    } catch (IOException | RuntimeException e) {
      if (workbook != null) {
        workbook.close();
      }
      throw workbook != null || e instanceof Refusal
          ? refusal(file, e)
          : damaged(file, zipped ? ".xlsx workbook or zip archive" : ".xls workbook");
    }
  }

  /** Copies a workbook that arrives as a stream to a file. */
  public static void copy(String file, InputStream in, Path path) throws IOException {
    try (OutputStream out = Files.newOutputStream(path)) {
      byte[] buffer = new byte[BUFFER];
      long total = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        total += count;
        requireBelow(file, total, Limits.WORKBOOK_BYTES);
        out.write(buffer, 0, count);
      }
    }
  }

  static void requireBelow(String file, long size, long limit) {
    if (size > limit || size < 0) {
      throw new Refusal(
          file + " unpacks to more than the limit of " + (limit >> 20) + " MB",
          "Save the sheet as CSV, which may have any size.");
    }
  }

  /** Words a failure to read an open workbook. The libraries throw many kinds at a damaged one. */
  static Refusal refusal(String file, Exception failure) {
    return failure instanceof Refusal refusal ? refusal : damaged(file, "workbook");
  }

  /** Refuses a file that is sound, but of another kind. */
  static Refusal foreign(String file, String kind) {
    return new Refusal(
        file + " is " + kind + ", which Tailwise does not read", "Save the data as .xlsx or CSV.");
  }

  private static Refusal damaged(String file, String kind) {
    return new Refusal(
        file + " is a damaged " + kind, "Copy it again, or save the data as .xlsx or CSV.");
  }
}
