package dev.tailwise.cli.command.option;

import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.inference.Simulation;
import dev.tailwise.message.Change;
import dev.tailwise.message.Refusal;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that estimate an exact p-value by simulation. */
@Under(Heading.P_VALUE)
public final class SimulationOptions {
  @Option(
      names = "--simulate",
      paramLabel = "N",
      description = "Estimate the p-value from N random draws, such as 10000.")
  private @Nullable Long draws;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of those draws (default 1).")
  private @Nullable Long seed;

  public boolean isGiven() {
    return simulation().isPresent();
  }

  /** Returns the simulation that the flags ask for. */
  public Optional<Simulation> simulation() {
    Refusal.unless(
        seed == null || draws != null,
        "--seed needs --simulate",
        Change.to("Without a simulation").drop("--seed"));
    return Optional.ofNullable(draws)
        .map(Simulation::of)
        .map(run -> seed == null ? run : run.withSeed(seed));
  }

  /** Returns a test with the simulation, if there is one. */
  public <T> T applyTo(T test, BiFunction<T, Simulation, T> simulated) {
    return simulation().map(run -> simulated.apply(test, run)).orElse(test);
  }
}
