package dev.tailwise.inference.anova;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.anova.internal.Term;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Notices where a model is probably not the one that the data call for, and names a better formula.
 */
record DesignNotes(FittedModel fit) {

  private static final double UNITS_LEVEL = 0.01;

  /** A factor with fewer levels is not mistaken for a measurement. */
  private static final int FEWEST_MEASURED = 8;

  /** A covariate looks like a factor only if its values have this many rows each, on average. */
  private static final int ROWS_PER_VALUE = 3;

  /** Returns the notes on a model, for which they may name a better formula. */
  List<Note> of(Formula formula, List<AnovaRow> effects) {
    return Stream.of(
            measurementAsFactor().stream(),
            fewValues().stream(),
            nested().map(this::nestingNote).stream(),
            new OmittedTerms(fit, formula).notes().stream(),
            unitsAsTerm(formula, effects).stream(),
            rounded().stream(),
            fit.units().notes().stream(),
            withoutIntercept(effects).stream())
        .flatMap(notes -> notes)
        .toList();
  }

  /**
   * Returns the warning of a cell that an interaction lacks. Nested labels leave cells empty too,
   * and have a warning of their own.
   */
  Optional<String> emptyCell() {
    List<Integer> main = mainEffects().map(term -> term.factors().get(0)).toList();
    return fit.effects().stream()
        .filter(
            term -> term.isCategorical() && term.order() > 1 && main.containsAll(term.factors()))
        .flatMap(term -> fit.table.emptyCell(term.factors()).stream())
        .findFirst()
        .filter(cell -> nested().isEmpty())
        .map(cell -> "The cell " + cell + " is empty, so interactions lose degrees of freedom.");
  }

  /** Notices a factor whose labels are numbers that mostly differ, or recur as if by chance. */
  Optional<Note> measurementAsFactor() {
    return fit.fixedFactors().stream()
        .filter(
            factor ->
                fit.levels(factor).size() >= FEWEST_MEASURED
                    && (2L * fit.levels(factor).size() > fit.table.count() || isUneven(factor))
                    && fit.levels(factor).stream().allMatch(Trend::isNumber))
        .findFirst()
        .map(
            factor ->
                Note.warning(
                        factor
                            + " was taken as a factor, but it has "
                            + fit.levels(factor).size()
                            + " different numbers in "
                            + Digits.count(
                                fit.table.count(), fit.hasSubjects() ? "subject" : "observation")
                            + ".")
                    .withAdvice(
                        Advice.COVARIATE,
                        Stream.concat(
                                Stream.of(factor),
                                fit.fixedFactors().stream().filter(other -> !other.equals(factor)))
                            .toList()));
  }

  /**
   * The levels of a design have about as many rows each, and the ends of a measurement have few.
   */
  private boolean isUneven(String factor) {
    long[] counts =
        fit.table.weights(List.of(fit.table.factors().indexOf(factor))).values().stream()
            .mapToLong(BigDecimal::longValue)
            .sorted()
            .toArray();
    return 3 * counts[counts.length / 4] <= counts[counts.length - 1];
  }

  /**
   * Notices a nested term, as in feed / tank, whose levels differ or whose mean square would turn
   * the verdict on the factor above it.
   */
  private Optional<Note> unitsAsTerm(Formula formula, List<AnovaRow> effects) {
    for (AnovaRow inner : fit.hasSingleError() ? effects : List.<AnovaRow>of()) {
      List<String> units =
          inner.variables().stream()
              .filter(
                  name ->
                      fit.effects().stream()
                          .noneMatch(
                              term ->
                                  fit.variables(term).contains(name)
                                      && !fit.variables(term).containsAll(inner.variables())))
              .toList();
      List<AnovaRow> outer =
          effects.stream()
              .filter(
                  effect ->
                      !effect.equals(inner) && inner.variables().containsAll(effect.variables()))
              .toList();
      if (units.size() == 1
          && !outer.isEmpty()
          && fit.fixedFactors().containsAll(inner.variables())
          && (inner.pValue().orElseThrow().isBelow(UNITS_LEVEL)
              || outer.stream().anyMatch(effect -> turns(effect, inner)))) {
        String term =
            inner.variables().stream().map(Formula::quote).collect(Collectors.joining(":"));
        String above =
            String.join(
                " and ", inner.variables().stream().filter(name -> !units.contains(name)).toList());
        String better =
            fit.effects().size() == 2
                ? Formula.quote(fit.response)
                    + " ~ "
                    + factor(fit.table.factors().indexOf(above))
                    + " + Error("
                    + term
                    + ")"
                : formula + " - " + term + " + Error(" + term + ")";
        String text =
            above
                + " is tested against the variation within each "
                + units.get(0)
                + ", so the verdict holds only for these very levels of "
                + units.get(0)
                + ". If they are a sample, as tanks or cages are, p may be far too small";
        boolean balanced =
            fit
                    .table
                    .weights(inner.variables().stream().map(fit.table.factors()::indexOf).toList())
                    .values()
                    .stream()
                    .distinct()
                    .count()
                == 1;
        return Optional.of(
            balanced
                ? Note.warning(text + ", and they belong in Error().")
                    .withAdvice(Advice.FORMULA, List.of(better))
                : Note.warning(text + ": analyse one mean for each instead."));
      }
    }
    return Optional.empty();
  }

