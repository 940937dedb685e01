package dev.tailwise.inference.anova;

import dev.tailwise.inference.Note;
import dev.tailwise.inference.anova.internal.CellTable;
import dev.tailwise.inference.anova.internal.ModelTerms;
import dev.tailwise.inference.anova.internal.SumsOfProducts;
import dev.tailwise.inference.anova.internal.Term;
import dev.tailwise.inference.anova.internal.WithinFactors;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the repeated measures in a model with {@code Error()}, so that they get the checks and the
 * corrections that they would get if the subjects had been named as such.
 *
 * @param subjects the same data with a row for each unit of an error term, where each unit is
 *     measured under every condition and each effect within it has an error of its own
 * @param notes what the strata assume, where that cannot be checked
 */
record ErrorUnits(Optional<FittedModel> subjects, List<Note> notes) {
  static ErrorUnits of(FittedModel fit) {
    List<Note> notes = new ArrayList<>();
    for (Term unit : fit.model.errors()) {
      CellTable table = fit.table;
      Collection<List<CellTable.Cell>> units = table.classes(unit.factors()).values();
      List<Integer> within =
          table.allFactors().stream().filter(factor -> varies(factor, units)).toList();
      List<String> names = within.stream().map(table.factors()::get).toList();
      List<String> changing =
          fit.model.covariates().stream().filter(name -> varies(fit, name, units)).toList();
      double conditions =
          within.stream()
              .mapToDouble(factor -> table.levels(factor).size())
              .reduce(1, (a, b) -> a * b);
      if (notes.isEmpty()) {
        // Two values make a single contrast, for which sphericity always holds.
        changing.stream()
            .filter(name -> fit.data.distinct().get(fit.model.covariates().indexOf(name)) > 2)
            .findFirst()
            .ifPresent(name -> notes.add(ofChanging(name, unit)));
      }
      if (within.isEmpty()
          || !fit.fixedFactors().containsAll(names)
          || conditions > LinearModel.MAX_CONDITIONS
          || conditions * units.size() != table.cells().size()) {
        continue;
      }
      if (hasOwnErrors(fit, unit, within)) {
        return new ErrorUnits(
            Degenerate.ifDefined(() -> bySubject(fit, units, names, changing))
                .filter(own -> own.full().residual().degreesOfFreedom() > 0),
            notes);
      } else if (fit.model.errors().size() == 1) {
        notes.add(ofPooled(unit, names));
      }
    }
    return new ErrorUnits(Optional.empty(), notes);
  }

  /** Returns the estimates of ε for each term within the units, by its factors. */
  Map<Set<String>, Sphericity.Estimates> sphericity() {
    Map<Set<String>, Sphericity.Estimates> estimates = new HashMap<>();
    subjects.ifPresent(
        fit -> {
          SumsOfProducts residual = fit.full().residual();
          fit.within
              .contrasts(residual, fit.table)
              .forEach(
                  (term, products) -> {
                    if (term != 0) {
                      Sphericity.estimate(products, residual.degreesOfFreedom())
                          .ifPresent(
                              own -> estimates.put(Set.copyOf(fit.within.factors(term)), own));
                    }
                  });
        });
    return estimates;
  }

  private static boolean varies(int factor, Collection<List<CellTable.Cell>> units) {
    return units.stream()
        .anyMatch(
            cells ->
                cells.stream()
                    .anyMatch(cell -> cell.levels()[factor] != cells.get(0).levels()[factor]));
  }

  private static boolean varies(
      FittedModel fit, String covariate, Collection<List<CellTable.Cell>> units) {
    int variable = 1 + fit.model.covariates().indexOf(covariate);
    for (List<CellTable.Cell> cells : units) {
      BigDecimal count = BigDecimal.ZERO;
      BigDecimal sum = BigDecimal.ZERO;
      BigDecimal squares = BigDecimal.ZERO;
      for (CellTable.Cell cell : cells) {
        count = count.add(cell.weight());
        sum = sum.add(cell.sum(variable));
        squares = squares.add(cell.products().apply(variable, variable));
      }
      if (squares.multiply(count).compareTo(sum.pow(2)) != 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * The last of those errors may be left unwritten, unless conditions are repeated within a unit.
   */
  private static boolean hasOwnErrors(FittedModel fit, Term unit, List<Integer> within) {
    Set<List<Integer>> inside =
        fit.model.errors().stream()
            .filter(error -> error.contains(unit))
            .map(error -> error.factors().stream().filter(within::contains).toList())
            .collect(Collectors.toCollection(HashSet::new));
    if (fit.table.count() == fit.table.cells().size()) {
      inside.add(within);
    }
    return inside.size() == 1 << within.size();
  }

  private static FittedModel bySubject(
      FittedModel fit,
      Collection<List<CellTable.Cell>> units,
      List<String> names,
      List<String> changing) {
    WithinFactors within = WithinFactors.NONE;
    for (String name : names) {
      within = within.with(name, fit.levels(name));
    }
    ModelTerms terms =
        fit.model.without(
            Stream.concat(names.stream(), changing.stream()).toList(), within.conditions());
    ModelData rows =
        new ModelData(
            terms, IntStream.range(0, within.conditions()).mapToObj(within::label).toList());
    List<Integer> inner = names.stream().map(fit.table.factors()::indexOf).toList();
    for (List<CellTable.Cell> cells : units) {
      CellTable.Cell any = cells.get(0);
      Stream<BigDecimal> values =
          cells.stream()
              .sorted(
                  Comparator.comparing(
                      cell -> inner.stream().mapToInt(factor -> cell.levels()[factor]).toArray(),
                      Arrays::compare))
              .map(cell -> mean(cell, 0));
      Stream<BigDecimal> covariates =
          terms.covariates().stream()
              .map(name -> mean(any, 1 + fit.model.covariates().indexOf(name)));
      rows.add(
          terms.factors().stream()
              .map(name -> fit.levels(name).get(any.levels()[fit.table.factors().indexOf(name)]))
              .toList(),
          Stream.concat(values, covariates).toArray(BigDecimal[]::new),
          1);
    }
    terms
        .factors()
        .forEach(name -> rows.sort(name, Comparator.comparingInt(fit.levels(name)::indexOf)));
    return new FittedModel(fit.response, terms, within, fit.type, rows.observed());
  }

  private static BigDecimal mean(CellTable.Cell cell, int variable) {
    long count = cell.weight().longValue();
    return count == 1 ? cell.sum(variable) : Decimals.mean(cell.sum(variable), count);
  }

  private static Note ofChanging(String covariate, Term unit) {
    return Note.warning(
        covariate
            + " is a covariate that changes within each "
            + unit.name()
            + ". Its test assumes that they all share one slope, and sphericity cannot be checked, so p may be far too small. If its values are occasions, write factor("
            + Formula.quote(covariate)
            + ").");
  }

  private static Note ofPooled(Term unit, List<String> within) {
    String crossed = within.stream().map(Formula::quote).collect(Collectors.joining(" * "));
    return Note.warning(
        "Error("
            + unit.name()
            + ") tests everything within each "
            + unit.name()
            + " against one error. That suits blocks in which treatments were randomised. For repeated measures it leaves sphericity unchecked, and p may be too small: write Error("
            + unit.name()
            + " / "
            + (within.size() == 1 ? crossed : "(" + crossed + ")")
            + ").");
  }
}
