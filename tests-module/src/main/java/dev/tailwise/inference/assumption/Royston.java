package dev.tailwise.inference.assumption;

import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.PValue;

/**
 * Approximations to the weights and the null distribution of the Shapiro–Wilk W, for 4 to 5,000
 * values. The coefficients are those of Royston (1992), Statistics and Computing 2, 117–119, with
 * the digits of his Remark AS R94 (1995), Applied Statistics 44, 547–551; lowest power first.
 */
final class Royston {
  /** Corrections to the largest weight and the next, in powers of 1/√n. */
  private static final double[][] END_WEIGHTS = {
    {0, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056},
    {0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633}
  };

  /** Up to this size, −ln(γ − ln(1 − W)) is taken as normal, with parameters in powers of n. */
  private static final int LARGEST_SMALL = 11;

  private static final double[] SMALL_GAMMA = {-2.273, 0.459};
  private static final double[] SMALL_MEAN = {0.5440, -0.39978, 0.025054, -0.0006714};
  private static final double[] SMALL_LOG_SD = {1.3822, -0.77857, 0.062767, -0.0020322};

  /** For larger samples, ln(1 − W) is taken as normal, with parameters in powers of ln n. */
  private static final double[] LARGE_MEAN = {-1.5861, -0.31082, -0.083751, 0.0038915};

  private static final double[] LARGE_LOG_SD = {-0.4803, -0.082676, 0.0030302};

  private Royston() {}

  /**
   * Returns the weights of n ascending values. They are antisymmetric, and their squares add to 1.
   */
  static double[] weights(int n) {
    double[] scores = new double[n / 2];
    double squares = 0;
    for (int i = 0; i < scores.length; i++) {
      scores[i] = Normal.standard().upperQuantile((i + 0.625) / (n + 0.25));
      squares += 2 * scores[i] * scores[i];
    }
    double[] weights = new double[n];
    int corrected = n > 5 ? 2 : 1;
    double innerSquares = squares;
    double innerShare = 1;
    for (int i = 0; i < scores.length; i++) {
      double weight;
      if (i < corrected) {
        weight = scores[i] / Math.sqrt(squares) + polynomial(END_WEIGHTS[i], 1 / Math.sqrt(n));
        innerSquares -= 2 * scores[i] * scores[i];
        innerShare -= 2 * weight * weight;
      } else {
        weight = scores[i] * Math.sqrt(innerShare / innerSquares);
      }
      weights[i] = -weight;
      weights[n - 1 - i] = weight;
    }
    return weights;
  }

  /** Returns the p-value of n values from their 1 − W. */
  static PValue pValue(int n, double oneMinusW) {
    double log = Math.log(oneMinusW);
    boolean small = n <= LARGEST_SMALL;
    double size = small ? n : Math.log(n);
    double transformed = small ? -Math.log(polynomial(SMALL_GAMMA, n) - log) : log;
    double mean = polynomial(small ? SMALL_MEAN : LARGE_MEAN, size);
    double deviation = Math.exp(polynomial(small ? SMALL_LOG_SD : LARGE_LOG_SD, size));
    return PValue.upperTail(Normal.standard(), (transformed - mean) / deviation);
  }

  private static double polynomial(double[] coefficients, double x) {
    double sum = 0;
    for (int power = coefficients.length - 1; power >= 0; power--) {
      sum = sum * x + coefficients[power];
    }
    return sum;
  }
}
