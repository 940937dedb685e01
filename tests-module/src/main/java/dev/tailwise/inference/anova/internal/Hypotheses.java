package dev.tailwise.inference.anova.internal;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Covariance;
import dev.tailwise.internal.Lazy;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Finds each term's sums of squares, as the difference between two fits. Not thread-safe. */
public final class Hypotheses {
  private final CellTable table;
  private final List<Term> terms;
  private final int type;
  private final LeastSquares full;
  private final Map<List<Term>, SumsOfProducts> residuals = new HashMap<>();
  private final Lazy<List<BigDecimal[]>> coefficients;

  /**
   * Fits the whole model.
   *
   * @param type of the sums of squares: 1, 2 or 3
   * @throws DegenerateDataException if type 3 is undefined
   */
  public Hypotheses(CellTable table, List<Term> terms, int type) {
    this.table = table;
    this.terms = terms;
    this.type = type;
    for (Term term : terms) {
      Optional<String> empty =
          type == 3 && term.factors().size() > 1
              ? table.emptyCell(term.factors())
              : Optional.empty();
      if (empty.isPresent()) {
        throw new DegenerateDataException(
            Reason.EMPTY_CELL,
            "type 3 sums of squares are undefined, since "
                + nesting(table, term).orElse("the cell " + empty.get() + " is empty"),
            Advice.TYPE_II_SUMS_OF_SQUARES);
      }
    }
    LeastSquares fit = LeastSquares.of(table, Block.of(terms));
    full = fit;
    residuals.put(terms, fit.residual());
    coefficients =
        new Lazy<>(
            () -> IntStream.range(0, table.responses()).mapToObj(fit::coefficients).toList());
  }

  /** {@return the fit of the whole model} */
  public LeastSquares full() {
    return full;
  }

  /** {@return each response's coefficients in the whole model, found when first asked for} */
  public Supplier<List<BigDecimal[]>> coefficients() {
    return coefficients;
  }

  /** {@return what a model of some terms leaves unexplained} */
  public SumsOfProducts residual(List<Term> model) {
    return residuals.computeIfAbsent(
        model, key -> LeastSquares.of(table, Block.of(key)).residual());
  }

  /** {@return what a term explains beyond those that it is adjusted for} */
  public SumsOfProducts of(Term term) {
    if (dropsColumns(term)) {
      return hasPlainMargins(term)
          ? ofMarginalMeans(term)
          : LeastSquares.of(table, without(term)).residual().minus(residual(terms));
    }
    List<Term> larger = adjustedFor(term, true);
    if (larger.equals(terms)
        && term.factors().isEmpty()
        && term.regressors().size() == 1
        && !term.isCategorical()) {
      // A single slope needs no second fit, which matters in a regression on many.
      List<DesignMatrix.Column> columns = full.design().columns();
      int column =
          IntStream.range(0, columns.size())
              .filter(i -> columns.get(i).term().equals(term))
              .findAny()
              .orElseThrow();
      return ofFunction(Map.of(column, BigDecimal.ONE))
          .orElseGet(() -> residual(terms).minus(residual(terms)));
    }
    return residual(adjustedFor(term, false)).minus(residual(larger));
  }

  /** {@return the sums of squares of the hypothesis that a function is 0, if it is estimable} */
  public Optional<SumsOfProducts> ofFunction(Map<Integer, BigDecimal> function) {
    return full.solve(function)
        .map(
            u -> {
              BigDecimal variance = LeastSquares.apply(function, u);
              List<BigDecimal> values =
                  coefficients.get().stream().map(b -> LeastSquares.apply(function, b)).toList();
              return new SumsOfProducts(
                  1,
                  Covariance.symmetric(
                      values.size(),
                      (i, j) -> table.divide(values.get(i).multiply(values.get(j)), variance)));
            });
  }

  /** {@return the smaller of the two models that test a term} */
  public List<Block> without(Term term) {
    return dropsColumns(term) ? Block.without(terms, term) : Block.of(adjustedFor(term, false));
  }

  /** {@return the larger of them} */
  public List<Block> with(Term term) {
    return Block.of(dropsColumns(term) ? terms : adjustedFor(term, true));
  }

  /** Type 3 differs from type 2 only for a term that another contains. */
  private boolean dropsColumns(Term term) {
    return type == 3
        && terms.stream().anyMatch(other -> !other.equals(term) && other.contains(term));
  }

  private List<Term> adjustedFor(Term term, boolean included) {
    return type == 1
        ? terms.subList(0, terms.indexOf(term) + (included ? 1 : 0))
        : terms.stream()
            .filter(other -> other.equals(term) ? included : !other.contains(term))
            .toList();
  }

  /** Returns whether the model's marginal means for a term are plain means of the cells' means. */
  private boolean hasPlainMargins(Term term) {
    return terms.stream()
            .allMatch(
                t ->
                    t.isCategorical()
                        && t.order() < Integer.SIZE - 1
                        && terms.stream().filter(t::contains).count() == 1L << t.order())
        && term.order() > 0
        && table.emptyCell(table.allFactors()).isEmpty()
        && (full.rank() == table.cells().size()
            || table.cells().stream().map(CellTable.Cell::weight).distinct().count() == 1);
  }

  /** This keeps the absorbed term, where dropping columns would need all of an interaction's. */
  private SumsOfProducts ofMarginalMeans(Term term) {
    CellTable margin = table.marginal(term.factors());
    List<Term> below =
        terms.stream().filter(other -> term.contains(other) && !other.equals(term)).toList();
    return LeastSquares.of(margin, Block.of(below))
        .residual()
        .minus(LeastSquares.of(margin, Block.of(List.of(term))).residual());
  }

  /** Says which of a term's factors has labels that are nested in another's, if one has. */
  private static Optional<String> nesting(CellTable table, Term term) {
    for (int outer : term.factors()) {
      for (int inner : term.factors()) {
        if (table.isNested(inner, outer)) {
          return Optional.of(
              "the labels of "
                  + table.factors().get(inner)
                  + " are nested in those of "
                  + table.factors().get(outer)
                  + "; in a balanced design type 2 tests the same");
        }
      }
    }
    return Optional.empty();
  }
}
