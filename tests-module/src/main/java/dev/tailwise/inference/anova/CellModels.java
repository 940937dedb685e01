package dev.tailwise.inference.anova;

import dev.tailwise.inference.Note;
import dev.tailwise.inference.anova.internal.ModelTerms;
import dev.tailwise.inference.anova.internal.WithinFactors;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Sample;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Fits groups of one measurement, by one factor or by several that are crossed or added. */
final class CellModels {
  private CellModels() {}

  /** With several factors, each cell is a group. */
  static LinearModelResult oneWay(GroupedData data, Convention convention) {
    GroupedData groups = data;
    if (data.factors().size() > 1) {
      groups = GroupedData.empty(data.measurement(), String.join(", ", data.factors()));
      Iterator<Sample> samples = data.cells().values().iterator();
      for (String label : data.labels()) {
        groups.add(label, samples.next());
      }
    }
    Formula formula = formula(groups, false);
    return new LinearModelResult(
        Analysis.of(
            formula,
            fit(formula, FactorialAnova.SumsOfSquares.TYPE_II, Observed.of(groups)),
            convention));
  }

  /** With one observation in each cell, the highest interaction serves as the residual. */
  static Analysis of(GroupedData data, boolean additive, FactorialAnova.SumsOfSquares type) {
    return of(data, Map.of(), additive, type);
  }

  /** Does the same with the order of some factors' levels. */
  static Analysis of(
      GroupedData data,
      Map<String, Comparator<String>> orders,
      boolean additive,
      FactorialAnova.SumsOfSquares type) {
    Formula formula = formula(data, additive);
    Observed observed = Observed.of(data, orders);
    List<Note> notes = new ArrayList<>();
    if (!additive
        && data.factors().size() > 1
        && observed.table().count() == observed.table().cells().size()) {
      formula = formula.withoutLastTerm();
      notes.add(
          Note.warning(
              "No cell has more than one observation, so "
                  + String.join(":", data.factors())
                  + " cannot be tested and serves as the residual."));
    }
    FittedModel fit = fit(formula, type, observed);
    return Analysis.ofFactors(
            formula,
            fit,
            data.factors().size() == 1 ? Convention.ONE_WAY : Convention.FACTORIAL,
            () -> fit(formula(data, true), type, observed))
        .withNotes(notes);
  }

  private static Formula formula(GroupedData data, boolean additive) {
    Set<List<String>> cells = data.cells().keySet();
    Set<String> numeric =
        data.factors().stream()
            .filter(
                name ->
                    cells.stream()
                        .allMatch(
                            labels -> Trend.isNumber(labels.get(data.factors().indexOf(name)))))
            .collect(Collectors.toSet());
    return Formula.of(data.measurement(), List.of(), data.factors(), numeric, additive);
  }

  private static FittedModel fit(
      Formula formula, FactorialAnova.SumsOfSquares type, Observed data) {
    return new FittedModel(
        formula.response(),
        new ModelTerms(formula.parsed(), List.of(), 1),
        WithinFactors.NONE,
        type,
        data);
  }
}
