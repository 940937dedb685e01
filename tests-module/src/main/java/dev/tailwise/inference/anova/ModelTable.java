package dev.tailwise.inference.anova;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.anova.internal.Block;
import dev.tailwise.inference.anova.internal.ErrorStrata;
import dev.tailwise.inference.anova.internal.ReferenceGrid;
import dev.tailwise.inference.anova.internal.SumsOfProducts;
import dev.tailwise.inference.anova.internal.Term;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The analysis-of-variance table of a model: for each error, the effects that it tests and then its
 * own line.
 */
final class ModelTable {
  private final FittedModel fit;
  private final List<AnovaRow> rows = new ArrayList<>();
  private final List<AnovaRow> errors = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** The variables of each term that has no degrees of freedom, by its name. */
  private final Map<String, List<String>> confounded = new LinkedHashMap<>();

  private final List<String> untested = new ArrayList<>();

  /** The number of units in the stratum of each effect that is tested against a term of Error(). */
  private final Map<AnovaRow, Long> units = new HashMap<>();

  private ModelTable(FittedModel fit) {
    this.fit = fit;
  }

  static ModelTable of(FittedModel fit) {
    ModelTable table = new ModelTable(fit);
    Require.that(fit.hasSubjects() || !fit.effects().isEmpty(), "the model has no term to test");
    if (fit.oneWay().isPresent()) {
      table.addOneWay(fit.oneWay().get());
      return table;
    } else if (fit.strata.isPresent()) {
      try {
        table.addStrata(fit.strata.get());
      } catch (DegenerateDataException e) {
        throw e.reason() == Reason.UNBALANCED && fit.type.number() == 3
            ? ofTypeThreeInStrata(fit)
            : e;
      }
    } else {
      table.requireResidual();
      if (fit.hasSubjects()) {
        table.addWithinSubjects();
      } else {
        table.addSingleError();
      }
    }
    table.finish();
    return table;
  }

  /**
   * Type 3 can fail on balanced data. If they are not, the trial of type 2 throws the true reason.
   */
  private static DegenerateDataException ofTypeThreeInStrata(FittedModel fit) {
    of(
        new FittedModel(
            fit.response, fit.model, fit.within, FactorialAnova.SumsOfSquares.TYPE_II, fit.data));
    return new DegenerateDataException(
        Reason.LINEAR_DEPENDENCE,
        "type 3 sums of squares are undefined here, since a model without one of the terms cannot be split among the error strata",
        Advice.TYPE_II_SUMS_OF_SQUARES);
  }

  List<AnovaRow> rows() {
    return Collections.unmodifiableList(rows);
  }

  List<AnovaRow> effects() {
    return rows.stream().filter(row -> row.f().isPresent()).toList();
  }

  /** Returns the errors, among them any without degrees of freedom. */
  List<AnovaRow> errors() {
    return Collections.unmodifiableList(errors);
  }

  /** Returns the number of units that an effect is tested on, if a term of Error() names them. */
  Optional<Long> units(AnovaRow effect) {
    return effect.sphericity().isPresent()
        ? fit.units().subjects().map(subjects -> subjects.table.count())
        : Optional.ofNullable(units.get(effect));
  }

  List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  /** Returns the test of all terms together, if there is a single error. */
  Optional<AnovaRow> whole() {
    if (errors.size() > 1) {
      return Optional.empty();
    } else if (fit.oneWay().isPresent()) {
      return Optional.of(rows.get(0));
    }
    AnovaRow total = rows.get(rows.size() - 1);
    BigDecimal explained =
        fit.table.unlessNegligible(exactTotal().subtract(fit.full().residual().first()));
    return Optional.of(
        AnovaRow.effect(
            "Model",
            total.degreesOfFreedom() - errors.get(0).degreesOfFreedom(),
            explained,
            errors.get(0)));
  }

  private void requireResidual() {
    Degenerate.unless(
        fit.full().residual().degreesOfFreedom() > 0,
        Reason.TOO_FEW_OBSERVATIONS,
        "no degrees of freedom are left for the residual"
            + fit.table
                .emptyCell(fit.table.allFactors())
                .map(cell -> ", and the cell " + cell + " is empty")
                .orElse("")
            + "; the model needs more "
            + (fit.hasSubjects() ? "subjects" : "observations")
            + ", or fewer terms");
  }

  private void addOneWay(AnovaResult closedForm) {
    AnovaRow between = closedForm.betweenGroups();
    errors.add(closedForm.withinGroups());
    rows.addAll(closedForm.table());
    rows.set(
        0,
        AnovaRow.effect(
            fit.table.factors().get(0),
            between.degreesOfFreedom(),
            between.decimalSumOfSquares(),
            errors.get(0)));
  }

