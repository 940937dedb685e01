package dev.tailwise.inference;

import dev.tailwise.internal.Require;
import dev.tailwise.text.Digits;
import java.util.Objects;

/**
 * A Monte Carlo estimate of an exact p-value, for data with too many arrangements to count. The
 * test draws arrangements at random under its null hypothesis. If b of N draws are at least as
 * extreme as the data, p is (b + 1)/(N + 1), which holds its level for every N (Phipson and Smyth,
 * 2010). The same data, draws and seed give the same p. Immutable.
 *
 * <pre>{@code
 * Independence.exact().withSimulation(Simulation.of(100_000)).test(table)
 * }</pre>
 */
public final class Simulation {
  private static final long MAX_DRAWS = 1_000_000_000;

  private final long draws;
  private final long seed;

  private Simulation(long draws, long seed) {
    this.draws = draws;
    this.seed = seed;
  }

  /**
   * {@return a simulation with the seed 1}
   *
   * @param draws the number of random arrangements, from 1 to a billion
   * @throws IllegalArgumentException if that is out of range
   */
  public static Simulation of(long draws) {
    Require.that(
        draws >= 1 && draws <= MAX_DRAWS,
        "a simulation takes from 1 to " + MAX_DRAWS + " draws, not " + draws);
    return new Simulation(draws, 1);
  }

  /**
   * {@return this simulation with other random numbers}
   *
   * @param seed any number
   */
  public Simulation withSeed(long seed) {
    return new Simulation(draws, seed);
  }

  /** {@return the number of random arrangements} */
  public long draws() {
    return draws;
  }

  /** {@return the seed of the random numbers} */
  public long seed() {
    return seed;
  }

  /**
   * {@return the standard error √(p(1 − p)/N) of a p-value from this simulation}
   *
   * @param simulated the p-value
   */
  public double standardError(PValue simulated) {
    return Math.sqrt(simulated.value() * (1 - simulated.value()) / (double) draws);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Simulation that && draws == that.draws && seed == that.seed;
  }

  @Override
  public int hashCode() {
    return Objects.hash(draws, seed);
  }

  @Override
  public String toString() {
    return Digits.count(draws, "draw") + " with the seed " + seed;
  }
}
