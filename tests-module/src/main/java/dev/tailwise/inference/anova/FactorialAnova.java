package dev.tailwise.inference.anova;

import dev.tailwise.internal.Require;
import dev.tailwise.message.Names;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Sample;
import dev.tailwise.summary.Summary;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Analysis of variance with several crossed, fixed factors, balanced or not. Immutable.
 *
 * <p>It works from the summaries of the cells. Empty cells reduce the degrees of freedom of the
 * terms that they touch. With one observation in each cell, the highest interaction serves as the
 * residual. The result warns of either.
 */
public final class FactorialAnova {

  private static final int MAX_FACTORS = 30;

  /** What a term is adjusted for. In a balanced design the three agree. */
  public enum SumsOfSquares {
    /** The terms before it, so the order of the factors matters. */
    TYPE_I,
    /** Every term that does not contain it. The default. */
    TYPE_II,
    /** Every other term, on sum-to-zero contrasts. With interactions, no cell may be empty. */
    TYPE_III;

    /** {@return 1, 2 or 3} */
    public int number() {
      return switch (this) {
        case TYPE_I -> 1;
        case TYPE_II -> 2;
        case TYPE_III -> 3;
      };
    }
  }

  /** Which terms the model has. */
  public enum Model {
    /** The factors and all their interactions, for up to 6 factors. The default. */
    FULL,
    /** The factors alone, as for blocks. */
    ADDITIVE
  }

  private final List<String> factors;
  private final SumsOfSquares type;
  private final Model model;

  private FactorialAnova(List<String> factors, SumsOfSquares type, Model model) {
    this.factors = factors;
    this.type = type;
    this.model = model;
  }

  /** {@return the analysis of factors with these distinct names} */
  public static FactorialAnova of(String... factors) {
    List<String> names = List.of(factors);
    Require.that(
        names.size() >= 2 && names.size() <= MAX_FACTORS,
        "a factorial design has from 2 to " + MAX_FACTORS + " factors, not " + names.size());
    Require.that(Set.copyOf(names).size() == names.size(), "a factor is named twice: " + names);
    return new FactorialAnova(names, SumsOfSquares.TYPE_II, Model.FULL);
  }

  /** {@return this analysis with another type of sums of squares} */
  public FactorialAnova withSumsOfSquares(SumsOfSquares type) {
    return new FactorialAnova(factors, Objects.requireNonNull(type), model);
  }

  /** {@return this analysis with another model} */
  public FactorialAnova withModel(Model model) {
    return new FactorialAnova(factors, type, Objects.requireNonNull(model));
  }

  /** Tests observations, given for each factor the label of every observation. */
  public FactorialResult test(double[] values, String[]... labels) {
    Require.that(
        Arrays.stream(labels).allMatch(column -> column.length == values.length),
        "each factor needs a label for each of the " + values.length + " observations");
    GroupedData data = emptyData();
    for (int i = 0; i < values.length; i++) {
      int row = i;
      data.add(Arrays.stream(labels).map(column -> column[row]).toList(), values[i]);
    }
    return test(data);
  }

  /** Tests summarised cells, each under its labels in the order of the factors. */
  public FactorialResult test(Map<List<String>, Summary> cells) {
    GroupedData data = emptyData();
    cells.forEach((labels, summary) -> data.add(labels, Sample.of(summary)));
    return test(data);
  }

  /** Tests grouped data whose factors are those of this analysis, in the same order. */
  public FactorialResult test(GroupedData data) {
    Require.that(
        data.factors().equals(factors),
        "the data have the factors " + data.factors() + ", not " + factors);

    GroupedData filled = GroupedData.empty(data.measurement(), factors.toArray(String[]::new));
    data.cells()
        .forEach(
            (labels, sample) -> {
              if (sample.count() > 0) {
                filled.add(labels, sample);
              }
            });
    return new FactorialResult(
        filled, new LinearModelResult(CellModels.of(filled, model == Model.ADDITIVE, type)));
  }

  private GroupedData emptyData() {
    return GroupedData.empty(Names.VALUE, factors.toArray(String[]::new));
  }
}
