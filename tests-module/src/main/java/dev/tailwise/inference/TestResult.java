package dev.tailwise.inference;

import java.util.List;
import java.util.Optional;

/** The outcome of a hypothesis test. Results are immutable. */
public interface TestResult {
  /** {@return the test's name, such as "One-way ANOVA"} */
  String name();

  /** {@return the test statistic} */
  double statistic();

  /** {@return the degrees of freedom: none, one, or numerator and denominator} */
  double[] degreesOfFreedom();

  /** {@return the p-value} */
  PValue pValue();

  /** {@return the simulation that gave the p-value, if one did} */
  default Optional<Simulation> simulation() {
    return Optional.empty();
  }

  /** {@return reasons to doubt the result, as sentences} */
  List<String> warnings();

  /**
   * Returns the warnings with their advice, and what the checks of the test's assumptions found.
   * The checks are made when first asked for, and never change the test.
   */
  default List<Note> notes() {
    return warnings().stream().map(Note::warning).toList();
  }

  /**
   * {@return the answer to each question that the test asks} Most tests ask one, and a model asks
   * one for each of its effects. Every result of Tailwise's own has at least one.
   */
  default List<Finding> findings() {
    return List.of();
  }

  /**
   * States the finding at a significance level in one plain sentence, which never says that the
   * null hypothesis is true.
   *
   * @param alpha the significance level, strictly between 0 and 1
   * @return the sentence, which ends with the evidence, such as the statistic and the p-value
   * @throws IllegalArgumentException if the level is out of range
   */
  String conclusion(double alpha);
}
