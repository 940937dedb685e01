package dev.tailwise.spark;

import java.util.function.Function;

/**
 * What was gathered from a dataset, and how many rows were left out.
 *
 * @param <T> the summary, the summaries by label, or the baseline
 */
public final class Aggregate<T> {
  private final T value;
  private final long rowsSkipped;

  Aggregate(T value, long rowsSkipped) {
    this.value = value;
    this.rowsSkipped = rowsSkipped;
  }

  /** {@return what was gathered} */
  public T value() {
    return value;
  }

  /** {@return the number of rows with a missing label or measurement in a column that was used} */
  public long rowsSkipped() {
    return rowsSkipped;
  }

  @Override
  public String toString() {
    return value + " (" + rowsSkipped + " skipped)";
  }

  <U> Aggregate<U> map(Function<T, U> change) {
    return new Aggregate<>(change.apply(value), rowsSkipped);
  }
}
