package dev.tailwise.distribution;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The trapezoidal rule for the integrals over the control of {@link Arm}, where few points suffice.
 *
 * <p>Given all the differences, the control's Z is normal with the variance s² = 1 / (1 + Σλ²/σ²).
 * So each integrand is a mixture of normal densities of that one width, and with a step h the rule
 * has a relative error of at most about 2 exp(−2π²s²/h²), however small the integral.
 */
final class ControlGrid {
  private static final Normal NORMAL = Normal.standard();

  /** This ratio of h to s makes the error 1e-17. */
  private static final double STEP_PER_WIDTH = 0.7;

  /** With a smaller step or a larger |w|, an adaptive rule needs fewer points. */
  private static final double LEAST_STEP = 0.125;

  private static final double GREATEST_W = 32;

  /** A flank ends where its logarithm is this far below that of the peak. */
  private static final double NEGLIGIBLE = 42;

  private final double step;

  ControlGrid(List<Arm> arms) {

    // A step of few bits has exact multiples.
    step = Math.floor(1024 * STEP_PER_WIDTH / Math.sqrt(Arm.precision(arms))) / 1024;
  }

  boolean suits(double w) {
    return step >= LEAST_STEP && Math.abs(w) <= GREATEST_W;
  }

  /**
   * Returns the log of the mean over Z of a probability or density of the differences at w.
   *
   * @param logConditional its logarithm, given y = z − w
   * @param even whether it is the same for z and −z
   */
  double logMean(double w, DoubleUnaryOperator logConditional, boolean even) {
    LogSum sum = new LogSum();
    sum.add(NORMAL.logDensity(0) + logConditional.applyAsDouble(-w), step);
    for (int side = 1; side >= (even ? 1 : -1); side -= 2) {
      double z = 0;
      double log;
      // Between 0 and w each arm may have a peak of its own.
      do {
        z += side * step;
        log = NORMAL.logDensity(z) + logConditional.applyAsDouble(z - w);
        sum.add(log, even ? 2 * step : step);
      } while (side * z < side * w || log > sum.largest() - NEGLIGIBLE);
    }
    return sum.log();
  }
}
