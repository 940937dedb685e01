package dev.tailwise.inference.counts;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.internal.Means;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Mantel and Haenszel's (1959) odds ratio of 2×2 strata, none with an empty row or column. */
record CommonOdds(List<Fourfold> strata) {
  /** Returns Σ(ad/n) / Σ(bc/n), which may be 0 or infinite. */
  double ratio() {
    return sum(CommonOdds::concordant) / sum(CommonOdds::discordant);
  }

  /** Returns whether the ratio is neither 0 nor infinite. */
  boolean isFinite() {
    return Double.isFinite(Math.log(ratio()));
  }

  /**
   * Returns the interval of a finite ratio, on the variance of Robins, Breslow and Greenland
   * (1986).
   */
  Interval interval(Alternative alternative, double confidence) {
    double r = sum(CommonOdds::concordant);
    double s = sum(CommonOdds::discordant);
    double variance =
        sum(
            t ->
                ((double) (t.a() + t.d()) / r + (double) (t.b() + t.c()) / s)
                    * (concordant(t) / r + discordant(t) / s)
                    / (2.0 * (double) t.total()));
    return around(ratio(), variance, alternative, confidence);
  }

  /** Returns the interval of a ratio whose logarithm is normal, with this variance. */
  static Interval around(
      double ratio, double variance, Alternative alternative, double confidence) {
    double factor =
        Math.exp(
            Normal.standard().upperQuantile(Means.tailOutside(alternative, confidence))
                * Math.sqrt(variance));
    return Interval.of(
        alternative == Alternative.LESS ? 0 : ratio / factor,
        alternative == Alternative.GREATER ? Double.POSITIVE_INFINITY : ratio * factor,
        confidence);
  }

  /**
   * Tests whether two or more strata share a finite ratio: Breslow and Day's (1980) test, with
   * Tarone's (1985) correction.
   */
  TestResult homogeneity() {
    double ratio = ratio();
    double[] excesses = new double[strata.size()];
    double[] variances = new double[strata.size()];
    long small = 0;
    for (int k = 0; k < excesses.length; k++) {
      Fourfold t = strata.get(k);
      excesses[k] = excess(t, ratio);
      double[] fitted = {
        t.a() - excesses[k], t.b() + excesses[k], t.c() + excesses[k], t.d() - excesses[k]
      };
      variances[k] = 1 / Arrays.stream(fitted).map(count -> 1 / count).sum();
      small +=
          Arrays.stream(fitted).filter(count -> count < Divergence.SMALL_EXPECTED_COUNT).count();
    }
    double shift = Arrays.stream(excesses).sum() / Arrays.stream(variances).sum();
    double statistic =
        IntStream.range(0, excesses.length)
            .mapToDouble(k -> Math.pow(excesses[k] - shift * variances[k], 2) / variances[k])
            .sum();
    // Cochran's rule: at most a fifth of the expected counts may be small.
    return new Homogeneity(
        statistic < 1e-24 ? 0 : statistic, strata.size() - 1, 5 * small > 4L * strata.size());
  }

  /**
   * Returns the e for which (a − e)(d − e) = ratio·(b + e)(c + e), and no fitted count is negative.
   */
  private static double excess(Fourfold t, double ratio) {
    double constant = (double) t.a() * (double) t.d() - ratio * (double) t.b() * (double) t.c();
    double linear = (double) (t.a() + t.d()) + ratio * (double) (t.b() + t.c());
    return 2 * constant / (linear + Math.sqrt(linear * linear - 4 * (1 - ratio) * constant));
  }

  private double sum(ToDoubleFunction<Fourfold> term) {
    return strata.stream().mapToDouble(term).sum();
  }

  private static double concordant(Fourfold t) {
    return (double) t.a() * (double) t.d() / (double) t.total();
  }

  private static double discordant(Fourfold t) {
    return (double) t.b() * (double) t.c() / (double) t.total();
  }

  private static final class Homogeneity extends AbstractTestResult {
    Homogeneity(double statistic, int degreesOfFreedom, boolean sparse) {
      super(
          "Breslow–Day test of equal odds ratios",
          "χ²",
          statistic,
          new double[] {degreesOfFreedom},
          PValue.upperTail(ChiSquared.of(degreesOfFreedom), statistic),
          sparse
              ? List.of(
                  "The strata are small, so the test of equal odds ratios is only rough. Judge by the strata's own intervals, or merge strata that are alike.")
              : List.of());
    }

    @Override
    protected String finding() {
      return "the odds ratios of the strata differ";
    }

    @Override
    protected Finding describe(Finding plain) {
      return plain.withDescription(alpha -> "difference between the strata's odds ratios");
    }
  }
}
