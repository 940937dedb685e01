package dev.tailwise.cli.input.source;

import dev.tailwise.cli.message.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A workbook as a zip file: it must be on the disk, and must not unpack without end. */
public final class WorkbookFile {
  private static final int BUFFER = 1 << 16;

  /** The reader takes quadratic time to parse a value as a number. Excel allows 32,767 letters. */
  private static final int LONGEST_VALUE = 100_000;

  private WorkbookFile() {}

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

  /** Checks the sizes that the parts declare, and then that none is larger than it declares. */
  static void requireWithinLimits(String file, Path path) throws IOException {
    try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      List<? extends ZipEntry> parts =
          zip.stream().filter(part -> !part.getName().startsWith("xl/media/")).toList();
      long total = 0;
      for (ZipEntry part : parts) {
        boolean held = part.getName().matches("(?i).*(sharedStrings|styles|workbook)\\.xml.*");
        requireBelow(file, part.getSize(), held ? Limits.HELD_BYTES : Limits.WORKBOOK_BYTES);
        total += part.getSize();
        requireBelow(file, total, Limits.WORKBOOK_BYTES);
      }
      for (ZipEntry part : parts) {
        try (InputStream in = zip.getInputStream(part)) {
          check(file, in, part);
        }
      }
    }
  }

  private static void check(String file, InputStream in, ZipEntry part) throws IOException {
    byte[] buffer = new byte[BUFFER];
    boolean markup = part.getName().endsWith(".xml");
    long total = 0;
    long text = 0;
    boolean isValue = false;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      total += count;
      if (total > part.getSize()) {
        throw new ZipException("a part is larger than it declares");
      }
      for (int i = 0; markup && i < count; i++) {
        isValue = text == 0 ? buffer[i] == 'v' : isValue;
        text = buffer[i] == '<' ? 0 : text + 1;
        if (text > (isValue ? LONGEST_VALUE : 4L * Limits.CELL_LENGTH)) {
          throw new Refusal(file + " has a cell that is longer than any that Excel can hold", "");
        }
      }
    }
  }

  private static void requireBelow(String file, long size, long limit) {
    if (size > limit || size < 0) {
      throw new Refusal(
          file + " unpacks to more than the limit of " + (limit >> 20) + " MB",
          "Save the sheet as CSV, which may have any size.");
    }
  }
}
