package dev.tailwise.chart.limits;

import dev.tailwise.distribution.Binomial;
import dev.tailwise.distribution.Distribution;
import dev.tailwise.distribution.Poisson;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The limits of a count among so many items or in so much material. A count signals if it is above
 * the upper or below the lower.
 *
 * @param deviation the count's standard deviation, with any allowance for overdispersion
 */
public record CountLimits(double centre, double deviation, double lower, double upper) {
  private static final int SIMULATED_POINTS = 1_000_000;

  /** With a larger standard deviation, rules see counts as they see normal values. */
  private static final double NEARLY_NORMAL = 50;

  /**
   * Returns the limits for a rate.
   *
   * @param dispersion Laney's (2002) factor on the standard deviation, or 0 for none
   */
  public static CountLimits of(Settings chart, double rate, double dispersion, double extent) {
    boolean binomial = chart.kind().isBinomial();
    double centre = rate * extent;
    double deviation =
        Math.sqrt(centre * (binomial ? 1 - rate : 1)) * (dispersion > 0 ? dispersion : 1);
    if (chart.byProbability() && dispersion == 0) {
      Distribution counts = distribution(chart.kind(), rate, extent);
      return new CountLimits(
          centre,
          deviation,
          counts.quantile(Math.nextUp(chart.alpha() / 2)),
          counts.upperQuantile(chart.alpha() / 2));
    }
    double margin = chart.sigmas() * deviation;
    return new CountLimits(
        centre,
        deviation,
        Math.max(0, centre - margin),
        binomial ? Math.min(extent, centre + margin) : centre + margin);
  }

  public static Distribution distribution(Kind kind, double rate, double extent) {
    return kind.isBinomial() ? Binomial.of(Math.round(extent), rate) : Poisson.of(rate * extent);
  }

  /** Returns the share of counts from a distribution that are beyond these limits. */
  public double rate(Distribution counts) {
    return counts.sf(Math.floor(upper)) + counts.cdf(Math.ceil(lower) - 1);
  }

  /** Returns the share that are beyond them or break a rule, by a simulation with a fixed seed. */
  public double rate(Distribution counts, Settings chart) {
    if (chart.rules().size() == 1) {
      return rate(counts);
    } else if (deviation > NEARLY_NORMAL) {
      return ShewhartRate.ofMeans(chart, EstimateError.NONE);
    }
    double least = counts.quantile(1e-9);
    double[] below =
        IntStream.rangeClosed(0, (int) (counts.upperQuantile(1e-9) - least))
            .mapToDouble(i -> counts.cdf(least + i))
            .toArray();
    SplittableRandom random = new SplittableRandom(1);
    List<RunRule> patterns = chart.rules().subList(1, chart.rules().size());
    RecentPoints recent = new RecentPoints();
    long signals = 0;
    for (int i = 0; i < SIMULATED_POINTS; i++) {
      int found = Arrays.binarySearch(below, random.nextDouble());
      double count = least + (found < 0 ? -found - 1 : found);
      recent.add((count - centre) / deviation);
      boolean signal = count > upper || count < lower;
      for (int k = 0; k < patterns.size(); k++) {
        signal |= recent.breaks(patterns.get(k), 0);
      }
      signals += signal ? 1 : 0;
    }
    return Math.max(signals / (double) SIMULATED_POINTS, rate(counts));
  }
}
