package dev.tailwise.data.choice;

import dev.tailwise.message.Names;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares a cell with numbers, exactly, and for a usual cell without allocating. */
final class NumberCondition extends Condition {
  /** A column with no more values than this has them listed. */
  private static final int MOST_LISTED = 20;

  /** A number, and for each usual scale its digits rounded down to that scale. */
  private static final class Bound {
    final BigDecimal value;
    final long[] floors = new long[Decimal.COMPACT_DIGITS + 1];

    /** The sign of a cell that has the floor's digits, against the number. */
    final int[] signs = new int[floors.length];

    Bound(BigDecimal value) {
      this.value = value;
      for (int scale = 0; scale < floors.length; scale++) {
        floors[scale] =
            value
                .setScale(scale, RoundingMode.FLOOR)
                .unscaledValue()
                .max(BigInteger.valueOf(Long.MIN_VALUE))
                .min(BigInteger.valueOf(Long.MAX_VALUE))
                .longValue();
        signs[scale] = BigDecimal.valueOf(floors[scale], scale).compareTo(value);
      }
    }

    int compare(Decimal cell) {
      int scale = cell.scale();
      if (!cell.isCompact() || scale < 0 || scale >= floors.length) {
        return cell.toBigDecimal().compareTo(value);
      }
      return cell.unscaled() == floors[scale]
          ? signs[scale]
          : Long.compare(cell.unscaled(), floors[scale]);
    }
  }

  /** Null stands for the empty value. */
  private final @Nullable Bound[] bounds;

  private final boolean list;
  private final Set<Double> few = new TreeSet<>();
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  NumberCondition(Asked asked) {
    super(asked);
    list = asked.operator().takesList();
    bounds = new Bound[met.length];
    for (int i = 0; i < bounds.length; i++) {
      BigDecimal value = asked.numerals().number(asked.values().get(i));
      bounds[i] = value == null ? null : new Bound(value);
    }
  }

  @Override
  int compare(Row row) {
    Decimal cell = row.number(asked.column());
    if (cell == null) {
      return MISSING;
    }
    // The values are described only if the test, or a value in its list, meets no row.
    if (list || passed() == 0) {
      see(cell.doubleValue());
    }
    int sign = 1;
    for (int i = 0; i < bounds.length && sign != 0; i++) {
      Bound bound = bounds[i];
      sign = bound == null ? 1 : bound.compare(cell);
      met[i] |= sign == 0;
      if (list && sign == 0) {
        sawSpelling(i, Objects.requireNonNull(row.spelling(asked.column())));
      }
    }
    return sign;
  }

  @Override
  Condition fresh() {
    return new NumberCondition(asked);
  }

  @Override
  void merge(Condition later) {
    super.merge(later);
    NumberCondition more = (NumberCondition) later;
    more.few.forEach(this::see);
    least = Math.min(least, more.least);
    greatest = Math.max(greatest, more.greatest);
  }

  @Override
  String describeValues() {
    String column = "The column " + Names.quote(asked.column().name());
    if (few.isEmpty()) {
      return column + " is empty.";
    }
    return few.size() > MOST_LISTED
        ? column + " runs from " + text(least) + " to " + text(greatest) + "."
        : column
            + " has "
            + few.stream().map(NumberCondition::text).collect(Collectors.joining(", "))
            + ".";
  }

  private void see(double value) {
    least = value < least ? value : least;
    greatest = value > greatest ? value : greatest;
    if (few.size() <= MOST_LISTED) {
      few.add(value);
    }
  }

  private static String text(double value) {
    return Digits.given(BigDecimal.valueOf(value).round(new MathContext(15)));
  }
}
