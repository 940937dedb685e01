package dev.tailwise.report.builder;

import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.correlation.Correlation;
import dev.tailwise.inference.counts.BinomialTest;
import dev.tailwise.inference.counts.FittedFamily;
import dev.tailwise.inference.counts.GoodnessOfFit;
import dev.tailwise.inference.counts.Independence;
import dev.tailwise.inference.counts.MantelHaenszel;
import dev.tailwise.inference.counts.McNemar;
import dev.tailwise.inference.multivariate.HotellingTest;
import dev.tailwise.inference.multivariate.Manova;
import dev.tailwise.inference.rank.Friedman;
import dev.tailwise.inference.rank.KruskalWallis;
import dev.tailwise.inference.rank.MannWhitney;
import dev.tailwise.inference.rank.WilcoxonSignedRank;
import dev.tailwise.inference.shape.KolmogorovSmirnov;
import java.util.Random;
import java.util.stream.IntStream;

/** Simulates studies that meet their test's assumptions. */
record Studies(Random random, double effect) {
  /** Tests so many groups, conditions, strata or variables, with this many cases in each. */
  TestResult run(String test, int k, int n) {
    return switch (test) {
      case "fit" -> GoodnessOfFit.pearson().test(counts(k, k * n, effect));
      case "poisson" ->
          GoodnessOfFit.pearson()
              .test(
                  IntStream.range(0, n).mapToDouble(i -> poisson(k)).toArray(),
                  FittedFamily.poisson());
      case "table" -> Independence.pearson().test(table(k, n));
      case "fisher" -> Independence.exact().test(table(k, n));
      case "strata" -> MantelHaenszel.pearson().test(strata(k, n));
      case "exact strata" -> MantelHaenszel.exact().test(strata(k, n));
      case "mcnemar" -> McNemar.pearson().test(table(k, n));
      case "binomial" -> BinomialTest.oneSample().test(counts(2, n, effect)[0], n);
      case "mannwhitney" -> MannWhitney.twoSample().test(values(n, 0), values(n, effect));
      case "ratings" -> MannWhitney.twoSample().test(ratings(n), ratings(n));
      case "wilcoxon" -> WilcoxonSignedRank.oneSample().test(values(n, effect));
      case "kruskal" -> KruskalWallis.test(groups(k, n));
      case "friedman" -> Friedman.test(rows(n, k, effect));
      case "ks" -> KolmogorovSmirnov.twoSample().test(values(n, 0), values(n, effect));
      case "ks of one" -> KolmogorovSmirnov.against(Normal.standard()).test(values(n, 0));
      case "hotelling" -> HotellingTest.pooled().test(rows(n, k, 0), rows(n, k, effect));
      case "manova" -> Manova.pillai().test(rows(n, k, 0), rows(n, k, 0), rows(n, k, effect));
      case "pearson" -> Correlation.pearson().test(values(n, 0), values(n, 0));
      case "spearman" -> Correlation.spearman().test(values(n, 0), values(n, 0));
      case "kendall" -> Correlation.kendall().test(values(n, 0), values(n, 0));
      default -> throw new IllegalArgumentException(test);
    };
  }

  /** The categories are equally likely, but for a share that goes to the first. */
  private long[] counts(int k, int n, double extra) {
    long[] counts = new long[k];
    for (int i = 0; i < n; i++) {
      counts[random.nextDouble() < extra / 3 ? 0 : random.nextInt(k)]++;
    }
    return counts;
  }

  private long[][] table(int k, int n) {
    return IntStream.range(0, k)
        .mapToObj(i -> counts(k, n, i == 0 ? effect : 0))
        .toArray(long[][]::new);
  }

  private long[][][] strata(int k, int n) {
    return IntStream.range(0, k).mapToObj(i -> table(2, n)).toArray(long[][][]::new);
  }

  private double[][] groups(int k, int n) {
    return IntStream.range(0, k)
        .mapToObj(i -> values(n, i == 0 ? effect : 0))
        .toArray(double[][]::new);
  }

  private double[][] rows(int n, int k, double shift) {
    return IntStream.range(0, n)
        .mapToObj(i -> IntStream.range(0, k).mapToDouble(j -> value(j == 0 ? shift : 0)).toArray())
        .toArray(double[][]::new);
  }

  private double[] values(int n, double mean) {
    return IntStream.range(0, n).mapToDouble(i -> value(mean)).toArray();
  }

  private double[] ratings(int n) {
    return random.ints(n, 1, 6).asDoubleStream().toArray();
  }

  private double value(double mean) {
    return Math.rint(1000 * (mean + random.nextGaussian())) / 1000;
  }

  private int poisson(double mean) {
    int events = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      events++;
    }
    return events;
  }
}
