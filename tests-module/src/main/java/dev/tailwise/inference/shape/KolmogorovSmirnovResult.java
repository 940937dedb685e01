package dev.tailwise.inference.shape;

import dev.tailwise.distribution.Distribution;
import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.exact.FoundPValue;
import dev.tailwise.summary.GroupedData;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The result of a {@link KolmogorovSmirnov} test. The statistic is D, from 0 to 1. */
public final class KolmogorovSmirnovResult extends AbstractTestResult {
  /** The one or two samples, and the distribution that one is tested against. */
  record Tested(GroupedData data, @Nullable Distribution distribution, Alternative alternative) {}

  /** The greatest distance, and where it lies. */
  record Farthest(double distance, BigDecimal location) {}

  private final Tested tested;
  private final Farthest farthest;
  private final FoundPValue found;
  private final List<Note> notes;

  KolmogorovSmirnovResult(Tested tested, Farthest farthest, FoundPValue found, List<Note> notes) {
    super(
        "Kolmogorov–Smirnov test",
        "D",
        farthest.distance(),
        new double[0],
        found.value(),
        List.of());
    this.tested = tested;
    this.farthest = farthest;
    this.found = found;
    this.notes = List.copyOf(notes);
  }

  /** {@return whether the p-value is exact, rather than simulated or from Kolmogorov's limit} */
  public boolean isExact() {
    return found.isExact();
  }

  @Override
  public Optional<Simulation> simulation() {
    return found.simulation();
  }

  /** {@return the number of observations in all} */
  public long count() {
    return tested.data().count();
  }

  /** {@return a copy of the one or two samples} */
  public GroupedData data() {
    return tested.data().copy();
  }

  /** {@return the distribution that one sample was tested against} */
  public Optional<Distribution> distribution() {
    return Optional.ofNullable(tested.distribution());
  }

  /** {@return the alternative hypothesis} */
  public Alternative alternative() {
    return tested.alternative();
  }

  /** {@return an observed value at which the distribution functions are farthest apart} */
  public BigDecimal location() {
    return farthest.location();
  }

  @Override
  protected String finding() {
    List<String> labels = tested.data().labels().stream().map(Claims::group).toList();
    if (alternative() == Alternative.TWO_SIDED) {
      return labels.size() == 1
          ? "the values depart from the stated distribution"
          : "the distributions of " + String.join(" and ", labels) + " differ";
    }
    return "over some range, the values "
        + (labels.size() == 1 ? "" : "of " + labels.get(0) + " ")
        + (alternative() == Alternative.LESS
            ? "are less than those of "
            : "are greater than those of ")
        + (labels.size() == 1 ? "the stated distribution" : labels.get(1));
  }

  @Override
  protected List<Note> diagnose() {
    return notes;
  }

  @Override
  protected Finding describe(Finding plain) {
    List<String> labels = tested.data().labels();
    return plain
        .withEvidence(
            found
                .evidence(name(), Quantity.of("D", Quantity.Kind.BOUNDED, statistic()))
                .withAlternative(alternative()))
        .withDescription(
            alpha ->
                labels.size() == 1
                    ? "departure from the stated distribution"
                    : "difference in distribution")
        .withGroups(labels.size() == 1 ? List.of() : labels)
        .withCount(count(), "observation");
  }
}
