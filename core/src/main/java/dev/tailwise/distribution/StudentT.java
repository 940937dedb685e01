package dev.tailwise.distribution;

import dev.tailwise.special.IncompleteBeta;
import dev.tailwise.special.LogGamma;
import dev.tailwise.special.LogScaleDensity;
import dev.tailwise.special.NormalTail;
import dev.tailwise.special.Tail;

/**
 * Student's t distribution. The mean is defined for more than 1 degree of freedom, and the variance
 * is finite for more than 2.
 */
public final class StudentT extends ContinuousDistribution {
  private final double df;

  private StudentT(double df) {
    this.df = df;
  }

  /**
   * Returns the t distribution.
   *
   * @param degreesOfFreedom any real number from 1e-100 to 1e300
   * @throws IllegalArgumentException if the degrees of freedom are outside that range
   */
  public static StudentT of(double degreesOfFreedom) {
    return new StudentT(Arguments.shape("the degrees of freedom", degreesOfFreedom));
  }

  /** {@return the degrees of freedom} */
  public double degreesOfFreedom() {
    return df;
  }

  @Override
  double lowerEnd() {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  double tail(Tail tail, double x) {
    if (x == 0) {
      return tail.fromLower(0.5);
    }
    if (tail == (x > 0 ? Tail.LOG_UPPER : Tail.LOG_LOWER)) {
      return magnitudeTail(Tail.LOG_UPPER, df, Math.abs(x)) - Math.log(2);
    }
    double smaller = 0.5 * magnitudeTail(Tail.UPPER, df, Math.abs(x));
    return x > 0 ? tail.fromUpper(smaller) : tail.fromLower(smaller);
  }

  /** A tail of |T|: t² / df is the odds of a beta variable with shapes 1/2 and df/2. */
  private static double magnitudeTail(Tail tail, double df, double t) {
    return IncompleteBeta.atOdds(tail, 0.5, 0.5 * df, t, t, df);
  }

  /** Near the median this inverts P(|T| ≤ t), so a small quantile keeps its relative accuracy. */
  @Override
  double inverse(Tail tail, double p) {
    if (p == 0.5) {
      return 0;
    }
    Tail side = p > 0.25 ? Tail.LOWER : Tail.UPPER;
    double t = QuantileSolver.solve(new Magnitude(), side, side.fromUpper(2 * p), start(p));
    return tail.isUpper() ? t : -t;
  }

  /** A rough upper quantile, for p below 1/2. */
  private double start(double p) {
    // (df − 1/2) log(1 + t² / df) is nearly the square of a normal variable.
    double z = NormalTail.upperQuantile(p);
    double exponent = z * z / (df - 0.5);
    if (df > 0.5 && exponent < 4) {
      return Math.sqrt(df * Math.expm1(exponent));
    }
    // Far out the tail is (df / t²)^(df/2) / (df B(1/2, df/2)).
    return Math.sqrt(df) * Math.exp(-(Math.log(p * df) + LogGamma.ofBeta(0.5, 0.5 * df)) / df);
  }

  @Override
  public double density(double x) {
    double t = offCentre(x);
    return Double.isInfinite(t) ? 0 : LogScaleDensity.beta(0.5, 0.5 * df, t, t, df) / t;
  }

  @Override
  public double logDensity(double x) {
    double t = offCentre(x);
    double density = density(x);
    return density >= Double.MIN_NORMAL || Double.isInfinite(t)
        ? Math.log(density)
        : LogScaleDensity.logBeta(0.5, 0.5 * df, t, t, df) - Math.log(t);
  }

  /**
   * |x|, moved out to where the density is still that at zero to 1e-20 but the odds are not zero.
   */
  private double offCentre(double x) {
    return Math.max(Math.abs(Arguments.point(x)), 1e-10 * Math.min(1, Math.sqrt(df)));
  }

  @Override
  public double mean() {
    return df > 1 ? 0 : Double.NaN;
  }

  @Override
  public double variance() {
    if (df <= 2) {
      return df > 1 ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    return df / (df - 2);
  }

  @Override
  public String toString() {
    return "StudentT(" + df + ")";
  }

  /** |T|, as the solver sees it. */
  private final class Magnitude implements QuantileSolver.Target {
    @Override
    public double tail(Tail tail, double t) {
      return magnitudeTail(tail, df, t);
    }

    @Override
    public double logDensity(double t) {
      return Math.log(2) + StudentT.this.logDensity(t);
    }

    @Override
    public double logScaleDensity(double t) {
      return 2 * LogScaleDensity.beta(0.5, 0.5 * df, t, t, df);
    }

    @Override
    public double densitySlope(double t) {
      return 2 * BetaOdds.slopeAtOdds(0.5, 0.5 * df, t * t / df);
    }

    @Override
    public double densityCurvature(double t) {
      return 4 * BetaOdds.curvatureAtOdds(0.5, 0.5 * df, t * t / df);
    }

    @Override
    public String toString() {
      return StudentT.this.toString();
    }
  }
}
