package dev.tailwise.distribution;

import dev.tailwise.special.ExpRemainder;
import dev.tailwise.special.Fused;
import dev.tailwise.special.NormalTail;
import dev.tailwise.special.Tail;
import java.util.function.DoubleUnaryOperator;

/**
 * The noncentral t distribution: (Z + δ) / S, where Z is standard normal and df × S² is an
 * independent chi-square. The mean is defined for more than 1 degree of freedom, and the variance
 * is finite for more than 2.
 *
 * <p>Each tail is the mean over S of a normal tail. Nothing cancels, unlike in the usual series on
 * the side of zero away from δ.
 */
public final class NoncentralT extends ContinuousDistribution {
  private static final double MAX_NONCENTRALITY = 1e12;

  private final ScaleEstimate scale;
  private final double delta;

  private NoncentralT(ScaleEstimate scale, double delta) {
    this.scale = scale;
    this.delta = delta;
  }

  /**
   * Returns the noncentral t distribution.
   *
   * @param degreesOfFreedom any real number from 1e-100 to 1e300
   * @param noncentrality δ, from −1e12 to 1e12
   * @throws IllegalArgumentException if a parameter is outside its range
   */
  public static NoncentralT of(double degreesOfFreedom, double noncentrality) {
    if (!(Math.abs(noncentrality) <= MAX_NONCENTRALITY)) {
      throw Arguments.refusal("the noncentrality", "between -1e12 and 1e12", noncentrality);
    }
    return new NoncentralT(
        new ScaleEstimate(Arguments.shape("the degrees of freedom", degreesOfFreedom)),
        noncentrality);
  }

  /** {@return the degrees of freedom} */
  public double degreesOfFreedom() {
    return scale.df();
  }

  /** {@return the noncentrality, δ} */
  public double noncentrality() {
    return delta;
  }

  @Override
  double lowerEnd() {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  double tail(Tail tail, double t) {
    if (delta == 0) {
      return StudentT.of(scale.df()).tail(tail, t);
    }
    if (t == 0) {
      return NormalTail.of(tail, -delta);
    }
    double centre = scale.conditionalMode(t, delta);
    DoubleUnaryOperator score = score(t, centre);
    return SmallerTail.of(
        tail,
        t * scale.roughMedian() > delta,
        side ->
            scale.logMean(v -> NormalTail.of(side, score.applyAsDouble(v)), centre, t * centre));
  }

  /** t S − δ as a function of v = log(S / centre), without cancellation where it is small. */
  private DoubleUnaryOperator score(double t, double centre) {
    double product = t * centre;
    double atCentre = Fused.multiplyAdd(t, centre, -delta);
    return v ->
        Math.abs(v) < 0.5
            ? atCentre + product * (v + ExpRemainder.of(v))
            : product * Math.min(Math.exp(v), Double.MAX_VALUE) - delta;
  }

  @Override
  double inverse(Tail tail, double p) {
    if (delta == 0) {
      return StudentT.of(scale.df()).inverse(tail, p);
    }
    return QuantileSolver.solveOnLine(
        this, tail, p, side -> start(side > 0 ? tail : tail.opposite(), p, side * delta));
  }

  /** A rough value of a quantile that is known to be positive, for a noncentrality of shift. */
  private double start(Tail tail, double p, double shift) {
    double z = tail.isUpper() ? NormalTail.upperQuantile(p) : -NormalTail.upperQuantile(p);
    // Where S alone varied, log S would be about normal with variance 1 / (2 df).
    double spread = Math.hypot(1, shift / Math.sqrt(2 * scale.df()));
    double start = shift + z * spread;
    return start > 0 ? start : Math.abs(shift) / (1 + z * z);
  }

  @Override
  public double density(double x) {
    return Math.exp(logDensity(x));
  }

  @Override
  public double logDensity(double x) {
    if (Double.isInfinite(Arguments.point(x))) {
      return Double.NEGATIVE_INFINITY;
    }
    double centre = scale.conditionalMode(x, delta);
    DoubleUnaryOperator score = score(x, centre);
    Normal normal = Normal.standard();
    return Math.log(centre)
        + scale.logMean(v -> v + normal.logDensity(score.applyAsDouble(v)), centre, x * centre);
  }

  @Override
  public double mean() {
    return scale.df() > 1 ? scale.meanOfRatio(delta) : Double.NaN;
  }

  @Override
  public double variance() {
    return scale.varianceOfRatio(delta, 1);
  }

  @Override
  public String toString() {
    return "NoncentralT(" + scale.df() + ", " + delta + ")";
  }
}
