package dev.tailwise.distribution;

import dev.tailwise.special.IncompleteGamma;
import dev.tailwise.special.LogGamma;
import dev.tailwise.special.LogScaleDensity;
import dev.tailwise.special.NormalTail;
import dev.tailwise.special.Tail;

/** A gamma variable times a scale: all that {@link Gamma} and {@link ChiSquared} share. */
abstract class ScaledGamma extends PositiveDistribution {
  final double shape;
  final double scale;

  ScaledGamma(double shape, double scale) {
    this.shape = shape;
    this.scale = scale;
  }

  @Override
  double tail(Tail tail, double x) {
    return IncompleteGamma.atRatio(tail, shape, x, scale);
  }

  @Override
  double logScaleDensity(double x) {
    return LogScaleDensity.gamma(shape, x, scale);
  }

  @Override
  double logOfLogScaleDensity(double x) {
    return LogScaleDensity.logGamma(shape, x, scale);
  }

  @Override
  double densityAtZero() {
    return powerAtZero(shape, 1 / scale);
  }

  @Override
  double densitySlope(double x) {
    return shape - x / scale;
  }

  @Override
  double densityCurvature(double x) {
    return -x / scale;
  }

  @Override
  double start(Tail tail, double p) {
    return scale * standardStart(shape, tail, p);
  }

  /** A rough quantile for a scale of one. */
  static double standardStart(double a, Tail tail, double p) {
    // Wilson and Hilferty (1931): the cube root is nearly normal.
    double z = tail.isUpper() ? NormalTail.upperQuantile(p) : -NormalTail.upperQuantile(p);
    double spread = 1 / (3 * Math.sqrt(a));
    double root = 1 + spread * (z - spread);
    if (root > 0.5) {
      return a * root * root * root;
    }
    // Near zero the lower tail is x^a / Γ(a + 1).
    return Math.exp((Math.log(tail.isUpper() ? 1 - p : p) + LogGamma.of(a + 1)) / a);
  }

  @Override
  public double mean() {
    return shape * scale;
  }

  @Override
  public double variance() {
    return shape * scale * scale;
  }
}
