package dev.tailwise.inference.internal.exact;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.text.Digits;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Chooses between counting, simulating and approximating a p-value. A simulation comes first. */
public record PValueChoice(
    boolean mayCount, boolean mayApproximate, @Nullable Simulation simulation) {
  public static final PValueChoice AUTOMATIC = of(true, true);
  public static final PValueChoice EXACT = of(true, false);

  /** The most steps of an exact p-value that was asked for: about ten seconds. */
  public static final double MAX_COST = 1e10;

  /** The usual allowance for one that was not: about a second. */
  public static final double MAX_AUTOMATIC_COST = 1e9;

  /** The most steps of a simulation: a few minutes. */
  private static final double MAX_SIMULATION_COST = 2e11;

  /** The draws that {@link Advice#SIMULATION} names. */
  private static final int ADVISED_DRAWS = 10_000;

  public static PValueChoice of(boolean mayCount, boolean mayApproximate) {
    return new PValueChoice(mayCount, mayApproximate, null);
  }

  public static PValueChoice of(Simulation simulation) {
    return new PValueChoice(true, false, Objects.requireNonNull(simulation));
  }

  /**
   * Returns the p-value.
   *
   * @param allowance the most steps that the automatic choice spends on counting; 0 for none
   */
  public FoundPValue find(
      Arrangements arrangements, double allowance, Supplier<PValue> approximation) {
    if (!mayApproximate) {
      return countOrSimulate(arrangements);
    }
    return mayCount && allowance > 0 && arrangements.cost() <= allowance
        ? FoundPValue.exact(arrangements.count())
        : FoundPValue.approximate(approximation.get());
  }

  /** Returns the simulated p-value if one was asked for, and otherwise the exact one. */
  public FoundPValue countOrSimulate(Arrangements arrangements) {
    if (simulation != null) {
      return simulate(arrangements.sampler(), simulation);
    } else if (arrangements.cost() > MAX_COST) {
      throw new DegenerateDataException(
          Reason.TOO_LARGE,
          "these data have too many arrangements to count for an exact p-value",
          canSimulate(arrangements) ? Advice.SIMULATION : Advice.APPROXIMATE_P_VALUE);
    }
    return FoundPValue.exact(arrangements.count());
  }

  /** Returns what would work in place of an approximation that is rough, if anything would. */
  public static @Nullable Advice cure(Arrangements arrangements) {
    if (arrangements.cost() <= MAX_COST) {
      return Advice.EXACT_P_VALUE;
    }
    return canSimulate(arrangements) ? Advice.SIMULATION : null;
  }

  /** Runs a simulation, or refuses one that would take too long. */
  public static FoundPValue simulate(Arrangements.Sampler sampler, Simulation simulation) {
    long most = (long) (MAX_SIMULATION_COST / sampler.cost());
    Degenerate.unless(
        simulation.draws() <= most,
        Reason.TOO_LARGE,
        "a simulation of these data may have at most " + Digits.count(most, "draw"));
    RandomGenerator random = new SplittableRandom(simulation.seed());
    long extreme = 0;
    for (long draw = 0; draw < simulation.draws(); draw++) {
      extreme += sampler.isAsExtreme().test(random) ? 1 : 0;
    }
    return new FoundPValue(
        PValue.of((extreme + 1.0) / (simulation.draws() + 1.0)), false, Optional.of(simulation));
  }

  private static boolean canSimulate(Arrangements arrangements) {
    return arrangements.sampler().cost() * ADVISED_DRAWS <= MAX_SIMULATION_COST;
  }
}
