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
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * The probability that a test rejects when an effect is real, and the sample size that a given
 * power needs. Immutable.
 *
 * <p>A sample size n is that of each group, or the number of pairs. The power is the tail of a
 * noncentral distribution beyond the test's critical value; a two-sided t-test counts rejections on
 * both sides. By default the test is two-sided, at the level 0.05.
 */
public final class Power {
  private static final long LARGEST_SIZE = 1_000_000_000_000L;

  /** A test's power at a size, a level and an alternative. */
  interface Curve {
    double at(double size, double alpha, Alternative alternative);
  }

  /** A test with its number of groups, and the size of the effect under its usual symbol. */
  record Design(
      String name,
      int groups,
      String symbol,
      double effect,
      long smallestSize,
      Curve curve,
      String unit,
      boolean hasSides) {
    Design with(String otherUnit, boolean sided) {
      return new Design(name, groups, symbol, effect, smallestSize, curve, otherUnit, sided);
    }
  }

  final Design design;
  final double alpha;
  final Alternative alternative;

  private Power(Design design, double alpha, Alternative alternative) {
    this.design = design;
    this.alpha = alpha;
    this.alternative = alternative;
  }

  /**
   * {@return the power of a one-sample t-test} It uses the noncentral t on n − 1 degrees of
   * freedom, with noncentrality d·√n.
   *
   * @param d Cohen's d = (μ − μ₀)/σ; its sign matters to a one-sided test
   * @throws IllegalArgumentException if d is not finite
   */
  public static Power oneSampleTTest(double d) {
    return tTest("one-sample t-test", 1, d);
  }

  /**
   * {@return the power of a paired t-test, which is that of a one-sample test of the differences}
   *
   * @param d the mean of the differences over their standard deviation
   * @throws IllegalArgumentException if d is not finite
   */
  public static Power pairedTTest(double d) {
    return tTest("paired t-test", 1, d).ofPairs();
  }

  /**
   * {@return the power of a pooled t-test of two equal groups} It uses the noncentral t on 2(n − 1)
   * degrees of freedom, with noncentrality d·√(n/2).
   *
   * @param d Cohen's d = (μ₁ − μ₂)/σ; its sign matters to a one-sided test
   * @throws IllegalArgumentException if d is not finite
   */
  public static Power twoSampleTTest(double d) {
    return tTest("two-sample t-test", 2, d);
  }

  /**
   * {@return the power of a one-way ANOVA of k equal groups} It uses the noncentral F on k − 1 and
   * k(n − 1) degrees of freedom, with noncentrality k·n·f².
   *
   * @param groups k, at least 2
   * @param f Cohen's f: the standard deviation of the true means (divisor k) over that within
   *     groups
   * @throws IllegalArgumentException if there are fewer than 2 groups, or f is negative or not
   *     finite
   */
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

  /**
   * {@return the power of a chi-square test of counts} It uses the noncentral chi-square with
   * noncentrality n·w², where n is the total count.
   *
   * @param degreesOfFreedom the test's degrees of freedom, at least 1
   * @param w Cohen's w = √(Σ(p₁ − p₀)²/p₀), for true cell probabilities p₁ and null ones p₀
   * @throws IllegalArgumentException if the degrees of freedom are below 1, or w is negative or not
   *     finite
   */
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
   * {@return the power of Hotelling's one-sample test} It uses the noncentral F on p and n − p
   * degrees of freedom, with noncentrality n·D².
   *
   * @param variables p, at least 1
   * @param distance D, the Mahalanobis distance of the true mean from the null value
   * @throws IllegalArgumentException if there are no variables, or the distance is negative or not
   *     finite
   */
  public static Power oneSampleHotelling(int variables, double distance) {
    return hotelling("one-sample Hotelling's T² test", 1, variables, distance);
  }

  /**
   * {@return the power of Hotelling's paired test, which is that of a one-sample test of the
   * differences}
   *
   * @param variables the number of differences in each pair, at least 1
   * @param distance the Mahalanobis distance of the mean difference from the null value
   * @throws IllegalArgumentException if there are no variables, or the distance is negative or not
   *     finite
   */
  public static Power pairedHotelling(int variables, double distance) {
    return hotelling("paired Hotelling's T² test", 1, variables, distance).ofPairs();
  }

  /**
   * {@return the power of Hotelling's test of two equal groups} It uses the noncentral F on p and
   * 2n − p − 1 degrees of freedom, with noncentrality n·D²/2.
   *
   * @param variables p, at least 1
   * @param distance D, the Mahalanobis distance between the true means
   * @throws IllegalArgumentException if there are no variables, or the distance is negative or not
   *     finite
   */
  public static Power twoSampleHotelling(int variables, double distance) {
    return hotelling("two-sample Hotelling's T² test", 2, variables, distance);
  }

  /**
   * {@return this calculation at another significance level}
   *
   * @param level strictly between 0 and 1
   * @throws IllegalArgumentException if the level is out of range
   */
  public Power withAlpha(double level) {
    return new Power(design, Require.level(level, "the significance level"), alternative);
  }

  /**
   * {@return this calculation with another alternative hypothesis}
   *
   * @param side the alternative; {@code GREATER} detects a positive d, and {@code LESS} a negative
   *     one
   * @throws IllegalArgumentException if it is one-sided and the test is not a t-test
   */
  public Power withAlternative(Alternative side) {
    Objects.requireNonNull(side);
    Require.that(
        side == Alternative.TWO_SIDED || design.hasSides(), "only a t-test can be one-sided");
    return new Power(design, alpha, side);
  }

  /** {@return the smallest size with which the test can be run} */
  public long smallestSize() {
    return design.smallestSize();
  }

  /**
   * {@return the power at a sample size}
   *
   * @param size the size of each group, from {@link #smallestSize} to 1e12
   * @throws IllegalArgumentException if the size is out of range, or the noncentrality is too
   *     large: above 1e24, or for a one-sided t-test beyond ±1e12
   */
  public double atSize(long size) {
    Require.that(
        size >= smallestSize() && size <= LARGEST_SIZE,
        "the sample size must be from " + smallestSize() + " to 1e12, but is " + size);
    return design.curve().at((double) size, alpha, alternative);
  }

  /**
   * {@return the smallest size of each group that reaches a power}
   *
   * @param power strictly between 0 and 1
   * @throws IllegalArgumentException if the power is out of range, or no size up to 1e12 reaches
   *     it, as when the effect is 0 or against a one-sided alternative
   */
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
   * {@return the power at a sample size, as a result that can be reported}
   *
   * @param size the size of each group, from {@link #smallestSize} to 1e12
   * @throws IllegalArgumentException if the size is out of range, or the noncentrality is too
   *     large: above 1e24, or for a one-sided t-test beyond ±1e12
   */
  public PowerResult resultAtSize(long size) {
    return new PowerResult(this, size, OptionalDouble.empty());
  }

  /**
   * {@return the smallest size of each group that reaches a power, as a result that can be
   * reported}
   *
   * @param power strictly between 0 and 1
   * @throws IllegalArgumentException if the power is out of range, or no size up to 1e12 reaches
   *     it, as when the effect is 0 or against a one-sided alternative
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
        new Design(name, groups, symbol, effect, smallestSize, curve, "observation", false),
        0.05,
        Alternative.TWO_SIDED);
  }

  private Power ofPairs() {
    return new Power(design.with("pair", design.hasSides()), alpha, alternative);
  }

  private Power withSides() {
    return new Power(design.with(design.unit(), true), alpha, alternative);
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
            })
        .withSides();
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
