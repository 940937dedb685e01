package dev.tailwise.cli.command.option;

import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.rank.PValueMethod;
import dev.tailwise.message.Refusal;
import java.util.function.Function;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose between an exact, a simulated and an approximate p-value. */
@Under(Heading.P_VALUE)
public final class PValueOptions {
  @Option(names = "--exact", description = "Find the exact p-value for large samples too.")
  private boolean exact;

  @Option(
      names = "--asymptotic",
      description = "Use the large-sample approximation for small samples too.")
  private boolean asymptotic;

  @Mixin private final SimulationOptions simulation = new SimulationOptions();

  public boolean isGiven() {
    return exact || asymptotic || simulation.isGiven();
  }

  /** Returns what one of two functions gives: that for a simulation if one was asked for. */
  public <T> T choose(Function<PValueMethod, T> byMethod, Function<Simulation, T> bySimulation) {
    Refusal.unless(
        !asymptotic || !(exact || simulation.isGiven()),
        (exact ? "--exact" : "--simulate") + " and --asymptotic exclude each other",
        "Use one or the other.");
    return simulation
        .simulation()
        .map(bySimulation)
        .orElseGet(
            () ->
                byMethod.apply(
                    exact
                        ? PValueMethod.EXACT
                        : asymptotic ? PValueMethod.ASYMPTOTIC : PValueMethod.AUTOMATIC));
  }
}
