package dev.tailwise.inference.anova;

import dev.tailwise.inference.anova.internal.CellTable;
import dev.tailwise.inference.anova.internal.ErrorStrata;
import dev.tailwise.inference.anova.internal.Hypotheses;
import dev.tailwise.inference.anova.internal.LeastSquares;
import dev.tailwise.inference.anova.internal.ModelTerms;
import dev.tailwise.inference.anova.internal.Term;
import dev.tailwise.inference.anova.internal.WithinFactors;
import dev.tailwise.internal.Lazy;
import dev.tailwise.message.Names;
import dev.tailwise.summary.GroupedData;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A model with its data and its least-squares fit: what the table, the means and the checks start
 * from.
 */
final class FittedModel {
  final String response;
  final ModelTerms model;
  final WithinFactors within;
  final FactorialAnova.SumsOfSquares type;
  final Observed data;
  final CellTable table;

  final Optional<ErrorStrata> strata;

  private final Lazy<Hypotheses> hypotheses;
  private final Lazy<GroupedData> groups;
  private final Lazy<Optional<AnovaResult>> oneWay;
  private final Lazy<ErrorUnits> units;

  FittedModel(
      String response,
      ModelTerms model,
      WithinFactors within,
      FactorialAnova.SumsOfSquares type,
      Observed data) {
    this.response = response;
    this.model = model;
    this.within = within;
    this.type = type;
    this.data = data;
    table = data.table();
    strata =
        model.errors().isEmpty()
            ? Optional.empty()
            : Optional.of(new ErrorStrata(table, model.errors()));
    hypotheses = new Lazy<>(() -> new Hypotheses(table, model.terms(), type.number()));
    groups = new Lazy<>(() -> new CellValues(this).ofResponse());
    oneWay =
        new Lazy<>(() -> isOneWay() ? Optional.of(OneWayAnova.test(groups())) : Optional.empty());
    units = new Lazy<>(() -> ErrorUnits.of(this));
  }

  /**
   * Returns the comparisons of fits. They are not thread-safe, so only the table, which is made
   * first, asks them for sums of squares.
   */
  Hypotheses hypotheses() {
    return hypotheses.get();
  }

  /** Returns the fit of the whole model. */
  LeastSquares full() {
    return hypotheses().full();
  }

  /** Returns the response in each cell, which the caller must not change. */
  GroupedData groups() {
    return groups.get();
  }

  /**
   * Returns the closed form of independent groups of one factor, which need no equations solved.
   */
  Optional<AnovaResult> oneWay() {
    return oneWay.get();
  }

  /** Returns what the terms of {@code Error()} hold. */
  ErrorUnits units() {
    return units.get();
  }

  /**
   * Returns this fit if it has subjects, or else the same data as the subjects that {@code Error()}
   * names.
   */
  Optional<FittedModel> bySubject() {
    return hasSubjects() ? Optional.of(this) : units().subjects();
  }

  boolean hasSingleError() {
    return !hasSubjects() && strata.isEmpty();
  }

  /** Returns whether there are factors only, and one error. */
  boolean isOfCells() {
    return hasSingleError() && model.covariates().isEmpty();
  }

  private boolean isOneWay() {
    return isOfCells() && hasIntercept() && table.factors().size() == 1;
  }

  /**
   * Returns the model's spelling of a factor or a covariate, which a program may give in any letter
   * case.
   */
  String spelling(String name) {
    return Names.among(
        name,
        Stream.of(table.factors(), within.names(), model.covariates())
            .flatMap(List::stream)
            .toList());
  }

  List<String> spellings(String... names) {
    return Stream.of(names).map(this::spelling).toList();
  }

  /**
   * Returns the factors of the formula's terms, without those that stand in {@code Error()} alone.
   */
  List<String> fixedFactors() {
    return effects().stream()
        .flatMap(term -> term.factors().stream())
        .distinct()
        .sorted()
        .map(table.factors()::get)
        .toList();
  }

  boolean hasSubjects() {
    return !within.names().isEmpty();
  }

  boolean hasIntercept() {
    return model.terms().contains(Term.INTERCEPT);
  }

  /** Returns the terms but the intercept. */
  List<Term> effects() {
    return model.terms().stream().filter(term -> term.order() > 0).toList();
  }

  /**
   * Returns whether an effect's test is that all its levels' means are 0, not that they are equal.
   */
  boolean isTestedFromZero(AnovaRow effect) {
    return !hasIntercept()
        && effects().stream()
            .anyMatch(
                term ->
                    term.isCategorical()
                        && term.name().equals(effect.source())
                        && table.weights(term.factors()).size() == effect.degreesOfFreedom());
  }

  /** Returns whether a term's other variables are all factors whose labels are nested in one's. */
  boolean nestsTheRest(String outer, List<String> variables) {
    List<String> factors = table.factors();
    return factors.containsAll(variables)
        && variables.stream()
            .allMatch(
                inner ->
                    inner.equals(outer)
                        || table.isNested(factors.indexOf(inner), factors.indexOf(outer)));
  }

  /** Returns the names of a term's factors and covariates. */
  List<String> variables(Term term) {
    return Stream.concat(
            term.factors().stream().map(table.factors()::get), term.covariates().stream())
        .toList();
  }

  /** Returns the levels of a factor, between or within subjects. */
  List<String> levels(String factor) {
    return within.names().contains(factor)
        ? within.levels().get(within.names().indexOf(factor))
        : table.levels(table.factors().indexOf(factor));
  }

  /** Returns the fitted value of a response in a row of a cell. */
  BigDecimal predict(int cell, BigDecimal[] row, int which) {
    return full().design().predict(cell, row, hypotheses().coefficients().get().get(which));
  }

  /** Returns the sum of all responses' values. */
  BigDecimal sum() {
    return IntStream.range(0, table.responses())
        .mapToObj(table::sum)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Returns the sum of their squares. */
  BigDecimal sumOfSquares() {
    return IntStream.range(0, table.responses())
        .mapToObj(table::sumOfSquares)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Returns the number of their values. */
  long count() {
    return Math.multiplyExact(table.count(), table.responses());
  }
}
