package dev.tailwise.cli.command.distribution;

import dev.tailwise.classic.ClassicDistribution;
import dev.tailwise.distribution.Distribution;
import dev.tailwise.inference.PValue;
import dev.tailwise.message.Refusal;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.function.DoubleUnaryOperator;

/** One number that {@code dist} is asked about: a point, or the probability of a tail. */
record Query(Kind kind, BigDecimal given) {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  /** What the number is. */
  enum Kind {
    AT,
    QUANTILE,
    UPPER_QUANTILE
  }

  /** A point and its two tails, as one method finds them. */
  record Point(double x, PValue lower, PValue upper) {}

  Query {
    Refusal.unless(
        kind == Kind.AT || (given.signum() >= 0 && given.compareTo(BigDecimal.ONE) <= 0),
        "a probability lies from 0 to 1, but one is " + Digits.given(given),
        "Write 95% as 0.95.");
    BigDecimal size = kind == Kind.AT ? given.abs() : given.min(BigDecimal.ONE.subtract(given));
    Refusal.unless(
        size.signum() == 0 || size.doubleValue() >= Double.MIN_NORMAL,
        Digits.given(size) + " is too near 0 for a double to hold its digits",
        "Use 0, or a size of at least 2.3e-308.");
  }

  Point answer(Distribution distribution, Family family) {
    if (kind == Kind.AT) {
      return at(distribution, point(family));
    }
    Point point = invert(distribution::quantile, distribution::upperQuantile);
    // The tails at a count are not the probabilities that were asked for.
    return family.isDiscrete() ? at(distribution, point.x()) : point;
  }

  Point answer(ClassicDistribution distribution, Family family) {
    if (kind != Kind.AT) {
      return invert(distribution::quantile, distribution::upperQuantile);
    }
    double x = point(family);
    return new Point(x, PValue.of(distribution.cdf(x)), PValue.of(distribution.sf(x)));
  }

  /**
   * Returns whether rounding the given point to a double moves its smaller tail within so many
   * digits, as it does for a beta at 0.99999999999999999.
   */
  boolean isBlurred(Distribution distribution, Family family, int digits) {
    double x = given.doubleValue();
    double lost = given.subtract(new BigDecimal(x)).doubleValue();
    if (kind != Kind.AT || family.isDiscrete() || lost == 0) {
      return false;
    }
    DoubleUnaryOperator logTail =
        distribution.cdf(x) < 0.5 ? distribution::logCdf : distribution::logSf;
    double next = lost > 0 ? Math.nextUp(x) : Math.nextDown(x);
    double here = logTail.applyAsDouble(x);
    double change = Math.abs((logTail.applyAsDouble(next) - here) * (lost / (next - x)));
    // Far out, a p-value prints no more than 13 digits of its logarithm.
    return change > Math.pow(10, -digits) && !(change < -1e-13 * here);
  }

  private static Point at(Distribution distribution, double x) {
    return new Point(x, PValue.lowerTail(distribution, x), PValue.upperTail(distribution, x));
  }

  /** Rounding must not carry a point just below a count up to that count. */
  private double point(Family family) {
    double x = given.doubleValue();
    boolean carried = x == Math.rint(x) && given.compareTo(new BigDecimal(x)) < 0;
    return carried && family.isDiscrete() ? Math.nextDown(x) : x;
  }

  /** Inverts the smaller tail, found in decimal: the double nearest 0.999999 has lost digits. */
  private Point invert(DoubleUnaryOperator quantile, DoubleUnaryOperator upperQuantile) {
    BigDecimal lower = kind == Kind.QUANTILE ? given : BigDecimal.ONE.subtract(given);
    double cdf = lower.doubleValue();
    double sf = BigDecimal.ONE.subtract(lower).doubleValue();
    return lower.compareTo(HALF) <= 0
        ? new Point(quantile.applyAsDouble(cdf), PValue.of(cdf), complement(cdf))
        : new Point(upperQuantile.applyAsDouble(sf), complement(sf), PValue.of(sf));
  }

  private static PValue complement(double p) {
    return p < 1e-3 ? PValue.ofLog(Math.log1p(-p)) : PValue.of(1 - p);
  }
}
