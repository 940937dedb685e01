package dev.tailwise.spark;

import dev.tailwise.internal.Decimals;
import dev.tailwise.text.CellText;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;

/** Finds a dataset's columns, and reads their cells without rounding. */
final class Columns {
  private static final Set<String> MISSING = Set.of("", "NA", "NAN", "#N/A");
  private static final int LONGEST_NUMBER = 2000;

  private Columns() {}

  /** Decimals are not cast, since Spark writes a zero as 0E-8 unless it is in ANSI mode. */
  static Column label(Dataset<Row> data, String name) {
    Column column = find(data, name);
    return type(data, column) instanceof DecimalType ? column : column.cast("string");
  }

  static Column measurement(Dataset<Row> data, String name) {
    Column column = find(data, name);
    DataType type = type(data, column);
    if (!(type instanceof NumericType || type instanceof StringType)) {
      throw new IllegalArgumentException(
          "the column \"" + name + "\" holds " + type.simpleString() + ", not numbers");
    }
    return column;
  }

  /** Returns a row's first cells as Long, Double or BigDecimal, or null if one is missing. */
  static Number @Nullable [] numbers(Row row, List<String> names) {
    Number[] numbers = new Number[names.size()];
    for (int i = 0; i < numbers.length; i++) {
      Number number = number(row.get(i), names.get(i));
      if (number == null) {
        return null;
      }
      numbers[i] = number;
    }
    return numbers;
  }

  /** Returns a row's cells from an index on as labels, or null if one is null or blank. */
  static @Nullable List<String> labels(Row row, int from) {
    String[] labels = new String[row.size() - from];
    for (int i = 0; i < labels.length; i++) {
      Object cell = row.get(from + i);
      labels[i] =
          cell instanceof BigDecimal decimal
              ? decimal.toPlainString()
              : CellText.canonical(Objects.toString(cell, ""));
      if (labels[i].isEmpty()) {
        return null;
      }
    }
    return List.of(labels);
  }

  static BigDecimal exact(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    }
    return number instanceof Long whole
        ? BigDecimal.valueOf(whole)
        : new BigDecimal(number.doubleValue());
  }

  static BigDecimal[] exact(Number[] numbers) {
    return Arrays.stream(numbers).map(Columns::exact).toArray(BigDecimal[]::new);
  }

  private static @Nullable Number number(@Nullable Object cell, String name) {
    if (cell == null || cell instanceof BigDecimal) {
      return (BigDecimal) cell;
    } else if (cell instanceof String text) {
      return parse(CellText.strip(text), name);
    } else if (cell instanceof Double || cell instanceof Float) {
      double value = ((Number) cell).doubleValue();
      if (Double.isInfinite(value)) {
        throw new IllegalArgumentException("the column \"" + name + "\" has an infinite value");
      }
      return Double.isNaN(value) ? null : Double.valueOf(value);
    }
    return ((Number) cell).longValue();
  }

  private static @Nullable BigDecimal parse(String text, String name) {
    if (text.length() > LONGEST_NUMBER) {
      throw new IllegalArgumentException(
          "the column \"" + name + "\" has a cell that is too long for a number");
    }
    try {
      return MISSING.contains(text.toUpperCase(Locale.ROOT))
          ? null
          : Decimals.bounded(new BigDecimal(text.replace('−', '-')));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "in the column \"" + name + "\", \"" + text + "\" is not a number", e);
    }
  }

  private static DataType type(Dataset<Row> data, Column column) {
    return data.select(column).schema().fields()[0].dataType();
  }

  /** Finds the column of exactly that name, or else the one that differs in padding or case. */
  private static Column find(Dataset<Row> data, String name) {
    List<String> all = List.of(data.columns());
    String wanted = CellText.canonical(name);
    List<String> matches =
        all.stream()
            .filter(
                all.contains(name)
                    ? name::equals
                    : column -> CellText.canonical(column).equalsIgnoreCase(wanted))
            .toList();
    if (matches.size() != 1) {
      throw new IllegalArgumentException(
          "there is "
              + (matches.isEmpty() ? "no" : "more than one")
              + " column \""
              + name
              + "\" among "
              + all);
    }
    // Without quotes, a dot in the name would select a field.
    return data.col("`" + matches.get(0).replace("`", "``") + "`");
  }
}
