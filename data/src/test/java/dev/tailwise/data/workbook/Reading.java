package dev.tailwise.data.workbook;

import dev.tailwise.data.text.Line;
import dev.tailwise.data.text.SheetLines;
import dev.tailwise.message.Message;
import dev.tailwise.message.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that is read from a sheet: its lines, with bars between the cells, and its warnings. */
record Reading(List<String> lines, String warnings) {
  static Reading of(byte[] workbook, @Nullable String sheet) throws IOException {
    Path path = Files.write(Files.createTempFile("workbook", ""), workbook);
    try (SheetLines source = WorkbookFile.open("book", path, sheet, 0)) {
      List<String> lines = new ArrayList<>();
      for (Line line = source.next(); line != null; line = source.next()) {
        lines.add(String.join("|", line.cells()));
      }
      return new Reading(lines, Message.of(source.warnings().toArray()).in(Wording.LIBRARY));
    } finally {
      Files.delete(path);
    }
  }
}
