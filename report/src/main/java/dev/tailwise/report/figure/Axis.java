package dev.tailwise.report.figure;

import dev.tailwise.inference.Interval;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/**
 * An axis. If it has categories, they name the positions 0, 1, 2 and so on, which on a vertical
 * axis run downwards.
 *
 * @param origin the value at position 0 of a numeric axis
 */
public record Axis(String label, List<String> categories, BigDecimal origin, Spacing spacing) {
  /** Values that agree in this many leading digits are measured from one of them. */
  private static final int SHARED_DIGITS = 6;

  private static final int MOST_GIVEN_DIGITS = 12;

  public Axis(String label, List<String> categories) {
    this(label, categories, BigDecimal.ZERO, new Spacing.Linear());
  }

  public static Axis spaced(String label, Spacing spacing) {
    return new Axis(label, List.of(), BigDecimal.ZERO, spacing);
  }

  public static Axis numeric(String label) {
    return new Axis(label, List.of());
  }

  /**
   * A numeric axis for values that doubles may not tell apart. Layers take their coordinates on it
   * from {@link #position}.
   */
  public static Axis around(String label, Collection<BigDecimal> values) {
    if (values.isEmpty()) {
      return numeric(label);
    }
    BigDecimal least = Collections.min(values);
    BigDecimal range = Collections.max(values).subtract(least);
    boolean close = range.scaleByPowerOfTen(SHARED_DIGITS).compareTo(least.abs()) < 0;
    return new Axis(label, List.of(), close ? least : BigDecimal.ZERO, new Spacing.Linear());
  }

  /** Returns the coordinate of a value on this axis. */
  public double position(BigDecimal value) {
    return value.subtract(origin).doubleValue();
  }

  public Axis withLabel(String text) {
    return new Axis(text, categories, origin, spacing);
  }

  /** Returns the coordinates of values. */
  public double[] positions(List<BigDecimal> values) {
    return values.stream()
        .mapToDouble(origin.signum() == 0 ? BigDecimal::doubleValue : this::position)
        .toArray();
  }

  /** Returns the coordinates of an interval's ends, which are infinite where it is open. */
  public double[] ends(Interval interval) {
    return new double[] {
      interval.decimalLower().map(this::position).orElse(Double.NEGATIVE_INFINITY),
      interval.decimalUpper().map(this::position).orElse(Double.POSITIVE_INFINITY)
    };
  }

  /**
   * Returns what a coordinate stands for: its category, or its value to six digits unless it has
   * few more.
   */
  public String describe(double coordinate) {
    if (!categories.isEmpty()) {
      return categories.get(
          (int) Math.max(0, Math.min(categories.size() - 1, Math.round(coordinate))));
    } else if (!Double.isFinite(coordinate)) {
      return Digits.significant(coordinate, 1);
    }
    BigDecimal value = BigDecimal.valueOf(coordinate).stripTrailingZeros();
    return Digits.given(
        origin.add(
            value.precision() <= MOST_GIVEN_DIGITS
                ? value
                : value.round(new MathContext(SHARED_DIGITS))));
  }
}
