package dev.tailwise.inference.internal.exact;

import dev.tailwise.inference.Evidence;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.Simulation;
import java.util.Optional;

/** A p-value, and how it was found: exactly, by simulation, or else by an approximation. */
public record FoundPValue(PValue value, boolean isExact, Optional<Simulation> simulation) {
  public static FoundPValue exact(PValue value) {
    return new FoundPValue(value, true, Optional.empty());
  }

  public static FoundPValue approximate(PValue value) {
    return new FoundPValue(value, false, Optional.empty());
  }

  public boolean isApproximate() {
    return !isExact && simulation.isEmpty();
  }

  /** Returns the test that this p-value belongs to. */
  public Evidence evidence(String test, Quantity... statistics) {
    Evidence evidence = Evidence.of(test, value, statistics);
    return simulation
        .map(evidence::withSimulation)
        .orElseGet(
            () ->
                evidence.withMethod(isExact ? Evidence.Method.EXACT : Evidence.Method.APPROXIMATE));
  }
}
