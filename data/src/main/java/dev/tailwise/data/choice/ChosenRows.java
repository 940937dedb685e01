package dev.tailwise.data.choice;

import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import org.jspecify.annotations.Nullable;

/** Hands a sink the rows that are chosen, on the scale that is chosen. */
final class ChosenRows<S extends RowSink<S>> implements RowSink<ChosenRows<S>> {
  final S sink;
  final RowChoice choice;
  private final @Nullable TransformedRow transformed;

  ChosenRows(S sink, RowChoice choice, @Nullable TransformedRow transformed) {
    this.sink = sink;
    this.choice = choice;
    this.transformed = transformed;
  }

  @Override
  public int accept(Row row) {
    return choice.keeps(row) ? sink.accept(transformed == null ? row : transformed.at(row)) : 0;
  }

  @Override
  public void merge(ChosenRows<S> later) {
    choice.merge(later.choice);
    sink.merge(later.sink);
  }

  @Override
  public void shiftLines(long before) {
    sink.shiftLines(before);
  }
}
