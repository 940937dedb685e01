package dev.tailwise.special;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The logarithm of the integral of a positive function that is given by its logarithm, so that the
 * result keeps its relative accuracy however small it is.
 *
 * <p>Panels are halved until the Clenshaw–Curtis rule resolves them. That rule samples both ends of
 * a panel, so a steep step cannot hide beside an end as it can from a Gauss rule.
 */
public final class LogIntegral {
  /** The integrand is neglected where its logarithm is this far below that of the peak. */
  private static final double NEGLIGIBLE = 42;

  /** Bounds the error of interpolation; that of the integral is a thousand times smaller. */
  private static final double TOLERANCE = 3e-13;

  /** The rounding error of a logarithm, relative to its size. */
  private static final double NOISE = 1e-15;

  /** Enough doublings or halvings to cross the range of a double. */
  private static final int MAX_STEPS = 4400;

  private static final int MAX_PANELS = 20_000;
  private static final double GOLDEN_SECTION = 0.3819660112501051;

  private final DoubleUnaryOperator logIntegrand;
  private final double logPeak;
  private final double[] values = new double[Chebyshev.DEGREE + 1];
  private final double leastArea;
  private double area;
  private int panels;

  private LogIntegral(DoubleUnaryOperator logIntegrand, double logPeak, double leastArea) {
    this.leastArea = leastArea;
    this.logIntegrand = logIntegrand;
    this.logPeak = logPeak;
  }

  /**
   * Returns the log of the integral over the real line of a function with one peak.
   *
   * @param guess a point near the peak; the integrand is taken for zero if it is zero there
   * @param width roughly the width of the peak
   * @param reach how far a flank may stay level, however low, before it falls for good
   */
  public static double ofPeak(
      DoubleUnaryOperator logIntegrand, double guess, double width, double reach) {
    double[] x = {guess - width, guess, guess + width};
    double[] y = new double[3];
    Arrays.setAll(y, i -> logIntegrand.applyAsDouble(x[i]));
    if (y[1] == Double.NEGATIVE_INFINITY) {
      return y[1];
    }
    bracketPeak(logIntegrand, x, y);
    narrowBracket(logIntegrand, x, y);
    if (isUnresolved(y[1])) {
      return y[1];
    }
    // The bracket is nearly as high as the peak, so its width is about the least the area can be.
    LogIntegral integral = new LogIntegral(logIntegrand, y[1], x[2] - x[0]);
    double depth = NEGLIGIBLE + Math.log(Math.max(1, reach));
    integral.addFlank(x[1], x[0] - x[2], depth);
    integral.addFlank(x[1], x[2] - x[0], depth);
    return y[1] + Math.log(integral.area);
  }

  /**
   * Returns the log of the integral from the first cut to the last.
   *
   * @param cuts ascending points, with one on or near every peak
   */
  public static double over(DoubleUnaryOperator logIntegrand, double... cuts) {
    double[] heights = Arrays.stream(cuts).map(logIntegrand).toArray();
    double logPeak = Arrays.stream(heights).max().orElseThrow();
    if (isUnresolved(logPeak)) {
      return logPeak;
    }
    double roughArea = 0;
    for (int i = 1; i < cuts.length; i++) {
      double fall = Math.min(Math.abs(heights[i] - heights[i - 1]), 1e3);
      double top = Math.exp(Math.max(heights[i], heights[i - 1]) - logPeak);
      roughArea += top == 0 ? 0 : top * (cuts[i] - cuts[i - 1]) / (1 + Math.sqrt(fall));
    }
    LogIntegral integral = new LogIntegral(logIntegrand, logPeak, roughArea);
    for (int i = 1; i < cuts.length; i++) {
      // Beside a narrow spike, a low panel may matter by its width.
      double logExcessWidth = Math.log(Math.max(1, (cuts[i] - cuts[i - 1]) / roughArea));
      if (Math.max(heights[i], heights[i - 1]) + logExcessWidth > logPeak - NEGLIGIBLE) {
        integral.addPanel(cuts[i - 1], cuts[i]);
      }
    }
    return logPeak + Math.log(integral.area);
  }

  /** Whether a logarithm is so large that its rounding error hides the shape of the peak. */
  private static boolean isUnresolved(double logPeak) {
    return Math.abs(logPeak) * NOISE > 1;
  }

  /** Moves three points uphill in growing steps until the middle one is the highest. */
  private static void bracketPeak(DoubleUnaryOperator f, double[] x, double[] y) {
    for (int step = 0; !(y[1] >= y[0] && y[1] >= y[2]); step++) {
      requireProgress(step < MAX_STEPS);
      int high = y[0] > y[2] ? 0 : 2;
      x[2 - high] = x[1];
      y[2 - high] = y[1];
      x[1] = x[high];
      y[1] = y[high];
      x[high] += 2 * (x[1] - x[2 - high]);
      y[high] = f.applyAsDouble(x[high]);
    }
  }

  /** Shrinks the bracket by golden sections until its ends are nearly as high as its middle. */
  private static void narrowBracket(DoubleUnaryOperator f, double[] x, double[] y) {
    for (int step = 0; y[1] - Math.min(y[0], y[2]) > 2 + 4 * NOISE * Math.abs(y[1]); step++) {
      requireProgress(step < MAX_STEPS);
      int wide = x[1] - x[0] > x[2] - x[1] ? 0 : 2;
      double probe = x[1] + GOLDEN_SECTION * (x[wide] - x[1]);
      if (probe == x[1]) {
        return;
      }
      double height = f.applyAsDouble(probe);
      if (height > y[1]) {
        x[2 - wide] = x[1];
        y[2 - wide] = y[1];
        wide = 1;
      }
      x[wide] = probe;
      y[wide] = height;
    }
  }

  /** Adds one side of the peak, in panels that grow until the log has fallen by the depth. */
  private void addFlank(double peak, double bracket, double depth) {
    double near = peak;
    double width = 3 * bracket;
    for (int step = 0; step < MAX_STEPS; step++) {
      double far = near + width;
      double fall = logPeak - logIntegrand.applyAsDouble(far);
      addPanel(near, far);
      if (fall > depth) {
        return;
      }
      near = far;
      width *= fall > NEGLIGIBLE / 8 ? 1.5 : 4;
    }
    requireProgress(false);
  }

  /** Adds the area between two points in either order, starting from the first. */
  private void addPanel(double near, double far) {
    requireProgress(++panels < MAX_PANELS);
    for (int j = 0; j < values.length; j++) {
      values[j] = Math.exp(logIntegrand.applyAsDouble(Chebyshev.node(j, near, far)) - logPeak);
    }
    double width = Math.abs(far - near);
    double part = Chebyshev.mean(values) * width;
    requireProgress(Double.isFinite(part));
    double allowed = Math.max(leastArea, area + part) * (TOLERANCE + NOISE * Math.abs(logPeak));
    if (Chebyshev.remainder(values) * width <= allowed || width <= 64 * Math.ulp(far)) {
      area += part;
    } else {
      double middle = near + (far - near) / 2;
      addPanel(near, middle);
      addPanel(middle, far);
    }
  }

  private static void requireProgress(boolean condition) {
    if (!condition) {
      throw new ArithmeticException("An integral did not converge");
    }
  }
}
