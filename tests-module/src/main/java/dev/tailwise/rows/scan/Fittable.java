package dev.tailwise.rows.scan;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * The base of a design, through which only Tailwise's modules can fill it from a scan of their own,
 * as the command line does to fit many designs in one pass.
 *
 * @param <F> a fit
 * @param <R> a fit as a regression
 */
public abstract class Fittable<F, R> {
  final BiFunction<Columns, List<Column>, Supplier<Gathered<F, R>>> binder;

  protected Fittable(BiFunction<Columns, List<Column>, Supplier<Gathered<F, R>>> binder) {
    this.binder = binder;
  }
}
