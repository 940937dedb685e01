package dev.tailwise.distribution;

import dev.tailwise.special.BinomialSum;
import dev.tailwise.special.BinomialTerm;
import dev.tailwise.special.IncompleteGamma;
import dev.tailwise.special.PoissonTerm;
import dev.tailwise.special.Tail;

/**
 * The negative binomial distribution: the number of failures before the r-th success, with mass Γ(r
 * + k) pʳ (1 − p)ᵏ / (Γ(r) k!) at k. The number of successes r need not be whole.
 */
public final class NegativeBinomial extends DiscreteDistribution {
  private final double successes;
  private final double p;

  private NegativeBinomial(double successes, double p) {
    this.successes = successes;
    this.p = p;
  }

  /**
   * Returns the negative binomial distribution.
   *
   * @param successes any real number from 1e-100 to 1e100
   * @param probability the chance of success in one trial, above 0 and at most 1
   * @throws IllegalArgumentException if a parameter is outside its range
   */
  public static NegativeBinomial of(double successes, double probability) {
    if (!(probability > 0 && probability <= 1)) {
      throw Arguments.refusal("the probability of success", "above 0 and at most 1", probability);
    }
    if (!(successes >= 1e-100 && successes <= 1e100)) {
      throw Arguments.refusal("the number of successes", "between 1e-100 and 1e100", successes);
    }
    return new NegativeBinomial(successes, probability);
  }

  /** {@return the number of successes that ends the trials} */
  public double successes() {
    return successes;
  }

  /** {@return the chance of success in one trial} */
  public double probability() {
    return p;
  }

  @Override
  double lowerEnd() {
    return 0;
  }

  @Override
  double upperEnd() {
    return p == 1 ? 0 : Double.POSITIVE_INFINITY;
  }

  @Override
  double tail(Tail tail, double k) {
    return k > HUGE_COUNT
        ? IncompleteGamma.of(tail, successes, gammaLimit(k))
        : BinomialSum.tail(tail, successes, k + 1, p);
  }

  @Override
  double mass(double k) {
    if (logMassOverflows(k)) {
      return 0;
    }
    double term =
        k > HUGE_COUNT
            ? PoissonTerm.of(successes, gammaLimit(k))
            : BinomialTerm.of(successes, k, p);
    return successes / (successes + k) * term;
  }

  @Override
  double logMass(double k) {
    if (logMassOverflows(k)) {
      return Double.NEGATIVE_INFINITY;
    }
    double term =
        k > HUGE_COUNT
            ? PoissonTerm.log(successes, gammaLimit(k))
            : BinomialTerm.log(successes, k, p);
    return Math.log(successes) - Math.log(successes + k) + term;
  }

  /** For k far above the number of successes, −k·log(1 − p) has a gamma distribution. */
  private double gammaLimit(double k) {
    return -k * Math.log1p(-p);
  }

  /** Whether even the logarithm of the mass is below the range of a double. */
  private boolean logMassOverflows(double k) {
    return k > HUGE_COUNT && gammaLimit(k) == Double.POSITIVE_INFINITY;
  }

  @Override
  public double mean() {
    return successes * (1 - p) / p;
  }

  @Override
  public double variance() {
    return mean() / p;
  }

  @Override
  public String toString() {
    return "NegativeBinomial(" + successes + ", " + p + ")";
  }
}
