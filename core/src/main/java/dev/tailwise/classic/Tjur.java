package dev.tailwise.classic;

import static dev.tailwise.classic.ClassicMethod.TJUR;

import dev.tailwise.special.DoubleDouble;

/**
 * The distributions of Tjur's tables (1988), each through its relation to his gamma or beta.
 * Double-double arithmetic stands in for his 19-digit type.
 */
final class Tjur {
  /** Every covered Poisson or negative binomial has an upper tail below 10⁻²⁰⁰ at this count. */
  private static final double LARGEST_COUNT = 1e9;

  private Tjur() {}

  static ClassicDistribution normal(double mean, double sd) {
    return ClassicDistribution.onLine(TJUR, x -> normalTails((x - mean) / sd))
        .invertedBy(p -> mean + sd * signed(TjurPercentiles.absoluteNormal(p.folded()), p));
  }

  /** The gamma distribution of shape f/2; with a scale of 2 it is the chi-square. */
  static ClassicDistribution gamma(int f, double scale) {
    return ClassicDistribution.onHalfLine(
            TJUR, x -> TjurGamma.tails(f, DoubleDouble.quotient(x, scale)))
        .invertedBy(p -> scale * TjurPercentiles.gamma(f, p));
  }

  /** The beta distribution with shapes f₁/2 and f₂/2. */
  static ClassicDistribution beta(int f1, int f2) {
    return ClassicDistribution.onUnitInterval(TJUR, x -> TjurBeta.tails(f1, f2, BetaPoint.of(x)))
        .invertedBy(p -> TjurPercentiles.beta(f1, f2, p).x().hi());
  }

  /** The distribution of F(m, n) times a positive scale. */
  static ClassicDistribution scaledF(int m, int n, double scale) {
    return ClassicDistribution.onHalfLine(TJUR, x -> fisherTails(m, n, x / scale))
        .invertedBy(p -> scale * fisherPercentile(m, n, p));
  }

  static ClassicDistribution studentT(int df) {
    return ClassicDistribution.onLine(TJUR, t -> fisherTails(1, df, t * t).unfolded(t))
        .invertedBy(p -> signed(Math.sqrt(fisherPercentile(1, df, p.folded())), p));
  }

  /** P(X &gt; k) is the beta cdf with shapes k + 1 and n − k at p. */
  static ClassicDistribution binomial(long trials, double p) {
    return ClassicDistribution.onCounts(
        TJUR,
        k ->
            k >= trials
                ? Tails.ABOVE_SUPPORT
                : TjurBeta.tails(doubled(k + 1), doubled(trials - k), BetaPoint.of(p)).swapped());
  }

  /** P(X ≤ k) is the upper gamma tail of shape k + 1 at the mean. */
  static ClassicDistribution poisson(double mean) {
    return ClassicDistribution.onCounts(
        TJUR, k -> TjurGamma.tails(doubled(k + 1), DoubleDouble.of(mean)).swapped());
  }

  /** For f/2 successes, P(X ≤ k) is the beta cdf with shapes f/2 and k + 1 at p. */
  static ClassicDistribution negativeBinomial(int f, double p) {
    return ClassicDistribution.onCounts(
        TJUR, k -> TjurBeta.tails(f, doubled(k + 1), BetaPoint.of(p)));
  }

  static ClassicDistribution hypergeometric(long population, long successes, long draws) {
    return ClassicDistribution.onCounts(
        TJUR, new TjurHypergeometric(population, successes, draws)::tails);
  }

  /** The tails of |Z|, for Z²/2 is gamma with f = 1. */
  static Tails absoluteNormal(double z) {
    return TjurGamma.tails(1, DoubleDouble.product(z, z / 2));
  }

  private static Tails normalTails(double z) {
    return absoluteNormal(z).unfolded(z);
  }

  private static Tails fisherTails(int m, int n, double f) {
    return TjurBeta.tails(m, n, BetaPoint.ofF(m, n, f));
  }

  private static double fisherPercentile(int m, int n, Tails target) {
    BetaPoint point = TjurPercentiles.beta(m, n, target);
    return point.x().multiply(n).divide(point.y().multiply(m)).hi();
  }

  private static double signed(double size, Tails target) {
    return target.lower() < target.upper() ? -size : size;
  }

  private static long doubled(double count) {
    return 2 * (long) Math.min(count, LARGEST_COUNT);
  }
}
