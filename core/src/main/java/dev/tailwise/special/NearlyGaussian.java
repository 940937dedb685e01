package dev.tailwise.special;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * A short cut for {@link LogIntegral}: the trapezoidal rule, whose relative error on a Gaussian
 * bell is about exp(−2π² / c), where −c is the second difference of the log from node to node.
 */
public final class NearlyGaussian {
  /** The step in standard deviations, which makes c 0.46. */
  private static final double STEP = 0.68;

  /** The values of c that are accepted as Gaussian; the greatest leaves an error of 1e-15. */
  private static final double MIN_CURVATURE = 0.3;

  private static final double MAX_CURVATURE = 0.56;
  private static final double NEGLIGIBLE = 1e-15;
  private static final int MAX_NODES = 24;

  private NearlyGaussian() {}

  /**
   * Returns the log of the integral over the real line of a smooth function given by its log, or
   * nothing unless it looks like a Gaussian bell near zero with this standard deviation.
   */
  public static OptionalDouble logIntegral(DoubleUnaryOperator logIntegrand, double deviation) {
    double step = STEP * deviation;
    double atZero = logIntegrand.applyAsDouble(0);
    double[] beside = {logIntegrand.applyAsDouble(-step), logIntegrand.applyAsDouble(step)};
    double sum = 1;
    for (int side = 0; side < 2; side++) {
      double before = beside[1 - side];
      double last = atZero;
      double term = 1;
      for (int i = 1; term > NEGLIGIBLE * sum; i++) {
        double next = i == 1 ? beside[side] : logIntegrand.applyAsDouble((2 * side - 1) * i * step);
        double curvature = (last - before) - (next - last);
        if (!(curvature > MIN_CURVATURE && curvature < MAX_CURVATURE) || i > MAX_NODES) {
          return OptionalDouble.empty();
        }
        term = Math.exp(next - atZero);
        sum += term;
        before = last;
        last = next;
      }
    }
    return sum < 1e3 ? OptionalDouble.of(atZero + Math.log(sum * step)) : OptionalDouble.empty();
  }
}
