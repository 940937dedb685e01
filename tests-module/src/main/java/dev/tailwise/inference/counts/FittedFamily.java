package dev.tailwise.inference.counts;

import dev.tailwise.distribution.Binomial;
import dev.tailwise.distribution.Poisson;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.Summary;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** A family of distributions whose parameters {@link GoodnessOfFit} estimates. Immutable. */
public final class FittedFamily {
  private final String description;
  private final BiFunction<NavigableMap<BigDecimal, Long>, Summary, Bins> binning;

  private FittedFamily(
      String description, BiFunction<NavigableMap<BigDecimal, Long>, Summary, Bins> binning) {
    this.description = description;
    this.binning = binning;
  }

  /**
   * {@return the normal distributions} There are about 2n^0.4 bins of about equal probability, with
   * their edges halfway between values that the data's rounding allows. The variance has Sheppard's
   * correction for that rounding.
   */
  public static FittedFamily normal() {
    return new FittedFamily("a normal distribution", Bins::normal);
  }

  /**
   * {@return the Poisson distributions} The parameter is estimated by the sample mean, and
   * neighbouring counts are pooled until each bin has an expected count of at least 5.
   */
  public static FittedFamily poisson() {
    return new FittedFamily(
        "a Poisson distribution",
        (values, summary) -> {
          requireCounts(values, 1L << 53);
          return Bins.discrete(
              values, summary.count(), Poisson.of(summary.mean()), Map.of("mean", summary.mean()));
        });
  }

  /**
   * {@return the binomial distributions with a given number of trials} The probability is estimated
   * by the sample mean over the trials, and bins are pooled as for {@link #poisson}.
   *
   * @param trials the number of trials behind each value, at least 1
   * @throws IllegalArgumentException if it is below 1
   */
  public static FittedFamily binomial(long trials) {
    Require.that(trials >= 1, "the number of trials must be at least 1, but is " + trials);
    return new FittedFamily(
        "a binomial distribution",
        (values, summary) -> {
          requireCounts(values, trials);
          double p = Decimals.divide(summary.decimalMean(), trials).doubleValue();
          return Bins.discrete(
              values, summary.count(), Binomial.of(trials, p), Map.of("probability", p));
        });
  }

  /** {@return the family in words: "a normal distribution"} */
  @Override
  public String toString() {
    return description;
  }

  Bins fit(Map<BigDecimal, Long> frequencies) {
    NavigableMap<BigDecimal, Long> values = new TreeMap<>();
    Summary summary = Summary.empty();
    frequencies.forEach(
        (value, times) -> {
          summary.add(value, times);
          if (times > 0) {
            values.merge(Decimals.bounded(value), times, Long::sum);
          }
        });
    Degenerate.unless(
        values.size() >= 2,
        Reason.TOO_FEW_OBSERVATIONS,
        "fitting a distribution needs at least 2 different values");
    return binning.apply(values, summary);
  }

  private static void requireCounts(NavigableMap<BigDecimal, Long> values, long highest) {
    for (BigDecimal value : values.keySet()) {
      if (value.signum() < 0
          || value.stripTrailingZeros().scale() > 0
          || value.compareTo(BigDecimal.valueOf(highest)) > 0) {
        throw new DegenerateDataException(
            Reason.UNEXPECTED_VALUE,
            "this distribution takes whole numbers from 0 to "
                + highest
                + ", but one value is "
                + Digits.given(value),
            null);
      }
    }
  }
}
