package dev.tailwise.report.format;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.tailwise.report.document.Block;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Documents;
import dev.tailwise.report.document.Field;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the data formats agree on: keys, and the numbers that a double holds. */
final class DataValues {
  private DataValues() {}

  /** Returns the value without its wording for people. */
  static Value bare(Value value) {
    return value instanceof Value.Worded worded ? bare(worded.data()) : value;
  }

  /** Returns the key of a probability's logarithm: log10_p for p_value, log10_sf for sf. */
  static String logKey(String key) {
    int name = key.lastIndexOf('.') + 1;
    return key.substring(0, name) + "log10_" + key.substring(name).replace("p_value", "p");
  }

  /** Returns the number as a double, unless that would overflow or lose digits to underflow. */
  static OptionalDouble asDouble(BigDecimal value) {
    double rounded = value.doubleValue();
    boolean held =
        value.signum() == 0 || (Double.isFinite(rounded) && Math.abs(rounded) >= Double.MIN_NORMAL);
    return held ? OptionalDouble.of(rounded) : OptionalDouble.empty();
  }

  /** Returns the shortest text that reads back as a finite double, the same on every JDK. */
  static String text(double value) {
    return NumberOutput.toString(value, true).replace('E', 'e');
  }

  /**
   * Returns the rows of a report's table with this name, or by default of its main one; or else its
   * fields as one row.
   */
  static Stream<Map<String, Value>> rows(Document report, @Nullable String name) {
    Optional<Table<?>> chosen =
        name == null ? report.mainTable() : Optional.ofNullable(report.tables().get(name));
    Stream<Map<String, Value>> rows =
        chosen
            .map(table -> IntStream.range(0, table.rowCount()).mapToObj(table::data))
            .orElseGet(
                () ->
                    Stream.of(
                        name == null || name.equals(Documents.SUMMARY)
                            ? fields(report)
                            : Map.of()));
    return rows.map(
        row -> {
          Map<String, Value> identified = new LinkedHashMap<>(report.identity());
          identified.putAll(row);
          return identified;
        });
  }

  private static Map<String, Value> fields(Document report) {
    Map<String, Value> fields = new LinkedHashMap<>();
    for (Block block : report.body()) {
      if (block instanceof Field field && field.key() != null) {
        fields.put(field.key(), field.value());
      }
    }
    return fields;
  }
}
