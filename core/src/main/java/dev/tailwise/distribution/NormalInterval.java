package dev.tailwise.distribution;

/** The chance that a standard normal falls in an interval, however narrow, wide or remote. */
final class NormalInterval {
  private static final Normal NORMAL = Normal.standard();

  private NormalInterval() {}

  /** {@return log P(from &lt; Z &lt; from + width)} */
  static double logMass(double from, double width) {
    double half = width / 2;
    double centre = Math.abs(from + half);
    if (half * Math.max(1, centre) < 0.5) {
      return NORMAL.logDensity(centre) + Math.log(width * meanOverCentre(centre, half));
    }
    double near = from + half > 0 ? from : -(from + width);
    double far = centre + half;
    if (near < 0) {
      return Math.log1p(-NORMAL.sf(-near) - NORMAL.sf(far));
    }
    double logNear = NORMAL.logSf(near);
    // The tail falls faster than the density, a bound that matters once the logs lose all digits.
    double logRatio = Math.min(NORMAL.logSf(far) - logNear, -width * centre);
    return logNear + Math.log1p(-Math.exp(logRatio));
  }

  /** The mean of φ over c ± h divided by φ(c): the sum over even n of Heₙ(c) hⁿ / (n + 1)!. */
  private static double meanOverCentre(double c, double h) {
    double even = 1;
    double odd = c * h;
    double sum = 0;
    for (int n = 2; n <= 24 && Math.abs(even) + Math.abs(odd) > 1e-17; n += 2) {
      even = h * (c * odd - h * even) / n;
      odd = h * (c * even - h * odd) / (n + 1);
      sum += even / (n + 1);
    }
    return 1 + sum;
  }
}
