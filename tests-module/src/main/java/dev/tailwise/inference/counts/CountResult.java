package dev.tailwise.inference.counts;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Evidence;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.internal.exact.FoundPValue;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The outcome of a test that compares observed with expected counts, cell by cell. */
public abstract sealed class CountResult extends AbstractTestResult
    permits GoodnessOfFitResult, IndependenceResult, McNemarResult {
  /** What the test computed. */
  record Outcome(
      Divergence divergence,
      Supplier<List<CellCount>> cells,
      double statistic,
      long degreesOfFreedom,
      FoundPValue pValue,
      Supplier<List<Note>> notes) {
    Outcome(
        Divergence divergence,
        List<CellCount> cells,
        double statistic,
        long df,
        FoundPValue pValue,
        List<Note> notes) {
      this(divergence, constant(cells), statistic, df, pValue, constant(notes));
    }

    private static <T> Supplier<List<T>> constant(List<T> items) {
      List<T> copy = List.copyOf(items);
      return () -> copy;
    }
  }

  private final Supplier<List<CellCount>> cells;
  private final FoundPValue found;
  private final Supplier<List<Note>> notes;

  CountResult(String name, Outcome outcome) {
    super(
        name,
        outcome.divergence().symbol,
        outcome.statistic(),
        new double[] {(double) outcome.degreesOfFreedom()},
        outcome.pValue().value(),
        List.of());
    notes = outcome.notes();
    cells = outcome.cells();
    found = outcome.pValue();
  }

  /** {@return the cells; those of a table come row by row} */
  public final List<CellCount> cells() {
    return cells.get();
  }

  /** {@return the number of observations in the cells} */
  public final long count() {
    return cells().stream().mapToLong(CellCount::observed).sum();
  }

  /** {@return whether the p-value is exact} The statistic is then Pearson's, for description. */
  public final boolean isExact() {
    return found.isExact();
  }

  @Override
  public final Optional<Simulation> simulation() {
    return found.simulation();
  }

  /** {@return Cohen's w, √(χ²/n), from Pearson's statistic without correction} */
  public final double cohenW() {
    return cells().isEmpty() ? 0 : Math.sqrt(Divergence.PEARSON.statistic(cells()) / count());
  }

  /** Returns w from χ² − df, which estimates the noncentrality without bias, or else 0. */
  final double adjustedW() {
    return Math.sqrt(Math.max(0, Math.pow(cohenW(), 2) - degreesOfFreedom()[0] / (double) count()));
  }

  /** Returns the test. Its statistic has no part in a p-value that was counted or simulated. */
  final Evidence evidence(Finding plain) {
    Quantity statistic = plain.evidence().statistics().get(0);
    return found.isApproximate()
        ? Evidence.of(
            name(),
            pValue(),
            Quantity.of(
                statistic.name(), Quantity.Kind.CHI_SQUARED, statistic(), degreesOfFreedom()))
        : found.evidence(name());
  }

  @Override
  protected final String evidence() {
    return super.evidence();
  }

  @Override
  protected final List<Note> diagnose() {
    return notes.get();
  }
}
