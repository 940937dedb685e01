package dev.tailwise.inference.anova;

import dev.tailwise.inference.internal.Groups;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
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
    Map<List<String>, Summary> cells = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      int row = i;
      List<String> cell = Arrays.stream(labels).map(column -> column[row]).toList();
      cells.computeIfAbsent(cell, unseen -> Summary.empty()).add(values[i]);
    }
    return test(cells);
  }

  /** Tests summarised cells, each under its labels in the order of the factors. */
  public FactorialResult test(Map<List<String>, Summary> cells) {
    Require.that(
        model == Model.ADDITIVE || factors.size() <= MAX_CROSSED,
        "a model with interactions has at most " + MAX_CROSSED + " factors; use an additive model");
    Design design = new Design(factors, cells);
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
    Require.that(
        type != SumsOfSquares.TYPE_III || empty.isEmpty(),
        "type 3 sums of squares are undefined, since the cell "
            + empty.orElse("")
            + " is empty; use type 2, or an additive model");
    empty.ifPresent(
        cell ->
            warnings.add(
                "The cell " + cell + " is empty, so interactions lose degrees of freedom."));

    ModelFit fit = ModelFit.of(design.cells(), terms);
    AnovaRow residual = residual(design, fit);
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
    Require.that(!effects.isEmpty(), "the factors are confounded with each other; leave one out");
    BigDecimal explained = fit.gainOver(ModelFit.of(design.cells(), List.of()));
    AnovaRow whole = AnovaRow.effect("Model", fit.rank() - 1, explained, residual);
    return new FactorialResult(design, terms, whole, effects, residual, warnings);
  }

  private static AnovaRow residual(Design design, ModelFit fit) {
    long df = design.all().count() - fit.rank();
    Require.that(
        df > 0,
        "no degrees of freedom are left for the residual"
            + design.emptyCell().map(cell -> ", and the cell " + cell + " is empty").orElse("")
            + "; replicate some cells, or use an additive model or fewer factors");
    BigDecimal sumOfSquares =
        Groups.withinSumOfSquares(design.summaries().values()).add(fit.lackOfFit());
    Require.that(
        sumOfSquares.signum() > 0,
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
