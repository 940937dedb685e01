package dev.tailwise.classic;

import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A distribution as one paper computes it; a {@link ClassicMethod} makes it. Immutable and
 * thread-safe.
 *
 * <p>Any x is allowed, the infinities too; NaN throws {@link IllegalArgumentException}. The tails
 * lie in [0, 1] and their error is absolute, so a tail smaller than that error may come out as 0.
 */
public final class ClassicDistribution {
  /** Tjur's tails hold about 15 decimals, so a smaller tail would not fix its percentile well. */
  private static final double LEAST_INVERTED_TAIL = 1e-10;

  private final ClassicMethod method;
  private final double least;
  private final double greatest;
  private final DoubleFunction<Tails> inside;
  private final @Nullable ToDoubleFunction<Tails> inverse;

  private ClassicDistribution(
      ClassicMethod method,
      double least,
      double greatest,
      DoubleFunction<Tails> inside,
      @Nullable ToDoubleFunction<Tails> inverse) {
    this.method = method;
    this.least = least;
    this.greatest = greatest;
    this.inside = inside;
    this.inverse = inverse;
  }

  static ClassicDistribution onLine(ClassicMethod method, DoubleFunction<Tails> tails) {
    return new ClassicDistribution(
        method, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, tails, null);
  }

  static ClassicDistribution onHalfLine(ClassicMethod method, DoubleFunction<Tails> tails) {
    return new ClassicDistribution(method, 0, Double.POSITIVE_INFINITY, tails, null);
  }

  static ClassicDistribution onUnitInterval(ClassicMethod method, DoubleFunction<Tails> tails) {
    return new ClassicDistribution(method, 0, 1, tails, null);
  }

  static ClassicDistribution onCounts(ClassicMethod method, DoubleFunction<Tails> tails) {
    return onLine(method, x -> x < 0 ? Tails.BELOW_SUPPORT : tails.apply(Math.floor(x)));
  }

  ClassicDistribution invertedBy(ToDoubleFunction<Tails> percentile) {
    return new ClassicDistribution(method, least, greatest, inside, percentile);
  }

  /** {@return the lower tail, P(X ≤ x)} */
  public double cdf(double x) {
    return tails(x).lower();
  }

  /** {@return the upper tail, P(X &gt; x)} */
  public double sf(double x) {
    return tails(x).upper();
  }

  /**
   * {@return the x with P(X ≤ x) = p} For 0 and 1 it is an end of the support.
   *
   * @throws NotCoveredException unless this is a continuous distribution by {@link
   *     ClassicMethod#TJUR}, and neither tail is between 0 and 1e-10
   */
  public double quantile(double p) {
    return percentile(Tails.ofLower(probability(p)));
  }

  /**
   * {@return the x with P(X &gt; x) = p}
   *
   * @throws NotCoveredException as {@link #quantile} does
   */
  public double upperQuantile(double p) {
    return percentile(Tails.ofUpper(probability(p)));
  }

  private Tails tails(double x) {
    if (Double.isNaN(x)) {
      throw new IllegalArgumentException("x must be a number, but is NaN");
    }
    if (x <= least) {
      return Tails.BELOW_SUPPORT;
    }
    return x >= greatest ? Tails.ABOVE_SUPPORT : inside.apply(x);
  }

  private double percentile(Tails target) {
    if (inverse == null) {
      throw new NotCoveredException(method, "percentiles of this distribution");
    }
    double smaller = Math.min(target.lower(), target.upper());
    if (smaller == 0) {
      return target.lower() == 0 ? least : greatest;
    }
    if (smaller < LEAST_INVERTED_TAIL) {
      throw new NotCoveredException(method, "the percentile of a tail of %s", smaller);
    }
    return inverse.applyAsDouble(target);
  }

  private static double probability(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new IllegalArgumentException("a probability must be from 0 to 1, but is " + p);
    }
    return p;
  }
}
