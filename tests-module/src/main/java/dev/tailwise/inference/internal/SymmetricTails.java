package dev.tailwise.inference.internal;

import dev.tailwise.distribution.Distribution;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.PValue;

/** P-values of statistics whose null distribution is continuous and symmetric about 0. */
public final class SymmetricTails {
  private SymmetricTails() {}

  /** {@return the tail that the alternative names, or both} */
  public static PValue pValue(Distribution distribution, double x, Alternative alternative) {
    return switch (alternative) {
      case TWO_SIDED -> PValue.upperTail(distribution, Math.abs(x)).times(2);
      case LESS -> PValue.lowerTail(distribution, x);
      case GREATER -> PValue.upperTail(distribution, x);
    };
  }
}
