package dev.tailwise.summary;

import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.internal.ValueList;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Two named measurements of the same subjects: a {@link Sample} of each, and one of their exact
 * differences, the first less the second.
 *
 * <p>The limits on numbers, and the rules for merging and threads, are those of {@link Summary}.
 */
public final class Pairs {
  private final List<String> labels;
  private String measurement = "Value";
  private String factor = "Conditions";
  private final Sample first = Sample.empty();
  private final Sample second = Sample.empty();

  /** The differences are summed here, and their single values are worked out when asked for. */
  private final Summary differences = Summary.empty();

  private Pairs(List<String> labels) {
    this.labels = labels;
  }

  /**
   * {@return no pairs yet}
   *
   * @param first the name of the first measurement, such as "before"
   * @param second the name of the second
   * @throws IllegalArgumentException if the names are the same
   */
  public static Pairs empty(String first, String second) {
    Require.that(
        !first.equals(second), "the two halves of a pair are both named \"" + first + "\"");
    return new Pairs(List.of(first, second));
  }

  /**
   * Names what was measured, and the factor whose two levels the labels are, for reports.
   *
   * @param measurementName such as "pressure"
   * @param factorName such as "time"
   * @return these pairs
   */
  public Pairs named(String measurementName, String factorName) {
    measurement = Objects.requireNonNull(measurementName);
    factor = Objects.requireNonNull(factorName);
    return this;
  }

  /**
   * Adds a pair.
   *
   * @param firstValue the first measurement
   * @param secondValue the second
   * @return these pairs
   * @throws IllegalArgumentException if a value or the difference is not finite
   */
  public Pairs add(double firstValue, double secondValue) {
    differences.addDifference(firstValue, secondValue);
    first.add(firstValue);
    second.add(secondValue);
    return this;
  }

  /**
   * Adds a pair for each index of two arrays.
   *
   * @param firstValues the first measurements
   * @param secondValues the second ones
   * @return these pairs
   * @throws IllegalArgumentException if the lengths differ, or a value is not finite
   */
  public Pairs add(double[] firstValues, double[] secondValues) {
    Require.equalLengths(firstValues.length, secondValues.length);
    for (int i = 0; i < firstValues.length; i++) {
      add(firstValues[i], secondValues[i]);
    }
    return this;
  }

  /**
   * Adds a pair.
   *
   * @param firstValue the first measurement
   * @param secondValue the second
   * @return these pairs
   * @throws IllegalArgumentException if a value or the difference is beyond the limits
   */
  public Pairs add(BigDecimal firstValue, BigDecimal secondValue) {
    return add(firstValue, secondValue, 1);
  }

  /**
   * Adds a pair that occurred several times.
   *
   * @param firstValue the first measurement
   * @param secondValue the second
   * @param times how often, which may be 0
   * @return these pairs
   * @throws IllegalArgumentException if a value or the difference is beyond the limits, or the
   *     count is negative
   */
  public Pairs add(BigDecimal firstValue, BigDecimal secondValue, long times) {
    differences.add(Decimals.bounded(firstValue).subtract(Decimals.bounded(secondValue)), times);
    first.add(firstValue, times);
    second.add(secondValue, times);
    return this;
  }

  /**
   * Adds a pair of decimals with the same scale, without making a {@link BigDecimal} of either.
   *
   * @param firstUnscaled the digits of the first measurement
   * @param secondUnscaled those of the second
   * @param scale how many of the digits are decimals
   * @return these pairs
   * @throws IllegalArgumentException if a value is beyond the range of a double
   */
  public Pairs addDecimals(long firstUnscaled, long secondUnscaled, int scale) {
    long difference = firstUnscaled - secondUnscaled;
    boolean overflows = ((firstUnscaled ^ secondUnscaled) & (firstUnscaled ^ difference)) < 0;
    if (overflows || !Decimals.isShortScale(scale)) {
      return add(
          BigDecimal.valueOf(firstUnscaled, scale), BigDecimal.valueOf(secondUnscaled, scale));
    }
    differences.addDecimal(difference, scale);
    first.addDecimal(firstUnscaled, scale);
    second.addDecimal(secondUnscaled, scale);
    return this;
  }

  /**
   * Adds other pairs of the same two measurements.
   *
   * @param other the pairs, which are left as they are
   * @return these pairs
   * @throws IllegalArgumentException if the names differ
   */
  public Pairs merge(Pairs other) {
    Require.that(
        labels.equals(other.labels),
        "the pairs have different names: " + labels + " and " + other.labels);
    first.merge(other.first);
    second.merge(other.second);
    differences.merge(other.differences);
    return this;
  }

  /**
   * Lets the single values go, and keeps none from now on, so that memory does not grow.
   *
   * @return these pairs
   */
  public Pairs keepSummariesOnly() {
    first.keepSummaryOnly();
    second.keepSummaryOnly();
    return this;
  }

  /** {@return independent pairs of the same observations} */
  public Pairs copy() {
    return new Pairs(labels).named(measurement, factor).merge(this);
  }

  /** {@return the names of the two measurements} */
  public List<String> labels() {
    return labels;
  }

  /** {@return the number of pairs} */
  public long count() {
    return differences.count();
  }

  /** {@return a copy of the first measurements} */
  public Sample first() {
    return first.copy();
  }

  /** {@return a copy of the second measurements} */
  public Sample second() {
    return second.copy();
  }

  /** {@return a copy of the first and the second measurements, as two groups} */
  public GroupedData conditions() {
    return GroupedData.empty(measurement, factor)
        .add(labels.get(0), first)
        .add(labels.get(1), second);
  }

  /**
   * {@return the summary of the two measurements together, with the exact sum of their products}
   */
  public VectorSummary summary() {
    Summary x = first.summary();
    Summary y = second.summary();
    BigDecimal twice = x.sumOfSquares().add(y.sumOfSquares()).subtract(differences.sumOfSquares());
    return VectorSummary.ofTwo(labels, x, y, twice.multiply(BigDecimal.valueOf(5, 1)));
  }

  /**
   * {@return the differences} Their summary subtracts doubles as the binary numbers that they are,
   * and their values as the shortest decimals that print them.
   */
  public Sample differences() {
    Optional<List<BigDecimal>> minuends = first.values();
    if (minuends.isEmpty()) {
      return Sample.of(differences);
    }
    List<BigDecimal> subtrahends = second.values().orElseThrow();
    ValueList values = new ValueList();
    for (int i = 0; i < subtrahends.size(); i++) {
      values.append(minuends.get().get(i).subtract(subtrahends.get(i)), 1);
    }
    return new Sample(differences.copy(), values);
  }

  /** {@return the name of the difference, as in "before - after"} */
  @Override
  public String toString() {
    return String.join(" - ", labels);
  }
}
