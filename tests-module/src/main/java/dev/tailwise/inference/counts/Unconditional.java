package dev.tailwise.inference.counts;

import dev.tailwise.distribution.Binomial;
import dev.tailwise.distribution.Hypergeometric;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Degenerate;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Exact tests of a 2×2 table whose rows are groups of fixed size. The p-value is the greatest
 * probability of a table at least as extreme, over the chance π that the two groups share.
 *
 * <p>Given the first column's total s, the first cell is hypergeometric whatever π is, and the
 * extreme tables are its tails. With their probability w(s), the p-value is the maximum of Σ
 * w(s)·Binomial(s; N, π).
 */
enum Unconditional {
  /** Barnard's (1945) test, which orders tables by the pooled z of Suissa and Shuster (1985). */
  BARNARD("Barnard's exact test"),
  /** Boschloo's (1970) test, which orders them by Fisher's one-sided p-value. */
  BOSCHLOO("Boschloo's exact test");

  /** The time grows as N^1.5, and is some seconds here. */
  static final int MAX_TOTAL = 50_000;

  /** The grid has this many points to a standard deviation, so it misses a peak by under 1%. */
  private static final int POINTS_PER_DEVIATION = 4;

  private static final double NEAR_PEAK = 0.02;
  private static final int REFINEMENTS = 40;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** A term whose logarithm is this far below the largest changes no digit. */
  private static final double NEGLIGIBLE = 45;

  final String title;

  Unconditional(String title) {
    this.title = title;
  }

  PValue pValue(Fourfold table, Alternative alternative) {
    Degenerate.unless(
        table.total() <= MAX_TOTAL,
        Reason.TOO_LARGE,
        "an unconditional test takes at most "
            + MAX_TOTAL
            + " observations, but there are "
            + table.total(),
        Advice.EXACT_P_VALUE);
    Fourfold mirrored = table.withColumnsSwapped();
    Fourfold lesser = table.a() * table.d() <= table.b() * table.c() ? table : mirrored;
    if (alternative != Alternative.TWO_SIDED) {
      return greatest(logLowerTails(alternative == Alternative.LESS ? table : mirrored));
    } else if (this == BOSCHLOO) {
      return Collections.min(
              List.of(pValue(table, Alternative.LESS), pValue(table, Alternative.GREATER)))
          .times(2);
    } else if (table.a() * table.d() == table.b() * table.c()) {
      return PValue.of(1);
    }
    // Exchanging the columns negates z and turns the total s into N − s.
    double[] lower = logLowerTails(lesser);
    double[] both = new double[lower.length];
    Arrays.setAll(
        both,
        s ->
            ExactTails.sum(PValue.ofLog(lower[s]), PValue.ofLog(lower[lower.length - 1 - s]))
                .log());
    return greatest(both);
  }

  /**
   * Returns log w(s) for the tables whose first cell is small enough to be as extreme as this
   * one's.
   */
  private double[] logLowerTails(Fourfold observed) {
    long first = observed.a() + observed.b();
    long total = observed.total();
    Predicate<Fourfold> isAsExtreme = asExtremeAs(observed);
    double[] logs = new double[(int) total + 1];
    long edge = -1;
    for (int s = 0; s <= total; s++) {
      long column = s;
      long lowest = Math.max(0, s - (total - first));
      LongPredicate holds =
          a -> isAsExtreme.test(new Fourfold(a, first - a, column - a, total - first - column + a));
      edge = Math.max(edge, lowest - 1);
      while (edge >= lowest && !holds.test(edge)) {
        edge--;
      }
      while (edge < Math.min(first, s) && holds.test(edge + 1)) {
        edge++;
      }
      logs[s] = Hypergeometric.of(total, first, s).logCdf((double) edge);
    }
    return logs;
  }

