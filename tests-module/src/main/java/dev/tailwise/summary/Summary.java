package dev.tailwise.summary;

import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * The count, sum and sum of squares of one variable, held exactly.
 *
 * <p>Nothing is rounded as data are added, so the order of adding and merging changes no result,
 * and memory does not grow with the count. A double counts as the binary number that it is; give
 * decimal data as decimals. A decimal may have up to 1,000 digits and must be within the range of a
 * double; anything else, NaN included, is refused with {@link IllegalArgumentException}.
 *
 * <p>A summary is mutable and not thread-safe: fill one for each thread, and {@link #merge} them.
 * It is serializable so that it can travel between the machines of one job, not for storage.
 */
public final class Summary implements DoubleConsumer, Serializable {
  private static final long serialVersionUID = 1;

  /** The most significant digits that an observation may have. */
  public static final int MAX_DIGITS = Decimals.MAX_DIGITS;

  private final ExactSum sum = new ExactSum();
  private final ExactSum squares = new ExactSum();
  private long count;

  private Summary() {}

  /** {@return a summary of no observations} */
  public static Summary empty() {
    return new Summary();
  }

  /** {@return a summary of the values} */
  public static Summary of(double... values) {
    Summary summary = new Summary();
    for (double value : values) {
      summary.add(value);
    }
    return summary;
  }

  /** {@return a summary of the values} */
  public static Summary of(long... values) {
    Summary summary = new Summary();
    for (long value : values) {
      summary.add(value);
    }
    return summary;
  }

  /** {@return a summary of the values} */
  public static Summary of(BigDecimal... values) {
    Summary summary = new Summary();
    for (BigDecimal value : values) {
      summary.add(value);
    }
    return summary;
  }

  /** {@return the summary of data with this count, mean and standard deviation (divisor n − 1)} */
  public static Summary ofStatistics(long count, double mean, double standardDeviation) {
    return ofStatistics(
        count,
        new BigDecimal(Require.finite(mean, "the mean")),
        new BigDecimal(Require.finite(standardDeviation, "the standard deviation")));
  }

  /** {@return the summary of data with this count, mean and standard deviation (divisor n − 1)} */
  public static Summary ofStatistics(long count, BigDecimal mean, BigDecimal standardDeviation) {
    Require.that(count >= 1, "the count must be at least 1, but is " + count);
    Require.that(
        standardDeviation.signum() >= 0,
        "the standard deviation cannot be negative, but is " + standardDeviation);
    Summary summary = new Summary().add(mean, count);
    summary.squares.add(Decimals.times(Decimals.bounded(standardDeviation).pow(2), count - 1));
    return summary;
  }

  static Summary ofSums(long count, BigDecimal sum, BigDecimal sumOfSquares) {
    return new Summary().addSums(count, sum, sumOfSquares);
  }

  /**
   * {@return a decimal that is within the limits of an observation} A zero loses its exponent.
   *
   * @param value the decimal
   * @throws IllegalArgumentException if it has over 1,000 digits, or is beyond the range of a
   *     double
   */
  public static BigDecimal checked(BigDecimal value) {
    return Decimals.bounded(value);
  }

  /** Adds an observation, and returns this summary. */
  public Summary add(double value) {
    sum.addProduct(Require.finite(value, "an observation"), 1);
    squares.addProduct(value, value);
    count++;
    return this;
  }

  /** Adds x − y, without rounding it. */
  void addDifference(double x, double y) {
    if (!Double.isFinite(x - y)) {
      throw new IllegalArgumentException(
          "the difference of the pair "
              + Require.finite(x, "an observation")
              + " and "
              + Require.finite(y, "an observation")
              + " is beyond the range of a double");
    }
    sum.addProduct(x, 1);
    sum.addProduct(y, -1);
    squares.addProduct(x, x);
    squares.addProduct(y, y);
    squares.addProduct(x, -y);
    squares.addProduct(x, -y);
    count++;
  }

  /**
   * Adds an observation, so that a summary can end a stream of doubles.
   *
   * @param value the observation
   * @throws IllegalArgumentException if it is not finite
   */
  @Override
  public void accept(double value) {
    add(value);
  }

  /** Adds an observation with all of its digits, and returns this summary. */
  public Summary add(long value) {
    return addDecimal(value, 0);
  }

  /** Adds an observation, and returns this summary. */
  public Summary add(BigDecimal value) {
    return add(value, 1);
  }

  /** Adds an observation that occurred so many times, and returns this summary. */
  public Summary add(BigDecimal value, long times) {
    Require.that(times >= 0, "an observation cannot occur a negative number of times");
    BigDecimal bounded = Decimals.bounded(value);
    BigDecimal total = Decimals.times(bounded, times);
    return addSums(times, total, total.multiply(bounded));
  }

  /** Adds the observation unscaled·10^−scale without allocating, and returns this summary. */
  public Summary addDecimal(long unscaled, int scale) {
    if (!Decimals.isShortScale(scale)) {
      return add(BigDecimal.valueOf(unscaled, scale));
    }
    sum.addProduct(unscaled, 1, scale);
    squares.addProduct(unscaled, unscaled, 2 * scale);
    count++;
    return this;
  }

  /** Adds the observations of another summary, which is left as it is, and returns this one. */
  public Summary merge(Summary other) {
    addCount(other.count);
    sum.addAll(other.sum);
    squares.addAll(other.squares);
    return this;
  }

  /** {@return an independent summary of the same observations} */
  public Summary copy() {
    return new Summary().merge(this);
  }

  /** {@return the number of observations} */
  public long count() {
    return count;
  }

  /** {@return Σx, exactly} */
  public BigDecimal sum() {
    return sum.value();
  }

  /** {@return Σx², exactly} */
  public BigDecimal sumOfSquares() {
    return squares.value();
  }

  /** {@return Σ(x − mean)², to 50 digits} */
  public BigDecimal sumOfSquaredDeviations() {
    if (count == 0) {
      return BigDecimal.ZERO;
    }
    return Decimals.divide(Decimals.times(sumOfSquares(), count).subtract(sum().pow(2)), count);
  }

  /** {@return the mean, which needs an observation} */
  public double mean() {
    return decimalMean().doubleValue();
  }

  /** {@return the mean, with more digits than the data have} */
  public BigDecimal decimalMean() {
    Require.that(count >= 1, "a mean needs at least 1 observation");
    return Decimals.mean(sum(), count);
  }

  /** {@return the variance with divisor n − 1, which needs two observations} */
  public double variance() {
    return decimalVariance().doubleValue();
  }

  /** {@return the variance as a decimal, which holds it beyond the range of a double too} */
  public BigDecimal decimalVariance() {
    Require.that(count >= 2, "a variance needs at least 2 observations");
    return Decimals.divide(sumOfSquaredDeviations(), count - 1);
  }

  /** {@return the square root of the variance} */
  public double standardDeviation() {
    return Decimals.sqrt(decimalVariance()).doubleValue();
  }

  @Override
  public String toString() {
    return "n = "
        + count
        + (count >= 1 ? ", mean = " + mean() : "")
        + (count >= 2 ? ", SD = " + standardDeviation() : "");
  }

  private void addCount(long added) {
    Require.that(count + added >= 0, "there are more observations than a long can count");
    count += added;
  }

  private Summary addSums(long added, BigDecimal total, BigDecimal totalOfSquares) {
    addCount(added);
    sum.add(total);
    squares.add(totalOfSquares);
    return this;
  }

  /** {@return whether the other is a summary with the same count and sums} */
  @Override
  public boolean equals(Object other) {
    return other instanceof Summary that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  private List<?> state() {
    return List.of(count, sum().stripTrailingZeros(), sumOfSquares().stripTrailingZeros());
  }
}
