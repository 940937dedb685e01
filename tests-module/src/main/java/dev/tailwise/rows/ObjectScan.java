package dev.tailwise.rows;

import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Columns;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.Labels;
import dev.tailwise.rows.scan.NotANumber;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.rows.scan.Scan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A pass over rows whose cells are Java objects. It serves as each row in turn. */
abstract class ObjectScan implements Scan, Row {
  private final String name;
  private final Columns header;
  private final Decimal[] numbers;
  private final Map<Column, Set<String>> labels = new LinkedHashMap<>();
  private long row;

  ObjectScan(String name, List<Column> columns) {
    this.name = name;
    header = new Columns(name, columns);
    numbers = Decimal.holders(columns.size());
  }

  /** Moves to the next row, whose number is {@link #line}, and returns false at the end. */
  abstract boolean advance();

  /** Returns a cell of the current row, by its column's index. */
  abstract @Nullable Object cell(int index);

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Columns header() {
    return header;
  }

  @Override
  public final <S extends RowSink<S>> S read(Supplier<S> sinks) {
    S sink = sinks.get();
    for (row = 1; advance(); row++) {
      sink.accept(this);
    }
    return sink;
  }

  @Override
  public final List<Message> warnings() {
    List<Message> warnings = new ArrayList<>();
    labels.forEach((column, seen) -> warnings.addAll(Labels.warnings(column, Labels.alike(seen))));
    return warnings;
  }

  @Override
  public final void close() {}

  @Override
  public final @Nullable Decimal number(Column column) {
    Object value = Values.present(cell(column.index()));
    if (value == null) {
      return null;
    } else if (!(value instanceof Number || value instanceof String)) {
      throw notANumber(column, value);
    }
    Decimal holder = numbers[column.index()];
    try {
      return value instanceof Integer || value instanceof Long
          ? holder.set(((Number) value).longValue(), 0)
          : holder.set(Values.decimal(value));
    } catch (NumberFormatException e) {
      throw notANumber(column, value);
    } catch (IllegalArgumentException e) {
      throw refusal(column, String.valueOf(e.getMessage()), "");
    }
  }

  @Override
  public final @Nullable String label(Column column) {
    String label = text(column);
    Set<String> seen = labels.computeIfAbsent(column, first -> new LinkedHashSet<>());
    if (label != null && seen.size() < Labels.MOST_WATCHED) {
      seen.add(label);
    }
    return label;
  }

  @Override
  public final @Nullable String text(Column column) {
    Object value = Values.present(cell(column.index()));
    try {
      return value == null ? null : Values.label(value);
    } catch (IllegalArgumentException e) {
      throw refusal(column, String.valueOf(e.getMessage()), "");
    }
  }

  @Override
  public final long line() {
    return row;
  }

  @Override
  public final String lineNoun() {
    return "row";
  }

  @Override
  public final @Nullable String glance(Column column) {
    Object value = Values.present(cell(column.index()));
    return value == null ? null : value.toString();
  }

  @Override
  public final String place(Column column) {
    return name + ", row " + row + ", column " + Names.quote(column.name());
  }

  private Refusal notANumber(Column column, Object value) {
    return new NotANumber(
        this,
        column,
        value.toString(),
        Message.of("Correct the value, or make it null if it is missing."));
  }
}
