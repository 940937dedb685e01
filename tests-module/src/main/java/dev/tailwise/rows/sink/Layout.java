package dev.tailwise.rows.sink;

import dev.tailwise.message.Names;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a file's columns hold groups of one measurement. */
public sealed interface Layout {

  /** Returns the measurement's name. */
  String measurement();

  /** Returns the name of what tells the groups apart. */
  String factor();

  /** Returns what is analysed, as in "weight by group". */
  String subject();

  /** Returns the column that labels the groups, if there is one. */
  default @Nullable Column group() {
    return null;
  }

  /** Returns the roles for a survey. Counted and summarised rows are not surveyed. */
  default Survey.Roles surveyed(List<Column> offered) {
    return Survey.NONE;
  }

  /** Adds a row's observations, and returns how many were missing. */
  int read(Row row, Samples samples);

  /** A column of values, perhaps with a column of labels and one of counts. */
  record Stacked(Column value, @Nullable Column group, @Nullable Column count) implements Layout {
    @Override
    public String measurement() {
      return value.name();
    }

    @Override
    public String factor() {
      return group == null ? Names.GROUPS : group.name();
    }

    @Override
    public String subject() {
      return group == null ? value.name() : value.name() + " by " + group.name();
    }

    @Override
    public Survey.Roles surveyed(List<Column> offered) {
      return count != null
          ? Survey.NONE
          : new Survey.Roles(
              List.of(value),
              false,
              Stream.ofNullable(group).toList(),
              List.of(),
              List.of(),
              offered);
    }

    @Override
    public int read(Row row, Samples samples) {
      String label = group == null ? value.name() : row.label(group);
      Decimal number = row.measurement(value);
      long times = count == null ? 1 : row.count(count);
      return label == null ? 1 : samples.add(label, number, times);
    }
  }

  /** A column for each group. */
  record Wide(List<Column> columns, @Nullable Column count) implements Layout {
    @Override
    public String measurement() {
      return Names.VALUE;
    }

    @Override
    public String factor() {
      return Names.GROUPS;
    }

    @Override
    public String subject() {
      return columns.stream().map(Column::name).collect(Collectors.joining(", "));
    }

    @Override
    public Survey.Roles surveyed(List<Column> offered) {
      return count != null
          ? Survey.NONE
          : new Survey.Roles(columns, true, List.of(), List.of(), List.of(), offered);
    }

    @Override
    public int read(Row row, Samples samples) {
      long times = count == null ? 1 : row.count(count);
      int skipped = 0;
      for (int i = 0; i < columns.size(); i++) {
        skipped += samples.add(columns.get(i).name(), row.measurement(columns.get(i)), times);
      }
      return skipped;
    }
  }

  /** A row for each group, with its size, mean and standard deviation. */
  record Summarised(Column group, Column count, Column mean, Column standardDeviation)
      implements Layout {
    @Override
    public String measurement() {
      return Names.VALUE;
    }

    @Override
    public String factor() {
      return group.name();
    }

    @Override
    public String subject() {
      return "summaries by " + group.name();
    }

    @Override
    public int read(Row row, Samples samples) {
      String label = row.label(group);
      long size = row.count(count);
      Decimal centre = row.number(mean);
      Decimal spread = row.number(standardDeviation);
      if (label == null || size <= 0 || centre == null || (spread == null && size > 1)) {
        return 1;
      }
      BigDecimal deviation = spread == null ? BigDecimal.ZERO : spread.toBigDecimal();
      if (deviation.signum() < 0) {
        throw row.refusal(standardDeviation, "a standard deviation cannot be negative", "");
      }
      samples.add(label, Summary.ofStatistics(size, centre.toBigDecimal(), deviation));
      return 0;
    }
  }
}
