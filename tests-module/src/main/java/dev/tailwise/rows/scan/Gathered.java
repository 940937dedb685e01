package dev.tailwise.rows.scan;

import java.util.function.Supplier;

/**
 * The rows that a design has gathered, in whichever sink suits it.
 *
 * @param <F> a fit
 * @param <R> a fit as a regression
 */
public interface Gathered<F, R> extends RowSink<Gathered<F, R>> {
  /** Finds a design's columns, or refuses, and returns a maker of empty sinks for it. */
  static <F, R> Supplier<Gathered<F, R>> of(Fittable<F, R> design, Columns columns) {
    return design.binder.apply(columns);
  }

  F fit();

  R regress();
}
