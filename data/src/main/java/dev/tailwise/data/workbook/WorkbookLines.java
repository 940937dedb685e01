package dev.tailwise.data.workbook;

import dev.tailwise.data.text.Line;
import dev.tailwise.data.text.SheetLines;
import dev.tailwise.message.Message;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The filled rows of one sheet, with merged cells filled in. */
final class WorkbookLines implements SheetLines {
  /** So many rows are read ahead to find a header with merged cells. */
  private static final int HEADER_ROWS = 40;

  private final String file;
  private final Workbook workbook;
  private final SheetChoice choice;
  private final Workbook.Rows rows;
  private final long skip;
  private final SheetWarnings warnings;
  private final MergedCells merged;
  private final Deque<SheetRow> ahead = new ArrayDeque<>();

  WorkbookLines(String file, Workbook workbook, @Nullable String sheet, long skip)
      throws IOException {
    this.file = file;
    this.workbook = workbook;
    this.skip = skip;
    choice = SheetChoice.of(file, workbook.sheets(), sheet);
    rows = choice.sheet().rows();
    warnings = new SheetWarnings(rows.layout());
    merged = new MergedCells(rows.layout().merged(), warnings);
    if (!rows.layout().merged().isEmpty()) {
      for (SheetRow row = read(); row != null; row = ahead.size() < HEADER_ROWS ? read() : null) {
        ahead.add(row);
      }
      MergedHeader.complete(List.copyOf(ahead), rows.layout().merged());
    }
  }

  @Override
  public @Nullable Line next() {
    try {
      SheetRow row = ahead.isEmpty() ? read() : ahead.removeFirst();
      if (row == null) {
        return null;
      }
      warnings.saw(row);
      return row.line();
    } catch (IOException | RuntimeException e) {
      throw WorkbookFile.refusal(file, e);
    }
  }

  @Override
  public List<Message> warnings() {
    return Stream.concat(choice.warnings().stream(), warnings.sentences().stream()).toList();
  }

  @Override
  public void close() throws IOException {
    try (workbook) {
      rows.close();
    }
  }

  private @Nullable SheetRow read() throws IOException {
    for (SheetRow row = rows.next(); row != null; row = rows.next()) {
      merged.fill(row);
      if (row.width() > 0 && row.number() > skip) {
        return row;
      }
    }
    return null;
  }
}
