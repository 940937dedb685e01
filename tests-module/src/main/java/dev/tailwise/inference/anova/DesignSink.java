package dev.tailwise.inference.anova;

import dev.tailwise.message.Change;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Gathered;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** A sink of rows, with what analyses it once it is full. */
final class DesignSink<S extends RowSink<S>>
    implements Gathered<LinearModelResult, RegressionResult> {
  private final S sink;
  private final Roles roles;
  private final BiFunction<S, FactorialAnova.SumsOfSquares, Analysis> analysis;

  private DesignSink(
      S sink, Roles roles, BiFunction<S, FactorialAnova.SumsOfSquares, Analysis> analysis) {
    this.sink = sink;
    this.roles = roles;
    this.analysis = analysis;
  }

  static <S extends RowSink<S>> Supplier<Gathered<LinearModelResult, RegressionResult>> of(
      Roles roles,
      Supplier<S> sinks,
      BiFunction<S, FactorialAnova.SumsOfSquares, Analysis> analysis) {
    return () -> new DesignSink<>(sinks.get(), roles, analysis);
  }

  @Override
  public LinearModelResult fit() {
    return fit(roles.type);
  }

  @Override
  public RegressionResult regress() {
    return RegressionResult.of(roles.type, this::fit);
  }

  @Override
  public int accept(Row row) {
    return sink.accept(row);
  }

  @Override
  @SuppressWarnings("unchecked") // Both come from one supplier.
  public void merge(Gathered<LinearModelResult, RegressionResult> later) {
    sink.merge(((DesignSink<S>) later).sink);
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

  private LinearModelResult fit(FactorialAnova.SumsOfSquares type) {
    Analysis made = analysis.apply(sink, type);
    Refusal.unless(
        roles.correction == null
            || made.fit().strata.isEmpty()
            || made.fit().bySubject().isPresent(),
        "no term of Error() has repeated measures to correct",
        Change.to("To test against the strata as they are").drop(Setting.CORRECTION));
    return new LinearModelResult(
        (roles.unequalVariances ? made.withUnequalVariances() : made).with(roles.correction));
  }
}
