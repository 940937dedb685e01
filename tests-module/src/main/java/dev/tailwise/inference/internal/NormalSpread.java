package dev.tailwise.inference.internal;

import dev.tailwise.distribution.Distribution;
import dev.tailwise.distribution.StudentT;
import dev.tailwise.distribution.StudentizedRange;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The constants that relate the spread of a normal sample to σ, computed for any size from 2. */
public final class NormalSpread {
  private static final Map<Integer, double[]> RANGES = new ConcurrentHashMap<>();
  private static final int MOST_KEPT = 1000;

  private NormalSpread() {}

  /** {@return the mean of s/σ} It is √(2π) times the density of Student's t at 0. */
  public static double c4(long size) {
    return Math.sqrt(2 * Math.PI) * StudentT.of(size - 1.0).density(0);
  }

  /** {@return the standard deviation of s/σ} */
  public static double c5(long size) {
    return Math.sqrt(1 - Math.pow(c4(size), 2));
  }

  /** {@return the mean of the range over σ} */
  public static double d2(int size) {
    return rangeMoments(size)[0];
  }

  /** {@return the standard deviation of the range over σ} */
  public static double d3(int size) {
    return rangeMoments(size)[1];
  }

  /** {@return the distribution of the range over σ} */
  public static Distribution range(int size) {
    return StudentizedRange.of(size, Double.POSITIVE_INFINITY);
  }

  /**
   * {@return the degrees of freedom of a standard deviation that is as precise as the mean of so
   * many moving ranges} Neighbouring ranges share a value, which gives them a known covariance.
   */
  public static double movingRangeDegreesOfFreedom(long ranges) {
    double variance = Math.PI / 2 - 1;
    double covariance = Math.sqrt(3) / 2 + Math.PI / 12 - 1;
    return Math.max(1, ranges / (2 * (variance + 2 * covariance * (ranges - 1) / ranges)));
  }

  private static double[] rangeMoments(int size) {
    if (size == 2) {
      return new double[] {2 / Math.sqrt(Math.PI), Math.sqrt(2 - 4 / Math.PI)};
    } else if (RANGES.size() > MOST_KEPT) {
      RANGES.clear();
    }
    return RANGES.computeIfAbsent(
        size, n -> new double[] {range(n).mean(), Math.sqrt(range(n).variance())});
  }
}
