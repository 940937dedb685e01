package dev.tailwise.inference.anova.internal;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The columns of a model. In each cell a column is 0, or ±1 times one variable.
 *
 * <p>The indicators of the largest categorical term come first. They are orthogonal, so they are
 * absorbed and add nothing to the system: a thousand blocks cost no more than two. The other
 * categorical columns follow, and then the slopes. A column that would be all zeros is left out.
 */
public final class DesignMatrix {
  private static final int MAX_COLUMNS = 2000;
  private static final int MAX_SLOPES = 200;

  /** A column: a term, its factors' levels, and the variable that it holds. */
  public record Column(Term term, List<Integer> levels, int variable) {}

  private final CellTable table;
  private final List<Block> blocks = new ArrayList<>();

  /** For each block, the first column of each combination of levels. */
  private final List<Map<List<Integer>, Integer>> starts = new ArrayList<>();

  private final List<Column> columns = new ArrayList<>();
  private final int absorbed;
  private final int categorical;

  /** For each cell, the columns that are not 0: the index for +1, or its complement for −1. */
  private final int[][] entries;

  /** Codes blocks, and if asked absorbs the largest. */
  public DesignMatrix(CellTable table, List<Block> given, boolean absorb) {
    this.table = table;
    Optional<Term> largest =
        given.stream()
            .filter(block -> absorb && block.absorbable())
            .map(Block::term)
            .filter(
                term ->
                    given.stream()
                        .noneMatch(
                            other ->
                                other.absorbable()
                                    && other.term().order() > term.order()
                                    && other.term().contains(term)))
            .max(Comparator.comparingInt(term -> table.weights(term.factors()).size()));
    largest.ifPresent(term -> add(new Block(term, List.of(), false, true)));
    absorbed = columns.size();
    for (Block block : given) {
      if (block.term().isCategorical()
          && largest.filter(term -> term.contains(block.term())).isEmpty()) {
        add(block);
        requireFewColumns(columns.size() - absorbed);
      }
    }
    categorical = columns.size();
    for (Block block : given) {
      if (!block.term().isCategorical()) {
        add(block);
        requireFewSlopes(columns.size() - categorical);
      }
    }
    entries = table.cells().stream().map(this::entriesOf).toArray(int[][]::new);
  }

  static void requireFewColumns(int count) {
    if (count > MAX_COLUMNS) {
      throw tooLarge("apart from its largest term it has more than " + MAX_COLUMNS + " parameters");
    }
  }

  static void requireFewSlopes(int count) {
    if (count > MAX_SLOPES) {
      throw tooLarge("it has more than " + MAX_SLOPES + " slopes");
    }
  }

  /** {@return the columns} */
  public List<Column> columns() {
    return Collections.unmodifiableList(columns);
  }

  /** {@return the data} */
  public CellTable table() {
    return table;
  }

  int absorbed() {
    return absorbed;
  }

  /** Returns the number of columns that are constant within cells, the absorbed ones among them. */
  int categorical() {
    return categorical;
  }

  int[] entries(int cell) {
    return entries[cell];
  }

  static int column(int entry) {
    return entry < 0 ? ~entry : entry;
  }

  static BigDecimal signed(int entry, BigDecimal value) {
    return entry < 0 ? value.negate() : value;
  }

  /** {@return Xᵀv, for a vector v that has one value in each cell} */
  public BigDecimal[] productsWith(BigDecimal[] cellValues) {
    BigDecimal[] products = Decimals.zeros(columns.size());
    for (int cell = 0; cell < entries.length; cell++) {
      for (int entry : entries[cell]) {
        products[column(entry)] =
            products[column(entry)].add(sum(cell, entry).multiply(cellValues[cell]));
      }
    }
    return products;
  }

  /** {@return the mean of X·b in each cell} */
  public BigDecimal[] cellMeans(BigDecimal[] coefficients) {
    BigDecimal[] means = Decimals.zeros(entries.length);
    for (int cell = 0; cell < entries.length; cell++) {
      for (int entry : entries[cell]) {
        means[cell] = means[cell].add(sum(cell, entry).multiply(coefficients[column(entry)]));
      }
      means[cell] = table.divide(means[cell], table.cells().get(cell).weight());
    }
    return means;
  }

