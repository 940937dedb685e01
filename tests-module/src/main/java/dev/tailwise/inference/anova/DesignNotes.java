package dev.tailwise.inference.anova;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.anova.internal.Block;
import dev.tailwise.inference.anova.internal.LeastSquares;
import dev.tailwise.inference.anova.internal.SumsOfProducts;
import dev.tailwise.inference.anova.internal.Term;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Notices where a model is probably not the one that the data call for, and names a better formula.
 */
record DesignNotes(FittedModel fit) {
  private static final double LEVEL = 0.05;

  /** A covariate looks like a factor only if its values have this many rows each, on average. */
  private static final int ROWS_PER_VALUE = 3;

  List<Note> ofFormula(Formula formula) {
    return Stream.of(
            fewValues(),
            nested()
                .map(
                    pair ->
                        nestingNote(
                            pair,
                            "write them as " + factor(pair.get(0)) + " / " + factor(pair.get(1))))
                .stream()
                .toList(),
            unequalSlopes(formula).stream().toList(),
            IntStream.range(0, fit.model.covariates().size())
                    .anyMatch(this::interactsUnderTypeThree)
                ? List.of(
                    Note.of(
                        "Type 3 tests a term that interacts with a covariate where that covariate is 0."))
                : List.<Note>of())
        .flatMap(List::stream)
        .toList();
  }

  /** Returns the note on nested labels for factors that were all crossed, or all added. */
  Optional<Note> ofFactors(String operator) {
    return nested()
        .map(
            pair -> {
              List<String> others =
                  fit.table.allFactors().stream()
                      .filter(factor -> !pair.contains(factor))
                      .map(this::factor)
                      .toList();
              String nest = factor(pair.get(0)) + " / " + factor(pair.get(1));
              String right =
                  others.isEmpty()
                      ? nest
                      : String.join(operator, others) + operator + "(" + nest + ")";
              return nestingNote(
                      pair, "the formula is " + Formula.quote(fit.response) + " ~ " + right)
                  .withAdvice(Advice.FORMULA);
            });
  }

  /** Returns what a model without an intercept measures from 0. */
  Optional<Note> withoutIntercept(List<AnovaRow> effects) {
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

  private Note nestingNote(List<Integer> pair, String cure) {
    String outer = fit.table.factors().get(pair.get(0));
    String inner = fit.table.factors().get(pair.get(1));
    return Note.warning(
        "Each level of "
            + inner
            + " lies in a single level of "
            + outer
            + ", so the two are nested, not crossed, and confounded terms are left out. For fixed levels "
            + cure
            + ". If the levels of "
            + inner
            + " are a random sample, put it in Error("
            + Formula.quote(inner)
            + ") instead.");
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

  /** Tests, all at once, a slope for each level of each factor where the model has a common one. */
  private Optional<Note> unequalSlopes(Formula formula) {
    List<Term> slopes = new ArrayList<>();
    StringJoiner added = new StringJoiner(" + ");
    for (Term covariate : fit.effects()) {
      if (covariate.order() == 1
          && !covariate.isCategorical()
          && fit.effects().stream().filter(term -> term.contains(covariate)).count() == 1) {
        for (Term main : mainEffects().toList()) {
          slopes.add(new Term("", main.factors(), covariate.covariates(), covariate.regressors()));
          added.add(
              Formula.quote(main.name())
                  + ":"
                  + (covariate.regressors().size() == 1
                      ? Formula.quote(covariate.name())
                      : covariate.name()));
        }
      }
    }
    if (slopes.isEmpty() || fit.strata.isPresent()) {
      return Optional.empty();
    }
    return Degenerate.ifDefined(
            () ->
                LeastSquares.of(
                        fit.table,
                        Block.of(
                            Stream.concat(fit.model.terms().stream(), slopes.stream()).toList()))
                    .residual())
        .flatMap(this::gainOverModel)
        .filter(test -> test.pValue().orElseThrow().isBelow(LEVEL))
        .map(
            test -> {
              double[] df = test.testDegreesOfFreedom();
              String text =
                  "The slopes differ between groups: F("
                      + Digits.degreesOfFreedom(df[0])
                      + ", "
                      + Digits.degreesOfFreedom(df[1])
                      + ") = "
                      + Digits.significant(test.f().orElseThrow(), 3)
                      + ", p = "
                      + test.pValue().orElseThrow().toStringBeside(LEVEL)
                      + ". So the groups' differences depend on the covariate.";
              return fit.hasSubjects()
                  ? Note.of(text)
                  : Note.of(
                          text
                              + " For a slope in each group, the formula is "
                              + formula
                              + " + "
                              + added
                              + ".")
                      .withAdvice(Advice.FORMULA);
            });
  }

  /** With subjects, the test is on the sum of their values. */
  private Optional<AnovaRow> gainOverModel(SumsOfProducts residual) {
    SumsOfProducts gain = fit.full.residual().minus(residual);
    AnovaRow error = AnovaRow.residual(residual.degreesOfFreedom(), ofSum(residual));
    return gain.degreesOfFreedom() > 0
            && error.degreesOfFreedom() > 0
            && error.decimalSumOfSquares().signum() > 0
        ? Degenerate.ifDefined(
            () -> AnovaRow.effect("", gain.degreesOfFreedom(), ofSum(gain), error))
        : Optional.empty();
  }

  private BigDecimal ofSum(SumsOfProducts sums) {
    return fit.table.unlessNegligible(
        Arrays.stream(sums.matrix())
            .flatMap(Arrays::stream)
            .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  private boolean interactsUnderTypeThree(int covariate) {
    return fit.type.number() == 3
        && fit.effects().stream()
            .anyMatch(
                term ->
                    term.order() > 1
                        && term.covariates().contains(fit.model.covariates().get(covariate)));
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
