package dev.tailwise.inference.correlation;

import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;

/**
 * A correlation xy/√(xx·yy), from exact sums of products. They give 1 − r² without cancellation,
 * however near 1 the correlation is.
 */
record Cosine(BigDecimal xy, BigDecimal xx, BigDecimal yy) {
  BigDecimal value() {
    return Decimals.reported(Decimals.divide(xy, Decimals.sqrt(xx.multiply(yy))));
  }

  boolean isPerfect() {
    return unexplained().signum() == 0;
  }

  /** Returns r·√(df/(1 − r²)), which is infinite if the correlation is perfect. */
  double t(long degreesOfFreedom) {
    return isPerfect()
        ? xy.signum() * Double.POSITIVE_INFINITY
        : Decimals.ratio(xy, Decimals.sqrt(Decimals.divide(unexplained(), degreesOfFreedom)));
  }

  /** Returns atanh(r), which is asinh(r/√(1 − r²)). */
  double fisherZ() {
    double slope = Math.abs(t(1));
    double z =
        slope > 1e8
            ? Math.log(slope) + Math.log(2)
            : Math.log1p(slope + slope * slope / (1 + Math.hypot(1, slope)));
    return xy.signum() * z;
  }

  /** Returns xx·yy·(1 − r²). */
  BigDecimal unexplained() {
    return xx.multiply(yy).subtract(xy.pow(2));
  }
}
