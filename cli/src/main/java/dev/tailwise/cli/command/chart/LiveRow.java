package dev.tailwise.cli.command.chart;

import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.Row;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a watch has read in one row.
 *
 * @param subgroup its cell in the column of subgroups, if it has one
 * @param among what its count is of, unless that is missing
 * @param unreadable why one of its cells is taken as absent
 * @param fault why the whole row cannot be used
 */
@SuppressWarnings("ArrayRecordComponent") // Rows are compared by their hashes.
record LiveRow(
    long line,
    @Nullable String subgroup,
    String level,
    @Nullable String label,
    @Nullable BigDecimal[] values,
    @Nullable BigDecimal among,
    @Nullable Refusal unreadable,
    @Nullable Refusal fault) {

  static LiveRow of(Row row, PointLayout layout) {
    String subgroup = layout.subgroup() == null ? null : row.text(layout.subgroup());
    @Nullable BigDecimal[] values = new BigDecimal[layout.variables().size()];
    Refusal unreadable = null;
    for (int i = 0; i < values.length; i++) {
      try {
        Decimal cell = row.measurement(layout.variables().get(i));
        values[i] = cell == null ? null : cell.toBigDecimal();
      } catch (Refusal refusal) {
        unreadable = unreadable == null ? refusal : unreadable;
      }
    }
    boolean empty = Arrays.stream(values).allMatch(Objects::isNull);
    return new LiveRow(
        row.line(),
        subgroup,
        layout.level(row),
        layout.label() == null ? null : row.text(layout.label()),
        values,
        layout.extent() == null ? BigDecimal.ONE : layout.extent().of(row),
        empty ? null : unreadable,
        empty ? unreadable : null);
  }

  static LiveRow refused(Refusal fault) {
    return new LiveRow(0, null, "", null, new BigDecimal[0], null, null, fault);
  }

  boolean isEmpty() {
    return Arrays.stream(values).allMatch(Objects::isNull);
  }

  int digits() {
    return Arrays.stream(values).mapToInt(value -> value == null ? 0 : value.precision()).sum();
  }

  /**
   * Returns a number by which the row is known again. Saved states hold it, so it must not change.
   */
  long hash() {
    long hash =
        Trail.next(
            Trail.next(Objects.hashCode(subgroup), level.hashCode()), Objects.hashCode(label));
    for (BigDecimal value : values) {
      hash = Trail.next(hash, value == null ? 1 : Double.doubleToLongBits(value.doubleValue()));
    }
    return Trail.next(hash, among == null ? 1 : Double.doubleToLongBits(among.doubleValue()));
  }
}
