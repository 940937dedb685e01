package dev.tailwise.data.choice;

import dev.tailwise.data.table.Header;
import dev.tailwise.data.text.NumberText;
import dev.tailwise.message.Message;
import dev.tailwise.message.Setting;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.summary.Transform;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row whose measurements are put on another scale. One object serves each row in turn. */
final class TransformedRow implements Row {
  /**
   * Cells with more digits than this could differ by less than doubles can tell, and are
   * transformed in decimals.
   */
  private static final long MOST_SHORT_DIGITS = 1_000_000_000;

  /** So is every cell of a column whose first values span less than this share of their size. */
  private static final double NARROW = 1e-3;

  /** Fewer first values say too little of their column. */
  private static final int FEWEST_SAMPLED = 10;

  private final Transform transform;
  private final Header header;
  private final Decimal[] numbers;
  private final @Nullable Boolean[] narrow;
  private @Nullable Row row;
  private boolean used;

  TransformedRow(Transform transform, Header header) {
    this.header = header;
    this.transform = transform;
    numbers = Decimal.holders(header.all().size());
    narrow = new Boolean[header.all().size()];
  }

  Row at(Row next) {
    row = next;
    return this;
  }

  /** Returns whether any measurement was asked for. */
  boolean wasUsed() {
    return used;
  }

  @Override
  public @Nullable Decimal measurement(Column column) {
    used = true;
    Decimal cell = row().measurement(column);
    if (cell == null) {
      return null;
    }
    Decimal holder = numbers[column.index()].setStripped(cell);
    boolean isShort =
        !isNarrow(column)
            && holder.isCompact()
            && Math.abs(holder.unscaled()) < MOST_SHORT_DIGITS
            && Math.abs(holder.scale()) <= Decimal.COMPACT_DIGITS;
    double quick = isShort ? transform.apply(holder.doubleValue()) : Double.NaN;
    if (Double.isFinite(quick)) {
      return holder.setRounded(quick);
    }
    BigDecimal value = cell.toBigDecimal();
    if (!transform.accepts(value)) {
      String domain =
          switch (transform) {
            case LOG, LOG10 -> "above 0";
            case SQRT -> "from 0 up";
            case LOGIT -> "between 0 and 1";
          };
      throw refusal(
          column,
          Digits.given(value) + " has no " + transform + ", which takes values " + domain,
          cure(column));
    }
    return holder.set(transform.apply(value));
  }

  @Override
  public @Nullable Decimal number(Column column) {
    return row().number(column);
  }

  @Override
  public @Nullable String label(Column column) {
    return row().label(column);
  }

  @Override
  public @Nullable String text(Column column) {
    return row().text(column);
  }

  @Override
  public long line() {
    return row().line();
  }

  @Override
  public @Nullable String glance(Column column) {
    return row().glance(column);
  }

  @Override
  public String place(Column column) {
    return row().place(column);
  }

  /** Advises leaving rows out only if most of the column's first values would remain. */
  private Message cure(Column column) {
    double[] values = firstValues(column);
    long accepted =
        Arrays.stream(values).filter(value -> transform.accepts(BigDecimal.valueOf(value))).count();
    if (2 * accepted >= values.length) {
      return Message.of(
          "Choose another ",
          Setting.TRANSFORM,
          ", or leave such rows out with ",
          Setting.WHERE,
          ".");
    }
    boolean percentages =
        transform == Transform.LOGIT
            && Arrays.stream(values).allMatch(value -> value >= 0 && value <= 100)
            && Arrays.stream(values).anyMatch(value -> value > 1);
    return percentages
        ? Message.of(
            "If these are percentages, divide them by 100 first. Otherwise choose another ",
            Setting.TRANSFORM,
            ".")
        : Message.of(
            "Most of the column's first values are outside that range too, so choose another ",
            Setting.TRANSFORM,
            ", or none.");
  }

  private boolean isNarrow(Column column) {
    Boolean known = narrow[column.index()];
    if (known == null) {
      DoubleSummaryStatistics first = Arrays.stream(firstValues(column)).summaryStatistics();
      known =
          first.getCount() < FEWEST_SAMPLED
              || first.getMax() - first.getMin() < NARROW * first.getMax();
      narrow[column.index()] = known;
    }
    return known;
  }

  private double[] firstValues(Column column) {
    return header.firstCells(column).stream()
        .mapToDouble(NumberText::roughly)
        .filter(Double::isFinite)
        .toArray();
  }

  private Row row() {
    return Objects.requireNonNull(row);
  }
}
