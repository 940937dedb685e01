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
    double t = new Magnitude(df).upperQuantile(2 * p);
    return tail.isUpper() ? t : -t;
  }

  @Override
  public double density(double x) {
    return 0.5 * new Magnitude(df).density(offCentre(x));
  }

  @Override
  public double logDensity(double x) {
    return new Magnitude(df).logDensity(offCentre(x)) - Math.log(2);
  }

  /**
   * |x|, moved out to where the density is still that at zero to 1e-20 but the odds are not zero.
   */
  private double offCentre(double x) {
    return Math.max(Math.abs(x), 1e-10 * Math.min(1, Math.sqrt(df)));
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

  /** The distribution of |T|. */
  private static final class Magnitude extends PositiveDistribution {
    private final double df;

    Magnitude(double df) {
      this.df = df;
    }

    @Override
    double tail(Tail tail, double t) {
      return magnitudeTail(tail, df, t);
    }

    @Override
    double logScaleDensity(double t) {
      return 2 * LogScaleDensity.beta(0.5, 0.5 * df, t, t, df);
    }

    @Override
    double logOfLogScaleDensity(double t) {
      return Math.log(2) + LogScaleDensity.logBeta(0.5, 0.5 * df, t, t, df);
    }

    @Override
    double densitySlope(double t) {
      return 2 * BetaOdds.slopeAtOdds(0.5, 0.5 * df, t / df * t);
    }

    @Override
    double densityAtZero() {
      return 2 * StudentT.of(df).density(0);
    }

    @Override
    double start(Tail tail, double p) {
      double outside = tail.fromUpper(p);
      double z = NormalTail.upperQuantile(0.5 * outside);
      double effective = df - 0.5;
      if (z * z < 4 * effective) {
        return Math.sqrt(df * Math.expm1(z * z / effective));
      }
      double logBeta = LogGamma.of(0.5) + LogGamma.of(0.5 * df) - LogGamma.of(0.5 * df + 0.5);
      return Math.sqrt(df) * Math.exp(-(Math.log(0.5 * outside * df) + logBeta) / df);
    }

    @Override
    public double mean() {
      return df > 1 ? densityAtZero() * df / (df - 1) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double variance() {
      return StudentT.of(df).variance() - mean() * mean();
    }
  }
}
