package dev.tailwise.distribution;

import dev.tailwise.special.IncompleteGamma;
import dev.tailwise.special.PoissonTerm;
import dev.tailwise.special.Tail;

/** The Poisson distribution: the number of events that occur independently at a steady rate. */
public final class Poisson extends DiscreteDistribution {
  /** The counts that are not astronomically unlikely then stay below 2^53, and so are exact. */
  private static final double MAX_MEAN = 1e15;

  private final double mean;

  private Poisson(double mean) {
    this.mean = mean;
  }

  /**
   * Returns the Poisson distribution.
   *
   * @param mean from 0 to 1e15
   * @throws IllegalArgumentException if the mean is outside that range
   */
  public static Poisson of(double mean) {
    if (!(mean >= 0 && mean <= MAX_MEAN)) {
      throw Arguments.refusal("the mean", "between 0 and 1e15", mean);
    }
    return new Poisson(mean);
  }

  @Override
  double lowerEnd() {
    return 0;
  }

  @Override
  double upperEnd() {
    return mean == 0 ? 0 : Double.POSITIVE_INFINITY;
  }

  @Override
  double tail(Tail tail, double k) {
    if (k > HUGE_COUNT) {
      return tail == Tail.LOG_UPPER ? logMass(k) : tail.fromUpper(0);
    }
    return IncompleteGamma.of(tail.opposite(), k + 1, mean);
  }

  @Override
  double mass(double k) {
    return k > HUGE_COUNT ? 0 : PoissonTerm.of(k, mean);
  }

  @Override
  double logMass(double k) {
    return k > HUGE_COUNT ? k * (1 + Math.log(mean) - Math.log(k)) : PoissonTerm.log(k, mean);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    return mean;
  }

  @Override
  public String toString() {
    return "Poisson(" + mean + ")";
  }
}
