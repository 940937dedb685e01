package dev.tailwise.report.format;

import dev.tailwise.inference.PValue;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Documents;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** Plain documents, and what the formats make of them. */
final class Written {
  private Written() {}

  static String as(Format format, Documents reports) {
    StringWriter out = new StringWriter();
    try {
      format.write(reports, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  static String as(Format format, Document report) {
    return as(format, Documents.of(report));
  }

  static String as(Format format, Value... cells) {
    return as(format, column(cells));
  }

  /** Returns a report with the table "rows", whose one column has the key "x" and the label "X". */
  static Document column(Value... cells) {
    Table<Value> table = Table.of("rows", List.of(cells)).column("x", "X", cell -> cell);
    return Document.titled("Title").mainTable(table);
  }

  /** Returns a report with a user's text in its title, field, table, note and warning. */
  static Document everywhere(String text) {
    Table<String> table =
        Table.of("rows", List.of(text))
            .column("x", text, Value::text)
            .column("y", "Y", name -> new Value.Named(Map.of(name, Value.count(1))))
            .column("z", "Z", name -> new Value.Worded(name, Value.count(1)))
            .withCaption(text);
    return Document.titled(text)
        .field("name", text, Value.text(text))
        .mainTable(table)
        .note(text)
        .warning(text);
  }

  static Value probability(double p) {
    return Value.probability(PValue.of(p));
  }

  /** Returns the probability 2.5 × 10⁻⁴⁰⁰, which is below the range of a double. */
  static Value tinyProbability() {
    return Value.probability(PValue.ofLog(Math.log(2.5) - 400 * Math.log(10)));
  }

  static Value range(double lower, double upper) {
    return new Value.Range(Value.number(lower), Value.number(upper));
  }
}