  /** {@return a row of X, given its cell and its variables} */
  public BigDecimal[] row(int cell, BigDecimal[] variables) {
    BigDecimal[] row = Decimals.zeros(columns.size());
    for (int entry : entries[cell]) {
      int variable = columns.get(column(entry)).variable();
      row[column(entry)] =
          signed(entry, variable == Term.CONSTANT ? BigDecimal.ONE : variables[variable]);
    }
    return row;
  }

  /** {@return the value of X·b for a row of a cell, given the row's variables} */
  public BigDecimal predict(int cell, BigDecimal[] variables, BigDecimal[] coefficients) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int entry : entries[cell]) {
      int variable = columns.get(column(entry)).variable();
      BigDecimal coefficient = signed(entry, coefficients[column(entry)]);
      sum =
          sum.add(
              variable == Term.CONSTANT ? coefficient : coefficient.multiply(variables[variable]));
    }
    return sum;
  }

  /**
   * Returns a weighted mean of predictions as a function of the coefficients, unless it needs a
   * column that the data do not have.
   *
   * @param weights gives, for a term, the weight of each combination of its factors' levels
   * @param values gives the value of each regressor
   */
  Optional<Map<Integer, BigDecimal>> function(
      Function<Term, Map<List<Integer>, BigDecimal>> weights, IntFunction<BigDecimal> values) {
    Map<Integer, BigDecimal> function = new HashMap<>();
    for (int b = 0; b < blocks.size(); b++) {
      Term term = blocks.get(b).term();
      for (Map.Entry<List<Integer>, BigDecimal> point : weights.apply(term).entrySet()) {
        for (Map.Entry<List<Integer>, Integer> code :
            blocks.get(b).codes(point.getKey(), table).entrySet()) {
          Integer start = starts.get(b).get(code.getKey());
          if (start == null) {
            return Optional.empty();
          }
          BigDecimal weight = Decimals.times(point.getValue(), code.getValue());
          for (int i = 0; i < term.regressors().size(); i++) {
            function.merge(
                start + i,
                term.isCategorical()
                    ? weight
                    : weight.multiply(values.apply(term.regressors().get(i))),
                BigDecimal::add);
          }
        }
      }
    }
    return Optional.of(function);
  }

  private BigDecimal sum(int cell, int entry) {
    return signed(entry, table.cells().get(cell).sum(columns.get(column(entry)).variable()));
  }

  private void add(Block block) {
    Map<List<Integer>, Integer> own = new TreeMap<>(DesignMatrix::firstFactorFastest);
    for (List<Integer> levels : table.weights(block.term().factors()).keySet()) {
      block.codes(levels, table).keySet().forEach(code -> own.put(code, 0));
    }
    for (Map.Entry<List<Integer>, Integer> start : own.entrySet()) {
      start.setValue(columns.size());
      block
          .term()
          .regressors()
          .forEach(variable -> columns.add(new Column(block.term(), start.getKey(), variable)));
    }
    blocks.add(block);
    starts.add(new HashMap<>(own));
  }

  private int[] entriesOf(CellTable.Cell cell) {
    IntStream.Builder own = IntStream.builder();
    for (int b = 0; b < blocks.size(); b++) {
      Term term = blocks.get(b).term();
      for (Map.Entry<List<Integer>, Integer> code :
          blocks.get(b).codes(cell.levelsOf(term.factors()), table).entrySet()) {
        int start = Objects.requireNonNull(starts.get(b).get(code.getKey()));
        for (int column = start; column < start + term.regressors().size(); column++) {
          own.add(code.getValue() > 0 ? column : ~column);
        }
      }
    }
    return own.build().toArray();
  }

  private static int firstFactorFastest(List<Integer> a, List<Integer> b) {
    for (int i = a.size() - 1; i >= 0; i--) {
      if (!a.get(i).equals(b.get(i))) {
        return Integer.compare(a.get(i), b.get(i));
      }
    }
    return 0;
  }

  private static DegenerateDataException tooLarge(String cause) {
    return new DegenerateDataException(
        DegenerateDataException.Reason.TOO_LARGE,
        "the design is too large: "
            + cause
            + ", which is the limit; use fewer factors, levels or interactions",
        null);
  }
}
