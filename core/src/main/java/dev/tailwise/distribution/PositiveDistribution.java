package dev.tailwise.distribution;

import dev.tailwise.special.Tail;

/**
 * A distribution on (0, ∞) that is described on the scale of log x, where the leading factors of
 * the special functions are densities and {@link QuantileSolver} works.
 */
abstract class PositiveDistribution extends ContinuousDistribution {
  /** x times the density, at a positive finite x. */
  abstract double logScaleDensity(double x);

  /** The logarithm of {@link #logScaleDensity}. */
  abstract double logOfLogScaleDensity(double x);

  /** The derivative of {@link #logOfLogScaleDensity} against log x; NaN if unknown. */
  double densitySlope(double x) {
    return Double.NaN;
  }

  /** The derivative of {@link #densitySlope} against log x; NaN if unknown. */
  double densityCurvature(double x) {
    return Double.NaN;
  }

  /** The limit of the density at zero. */
  abstract double densityAtZero();

  /** A rough value of {@link #inverse}. */
  abstract double start(Tail tail, double p);

  /**
   * The limit at zero of a density that behaves as x^(shape − 1), given the limit for a shape of 1.
   */
  static double powerAtZero(double shape, double atShapeOne) {
    if (shape == 1) {
      return atShapeOne;
    }
    return shape < 1 ? Double.POSITIVE_INFINITY : 0;
  }

  @Override
  double lowerEnd() {
    return 0;
  }

  @Override
  double inverse(Tail tail, double p) {
    return QuantileSolver.solve(new Inversion(tail, p), tail, p, start(tail, p));
  }

  @Override
  public double density(double x) {
    if (Arguments.point(x) <= 0 || x == Double.POSITIVE_INFINITY) {
      return x == 0 ? densityAtZero() : 0;
    }
    double scaled = logScaleDensity(x);
    return scaled >= Double.MIN_NORMAL
        ? scaled / x
        : Math.exp(logOfLogScaleDensity(x) - Math.log(x));
  }

  @Override
  public double logDensity(double x) {
    if (Arguments.point(x) <= 0 || x == Double.POSITIVE_INFINITY) {
      return Math.log(density(x));
    }
    // Where it can be formed, the quotient avoids a difference of two large logarithms.
    double scaled = logScaleDensity(x);
    double density = scaled / x;
    return Math.min(scaled, density) >= Double.MIN_NORMAL && Double.isFinite(density)
        ? Math.log(density)
        : logOfLogScaleDensity(x) - Math.log(x);
  }

  /**
   * Returns {@link #logScaleDensity} for the search of a quantile, where 7 digits of it would do.
   */
  double slopeForSolver(Tail tail, double p, double x) {
    return logScaleDensity(x);
  }

  /** Keeps the solver's methods, which an interface makes public, off the public classes. */
  private final class Inversion implements QuantileSolver.Target {
    private final Tail inverted;
    private final double p;

    Inversion(Tail inverted, double p) {
      this.inverted = inverted;
      this.p = p;
    }

    @Override
    public double tail(Tail tail, double x) {
      return PositiveDistribution.this.tail(tail, x);
    }

    @Override
    public double logDensity(double x) {
      return logOfLogScaleDensity(x) - Math.log(x);
    }

    @Override
    public double logScaleDensity(double x) {
      return slopeForSolver(inverted, p, x);
    }

    @Override
    public double densitySlope(double x) {
      return PositiveDistribution.this.densitySlope(x);
    }

    @Override
    public double densityCurvature(double x) {
      return PositiveDistribution.this.densityCurvature(x);
    }

    @Override
    public String toString() {
      return PositiveDistribution.this.toString();
    }
  }
}
