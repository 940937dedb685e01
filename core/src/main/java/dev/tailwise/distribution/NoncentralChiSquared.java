package dev.tailwise.distribution;

import dev.tailwise.special.DoubleDouble;
import dev.tailwise.special.HugeShapes;
import dev.tailwise.special.IncompleteGamma;
import dev.tailwise.special.LogScaleDensity;
import dev.tailwise.special.Tail;

/**
 * The noncentral chi-square distribution: the sum of the squares of independent normals with
 * variance 1, whose squared means add up to the noncentrality λ. Its mean is df + λ.
 */
public final class NoncentralChiSquared extends PoissonMixture {
  private NoncentralChiSquared(double degreesOfFreedom, double noncentrality) {
    super(degreesOfFreedom / 2, noncentrality);
  }

  /**
   * Returns the noncentral chi-square distribution.
   *
   * @param degreesOfFreedom any real number from 1e-100 to 1e300
   * @param noncentrality λ, from 0 to 1e24
   * @throws IllegalArgumentException if a parameter is outside its range
   */
  public static NoncentralChiSquared of(double degreesOfFreedom, double noncentrality) {
    return new NoncentralChiSquared(
        Arguments.shape("the degrees of freedom", degreesOfFreedom), noncentrality);
  }

  /** {@return the degrees of freedom} */
  public double degreesOfFreedom() {
    return 2 * shape;
  }

  @Override
  double centralTail(Tail tail, double a, double x) {
    return IncompleteGamma.atRatio(tail, a, x, 2);
  }

  @Override
  double centralLogDensity(double a, double x) {
    return LogScaleDensity.logGamma(a, x, 2);
  }

  @Override
  HugeShapes centralNearMean(DoubleDouble a, double x) {
    return new HugeShapes(a.hi(), Double.POSITIVE_INFINITY, a.negate().add(x / 2).hi());
  }

  @Override
  double centralDensityAtZero() {
    return 0.5;
  }

  /** Successive terms are in the ratio λx / (4 j (shape + j)). */
  @Override
  double mode(double x) {
    return positiveRoot(shape, Math.sqrt(noncentrality) * Math.sqrt(x) / 2);
  }

  @Override
  double roughMedian() {
    return mean() * Math.exp(-2 / (3 * matchedDegreesOfFreedom()));
  }

  @Override
  double start(Tail tail, double p) {
    double matched = matchedDegreesOfFreedom() / 2;
    return mean() / matched * ScaledGamma.standardStart(matched, tail, p);
  }

  @Override
  public double mean() {
    return 2 * shape + noncentrality;
  }

  @Override
  public double variance() {
    return 4 * (shape + noncentrality);
  }

  @Override
  public String toString() {
    return "NoncentralChiSquared(" + degreesOfFreedom() + ", " + noncentrality + ")";
  }
}
