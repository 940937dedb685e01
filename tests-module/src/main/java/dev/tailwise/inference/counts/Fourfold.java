package dev.tailwise.inference.counts;

import dev.tailwise.distribution.Hypergeometric;
import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.internal.Bisection;
import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.util.List;

/** A 2×2 table, with the rows a b and c d. Its ratios need that no row or column is empty. */
record Fourfold(long a, long b, long c, long d) {
  /** With every cell this large the exact sums are long, and Woolf's interval is as good. */
  private static final long LARGE_CELL = 1_000_000_000;

  /** An odds ratio beyond any finite confidence limit, even for counts near 1e18. */
  static final double EXTREME_RATIO = 1e100;

  private static final double NEGLIGIBLE = 1e-40;

  static Fourfold of(List<CellCount> cells) {
    return new Fourfold(
        cells.get(0).observed(),
        cells.get(1).observed(),
        cells.get(2).observed(),
        cells.get(3).observed());
  }

  double oddsRatio() {
    return (double) a * d / ((double) b * c);
  }

  long total() {
    return a + b + c + d;
  }

  /** Returns a/(a + b) over c/(c + d). */
  double riskRatio() {
    return (double) a * (double) (c + d) / ((double) c * (double) (a + b));
  }

  /** Returns a/(a + b) − c/(c + d), subtracted exactly. */
  double riskDifference() {
    return Decimals.ratio(crossDifference(), Decimals.times(BigDecimal.valueOf(a + b), c + d));
  }

  /** Returns ad − bc. */
  BigDecimal crossDifference() {
    return Decimals.times(BigDecimal.valueOf(a), d)
        .subtract(Decimals.times(BigDecimal.valueOf(b), c));
  }

  /** Returns the distribution of the first cell, given the totals. */
  Hypergeometric firstCell() {
    ExactTails.requireCountable(total());
    return Hypergeometric.of(total(), a + b, a + c);
  }

  Fourfold withColumnsSwapped() {
    return new Fourfold(b, a, d, c);
  }

  Fourfold withRowsSwapped() {
    return new Fourfold(c, d, a, b);
  }

  PValue exactPValue(Alternative alternative) {
    return ExactTails.pValue(firstCell(), a - Math.min(a, d), a + Math.min(b, c), a, alternative);
  }

  Interval interval(boolean exact, Alternative alternative, double confidence) {
    double tail = Means.tailOutside(alternative, confidence);
    long least = Math.min(Math.min(a, b), Math.min(c, d));
    boolean cornfield = least == 0 || (exact && least < LARGE_CELL);
    return Interval.of(
        alternative == Alternative.LESS ? 0 : lowerEnd(cornfield, tail),
        alternative == Alternative.GREATER
            ? Double.POSITIVE_INFINITY
            : 1 / withColumnsSwapped().lowerEnd(cornfield, tail),
        confidence);
  }

  private double lowerEnd(boolean cornfield, double tail) {
    if (!cornfield) {
      return oddsRatio()
          * Math.exp(
              Normal.standard().quantile(tail) * Math.sqrt(1.0 / a + 1.0 / b + 1.0 / c + 1.0 / d));
    }
    return a == 0 || d == 0
        ? 0
        : Bisection.edge(ratio -> isUpperTailBelow(ratio, tail), 1 / EXTREME_RATIO, EXTREME_RATIO);
  }

  /** Returns whether P(A ≥ a) is below the tail, when the true odds ratio is the given one. */
  private boolean isUpperTailBelow(double ratio, double tail) {
    double above = 1 + oddsBeyond(ratio);
    double below = withColumnsSwapped().oddsBeyond(1 / ratio);
    return above * (1 - tail) < below * tail;
  }

  /**
   * Returns P(A &gt; a) / P(A = a), or a partial sum once it is so large that the remaining terms
   * cannot change the comparison.
   */
  private double oddsBeyond(double ratio) {
    double sum = 0;
    double term = 1;
    for (long k = 0; k < Math.min(b, c) && term > NEGLIGIBLE * sum && sum < 1 / NEGLIGIBLE; k++) {
      term *= ratio * ((b - k) / (a + k + 1.0)) * ((c - k) / (d + k + 1.0));
      sum += term;
    }
    return sum;
  }
}
