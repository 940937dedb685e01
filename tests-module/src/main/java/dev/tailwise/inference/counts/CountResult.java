package dev.tailwise.inference.counts;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import java.util.List;

/** The outcome of a test that compares observed with expected counts, cell by cell. */
public abstract sealed class CountResult extends AbstractTestResult
    permits GoodnessOfFitResult, IndependenceResult, McNemarResult {
  /** What the test computed. */
  record Outcome(
      Divergence divergence,
      List<CellCount> cells,
      double statistic,
      long degreesOfFreedom,
      PValue pValue,
      List<Note> notes) {}

  private final List<CellCount> cells;
  private final boolean exact;
  private final List<Note> notes;

  CountResult(String name, Outcome outcome) {
    super(
        name,
        outcome.divergence().symbol,
        outcome.statistic(),
        new double[] {(double) outcome.degreesOfFreedom()},
        outcome.pValue(),
        List.of());
    notes = List.copyOf(outcome.notes());
    cells = List.copyOf(outcome.cells());
    exact = outcome.divergence() == Divergence.EXACT;
  }

  /** {@return the cells; those of a table come row by row} */
  public final List<CellCount> cells() {
    return cells;
  }

  /** {@return the number of observations in the cells} */
  public final long count() {
    return cells.stream().mapToLong(CellCount::observed).sum();
  }

  /** {@return whether the p-value is exact} The statistic is then Pearson's, for description. */
  public final boolean isExact() {
    return exact;
  }

  /** {@return Cohen's w, √(χ²/n), from Pearson's statistic without correction} */
  public final double cohenW() {
    return cells.isEmpty() ? 0 : Math.sqrt(Divergence.PEARSON.statistic(cells) / count());
  }

  @Override
  protected final String evidence() {
    return exact ? "exact p = " + pValue() : super.evidence();
  }

  @Override
  protected final List<Note> diagnose() {
    return notes;
  }
}
