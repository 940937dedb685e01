package dev.tailwise.inference.anova;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.anova.internal.Block;
import dev.tailwise.inference.anova.internal.LeastSquares;
import dev.tailwise.inference.anova.internal.SumsOfProducts;
import dev.tailwise.inference.anova.internal.Term;
import dev.tailwise.inference.internal.Degenerate;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Tests the interactions that a model leaves out, since its main effects mislead if there are any.
 */
record OmittedTerms(FittedModel fit, Formula formula) {
  private static final double SLOPES_LEVEL = 0.02;
  private static final double INTERACTION_LEVEL = 0.01;

  /** An interaction with a smaller partial η² leaves the main effects their meaning. */
  private static final double STRONG = 0.05;

  /** Larger interactions, as of many blocks, and more of them, would take longer than the fit. */
  private static final int MOST_CELLS = 200;

  private static final int MOST_PAIRS = 15;
  private static final int FEWEST_BLOCKS = 4;

  List<Note> notes() {
    return fit.strata.isPresent()
        ? List.of()
        : Stream.of(unequalSlopes(), interaction()).flatMap(Optional::stream).toList();
  }

  /** Tests, all at once, a slope for each level of each factor where the model has a common one. */
  private Optional<Note> unequalSlopes() {
    List<Term> slopes = new ArrayList<>();
    StringJoiner added = new StringJoiner(" + ");
    for (Term covariate : fit.effects()) {
      if (covariate.order() == 1
          && !covariate.isCategorical()
          && fit.effects().stream().filter(term -> term.contains(covariate)).count() == 1) {
        for (Term main : mainEffects()) {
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
    return gain(slopes)
        .filter(test -> test.pValue().orElseThrow().isBelow(SLOPES_LEVEL))
        .map(
            test -> {
              String text =
                  "The slopes differ between groups: "
                      + quoted(test)
                      + ". So the groups' differences depend on the covariate.";
              return fit.hasSubjects()
                  ? Note.of(text + " Analyse each group by itself.")
                  : Note.of(text + " Each group needs its own slope.")
                      .withAdvice(Advice.FORMULA, List.of(formula + " + " + added));
            });
  }

  /** Tests each pair of factors by itself, and multiplies the p-value by the number of pairs. */
  private Optional<Note> interaction() {
    List<Term> pairs = new ArrayList<>();
    List<Term> main = mainEffects();
    for (int i = 0; i < main.size(); i++) {
      for (Term second : main.subList(i + 1, main.size())) {
        List<Integer> factors = List.of(main.get(i).factors().get(0), second.factors().get(0));
        Term pair =
            Term.ofFactors(
                Formula.quote(main.get(i).name()) + ":" + Formula.quote(second.name()), factors);
        int cells = fit.table.weights(factors).size();
        if (fit.effects().stream().noneMatch(term -> term.contains(pair))
            && cells <= MOST_CELLS
            && cells < fit.table.count()) {
          pairs.add(pair);
        }
      }
    }
    return pairs.stream()
        .limit(MOST_PAIRS)
        .flatMap(pair -> gain(List.of(pair)).map(test -> Map.entry(pair, test)).stream())
        .filter(
            found ->
                found
                        .getValue()
                        .pValue()
                        .orElseThrow()
                        .isBelow(INTERACTION_LEVEL / Math.min(pairs.size(), MOST_PAIRS))
                    && found.getValue().partialEtaSquared().orElseThrow() > STRONG)
        .min(Comparator.comparing(found -> found.getValue().pValue().orElseThrow()))
        .map(
            found ->
                Note.warning(
                        "The model leaves out a strong interaction, "
                            + found.getKey().name()
                            + ": "
                            + quoted(found.getValue())
                            + ". The effect of one depends on the other, and may even change its sign."
                            + asError(found.getKey()))
                    .withAdvice(
                        Advice.INTERACTIONS, List.of(formula + " + " + found.getKey().name())));
  }

  /**
   * With blocks, the interaction is the error of the other factor, and fitting it would make p too
   * small.
   */
  private String asError(Term pair) {
    List<String> names =
        pair.factors().stream()
            .sorted(Comparator.comparingInt(factor -> -fit.table.levels(factor).size()))
            .map(fit.table.factors()::get)
            .toList();
    return fit.levels(names.get(0)).size() < FEWEST_BLOCKS
        ? ""
        : " If "
            + names.get(0)
            + " names blocks or subjects, do not fit it, but write Error("
            + Formula.quote(names.get(0))
            + " / "
            + Formula.quote(names.get(1))
            + ") in a formula, in place of "
            + names.get(0)
            + ".";
  }

  /** Returns the test of some further terms. With subjects, it is on the sum of their values. */
  private Optional<AnovaRow> gain(List<Term> more) {
    return more.isEmpty()
        ? Optional.empty()
        : Degenerate.ifDefined(
                () ->
                    LeastSquares.of(
                            fit.table,
                            Block.of(
                                Stream.concat(fit.model.terms().stream(), more.stream()).toList()))
                        .residual())
            .flatMap(this::gain);
  }

  private Optional<AnovaRow> gain(SumsOfProducts residual) {
    SumsOfProducts gain = fit.full().residual().minus(residual);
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

  private List<Term> mainEffects() {
    return fit.effects().stream()
        .filter(term -> term.isCategorical() && term.order() == 1)
        .toList();
  }

  private static String quoted(AnovaRow test) {
    return ModelFindings.evidence("", test, null).toString();
  }
}
