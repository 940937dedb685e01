package dev.tailwise.rows.sink;

import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.text.Digits;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A sink with a count of the rows that it was given, and of the observations that it skipped. */
public final class Tally<S extends RowSink<S>> implements RowSink<Tally<S>> {
  private final S sink;
  private long rows;
  private long skipped;

  public Tally(S sink) {
    this.sink = sink;
  }

  /** Returns a sentence on so many skipped observations, unless there are none. */
  public static Optional<String> note(long skipped) {
    return skipped == 0
        ? Optional.empty()
        : Optional.of("Skipped " + Digits.count(skipped, "observation") + " with a missing cell.");
  }

  public S sink() {
    return sink;
  }

  public long rows() {
    return rows;
  }

  public long skipped() {
    return skipped;
  }

  @Override
  public int accept(Row row) {
    int missing = sink.accept(row);
    rows++;
    skipped += missing;
    return missing;
  }

  @Override
  public void merge(Tally<S> later) {
    sink.merge(later.sink);
    rows += later.rows;
    skipped += later.skipped;
  }

  @Override
  public void shiftLines(long before) {
    sink.shiftLines(before);
  }

  @Override
  public void keepSummariesOnly() {
    sink.keepSummariesOnly();
  }

  @Override
  public List<Column> factors() {
    return sink.factors();
  }

  @Override
  public void sort(Column column, Comparator<String> order) {
    sink.sort(column, order);
  }
}
