package dev.tailwise.distribution;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The laws that need no reference value, and so can be checked at any parameter and argument. */
final class ExtremeLaws {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** The relative error allowed in a logarithm, and the absolute error where it is small. */
  private static final double SLACK = 1e-11;

  private final Distribution d;
  private final List<String> breaches = new ArrayList<>();

  private ExtremeLaws(Distribution d) {
    this.d = d;
  }

  /** Describes each law that is broken at these ascending points or at these probabilities. */
  static List<String> breaches(Distribution d, double[] points, double[] probabilities) {
    ExtremeLaws laws = new ExtremeLaws(d);
    laws.check("moments", 0, laws::momentsAreInRange);
    double previous = -INFINITY;
    for (double x : points) {
      double left = previous;
      laws.check("tails", x, () -> laws.tailsAgree(x));
      laws.check("order", x, () -> laws.tailsAreMonotone(left, x));
      laws.check("density", x, () -> laws.densityAgrees(x));
      laws.check("size", x, () -> laws.densityIsNearTheSmallerTail(x));
      previous = x;
    }
    for (double p : probabilities) {
      laws.check("quantile", p, () -> laws.lowerTailCrosses(p, d.quantile(p)));
      laws.check("upperQuantile", p, () -> laws.upperTailCrosses(p, d.upperQuantile(p)));
    }
    return laws.breaches;
  }

  private void check(String law, double argument, BooleanSupplier holds) {
    try {
      if (!holds.getAsBoolean()) {
        breaches.add(law + " of " + d + " at " + argument);
      }
    } catch (RuntimeException e) {
      breaches.add(law + " of " + d + " at " + argument + ": " + e);
    }
  }

  /** Only a signed t has no mean, and a variance is undefined only where the mean is not finite. */
  private boolean momentsAreInRange() {
    double mean = d.mean();
    if (Double.isNaN(mean)) {
      return (d instanceof StudentT t && t.degreesOfFreedom() <= 1)
          || (d instanceof NoncentralT noncentral && noncentral.degreesOfFreedom() <= 1)
          || (d instanceof OneSidedDunnett largest && largest.degreesOfFreedom() <= 1);
    }
    return mean >= d.quantile(0)
        && mean <= d.quantile(1)
        && (d.variance() >= 0 || (Double.isNaN(d.variance()) && mean == INFINITY));
  }

  private boolean tailsAgree(double x) {
    double cdf = d.cdf(x);
    double sf = d.sf(x);
    double logCdf = d.logCdf(x);
    double logSf = d.logSf(x);
    return Math.max(cdf, sf) <= 1
        && Math.max(logCdf, logSf) <= 0
        && Math.abs(cdf + sf - 1) < 1e-15
        && isLogOf(logCdf, cdf)
        && isLogOf(logSf, sf);
  }

  private boolean tailsAreMonotone(double left, double right) {
    return atMost(d.logCdf(left), d.logCdf(right)) && atMost(d.logSf(right), d.logSf(left));
  }

  private boolean densityAgrees(double x) {
    double density = d.density(x);
    return isLogOf(d.logDensity(x), density)
        && (Double.isFinite(x) || density == 0)
        && (d instanceof ContinuousDistribution || density <= 1);
  }

  /** Their ratio is within a few times the range of a double, so neither log is lost alone. */
  private boolean densityIsNearTheSmallerTail(double x) {
    boolean discrete = d instanceof DiscreteDistribution;
    if (x <= d.quantile(0) || x >= d.quantile(1) || (discrete && x != Math.rint(x))) {
      return true;
    }
    double tail = Math.max(-1e308, Math.min(d.logCdf(x), d.logSf(x)));
    double density = Math.max(-1e308, d.logDensity(x));
    return atMost(density, tail + 2000) && atMost(tail, density + 2000);
  }

  /** The quantile of a count inverts the rounded tail, exactly. */
  private boolean lowerTailCrosses(double p, double x) {
    if (d instanceof DiscreteDistribution) {
      return d.cdf(x) >= p && (p == 0 || p == 1 || d.cdf(Math.nextDown(x)) < p);
    }
    return atMost(d.logCdf(-above(-x)), Math.log(p)) && atMost(Math.log(p), d.logCdf(above(x)));
  }

  private boolean upperTailCrosses(double p, double x) {
    if (d instanceof DiscreteDistribution) {
      return d.sf(x) <= p && (p == 0 || p == 1 || d.sf(Math.nextDown(x)) > p);
    }
    return atMost(d.logSf(above(x)), Math.log(p)) && atMost(Math.log(p), d.logSf(-above(-x)));
  }

  private static double above(double x) {
    return Math.nextUp(x * (x > 0 ? 1 + SLACK : 1 - SLACK));
  }

  private static boolean isLogOf(double log, double value) {
    if (value >= 0 && value < 1e-305) {
      return log < -702;
    }
    return value == INFINITY
        ? log > 709
        : atMost(log, Math.log(value)) && atMost(Math.log(value), log);
  }

  private static boolean atMost(double log, double bound) {
    return log <= bound || log <= bound + SLACK * (1 + Math.abs(bound));
  }
}
