package dev.tailwise.distribution;

import dev.tailwise.special.BinomialSum;
import dev.tailwise.special.BinomialTerm;
import dev.tailwise.special.Tail;

/** The binomial distribution: the number of successes in independent trials of equal chance. */
public final class Binomial extends DiscreteDistribution {
  private final double trials;
  private final double p;

  private Binomial(long trials, double p) {
    this.trials = (double) trials;
    this.p = p;
  }

  /**
   * Returns the binomial distribution.
   *
   * @param trials from 0 to 2^53
   * @param probability the chance of success in one trial, from 0 to 1
   * @throws IllegalArgumentException if a parameter is outside its range
   */
  public static Binomial of(long trials, double probability) {
    return new Binomial(
        count("the number of trials", trials),
        Arguments.probability("the probability of success", probability));
  }

  /** {@return the number of trials} */
  public long trials() {
    return (long) trials;
  }

  /** {@return the chance of success in one trial} */
  public double probability() {
    return p;
  }

  @Override
  double lowerEnd() {
    return p == 1 ? trials : 0;
  }

  @Override
  double upperEnd() {
    return p == 0 ? 0 : trials;
  }

  @Override
  double tail(Tail tail, double k) {
    return BinomialSum.tail(tail.opposite(), k + 1, trials - k, p);
  }

  @Override
  double mass(double k) {
    return BinomialTerm.of(k, trials - k, p);
  }

  @Override
  double logMass(double k) {
    return BinomialTerm.log(k, trials - k, p);
  }

  @Override
  public double mean() {
    return trials * p;
  }

  @Override
  public double variance() {
    return trials * p * (1 - p);
  }

  @Override
  public String toString() {
    return "Binomial(" + trials() + ", " + p + ")";
  }
}