  private void addSingleError() {
    AnovaRow error = error("Residual", fit.full().residual());
    if (error.decimalSumOfSquares().signum() == 0) {
      throw new DegenerateDataException(
          Reason.NO_VARIATION,
          fit.model.covariates().isEmpty()
              ? "there is no variation within cells and the model fits exactly, so F is undefined"
              : "the model fits exactly, so there is no error to test against"
                  + Coefficients.ofExactFit(fit),
          null);
    }
    for (Term term : fit.effects()) {
      SumsOfProducts sums = fit.hypotheses().of(term);
      addEffect(
          term.name(),
          fit.variables(term),
          sums.degreesOfFreedom(),
          fit.table.unlessNegligible(sums.first()),
          error,
          null);
    }
    rows.add(error);
  }

  private void addStrata(ErrorStrata strata) {
    Map<Term, List<SumsOfProducts>> byTerm = new LinkedHashMap<>();
    // A term by itself is checked first, so that a refusal names the one at fault.
    for (Term term : fit.effects()) {
      strata.requireOrthogonal(
          Block.of(fit.model.terms().stream().filter(term::contains).toList()), term.name());
    }
    for (Term term : fit.effects()) {
      List<SumsOfProducts> without = strata.residuals(fit.hypotheses().without(term), term.name());
      List<SumsOfProducts> with = strata.residuals(fit.hypotheses().with(term), term.name());
      byTerm.put(
          term,
          IntStream.range(0, strata.count())
              .mapToObj(i -> without.get(i).minus(with.get(i)))
              .toList());
      if (without.stream().mapToLong(SumsOfProducts::degreesOfFreedom).sum()
          == with.stream().mapToLong(SumsOfProducts::degreesOfFreedom).sum()) {
        confounded.put(term.name(), fit.variables(term));
      }
    }
    List<SumsOfProducts> residuals = strata.residuals(Block.of(fit.model.terms()), "the model");
    for (int i = 0; i < strata.count(); i++) {
      error(residualName(strata.name(i)), residuals.get(i));
    }
    Map<Set<String>, Sphericity.Estimates> sphericity = fit.units().sphericity();
    List<String> within =
        fit.bySubject().map(subjects -> subjects.within.names()).orElse(List.of());
    for (int i = 0; i < strata.count(); i++) {
      int first = rows.size();
      for (Map.Entry<Term, List<SumsOfProducts>> term : byTerm.entrySet()) {
        SumsOfProducts sums = term.getValue().get(i);
        AnovaRow stratum = errors.get(i);
        if (sums.degreesOfFreedom() > 0) {
          addEffect(
              term.getKey().name(),
              fit.variables(term.getKey()),
              sums.degreesOfFreedom(),
              atMeanCovariates(term.getKey())
                  .orElseGet(() -> fit.table.unlessNegligible(sums.first())),
              stratum,
              sphericity.get(
                  fit.variables(term.getKey()).stream()
                      .filter(within::contains)
                      .collect(Collectors.toSet())));
        }
      }
      if (i < fit.model.errors().size()) {
        long count = fit.table.weights(fit.model.errors().get(i).factors()).size();
        rows.subList(first, rows.size()).forEach(effect -> units.put(effect, count));
      }
      if (errors.get(i).degreesOfFreedom() > 0) {
        rows.add(errors.get(i));
      }
    }
  }

  /**
   * Type 3 tests a term within subjects where their covariates are at their means, however the
   * subjects were named.
   */
  private Optional<BigDecimal> atMeanCovariates(Term term) {
    Set<String> variables = Set.copyOf(fit.variables(term));
    return fit.bySubject()
        .filter(
            subjects -> fit.type.number() == 3 && subjects.within.names().containsAll(variables))
        .filter(
            subjects ->
                fit.effects().stream()
                    .anyMatch(other -> !other.isCategorical() && other.contains(term)))
        .flatMap(
            subjects ->
                of(subjects).effects().stream()
                    .filter(effect -> Set.copyOf(effect.variables()).equals(variables))
                    .findAny())
        .map(AnovaRow::decimalSumOfSquares);
  }

  /** Each within term is tested on its own contrasts, crossed with each term between subjects. */
  private void addWithinSubjects() {
    long errorDf = fit.full().residual().degreesOfFreedom();
    Map<Integer, BigDecimal[][]> residuals = fit.within.contrasts(fit.full().residual(), fit.table);
    Map<Term, SumsOfProducts> between = new LinkedHashMap<>();
    Map<Term, Map<Integer, BigDecimal[][]>> contrasts = new HashMap<>();
    for (Term term : fit.model.terms()) {
      SumsOfProducts sums =
          term.order() == 0 && fit.type.number() == 3
              ? unweightedMean()
              : fit.hypotheses().of(term);
      between.put(term, sums);
      contrasts.put(term, fit.within.contrasts(sums, fit.table));
    }
    for (int term : fit.within.terms()) {
      BigDecimal[][] residual = Objects.requireNonNull(residuals.get(term));
      errors.add(
          AnovaRow.untested(
              residualName(term == 0 ? "subjects" : fit.within.name(term)),
              errorDf * residual.length,
              trace(residual)));
    }
    for (int i = 0; i < errors.size(); i++) {
      int term = fit.within.terms().get(i);
      AnovaRow error = errors.get(i);
      BigDecimal[][] residual = Objects.requireNonNull(residuals.get(term));
      Sphericity.Estimates epsilon =
          term == 0 ? null : Sphericity.estimate(residual, errorDf).orElse(null);
      between.forEach(
          (other, sums) -> {
            List<String> variables =
                Stream.concat(fit.variables(other).stream(), fit.within.factors(term).stream())
                    .toList();
            if (!variables.isEmpty()) {
              BigDecimal sum =
                  trace(
                      Objects.requireNonNull(
                          Objects.requireNonNull(contrasts.get(other)).get(term)));
              addEffect(
                  String.join(":", variables),
                  variables,
                  sums.degreesOfFreedom() * residual.length,
                  sum,
                  error,
                  epsilon);
            }
          });
      rows.add(error);
    }
  }

