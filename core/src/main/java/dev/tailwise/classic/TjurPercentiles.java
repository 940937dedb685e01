package dev.tailwise.classic;

import dev.tailwise.special.DoubleDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * Tjur's percentiles. Each step replaces the density by the exponential curve that touches it at
 * the current point, and moves to where that curve has made up the missing probability. Under a
 * log-concave density the steps never overshoot.
 */
final class TjurPercentiles {
  private static final int MAX_STEPS = 200;
  private static final double TOLERANCE = 1e-15;

  /** A distribution on x &gt; 0; {@code slope} is the derivative of its log density. */
  private record Curve(
      DoubleFunction<Tails> tails, DoubleUnaryOperator logDensity, DoubleUnaryOperator slope) {}

  private TjurPercentiles() {}

  /** The point where |Z| has these tails, for a standard normal Z. */
  static double absoluteNormal(Tails target) {
    Curve curve =
        new Curve(Tjur::absoluteNormal, z -> (Math.log(2 / Math.PI) - z * z) / 2, z -> -z);
    return solve(curve, target, target.lower(), Double.POSITIVE_INFINITY);
  }

  /** The point where the gamma distribution of shape f/2 has these tails. */
  static double gamma(long f, Tails target) {
    if (f == 1) {
      double z = absoluteNormal(target);
      return z * z / 2;
    }
    Curve curve =
        new Curve(
            y -> TjurGamma.tails(f, DoubleDouble.of(y)),
            y -> TjurGamma.logDensity(f, DoubleDouble.of(y)).hi(),
            y -> (f / 2.0 - 1) / y - 1);
    return solve(curve, target, f / 2.0, Double.POSITIVE_INFINITY);
  }

  /** The point where the beta distribution with shapes f₁/2 and f₂/2 has these tails. */
  static BetaPoint beta(long f1, long f2, Tails target) {
    // Solve for the smaller of x and 1 − x: a percentile of t or F needs the digits of both.
    return TjurBeta.tails(f1, f2, BetaPoint.of(0.5)).shortfall(target) > 0
        ? BetaPoint.of(betaToOneHalf(f2, f1, target.swapped())).swapped()
        : BetaPoint.of(betaToOneHalf(f1, f2, target));
  }

  private static double betaToOneHalf(long f1, long f2, Tails target) {
    double a = f1 / 2.0;
    double b = f2 / 2.0;
    double logBeta = TjurBeta.logBeta(f1, f2).hi();
    Curve curve =
        new Curve(
            x -> TjurBeta.tails(f1, f2, BetaPoint.of(x)),
            x -> (a - 1) * Math.log(x) + (b - 1) * Math.log1p(-x) - logBeta,
            x -> (a - 1) / x - (b - 1) / (1 - x));
    // For f₁ = 1 the density has a pole at 0, so start where Lemma 3's first term meets the target.
    double start = f1 == 1 ? Math.pow(target.lower() * a * Math.exp(logBeta), 2) : a / (a + b);
    return solve(curve, target, Math.min(start, 0.5), 0.5);
  }

  private static double solve(Curve curve, Tails target, double start, double end) {
    if (target.lower() == 0) {
      return 0;
    }
    double below = 0;
    double above = end;
    double x = start;
    for (int i = 0; i < MAX_STEPS; i++) {
      double shortfall = curve.tails().apply(x).shortfall(target);
      double newton = shortfall / Math.exp(curve.logDensity().applyAsDouble(x));
      double slope = curve.slope().applyAsDouble(x);
      double step = slope == 0 ? newton : Math.log1p(slope * newton) / slope;
      if (shortfall > 0) {
        below = x;
      } else {
        above = x;
      }
      if (Math.abs(step) <= TOLERANCE * x) {
        return x + step;
      }
      if (above - below <= TOLERANCE * x) {
        return x;
      }
      x = x + step > below && x + step < above ? x + step : between(below, above);
    }
    throw new ArithmeticException("Tjur's percentile did not settle in " + MAX_STEPS + " steps");
  }

  /** The fallback where the density is not log-concave, and the curve overshoots or falls short. */
  private static double between(double below, double above) {
    if (below == 0) {
      return above / 4;
    }
    return Math.min(4 * below, Math.sqrt(below) * Math.sqrt(above));
  }
}
