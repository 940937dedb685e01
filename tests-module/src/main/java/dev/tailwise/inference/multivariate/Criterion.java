package dev.tailwise.inference.multivariate;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The criteria of MANOVA, as functions of the s = min(p, q) roots that can be positive. */
enum Criterion {
  PILLAI("Pillai's trace"),
  WILKS("Wilks's Λ"),
  HOTELLING_LAWLEY("Hotelling–Lawley trace"),
  ROY("Roy's root");

  final String title;

  Criterion(String title) {
    this.title = title;
  }

  double value(double[] roots) {
    return switch (this) {
      case PILLAI -> sum(roots, root -> root / (1 + root));
      case WILKS -> Arrays.stream(roots).reduce(1, (product, root) -> product / (1 + root));
      case HOTELLING_LAWLEY -> sum(roots, root -> root);
      case ROY -> roots[0];
    };
  }

  /**
   * Returns the F approximation for p variables, q + 1 groups, and the error's degrees of freedom.
   */
  FStatistic form(double[] roots, double p, double q, double df) {
    double s = roots.length;
    return switch (this) {
      // s − V is summed term by term, since V itself rounds to s when the groups are far apart.
      case PILLAI ->
          ofOdds(value(roots) / sum(roots, root -> 1 / (1 + root)), p * q, s * (df - p + s));
      case WILKS -> {
        double t = p * p + q * q > 5 ? Math.sqrt((p * p * q * q - 4) / (p * p + q * q - 5)) : 1;
        yield ofOdds(
            Math.expm1(sum(roots, Math::log1p) / t),
            p * q,
            (df - (p - q + 1) / 2) * t - (p * q - 2) / 2);
      }
      case HOTELLING_LAWLEY -> ofOdds(value(roots) / s, p * q, s * (df - p - 1) + 2);
      case ROY -> ofOdds(roots[0], Math.max(p, q), df - Math.max(p, q) + q);
    };
  }

  private static FStatistic ofOdds(double odds, double numeratorDf, double denominatorDf) {
    return new FStatistic(odds * (denominatorDf / numeratorDf), numeratorDf, denominatorDf);
  }

  private static double sum(double[] roots, DoubleUnaryOperator term) {
    return Arrays.stream(roots).map(term).sum();
  }
}
