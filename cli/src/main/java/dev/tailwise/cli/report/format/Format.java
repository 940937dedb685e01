package dev.tailwise.cli.report.format;

import dev.tailwise.cli.report.Reports;
import java.io.IOException;
import java.io.Writer;

/** The formats of standard output. */
public enum Format {
  TEXT,
  JSON,
  JSONL,
  CSV,
  MARKDOWN;

  /** Writes the reports. */
  public void write(Reports reports, Writer out) throws IOException {
    switch (this) {
      case TEXT -> new TextFormat(out).write(reports);
      case JSON -> JsonFormat.write(reports, out);
      case JSONL -> JsonFormat.writeLines(reports, out);
      case CSV -> CsvFormat.write(reports, out);
      case MARKDOWN -> new MarkdownFormat(out).write(reports);
    }
  }

  /** Returns whether the format holds rows alone, and so has no place for notes and warnings. */
  public boolean isRowsOnly() {
    return this == CSV || this == JSONL;
  }
}
