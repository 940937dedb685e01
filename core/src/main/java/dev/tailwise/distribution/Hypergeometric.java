package dev.tailwise.distribution;

import dev.tailwise.special.DoubleDouble;
import dev.tailwise.special.FourfoldTable;
import dev.tailwise.special.Tail;

/** The hypergeometric distribution: the number of successes in draws without replacement. */
public final class Hypergeometric extends DiscreteDistribution {
  private final double population;
  private final double successes;
  private final double draws;

  private Hypergeometric(long population, long successes, long draws) {
    this.population = (double) population;
    this.successes = (double) successes;
    this.draws = (double) draws;
  }

  /**
   * Returns the hypergeometric distribution.
   *
   * @param population the number of items, from 0 to 2^53
   * @param successes how many of the items count as a success
   * @param draws how many of the items are drawn
   * @throws IllegalArgumentException if a count is negative or exceeds the population
   */
  public static Hypergeometric of(long population, long successes, long draws) {
    return new Hypergeometric(
        count("the population", population),
        part("the number of successes", successes, population),
        part("the number of draws", draws, population));
  }

  private static long part(String name, long value, long population) {
    if (value < 0 || value > population) {
      throw new IllegalArgumentException(
          name + " must be between 0 and the population, " + population + ", but is " + value);
    }
    return value;
  }

  /** {@return the number of items} */
  public long population() {
    return (long) population;
  }

  /** {@return how many of the items count as a success} */
  public long successes() {
    return (long) successes;
  }

  /** {@return how many of the items are drawn} */
  public long draws() {
    return (long) draws;
  }

  @Override
  double lowerEnd() {
    return Math.max(0, draws - (population - successes));
  }

  @Override
  double upperEnd() {
    return Math.min(successes, draws);
  }

  @Override
  double tail(Tail tail, double k) {
    return table(k).tail(tail);
  }

  @Override
  double mass(double k) {
    return table(k).mass();
  }

  @Override
  double logMass(double k) {
    return table(k).logMass();
  }

  private FourfoldTable table(double k) {
    return new FourfoldTable(k, successes - k, draws - k, (population - successes) - (draws - k));
  }

  @Override
  public double mean() {
    // A rounded product could carry the mean past an end of the support.
    return population == 0 ? 0 : DoubleDouble.product(draws, successes).divide(population).hi();
  }

  @Override
  public double variance() {
    return population <= 1
        ? 0
        : mean()
            * ((population - successes) / population)
            * ((population - draws) / (population - 1));
  }

  @Override
  public String toString() {
    return "Hypergeometric(" + population() + ", " + successes() + ", " + draws() + ")";
  }
}
