package dev.tailwise.rows.scan;

import java.util.List;
import java.util.function.Supplier;

/**
 * The rows that a design has gathered, in whichever sink suits it.
 *
 * @param <F> a fit
 * @param <R> a fit as a regression
 */
public interface Gathered<F, R> extends RowSink<Gathered<F, R>> {
  /**
   * Finds a design's columns, or refuses, and returns a maker of empty sinks for it.
   *
   * @param offered the columns to look at, if the design leaves them unused, for what it overlooks
   */
  static <F, R> Supplier<Gathered<F, R>> of(
      Fittable<F, R> design, Columns columns, List<Column> offered) {
    return design.binder.apply(columns, offered);
  }

  F fit();

  R regress();
}
