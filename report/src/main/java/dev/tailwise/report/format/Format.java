package dev.tailwise.report.format;

import dev.tailwise.report.document.Documents;
import dev.tailwise.report.document.Value;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;

/** The formats of standard output. */
public enum Format {
  TEXT,
  JSON,
  JSONL,
  CSV,
  MARKDOWN;

  /** Writes the reports. */
  public void write(Documents reports, Writer out) throws IOException {
    switch (this) {
      case TEXT -> new TextFormat(out).write(reports);
      case JSON -> JsonFormat.write(reports, out);
      case JSONL -> JsonFormat.writeLines(reports, out);
      case CSV -> CsvFormat.write(reports, out);
      case MARKDOWN -> new MarkdownFormat(out).write(reports);
    }
  }

  /** Writes one of a series of rows with the same keys, in a format that holds rows alone. */
  public void writeRow(Map<String, Value> row, boolean first, Writer out) throws IOException {
    if (this == CSV) {
      CsvFormat.writeRow(row, first, out);
    } else {
      JsonFormat.writeLine(row, out);
    }
  }

  /** Returns whether the format holds rows alone, and so has no place for notes and warnings. */
  public boolean isRowsOnly() {
    return this == CSV || this == JSONL;
  }
}
