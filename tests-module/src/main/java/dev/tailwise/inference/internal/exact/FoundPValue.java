package dev.tailwise.inference.internal.exact;

import dev.tailwise.inference.PValue;
import dev.tailwise.inference.Simulation;
import dev.tailwise.text.Digits;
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

  /** Returns the words for a conclusion: "exact p = 0.125". */
  @Override
  public String toString() {
    if (simulation.isEmpty()) {
      return (isExact ? "exact p = " : "approximate p = ") + value;
    }
    Simulation run = simulation.get();
    String draws = Digits.count(run.draws(), "draw");
    return "simulated p = "
        + value
        + " (standard error "
        + Digits.significant(run.standardError(value), 2)
        + (value.value() * (run.draws() + 1.0) < 1.5
            ? "; none of " + draws + " was as extreme, so p may be far smaller)"
            : ", " + draws + ")");
  }
}