  private static boolean turns(AnovaRow outer, AnovaRow inner) {
    return outer.pValue().orElseThrow().isBelow(0.05)
        && inner.pValue().orElseThrow().isBelow(0.1)
        && !AnovaRow.effect("", outer.degreesOfFreedom(), outer.decimalSumOfSquares(), inner)
            .pValue()
            .orElseThrow()
            .isBelow(0.05);
  }

  private Optional<Note> rounded() {
    List<String> names = fit.model.leftOut();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Note.warning(
                "Left out, as following from the other terms to within the rounding of its own digits: "
                    + String.join(", ", names)
                    + "."));
  }

  /** Returns what a model without an intercept measures from 0. */
  private Optional<Note> withoutIntercept(List<AnovaRow> effects) {
    return fit.hasIntercept()
        ? Optional.empty()
        : Optional.of(
            Note.of(
                "Without an intercept, variation is measured from 0, not from the mean: the total, and the test of the whole model, include the mean's distance from 0."
                    + effects.stream()
                        .filter(fit::isTestedFromZero)
                        .map(
                            effect ->
                                " The F of "
                                    + effect.source()
                                    + " tests whether its means are all 0, not whether they differ.")
                        .collect(Collectors.joining())));
  }

  /** The whole formula is given where the model's factors are simply all crossed, or all added. */
  private Note nestingNote(List<Integer> pair) {
    String outer = fit.table.factors().get(pair.get(0));
    String inner = fit.table.factors().get(pair.get(1));
    String nest = factor(pair.get(0)) + " / " + factor(pair.get(1));
    List<String> others =
        fit.table.allFactors().stream()
            .filter(factor -> !pair.contains(factor))
            .map(this::factor)
            .toList();
    String operator = fit.effects().stream().allMatch(term -> term.order() == 1) ? " + " : " * ";
    String formula =
        Formula.quote(fit.response)
            + " ~ "
            + (others.isEmpty()
                ? nest
                : String.join(operator, others) + operator + "(" + nest + ")");
    boolean whole =
        fit.isOfCells()
            && fit.hasIntercept()
            && mainEffects().count() == fit.table.factors().size();
    Note note =
        Note.warning(
            "Each level of "
                + inner
                + " lies in a single level of "
                + outer
                + ", so the two are nested, not crossed, and confounded terms are left out. If the levels of "
                + inner
                + " are a random sample, put it in Error("
                + Formula.quote(inner)
                + "). For fixed levels "
                + (whole ? "the formula is " + formula : "write them as " + nest)
                + ".");
    return whole ? note.withAdvice(Advice.FORMULA, List.of(formula)) : note;
  }

  /** Returns an outer and an inner factor that both have main effects. */
  Optional<List<Integer>> nested() {
    List<Integer> main = mainEffects().map(term -> term.factors().get(0)).toList();
    return main.stream()
        .flatMap(
            outer ->
                main.stream()
                    .filter(inner -> fit.table.isNested(inner, outer))
                    .map(inner -> List.of(outer, inner)))
        .findFirst();
  }

  private List<Note> fewValues() {
    List<Integer> few =
        IntStream.range(0, fit.model.covariates().size())
            .filter(
                i ->
                    fit.data.distinct().get(i) >= 2
                        && fit.data.distinct().get(i)
                            <= Math.min(DistinctValues.FEW, fit.table.count() / ROWS_PER_VALUE))
            .boxed()
            .toList();
    if (few.isEmpty()) {
      return List.of();
    }
    String named =
        few.stream()
            .map(
                i -> fit.model.covariates().get(i) + " (" + fit.data.distinct().get(i) + " values)")
            .collect(Collectors.joining(", "));
    return List.of(
        Note.of(
            "A column of numbers is a covariate, even with few different values: "
                + named
                + ". In a formula, factor("
                + Formula.quote(fit.model.covariates().get(few.get(0)))
                + ") makes each value a group."));
  }

  private Stream<Term> mainEffects() {
    return fit.effects().stream().filter(term -> term.isCategorical() && term.order() == 1);
  }

  /** Writes a factor so that a formula takes it as one. */
  private String factor(int factor) {
    String name = Formula.quote(fit.table.factors().get(factor));
    return fit.table.levels(factor).stream().anyMatch(Trend::isNumber)
        ? "factor(" + name + ")"
        : name;
  }
}