  private Predicate<Fourfold> asExtremeAs(Fourfold observed) {
    if (this == BOSCHLOO) {
      // Near 1 the logarithm keeps the digits of the complement, so the tolerance is relative.
      double threshold = observed.exactPValue(Alternative.LESS).log();
      double limit = threshold == 0 ? 0 : threshold * (1 - 1e-12);
      return table -> table.exactPValue(Alternative.LESS).log() <= limit;
    }
    return table ->
        signedSquare(table)
                .multiply(columnProduct(observed))
                .compareTo(signedSquare(observed).multiply(columnProduct(table)))
            <= 0;
  }

  /** Returns (ad − bc)·|ad − bc|. Over {@link #columnProduct}, it is in the order of z. */
  private static BigInteger signedSquare(Fourfold table) {
    BigInteger cross = BigInteger.valueOf(table.a() * table.d() - table.b() * table.c());
    return cross.multiply(cross.abs());
  }

  private static BigInteger columnProduct(Fourfold table) {
    return BigInteger.valueOf(Math.max(1, (table.a() + table.c()) * (table.b() + table.d())));
  }

  /** Maximises over π = sin²θ, on which scale a binomial's peak has the same width everywhere. */
  private static PValue greatest(double[] logWeights) {
    int n = logWeights.length - 1;
    Mixture mixture = new Mixture(logWeights);
    int steps = (int) Math.ceil(Math.PI * Math.sqrt(n) * POINTS_PER_DEVIATION) + 16;
    double width = Math.PI / 2 / steps;
    double[] grid =
        IntStream.rangeClosed(0, steps).mapToDouble(i -> mixture.logAt(i * width)).toArray();
    double highest = Arrays.stream(grid).max().orElseThrow();
    double best = highest;
    for (int i = 0; i <= steps; i++) {
      int before = Math.max(0, i - 1);
      int after = Math.min(steps, i + 1);
      if (grid[i] >= Math.max(grid[before], grid[after])
          && grid[i] > highest - NEAR_PEAK
          && best < 0) {
        best = Math.max(best, peak(mixture, before * width, after * width));
      }
    }
    return PValue.ofLog(Math.min(0, best));
  }

  /** Finds the height of a peak by golden sections. */
  private static double peak(Mixture mixture, double from, double to) {
    double near = from;
    double far = to;
    double inner = far - GOLDEN * (far - near);
    double height = mixture.logAt(inner);
    for (int step = 0; step < REFINEMENTS; step++) {
      double probe = near + GOLDEN * (far - near);
      double value = mixture.logAt(probe);
      if (value > height) {
        near = inner;
        inner = probe;
        height = value;
      } else {
        far = near;
        near = probe;
      }
    }
    return height;
  }

  /** The function Σ w(s)·Binomial(s; N, sin²θ). */
  private static final class Mixture {
    private final double[] logWeights;

    /**
     * Each weight times its binomial coefficient, as a rough logarithm that finds the terms that
     * matter.
     */
    private final double[] rough;

    Mixture(double[] logWeights) {
      this.logWeights = logWeights;
      Binomial fair = Binomial.of(logWeights.length - 1L, 0.5);
      rough = new double[logWeights.length];
      Arrays.setAll(rough, s -> logWeights[s] + fair.logDensity(s));
    }

    double logAt(double angle) {
      int n = logWeights.length - 1;
      double chance = Math.pow(Math.sin(angle), 2);
      if (chance <= 0 || chance >= 1) {
        return logWeights[chance <= 0 ? 0 : n];
      }
      double odds = chance / (1 - chance);
      double logOdds = Math.log(odds);
      int top = 0;
      double largest = Double.NEGATIVE_INFINITY;
      for (int s = 0; s <= n; s++) {
        if (rough[s] + s * logOdds > largest) {
          largest = rough[s] + s * logOdds;
          top = s;
        }
      }
      Binomial law = Binomial.of(n, chance);
      double reference = logWeights[top] + law.logDensity(top);
      double sum = 0;
      for (int s = 0; s <= n; s++) {
        if (rough[s] + s * logOdds > largest - NEGLIGIBLE) {
          sum += Math.exp(logWeights[s] + law.logDensity(s) - reference);
        }
      }
      return reference + Math.log(sum);
    }
  }
}
