package dev.tailwise.inference.power;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.distribution.FisherF;
import dev.tailwise.distribution.NoncentralChiSquared;
import dev.tailwise.distribution.NoncentralF;
import dev.tailwise.distribution.NoncentralT;
import dev.tailwise.distribution.StudentT;
import dev.tailwise.inference.Alternative;
import dev.tailwise.internal.Bisection;
import dev.tailwise.internal.Require;
import java.util.OptionalDouble;

/**
 * The probability that a test rejects when an effect is real, and the sample that it takes.
 * Immutable.
 *
 * <p>A sample size is always that of each group, or the number of pairs. A two-sided t-test counts
 * rejections on both sides.
 */
public final class Power {
  private static final long LARGEST_SIZE = 1_000_000_000_000L;

  /** A test's power at a size, a level and an alternative. */
  interface Curve {
    double at(double size, double alpha, Alternative alternative);
  }

  /** A test with its number of groups, and the size of the effect under its usual symbol. */
  record Design(
      String name, int groups, String symbol, double effect, long smallestSize, Curve curve) {}

  final Design design;
  final double alpha;
  final Alternative alternative;

  private Power(Design design, double alpha, Alternative alternative) {
    this.design = design;
    this.alpha = alpha;
    this.alternative = alternative;
  }

  /** {@return the power of a t-test of one sample, for Cohen's d} */
  public static Power oneSampleTTest(double d) {
    return tTest("one-sample t-test", 1, d);
  }

  /** {@return the power of a t-test of pairs, for Cohen's d of their differences} */
  public static Power pairedTTest(double d) {
    return tTest("paired t-test", 1, d);
  }

  /** {@return the power of a t-test of two equal groups, for Cohen's d} */
  public static Power twoSampleTTest(double d) {
    return tTest("two-sample t-test", 2, d);
  }

  /** {@return the power of a one-way ANOVA of equal groups, for Cohen's f} */
  public static Power anova(int groups, double f) {
    Require.that(groups >= 2, "an ANOVA needs at least 2 groups, but has " + groups);
    requireEffectSize(f);
    return of(
        "one-way ANOVA",
        groups,
        "f",
        f,
        2,
        (n, alpha, side) -> powerOfF(groups - 1.0, groups * (n - 1), groups * n * f * f, alpha));
  }

  /** {@return the power of a chi-square test, for Cohen's w; the size is the total} */
  public static Power chiSquared(int degreesOfFreedom, double w) {
    ChiSquared central = ChiSquared.of(degreesOfFreedom);
    requireEffectSize(w);
    return of(
        "chi-square test",
        1,
        "w",
        w,
        1,
        (n, alpha, side) ->
            NoncentralChiSquared.of(degreesOfFreedom, n * w * w).sf(central.upperQuantile(alpha)));
  }

  /**
   * {@return the power of Hotelling's test of one sample or of pairs, for a Mahalanobis distance}
   */
  public static Power oneSampleHotelling(int variables, double distance) {
    return hotelling("one-sample Hotelling's T² test", 1, variables, distance);
  }

  /**
   * {@return the power of Hotelling's test of pairs, for the Mahalanobis distance of their
   * differences}
   */
  public static Power pairedHotelling(int variables, double distance) {
    return hotelling("paired Hotelling's T² test", 1, variables, distance);
  }

  /** {@return the power of Hotelling's test of two equal groups, for a Mahalanobis distance} */
  public static Power twoSampleHotelling(int variables, double distance) {
    return hotelling("two-sample Hotelling's T² test", 2, variables, distance);
  }

  /** {@return this calculation at another significance level than 0.05} */
  public Power withAlpha(double level) {
    return new Power(design, Require.level(level, "the significance level"), alternative);
  }

  /** {@return this calculation for a one-sided t-test} The other tests have two sides only. */
  public Power withAlternative(Alternative side) {
    Require.that(
        side == Alternative.TWO_SIDED || design.symbol().equals("d"),
        "only a t-test can be one-sided");
    return new Power(design, alpha, side);
  }

  /** {@return the smallest size with which the test can be run} */
  public long smallestSize() {
    return design.smallestSize();
  }

  /** {@return the power with so many observations in each group} */
  public double atSize(long size) {
    Require.that(
        size >= smallestSize() && size <= LARGEST_SIZE,
        "the sample size must be from " + smallestSize() + " to 1e12, but is " + size);
    return design.curve().at((double) size, alpha, alternative);
  }

  /** {@return the smallest size of each group that reaches a power} */
  public long sizeFor(double power) {
    Require.level(power, "the power");
    long tooFew = smallestSize() - 1;
    long enough = smallestSize();
    while (atSize(enough) < power) {
      Require.that(
          enough < LARGEST_SIZE,
          "no sample of up to 1e12 reaches that power: the effect is 0, tiny, or against the alternative");
      tooFew = enough;
      enough = Math.min(2 * enough, LARGEST_SIZE);
    }
    return Bisection.lastHolding(size -> atSize(size) >= power, enough, tooFew);
  }

  /**
   * {@return the power with so many observations in each group, as a result that can be reported}
   */
  public PowerResult resultAtSize(long size) {
    return new PowerResult(this, size, OptionalDouble.empty());
  }

  /**
   * {@return the smallest size of each group that reaches a power, as a result that can be
   * reported}
   */
  public PowerResult resultFor(double power) {
    return new PowerResult(this, sizeFor(power), OptionalDouble.of(power));
  }

  /** {@return the name of the test} */
  @Override
  public String toString() {
    return design.name();
  }

  private static Power of(
      String name, int groups, String symbol, double effect, long smallestSize, Curve curve) {
    return new Power(
        new Design(name, groups, symbol, effect, smallestSize, curve), 0.05, Alternative.TWO_SIDED);
  }

  private static Power tTest(String name, int groups, double d) {
    Require.finite(d, "the effect size");
    return of(
        name,
        groups,
        "d",
        d,
        2,
        (n, alpha, side) -> {
          double df = groups * (n - 1);
          double noncentrality = (side == Alternative.LESS ? -d : d) * Math.sqrt(n / groups);
          return side == Alternative.TWO_SIDED
              ? powerOfF(1, df, noncentrality * noncentrality, alpha)
              : NoncentralT.of(df, noncentrality).sf(StudentT.of(df).upperQuantile(alpha));
        });
  }

  private static Power hotelling(String name, int groups, int variables, double distance) {
    Require.that(variables >= 1, "there must be at least 1 variable");
    requireEffectSize(distance);
    return of(
        name,
        groups,
        "D",
        distance,
        (variables - 1L) / groups + 2,
        (n, alpha, side) ->
            powerOfF(
                variables,
                groups * (n - 1) - variables + 1,
                n / groups * distance * distance,
                alpha));
  }

  private static double powerOfF(
      double numerator, double denominator, double noncentrality, double alpha) {
    return NoncentralF.of(numerator, denominator, noncentrality)
        .sf(FisherF.of(numerator, denominator).upperQuantile(alpha));
  }

  private static void requireEffectSize(double effect) {
    Require.that(
        Require.finite(effect, "the effect size") >= 0, "this effect size cannot be negative");
  }
}
