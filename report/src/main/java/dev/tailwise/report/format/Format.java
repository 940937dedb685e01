package dev.tailwise.report.format;

import dev.tailwise.report.document.Documents;
import dev.tailwise.report.document.Value;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The formats of standard output. */
public enum Format {
  TEXT,
  JSON,
  JSONL,
  CSV,
  MARKDOWN,
  APA,
  LATEX;

  /** Writes the reports. */
  public void write(Documents reports, Writer out) throws IOException {
    write(reports, null, out);
  }

  /**
   * Writes the reports, with one table chosen by its name, if this format {@linkplain #takesTable
   * takes one}.
   */
  public void write(Documents reports, @Nullable String table, Writer out) throws IOException {
    switch (this) {
      case TEXT -> new TextFormat(out).write(reports);
      case JSON -> JsonFormat.write(reports, out);
      case JSONL -> JsonFormat.writeLines(reports, table, out);
      case CSV -> CsvFormat.write(reports, table, out);
      case MARKDOWN -> new MarkdownFormat(out).write(reports);
      case APA -> new ApaFormat(out).write(reports, table);
      case LATEX -> new LatexFormat(out).write(reports, table);
    }
  }

  /**
   * Returns whether the format can be asked for one table. It then has no place for notes and
   * warnings.
   */
  public boolean takesTable() {
    return isRowsOnly() || this == APA || this == LATEX;
  }

  /** Returns whether people read the format, and not programs. */
  public boolean isForPeople() {
    return this != JSON && !isRowsOnly();
  }

  /** Writes one of a series of rows with the same keys, in a format that holds rows alone. */
  public void writeRow(Map<String, Value> row, boolean first, Writer out) throws IOException {
    if (this == CSV) {
      CsvFormat.writeRow(row, first, out);
    } else {
      JsonFormat.writeLine(row, out);
    }
  }

  /** Returns whether the format holds rows alone. */
  public boolean isRowsOnly() {
    return this == CSV || this == JSONL;
  }
}
