package dev.tailwise.inference.anova.internal;

import java.util.List;

/**
 * A term of a model: a product of factors and covariates.
 *
 * @param factors their positions among the model's factors, in ascending order
 * @param covariates their names, such as "x" or "powers(x, 2)"
 * @param regressors the products of powers that the covariates make, each as its position among a
 *     cell's variables; {@link #CONSTANT} alone if there are no covariates
 */
public record Term(
    String name, List<Integer> factors, List<String> covariates, List<Integer> regressors) {
  /** Stands for the variable that is 1 in every row. */
  public static final int CONSTANT = -1;

  /** The grand mean. */
  public static final Term INTERCEPT = ofFactors("Intercept", List.of());

  /** {@return a term without covariates} */
  public static Term ofFactors(String name, List<Integer> factors) {
    return new Term(name, factors, List.of(), List.of(CONSTANT));
  }

  /** {@return whether the term is constant within each cell} */
  public boolean isCategorical() {
    return covariates.isEmpty();
  }

  /** {@return the number of factors and covariates} */
  public int order() {
    return factors.size() + covariates.size();
  }

  /** {@return whether this has every factor and covariate of another term} */
  public boolean contains(Term other) {
    return factors.containsAll(other.factors) && covariates.containsAll(other.covariates);
  }

  // A record's own methods are linked on first use, which takes a tenth of a short run's time.
  @Override
  public boolean equals(Object other) {
    return other instanceof Term that
        && factors.equals(that.factors)
        && covariates.equals(that.covariates);
  }

  @Override
  public int hashCode() {
    return 31 * factors.hashCode() + covariates.hashCode();
  }
}
