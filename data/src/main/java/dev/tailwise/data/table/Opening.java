package dev.tailwise.data.table;

import dev.tailwise.data.text.Blocks;
import dev.tailwise.data.text.Bytes;
import dev.tailwise.data.text.CsvLines;
import dev.tailwise.data.text.Lines;
import dev.tailwise.data.text.LiveLines;
import dev.tailwise.data.workbook.WorkbookFile;
import dev.tailwise.message.Message;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Opens a file of any kind as lines. */
final class Opening {
  private Opening() {}

  /** Returns the lines, and adds what must be closed after them to the resources. */
  static Lines lines(
      Origin origin, Dialect dialect, ReadMode mode, Tap tap, long size, Resources resources)
      throws IOException {
    String name = origin.name();
    Bytes bytes = Bytes.of(name, tap.watch(origin, resources.add(origin.open()), size));
    if (!bytes.isWorkbook()) {
      return text(name, bytes, dialect, mode);
    }
    Optional<Path> onDisk = bytes.wasPacked() ? Optional.empty() : origin.regularFile();
    Path path = onDisk.isPresent() ? onDisk.get() : copy(name, bytes, resources);
    Lines sheet = resources.add(WorkbookFile.open(name, path, dialect.sheet(), dialect.skip()));
    tap.unmeasured();
    return sheet;
  }

  private static Lines text(String name, Bytes bytes, Dialect dialect, ReadMode mode)
      throws IOException {
    Refusal.unless(
        dialect.sheet() == null,
        Message.of(name, " is not a workbook, so it has no ", Setting.SHEET),
        "");
    Blocks blocks = new Blocks(name, bytes.text(dialect.encoding()), mode.blockSize(), mode.live());
    return mode.live()
        ? new LiveLines(name, blocks, dialect.skip(), dialect.delimiter())
        : new CsvLines(name, blocks, dialect.skip(), dialect.delimiter());
  }

  private static Path copy(String name, Bytes bytes, Resources resources) throws IOException {
    Path copy = Files.createTempFile("tailwise-", ".xlsx");
    resources.<Closeable>add(() -> Files.delete(copy));
    WorkbookFile.copy(name, bytes.stream(), copy);
    return copy;
  }
}
