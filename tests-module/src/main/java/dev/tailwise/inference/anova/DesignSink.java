package dev.tailwise.inference.anova;

import dev.tailwise.inference.Note;
import dev.tailwise.inference.units.UnitCheck;
import dev.tailwise.message.Change;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Gathered;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.rows.sink.Survey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A sink of rows, with what analyses it once it is full. */
final class DesignSink<S extends RowSink<S>>
    implements Gathered<LinearModelResult, RegressionResult> {
  private final S sink;
  private final Roles roles;
  private final Survey survey;
  private final Set<Column> ordered = new HashSet<>();
  private final BiFunction<S, FactorialAnova.SumsOfSquares, Analysis> analysis;

  private DesignSink(
      S sink,
      Survey survey,
      Roles roles,
      BiFunction<S, FactorialAnova.SumsOfSquares, Analysis> analysis) {
    this.sink = sink;
    this.roles = roles;
    this.survey = survey;
    this.analysis = analysis;
  }

  static <S extends RowSink<S>> Supplier<Gathered<LinearModelResult, RegressionResult>> of(
      Roles roles,
      Survey.Roles surveyed,
      Supplier<S> sinks,
      BiFunction<S, FactorialAnova.SumsOfSquares, Analysis> analysis) {
    Supplier<Survey> surveys = Survey.of(surveyed);
    return () -> new DesignSink<>(sinks.get(), surveys.get(), roles, analysis);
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
    int skipped = sink.accept(row);
    survey.accept(row);
    return skipped;
  }

  @Override
  @SuppressWarnings("unchecked") // Both come from one supplier.
  public void merge(Gathered<LinearModelResult, RegressionResult> later) {
    sink.merge(((DesignSink<S>) later).sink);
    survey.merge(((DesignSink<S>) later).survey);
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
    ordered.add(column);
  }

  private LinearModelResult fit(FactorialAnova.SumsOfSquares type) {
    Analysis made = withReading(analysis.apply(sink, type));
    Refusal.unless(
        roles.correction == null
            || made.fit().strata.isEmpty()
            || made.fit().bySubject().isPresent(),
        "no term of Error() has repeated measures to correct",
        Change.to("To test against the strata as they are").drop(Setting.CORRECTION));
    return new LinearModelResult(
        (roles.unequalVariances ? made.withUnequalVariances() : made).with(roles.correction));
  }

  private Analysis withReading(Analysis plain) {
    LevelOrder order =
        new LevelOrder(
            sink.labels(),
            sink.factors().stream()
                .filter(column -> !ordered.contains(column))
                .map(Column::name)
                .collect(Collectors.toSet()));
    List<Note> notes = new ArrayList<>(order.warnings(plain.fit(), roles.isRepeated()));
    UnitCheck.of(
            survey, roles.isRepeated() ? null : plain.formula()::withError, roles.formula != null)
        .ifPresent(notes::add);
    return plain.with(plain.reading().with(order).withNotes(notes));
  }
}
