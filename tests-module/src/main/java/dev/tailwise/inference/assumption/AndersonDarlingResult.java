package dev.tailwise.inference.assumption;

import dev.tailwise.inference.Evidence;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.internal.exact.FoundPValue;
import java.util.List;
import java.util.Optional;

/**
 * The result of an {@link AndersonDarling} test. The statistic is A², without the adjustment for
 * the sample's size; normal data give about 0.4.
 */
public final class AndersonDarlingResult extends NormalityResult {
  private final FoundPValue found;

  AndersonDarlingResult(double statistic, FoundPValue found, Deviations deviations) {
    super("Anderson–Darling test", "A²", statistic, found.value(), deviations);
    this.found = found;
  }

  @Override
  public Optional<Simulation> simulation() {
    return found.simulation();
  }

  @Override
  protected List<Note> diagnose() {
    return found.isApproximate() && pValue().value() < AndersonDarling.LEAST_FITTED
        ? List.of(
            Note.of(
                "The approximation was not fitted to p-values this small, and gives only their rough size."))
        : List.of();
  }

  @Override
  Evidence test() {
    return found.evidence(name(), Quantity.of("A²", Quantity.Kind.STANDARDIZED, statistic()));
  }
}
