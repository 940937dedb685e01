package dev.tailwise.inference.shape;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.PValue;

/** The limit of the distribution of √n·D (Kolmogorov, 1933; Smirnov, 1939). */
final class KolmogorovLimit {
  /** On either side of 1, each series has converged after so many terms. */
  private static final int TERMS = 6;

  private KolmogorovLimit() {}

  static PValue pValue(double x, Alternative alternative) {
    if (x == 0) {
      return PValue.of(1);
    } else if (alternative != Alternative.TWO_SIDED) {
      return PValue.ofLog(-2 * x * x);
    }
    double sum = 0;
    for (int k = TERMS; k >= 1; k--) {
      sum +=
          x < 1
              ? Math.exp(-Math.pow((2 * k - 1) * Math.PI / x, 2) / 8)
              : (k % 2 == 1 ? 2 : -2) * Math.exp(-2 * (k * k - 1) * x * x);
    }
    return PValue.ofLog(
        x < 1 ? Math.log1p(-Math.sqrt(2 * Math.PI) / x * sum) : Math.log(sum) - 2 * x * x);
  }
}
