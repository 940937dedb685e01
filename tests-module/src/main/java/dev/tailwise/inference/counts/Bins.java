package dev.tailwise.inference.counts;

import dev.tailwise.distribution.Distribution;
import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.Counts;
import dev.tailwise.summary.Summary;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;

/**
 * Values counted in bins, each wide enough for an expected count of at least 5 under a fitted
 * distribution.
 */
record Bins(Counts observed, Map<String, BigDecimal> shares, Map<String, Double> parameters) {
  private static final int MOST_BINS = 1000;

  static Bins discrete(
      NavigableMap<BigDecimal, Long> values,
      long count,
      Distribution fitted,
      Map<String, Double> parameters) {
    double minProbability =
        Math.max((double) Divergence.SMALL_EXPECTED_COUNT / count, 1.0 / MOST_BINS);
    Bins bins = new Bins(Counts.empty(), new LinkedHashMap<>(), parameters);
    long first = 0;
    while (fitted.sf(first - 1.0) >= 2 * minProbability) {
      long last = Math.max(first, (long) fitted.quantile(fitted.cdf(first - 1.0) + minProbability));
      if (fitted.sf((double) last) < minProbability) {
        break;
      }
      bins.add(
          first == last ? Long.toString(first) : first + " to " + last,
          values.subMap(BigDecimal.valueOf(first), true, BigDecimal.valueOf(last), true),
          between(fitted, first - 1.0, (double) last));
      first = last + 1;
    }
    bins.add(
        first + " or more",
        values.tailMap(BigDecimal.valueOf(first), true),
        fitted.sf(first - 1.0));
    return bins;
  }

  static Bins normal(NavigableMap<BigDecimal, Long> values, Summary summary) {
    BigDecimal step = step(values);
    BigDecimal mean = summary.decimalMean();
    BigDecimal rounding = Decimals.divide(step.pow(2), 12);
    Degenerate.unless(
        summary.decimalVariance().compareTo(Decimals.times(rounding, 2)) > 0,
        Reason.NO_VARIATION,
        "the values are rounded too coarsely to fit a normal distribution");
    BigDecimal deviation = Decimals.sqrt(summary.decimalVariance().subtract(rounding));
    Map<String, Double> parameters = new LinkedHashMap<>();
    parameters.put("mean", mean.doubleValue());
    parameters.put("sd", deviation.doubleValue());
    Bins bins = new Bins(Counts.empty(), new LinkedHashMap<>(), parameters);

    // Moore's rule of 2n^0.4 bins, or fewer if the expected counts would be too small.
    double minProbability = (double) Divergence.SMALL_EXPECTED_COUNT / summary.count();
    int binCount =
        (int)
            Math.min(
                MOST_BINS,
                Math.min(
                    Math.ceil(2 * Math.pow((double) summary.count(), 0.4)), 0.9 / minProbability));
    int decimals = Math.min(step.scale() + 1, 4 - Digits.exponent(deviation));
    Normal normal = Normal.standard();
    SortedMap<BigDecimal, Long> rest = values;
    String from = "";
    double lower = Double.NEGATIVE_INFINITY;
    for (int i = 1; i < binCount; i++) {
      BigDecimal ideal =
          mean.add(Decimals.scaled(deviation, normal.quantile((double) i / binCount)));
      BigDecimal steps = ideal.subtract(values.firstKey()).divide(step, 0, RoundingMode.FLOOR);
      BigDecimal edge = values.firstKey().add(step.multiply(steps.add(BigDecimal.valueOf(5, 1))));
      double upper = Decimals.ratio(edge.subtract(mean), deviation);
      if (between(normal, lower, upper) >= minProbability && normal.sf(upper) >= minProbability) {
        String to = Digits.given(edge.setScale(decimals, RoundingMode.HALF_EVEN));
        bins.add(
            from.isEmpty() ? "below " + to : from + " to " + to,
            rest.headMap(edge),
            between(normal, lower, upper));
        rest = values.tailMap(edge);
        from = to;
        lower = upper;
      }
    }
    bins.add("above " + from, rest, normal.sf(lower));
    return bins;
  }

  private void add(String label, Map<BigDecimal, Long> values, double probability) {
    observed.add(label, values.values().stream().mapToLong(Long::longValue).sum());
    shares.put(label, new BigDecimal(probability));
  }

  /** Returns P(lower &lt; X ≤ upper), from the side with the smaller tails. */
  private static double between(Distribution distribution, double lower, double upper) {
    return upper < distribution.mean()
        ? distribution.cdf(upper) - distribution.cdf(lower)
        : distribution.sf(lower) - distribution.sf(upper);
  }

  /** Returns the widest spacing of a grid on which all the values lie. */
  private static BigDecimal step(NavigableMap<BigDecimal, Long> values) {
    int scale = values.keySet().stream().mapToInt(BigDecimal::scale).max().orElseThrow();
    BigInteger units = BigInteger.ZERO;
    for (BigDecimal value : values.keySet()) {
      units =
          units.gcd(
              value
                  .subtract(values.firstKey())
                  .setScale(scale, RoundingMode.UNNECESSARY)
                  .unscaledValue());
    }
    return new BigDecimal(units, scale);
  }
}
