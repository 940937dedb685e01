package dev.tailwise.report.format;

import dev.tailwise.inference.PValue;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Documents;
import dev.tailwise.report.document.SafeText;
import dev.tailwise.report.document.Value;
import dev.tailwise.text.Digits;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** CSV: one rectangle, with the rows of every report under one header. */
final class CsvFormat {
  private static final CSVFormat CSV = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  /** Text that a spreadsheet would run as a formula. A signed number is harmless. */
  private static final Pattern FORMULA = Pattern.compile("(?![-+]?[0-9.]+$)\\s*[=+\\-@]");

  private CsvFormat() {}

  static void write(Documents reports, @Nullable String table, Writer out) throws IOException {
    Set<String> header = new LinkedHashSet<>();
    Set<String> split = new HashSet<>();
    for (Document report : reports.reports()) {
      DataValues.rows(report, table).forEach(row -> header.addAll(cells(row, split).keySet()));
    }
    // An empty cell of a column that is otherwise split in parts needs no column of its own.
    header.removeAll(split);
    CSV.printRecord(out, header.stream().map(CsvFormat::inert).toArray());
    for (Document report : reports.reports()) {
      for (Iterator<Map<String, Value>> rows = DataValues.rows(report, table).iterator();
          rows.hasNext(); ) {
        Map<String, String> cells = cells(rows.next(), split);
        CSV.printRecord(out, header.stream().map(cells::get).toArray());
      }
    }
  }

  static void writeRow(Map<String, Value> row, boolean first, Writer out) throws IOException {
    Map<String, String> cells = cells(row, new HashSet<>());
    if (first) {
      CSV.printRecord(out, cells.keySet().stream().map(CsvFormat::inert).toArray());
    }
    CSV.printRecord(out, cells.values().toArray());
  }

  /** Also notes the keys whose values take several columns. */
  private static Map<String, String> cells(Map<String, Value> row, Set<String> split) {
    Map<String, String> cells = new LinkedHashMap<>();
    row.forEach((key, value) -> flatten(key, value, cells, split));
    return cells;
  }

  private static void flatten(
      String key, Value worded, Map<String, String> cells, Set<String> split) {
    Value value = DataValues.bare(worded);
    if (value instanceof Value.Absent absent) {
      Map<String, String> shape = new LinkedHashMap<>();
      flatten(key, absent.shape(), shape, split);
      shape.keySet().forEach(column -> cells.put(column, ""));
    } else if (value instanceof Value.Range range) {
      split.add(key);
      flatten(key + "_lower", range.lower(), cells, split);
      flatten(key + "_upper", range.upper(), cells, split);
    } else if (value instanceof Value.Sequence sequence) {
      List<Value> values = sequence.values();
      if (values.size() > 1) {
        split.add(key);
      }
      for (int i = 0; i < values.size(); i++) {
        flatten(values.size() == 1 ? key : key + "_" + (i + 1), values.get(i), cells, split);
      }
    } else if (value instanceof Value.Named named) {
      named.values().forEach((name, part) -> flatten(key + "." + name, part, cells, split));
    } else if (value instanceof Value.Probability probability) {
      PValue p = probability.value();
      cells.put(key, p.value() >= Double.MIN_NORMAL ? DataValues.text(p.value()) : p.toString(10));
      flatten(DataValues.logKey(key), Value.number(p.log10()), cells, split);
    } else {
      cells.put(key, text(value));
    }
  }

  private static String text(Value value) {
    if (value instanceof Value.Real real) {
      OptionalDouble held = DataValues.asDouble(real.value());
      return held.isPresent()
          ? DataValues.text(held.getAsDouble())
          : Digits.scientific(real.value(), 15);
    } else if (value instanceof Value.Text text) {
      return inert(text.text());
    } else if (value instanceof Value.Items items) {
      return items.values().stream().map(CsvFormat::text).collect(Collectors.joining("; "));
    } else if (value instanceof Value.Count count) {
      return Long.toString(count.count());
    }
    return value instanceof Value.Flag flag ? Boolean.toString(flag.isSet()) : "";
  }

  private static String inert(String text) {
    String safe = SafeText.of(text);
    return FORMULA.matcher(safe).lookingAt() ? "'" + safe : safe;
  }
}
