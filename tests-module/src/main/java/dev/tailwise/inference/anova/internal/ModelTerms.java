package dev.tailwise.inference.anova.internal;

import dev.tailwise.internal.Require;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A formula's terms, once it is known which columns are covariates.
 *
 * <p>A cell's variables are the responses and then the regressors. A regressor is a product of
 * powers of the covariates, and the first regressors are the covariates themselves.
 */
public final class ModelTerms {
  private final FormulaParser.Parsed formula;
  private final int responses;
  private final List<String> factors = new ArrayList<>();
  private final List<String> covariates = new ArrayList<>();
  private final List<List<Integer>> regressors = new ArrayList<>();
  private final List<Term> terms = new ArrayList<>();
  private final List<Term> errors;
  private final List<String> leftOut = new ArrayList<>();

  /** Takes the columns that hold numbers, and the number of responses in a row. */
  public ModelTerms(FormulaParser.Parsed formula, Collection<String> numeric, int responses) {
    this.formula = formula;
    this.responses = responses;
    Stream.concat(formula.terms().stream(), formula.errors().stream())
        .flatMap(List::stream)
        .sorted()
        .distinct()
        .map(formula.variables()::get)
        .forEach(variable -> classify(variable, numeric));
    for (int i = 0; i < covariates.size(); i++) {
      regressor(raised(Collections.nCopies(covariates.size(), 0), i, 1));
    }
    if (formula.intercept()) {
      terms.add(Term.INTERCEPT);
    }
    formula.terms().forEach(term -> terms.add(term(term)));
    // An error term names its outer factors first.
    List<String> outward =
        formula.errors().stream()
            .flatMap(List::stream)
            .map(i -> formula.variables().get(i).column())
            .distinct()
            .toList();
    errors =
        formula.errors().stream()
            .map(variables -> term(variables).factors())
            .map(
                own ->
                    Term.ofFactors(
                        outward.stream()
                            .filter(name -> own.contains(factors.indexOf(name)))
                            .collect(Collectors.joining(":")),
                        own))
            .toList();
  }

  /**
   * {@return the terms that have none of some columns, without {@code Error()}, for rows of so many
   * responses}
   */
  public ModelTerms without(Collection<String> columns, int count) {
    List<List<Integer>> kept =
        formula.terms().stream()
            .filter(
                term ->
                    term.stream()
                        .noneMatch(i -> columns.contains(formula.variables().get(i).column())))
            .toList();
    return new ModelTerms(
        new FormulaParser.Parsed(
            formula.response(), formula.variables(), formula.factors(), true, kept, List.of()),
        covariates,
        count);
  }

  private ModelTerms(ModelTerms whole) {
    formula = whole.formula;
    responses = whole.responses;
    errors = whole.errors;
    factors.addAll(whole.factors);
    covariates.addAll(whole.covariates);
    regressors.addAll(whole.regressors);
    terms.addAll(whole.terms);
    leftOut.addAll(whole.leftOut);
  }

  /** {@return these terms less one, for the same data} */
  public ModelTerms leavingOut(Term term) {
    ModelTerms fewer = new ModelTerms(this);
    fewer.terms.remove(term);
    fewer.leftOut.add(term.name());
    return fewer;
  }

  /** {@return the names of the formula's terms that were left out} */
  public List<String> leftOut() {
    return Collections.unmodifiableList(leftOut);
  }

  /** {@return the factors' names} */
  public List<String> factors() {
    return Collections.unmodifiableList(factors);
  }

  /** {@return the covariates' names} */
  public List<String> covariates() {
    return Collections.unmodifiableList(covariates);
  }

  /** {@return the number of responses in a row} */
  public int responses() {
    return responses;
  }

  /** {@return for each regressor, the power of each covariate in it} */
  public List<List<Integer>> regressors() {
    return Collections.unmodifiableList(regressors);
  }

  /** {@return the terms, from the intercept on if there is one} */
  public List<Term> terms() {
    return Collections.unmodifiableList(terms);
  }

  /** {@return the terms of {@code Error()}} */
  public List<Term> errors() {
    return errors;
  }

  /** {@return the name of the regressor at a position among a cell's variables, such as "x^2:z"} */
  public String regressorName(int variable) {
    List<Integer> powers = regressors.get(variable - responses);
    return IntStream.range(0, powers.size())
        .filter(i -> powers.get(i) > 0)
        .mapToObj(i -> covariates.get(i) + (powers.get(i) > 1 ? "^" + powers.get(i) : ""))
        .collect(Collectors.joining(":"));
  }

  private void classify(FormulaParser.Variable variable, Collection<String> numeric) {
    String column = variable.column();
    boolean covariate = numeric.contains(column) && !formula.factors().contains(column);
    Require.that(
        covariate || variable.degree() == 1,
        "the formula asks for powers of \"" + column + "\", which does not hold numbers");
    List<String> names = covariate ? covariates : factors;
    if (!names.contains(column)) {
      names.add(column);
    }
  }

  private Term term(List<Integer> variables) {
    StringJoiner name = new StringJoiner(":");
    List<Integer> ownFactors = new ArrayList<>();
    List<String> ownCovariates = new ArrayList<>();
    List<List<Integer>> products = List.of(Collections.nCopies(covariates.size(), 0));
    for (int position : variables) {
      FormulaParser.Variable variable = formula.variables().get(position);
      String column = variable.column();
      String label =
          variable.degree() == 1 ? column : "powers(" + column + ", " + variable.degree() + ")";
      name.add(label);
      if (factors.contains(column)) {
        ownFactors.add(factors.indexOf(column));
      } else {
        ownCovariates.add(label);
        DesignMatrix.requireFewSlopes(products.size() * variable.degree());
        List<List<Integer>> before = products;
        products =
            IntStream.rangeClosed(1, variable.degree())
                .boxed()
                .flatMap(
                    power ->
                        before.stream()
                            .map(product -> raised(product, covariates.indexOf(column), power)))
                .toList();
      }
    }
    return ownCovariates.isEmpty()
        ? Term.ofFactors(name.toString(), List.copyOf(ownFactors))
        : new Term(
            name.toString(),
            List.copyOf(ownFactors),
            List.copyOf(ownCovariates),
            products.stream().map(this::regressor).distinct().toList());
  }

  private int regressor(List<Integer> powers) {
    if (!regressors.contains(powers)) {
      regressors.add(powers);
      DesignMatrix.requireFewSlopes(regressors.size());
    }
    return responses + regressors.indexOf(powers);
  }

  private static List<Integer> raised(List<Integer> powers, int covariate, int power) {
    List<Integer> raised = new ArrayList<>(powers);
    raised.set(covariate, powers.get(covariate) + power);
    return List.copyOf(raised);
  }
}