  /**
   * Type III tests a within term where all groups count alike, and covariates are at their means.
   */
  private SumsOfProducts unweightedMean() {
    return new ReferenceGrid(fit.model, fit.full().design(), false, Map.of())
        .at(Map.of())
        .flatMap(fit.hypotheses()::ofFunction)
        .orElseThrow(
            () ->
                new DegenerateDataException(
                    Reason.LINEAR_DEPENDENCE,
                    "type 3 sums of squares are undefined, since the terms between subjects are confounded",
                    Advice.TYPE_II_SUMS_OF_SQUARES));
  }

  private void addEffect(
      String name,
      List<String> variables,
      long df,
      BigDecimal sumOfSquares,
      AnovaRow error,
      Sphericity.@Nullable Estimates epsilon) {
    if (df == 0) {
      confounded.put(name, variables);
    } else if (error.degreesOfFreedom() == 0 || error.decimalSumOfSquares().signum() == 0) {
      untested.add(name);
    } else {
      BigDecimal allErrors =
          errors.stream()
              .map(AnovaRow::decimalSumOfSquares)
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      rows.add(
          AnovaRow.effect(name, df, sumOfSquares, error).inDesign(variables, allErrors, epsilon));
    }
  }

  private AnovaRow error(String name, SumsOfProducts sums) {
    AnovaRow error =
        AnovaRow.untested(name, sums.degreesOfFreedom(), fit.table.unlessNegligible(sums.first()));
    errors.add(error);
    return error;
  }

  private void finish() {
    if (rows.stream().allMatch(row -> row.f().isEmpty())) {
      throw untested.isEmpty()
          ? new DegenerateDataException(Reason.LINEAR_DEPENDENCE, whyConfounded(), null)
          : new DegenerateDataException(
              Reason.NO_VARIATION,
              fit.hasSubjects()
                  ? "there is no variation within subjects beyond the conditions: all change alike, so F is undefined"
                  : "the error of each term has no variation or no degrees of freedom, so F is undefined",
              null);
    }
    new DesignNotes(fit).emptyCell().ifPresent(warnings::add);
    // The warning of nested labels covers the terms of the outer factor.
    Optional<String> outer =
        new DesignNotes(fit).nested().map(pair -> fit.table.factors().get(pair.get(0)));
    confounded.forEach(
        (name, variables) -> {
          if (outer.filter(variables::contains).isEmpty()) {
            warnings.add(name + " is confounded with other terms, and is left out of the table.");
          }
        });
    untested.forEach(
        name ->
            warnings.add(
                name
                    + " is left out of the table, as its error has no variation or no degrees of freedom."));
    rows.add(
        AnovaRow.untested(
            "Total",
            fit.count() - (fit.hasIntercept() ? 1 : 0),
            exactTotal().round(Decimals.WORKING)));
  }

  private String whyConfounded() {
    String names = String.join(", ", confounded.keySet());
    if (fit.model.covariates().isEmpty()) {
      return "the factors are confounded with each other; leave one out";
    }
    boolean constant =
        fit.model.factors().isEmpty()
            && fit.data.distinct().stream().allMatch(values -> values == 1);
    return constant || fit.effects().size() == 1
        ? names
            + (confounded.size() == 1 ? " is" : " are")
            + " constant, so there is no effect to test"
        : "each term is constant, or follows from the others: " + names + "; leave one out";
  }

  private BigDecimal exactTotal() {
    return fit.hasIntercept()
        ? fit.table.divide(
            Decimals.times(fit.sumOfSquares(), fit.count()).subtract(fit.sum().pow(2)),
            BigDecimal.valueOf(fit.count()))
        : fit.sumOfSquares();
  }

  private static String residualName(String stratum) {
    return stratum.isEmpty() ? "Residual" : "Residual (" + stratum + ")";
  }

  private static BigDecimal trace(BigDecimal[][] matrix) {
    return IntStream.range(0, matrix.length)
        .mapToObj(i -> matrix[i][i])
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
