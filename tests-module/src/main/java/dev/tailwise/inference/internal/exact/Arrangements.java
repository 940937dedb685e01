package dev.tailwise.inference.internal.exact;

import dev.tailwise.inference.PValue;
import dev.tailwise.internal.Lazy;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * The ways in which a test's data could have fallen under its null hypothesis. The p-value is the
 * probability of those that are at least as extreme as the observed one.
 *
 * <p>Costs are in steps of about a nanosecond, such as one addition in a table.
 */
public interface Arrangements {
  /** Probabilities above e⁻⁶⁹⁰ are doubles with all their digits. */
  double MAX_LOG_RANGE = 690;

  /**
   * Draws arrangements at random.
   *
   * @param cost the steps of one draw
   * @param isAsExtreme draws one, and tells whether it is at least as extreme as the data
   */
  record Sampler(double cost, Predicate<RandomGenerator> isAsExtreme) {}

  /**
   * Returns the steps that {@link #count} would take, or infinity if it would need too much memory.
   * Finding that out takes well under a second.
   */
  double cost();

  /** Returns arrangements that are set up only if they are used, which large data seldom do. */
  static Arrangements onDemand(Supplier<Arrangements> source) {
    Lazy<Arrangements> made = new Lazy<>(source);
    return new Arrangements() {
      @Override
      public double cost() {
        return made.get().cost();
      }

      @Override
      public PValue count() {
        return made.get().count();
      }

      @Override
      public Sampler sampler() {
        return made.get().sampler();
      }
    };
  }

  /** Returns the exact p-value. Call it only after {@link #cost} was found to be finite. */
  PValue count();

  /** Returns a new sampler. */
  Sampler sampler();
}
