package dev.tailwise.distribution;

import dev.tailwise.special.BinomialTerm;
import dev.tailwise.special.IncompleteBeta;
import dev.tailwise.special.Tail;

/** The beta distribution on [0, 1], with density x^(α − 1) (1 − x)^(β − 1) / B(α, β). */
public final class Beta extends ContinuousDistribution {
  private final double alpha;
  private final double beta;

  private Beta(double alpha, double beta) {
    this.alpha = alpha;
    this.beta = beta;
  }

  /**
   * Returns the beta distribution with mean α / (α + β).
   *
   * @param alpha the first shape, from 1e-100 to 1e300
   * @param beta the second shape, in the same range
   * @throws IllegalArgumentException if either is outside that range
   */
  public static Beta of(double alpha, double beta) {
    return new Beta(
        Arguments.shape("the first shape", alpha), Arguments.shape("the second shape", beta));
  }

  /** {@return the first shape} */
  public double alpha() {
    return alpha;
  }

  /** {@return the second shape} */
  public double beta() {
    return beta;
  }

  @Override
  double lowerEnd() {
    return 0;
  }

  @Override
  double upperEnd() {
    return 1;
  }

  @Override
  double tail(Tail tail, double x) {
    return IncompleteBeta.of(tail, alpha, beta, x);
  }

  /** Solves for the odds, which resolve both ends of the support. */
  @Override
  double inverse(Tail tail, double p) {
    double odds = new BetaOdds(alpha, beta, 1, 1).inverse(tail, p);
    return odds <= 1 ? odds / (1 + odds) : 1 - 1 / (1 + odds);
  }

  @Override
  public double density(double x) {
    if (Arguments.point(x) < 0 || x > 1) {
      return 0;
    }
    if (x == 0 || x == 1) {
      return x == 0
          ? PositiveDistribution.powerAtZero(alpha, beta)
          : PositiveDistribution.powerAtZero(beta, alpha);
    }
    double term = BinomialTerm.of(alpha, beta, x);
    double scaled = BinomialTerm.variance(alpha, beta) * term;
    return Math.min(term, scaled) >= Double.MIN_NORMAL
        ? scaled / (x * (1 - x))
        : Math.exp(logDensityInside(x));
  }

  @Override
  public double logDensity(double x) {
    double density = density(x);
    boolean representable = density >= Double.MIN_NORMAL && Double.isFinite(density);
    return representable || x <= 0 || x >= 1 ? Math.log(density) : logDensityInside(x);
  }

  private double logDensityInside(double x) {
    return BinomialTerm.log(alpha, beta, x)
        + Math.log(BinomialTerm.variance(alpha, beta))
        - Math.log(x * (1 - x));
  }

  @Override
  public double mean() {
    return alpha / (alpha + beta);
  }

  @Override
  public double variance() {
    return mean() * (beta / (alpha + beta)) / (alpha + beta + 1);
  }

  @Override
  public String toString() {
    return "Beta(" + alpha + ", " + beta + ")";
  }
}
