package dev.tailwise.inference.anova;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Sample;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Analysis of variance with several crossed, fixed factors, balanced or not. Immutable.
 *
 * <p>It works from the summaries of the cells. Empty cells reduce the degrees of freedom of the
 * terms that they touch. With one observation in each cell, the highest interaction serves as the
 * residual. The result warns of either.
 */
public final class FactorialAnova {
  private static final int MAX_CROSSED = 6;
  private static final int MAX_FACTORS = 30;

  /** What a term is adjusted for. In a balanced design the three agree. */
  public enum SumsOfSquares {
    /** The terms before it, so the order of the factors matters. */
    TYPE_I,
    /** Every term that does not contain it. The default. */
    TYPE_II,
    /** Every other term, on sum-to-zero contrasts. With interactions, no cell may be empty. */
    TYPE_III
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
    Degenerate.unless(
        model == Model.ADDITIVE || factors.size() <= MAX_CROSSED,
        Reason.TOO_LARGE,
        "a model with interactions has at most " + MAX_CROSSED + " factors",
        Advice.ADDITIVE_MODEL);
    Design design = new Design(data);
    List<String> warnings = new ArrayList<>();
    List<Integer> terms = new ArrayList<>(design.terms(model));
    long count = design.all().count();
    if (model == Model.FULL && count == design.cells().size()) {
      warnings.add(
          "No cell has more than one observation, so "
              + design.name(terms.remove(terms.size() - 1))
              + " cannot be tested and serves as the residual.");
    }
    Optional<String> empty = terms.size() > factors.size() ? design.emptyCell() : Optional.empty();
    Degenerate.unless(
        type != SumsOfSquares.TYPE_III || empty.isEmpty(),
        Reason.EMPTY_CELL,
        "type 3 sums of squares are undefined, since the cell " + empty.orElse("") + " is empty",
        Advice.TYPE_II_SUMS_OF_SQUARES);
    empty.ifPresent(
        cell ->
            warnings.add(
                "The cell " + cell + " is empty, so interactions lose degrees of freedom."));

    ModelFit fit = ModelFit.of(design.cells(), terms);
    AnovaRow residual = residual(design, fit, terms);
    List<AnovaRow> effects = new ArrayList<>();
    for (int term : terms) {
      effect(design, terms, term, residual)
          .ifPresentOrElse(
              effects::add,
              () ->
                  warnings.add(
                      design.name(term)
                          + " is confounded with other terms, and is left out of the table."));
    }
    Degenerate.unless(
        !effects.isEmpty(),
        Reason.LINEAR_DEPENDENCE,
        "the factors are confounded with each other; leave one out");
    BigDecimal explained = fit.gainOver(ModelFit.of(design.cells(), List.of()));
    AnovaRow whole = AnovaRow.effect("Model", fit.rank() - 1, explained, residual);
    return new FactorialResult(design, type, terms, fit, whole, effects, residual, warnings);
  }

  private GroupedData emptyData() {
    return GroupedData.empty("Value", factors.toArray(String[]::new));
  }

  private AnovaRow residual(Design design, ModelFit fit, List<Integer> terms) {
    long df = design.all().count() - fit.rank();
    if (df <= 0) {
      boolean additiveLeavesSome =
          terms.size() > factors.size()
              && ModelFit.of(design.cells(), design.terms(Model.ADDITIVE)).rank()
                  < design.all().count();
      throw new DegenerateDataException(
          Reason.TOO_FEW_OBSERVATIONS,
          "no degrees of freedom are left for the residual"
              + design.emptyCell().map(cell -> ", and the cell " + cell + " is empty").orElse("")
              + "; the model needs more observations, or fewer terms",
          additiveLeavesSome ? Advice.ADDITIVE_MODEL : null);
    }
    BigDecimal sumOfSquares =
        Groups.withinSumOfSquares(design.summaries().values()).add(fit.lackOfFit());
    Degenerate.unless(
        sumOfSquares.signum() > 0,
        Reason.NO_VARIATION,
        "there is no variation within cells and the model fits exactly, so F is undefined");
    return AnovaRow.residual(df, sumOfSquares);
  }

  /** Returns a term's line, unless the terms that it is adjusted for leave it nothing. */
  private Optional<AnovaRow> effect(
      Design design, List<Integer> terms, int term, AnovaRow residual) {
    // Without interactions type III is type II; with them, it tests the unweighted marginal means.
    boolean marginal = type == SumsOfSquares.TYPE_III && terms.size() > factors.size();
    CellMeans cells = marginal ? design.cells().marginal(term) : design.cells();
    List<Integer> given =
        type == SumsOfSquares.TYPE_I
            ? terms.subList(0, terms.indexOf(term))
            : terms.stream()
                .filter(t -> (t & term) != term && (!marginal || (t & term) == t))
                .toList();
    ModelFit without = ModelFit.of(cells, given);
    ModelFit with = ModelFit.of(cells, Stream.concat(given.stream(), Stream.of(term)).toList());
    int df = with.rank() - without.rank();
    return df == 0
        ? Optional.empty()
        : Optional.of(AnovaRow.effect(design.name(term), df, with.gainOver(without), residual));
  }
}
