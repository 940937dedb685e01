package dev.tailwise.distribution;

import dev.tailwise.special.DoubleDouble;
import dev.tailwise.special.HugeShapes;
import dev.tailwise.special.IncompleteBeta;
import dev.tailwise.special.LogScaleDensity;
import dev.tailwise.special.Tail;

/**
 * The noncentral F distribution: a {@link NoncentralChiSquared} over an independent central one,
 * each divided by its degrees of freedom. The mean is finite for more than 2 degrees of freedom in
 * the denominator, and the variance for more than 4.
 */
public final class NoncentralF extends PoissonMixture {
  private final double numerator;
  private final double denominator;

  private NoncentralF(double numerator, double denominator, double noncentrality) {
    super(numerator / 2, noncentrality);
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /**
   * Returns the noncentral F distribution.
   *
   * @param numerator its degrees of freedom, any real number from 1e-100 to 1e300
   * @param denominator its degrees of freedom, in the same range
   * @param noncentrality λ of the numerator, from 0 to 1e24
   * @throws IllegalArgumentException if a parameter is outside its range
   */
  public static NoncentralF of(double numerator, double denominator, double noncentrality) {
    return new NoncentralF(
        Arguments.shape("the numerator degrees of freedom", numerator),
        Arguments.shape("the denominator degrees of freedom", denominator),
        noncentrality);
  }

  /** {@return the degrees of freedom of the numerator} */
  public double numeratorDegreesOfFreedom() {
    return numerator;
  }

  /** {@return the degrees of freedom of the denominator} */
  public double denominatorDegreesOfFreedom() {
    return denominator;
  }

  @Override
  double centralTail(Tail tail, double a, double x) {
    return IncompleteBeta.atOdds(tail, a, denominator / 2, x, numerator, denominator);
  }

  @Override
  double centralLogDensity(double a, double x) {
    return LogScaleDensity.logBeta(a, denominator / 2, x, numerator, denominator);
  }

  @Override
  HugeShapes centralNearMean(DoubleDouble a, double x) {
    return new HugeShapes(a.hi(), denominator / 2, DoubleDouble.product(x, shape).subtract(a).hi());
  }

  @Override
  double centralDensityAtZero() {
    return 1;
  }

  /**
   * With y the argument of the beta function and b its second shape, successive terms are in the
   * ratio λy (shape + b + j) / (2 j (shape + j)).
   */
  @Override
  double mode(double x) {
    double logOdds = Math.log(x) + Math.log(numerator) - Math.log(denominator);
    double odds = x * numerator / denominator;
    double y = 1 / (1 + (odds > 0 && Double.isFinite(odds) ? 1 / odds : Math.exp(-logOdds)));
    double rate = noncentrality / 2 * y;
    return positiveRoot(shape - rate, Math.sqrt(rate) * Math.sqrt(shape + denominator / 2));
  }

  @Override
  double roughMedian() {
    return inflation() * Math.exp(2 / (3 * denominator) - 2 / (3 * matchedDegreesOfFreedom()));
  }

  @Override
  double start(Tail tail, double p) {
    double matched = matchedDegreesOfFreedom();
    return inflation()
        * new BetaOdds(matched / 2, denominator / 2, matched, denominator).start(tail, p);
  }

  /** The mean of the numerator. */
  private double inflation() {
    return 1 + noncentrality / numerator;
  }

  @Override
  public double mean() {
    return denominator > 2
        ? inflation() * (denominator / (denominator - 2))
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double variance() {
    if (denominator <= 4) {
      return denominator > 2 ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    // Dividing first keeps a huge denominator over a tiny numerator from overflowing.
    double share = (denominator - 2) / (denominator - 4);
    return 2 * mean() * mean() * (1 / (denominator - 4) + share / matchedDegreesOfFreedom());
  }

  @Override
  public String toString() {
    return "NoncentralF(" + numerator + ", " + denominator + ", " + noncentrality + ")";
  }
}
