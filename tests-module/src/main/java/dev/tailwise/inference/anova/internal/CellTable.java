package dev.tailwise.inference.anova.internal;

import dev.tailwise.internal.Decimals;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The cells of a design that hold data, each with the exact sums and products of its variables. */
public final class CellTable {
  /** The digits that a fit keeps beyond those that the data's distance from zero uses up. */
  private static final int SPARE_DIGITS = 48;

  /**
   * One cell.
   *
   * @param levels the index of its level of each factor
   * @param weight its number of rows, or its effective number
   * @param products the sum of products of two variables
   */
  @SuppressWarnings("ArrayRecordComponent") // Cells are never compared.
  public record Cell(
      int[] levels,
      BigDecimal weight,
      BigDecimal[] sums,
      BiFunction<Integer, Integer, BigDecimal> products) {
    /** {@return the sum of a variable, which may be {@link Term#CONSTANT}} */
    public BigDecimal sum(int variable) {
      return variable == Term.CONSTANT ? weight : sums[variable];
    }

    /** {@return its levels of some factors} */
    public List<Integer> levelsOf(List<Integer> factors) {
      List<Integer> chosen = new ArrayList<>(factors.size());
      factors.forEach(factor -> chosen.add(levels[factor]));
      return chosen;
    }
  }

  private final List<String> factors;
  private final List<List<String>> levels;
  private final List<Cell> cells;
  private final int responses;
  private final BigDecimal weight;
  private final BigDecimal[] sums;
  private final BigDecimal[] squares;
  private final int digits;
  private final int certainDecimals;

  /** Takes at least one cell. Its first variables are the responses. */
  public CellTable(
      List<String> factors, List<List<String>> levels, List<Cell> cells, int responses) {
    this.factors = factors;
    this.levels = levels;
    this.cells = cells;
    this.responses = responses;
    weight = total(Cell::weight);
    sums = new BigDecimal[cells.get(0).sums().length];
    squares = new BigDecimal[sums.length];
    Arrays.setAll(sums, i -> total(cell -> cell.sum(i)));
    Arrays.setAll(squares, i -> total(cell -> cell.products().apply(i, i)));
    // A polynomial loses the offset's digits once for each power, and about two more each time.
    digits =
        SPARE_DIGITS
            + IntStream.range(0, responses).map(this::offsetDigits).max().orElse(0)
            + IntStream.range(responses, sums.length)
                .map(i -> offsetDigits(i) + 2)
                .boxed()
                .sorted(Comparator.reverseOrder())
                .limit(20)
                .mapToInt(lost -> lost)
                .sum();
    certainDecimals = digits - 8 - Digits.exponent(Decimals.divide(responseSquares(), weight)) / 2;
  }

  /** {@return the factors' names} */
  public List<String> factors() {
    return factors;
  }

  /** {@return a factor's levels} */
  public List<String> levels(int factor) {
    return levels.get(factor);
  }

  /** {@return the cells} */
  public List<Cell> cells() {
    return cells;
  }

  /** {@return the number of responses} */
  public int responses() {
    return responses;
  }

  /** {@return the number of rows} */
  public long count() {
    return weight.longValue();
  }

  /** {@return the sum of a variable over all rows} */
  public BigDecimal sum(int variable) {
    return sums[variable];
  }

  /** {@return the sum of a variable's squares over all rows} */
  public BigDecimal sumOfSquares(int variable) {
    return squares[variable];
  }

  /** {@return a fitted value, without the digits that are only the rounding of the fit} */
  public BigDecimal rounded(BigDecimal value) {
    return value.setScale(certainDecimals, RoundingMode.HALF_EVEN);
  }

  /** {@return the digits to which coefficients are found; sums of squares have twice as many} */
  public int digits() {
    return digits;
  }

  /** {@return a quotient, to the digits of a sum of squares} */
  public BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
    return dividend.divide(divisor, new MathContext(2 * digits));
  }

  /** {@return a sum of squares of the responses, or 0 if it is only the rounding of the fit} */
  public BigDecimal unlessNegligible(BigDecimal sumOfSquares) {
    BigDecimal noise = responseSquares().scaleByPowerOfTen(16 - 2 * digits);
    return sumOfSquares.compareTo(noise) <= 0
        ? BigDecimal.ZERO
        : sumOfSquares.round(Decimals.WORKING);
  }

  /** {@return the cells, by their levels of some factors} */
  public Map<List<Integer>, List<Cell>> classes(List<Integer> by) {
    Map<List<Integer>, List<Cell>> classes = new LinkedHashMap<>();
    cells.forEach(
        cell -> classes.computeIfAbsent(cell.levelsOf(by), key -> new ArrayList<>()).add(cell));
    return classes;
  }

  /** {@return the number of rows at each combination of some factors' levels that has any} */
  public Map<List<Integer>, BigDecimal> weights(List<Integer> by) {
    Map<List<Integer>, BigDecimal> weights = new LinkedHashMap<>();
    cells.forEach(cell -> weights.merge(cell.levelsOf(by), cell.weight(), BigDecimal::add));
    return weights;
  }

  /** {@return the positions of all factors} */
  public List<Integer> allFactors() {
    return IntStream.range(0, factors.size()).boxed().toList();
  }

  /** {@return a combination of some factors' levels that has no rows, as in "a = 1, b = 2"} */
  public Optional<String> emptyCell(List<Integer> among) {
    Set<List<Integer>> filled = weights(among).keySet();
    // Of any size + 1 combinations one is empty, unless there are not that many.
    for (int number = 0; number <= filled.size(); number++) {
      List<Integer> combination = new ArrayList<>();
      int rest = number;
      for (int factor : among) {
        combination.add(rest % levels(factor).size());
        rest /= levels(factor).size();
      }
      if (!filled.contains(combination)) {
        return Optional.of(describe(among, combination));
      }
    }
    return Optional.empty();
  }

  /** {@return some factors' levels in words, as in "a = 1, b = 2"} */
  public String describe(List<Integer> among, List<Integer> combination) {
    return IntStream.range(0, among.size())
        .mapToObj(
            i -> factors.get(among.get(i)) + " = " + levels(among.get(i)).get(combination.get(i)))
        .collect(Collectors.joining(", "));
  }

  /**
   * {@return whether each level of one factor occurs with a single level of another, but not the
   * reverse}
   */
  public boolean isNested(int inner, int outer) {
    return weights(List.of(inner, outer)).size() == levels(inner).size()
        && levels(inner).size() > levels(outer).size();
  }

  /**
   * Averages over the other factors, each cell counting alike. The weights are then the effective
   * sizes of Yates's (1934) weighted squares of means. No cell may be empty.
   */
  CellTable marginal(List<Integer> kept) {
    List<Cell> means = new ArrayList<>();
    for (List<Cell> merged : classes(kept).values()) {
      BigDecimal count = BigDecimal.valueOf(merged.size());
      BigDecimal reciprocals = BigDecimal.ZERO;
      BigDecimal[] mean = Decimals.zeros(responses);
      for (Cell cell : merged) {
        reciprocals = reciprocals.add(divide(BigDecimal.ONE, cell.weight()));
        Arrays.setAll(mean, i -> mean[i].add(divide(cell.sum(i), cell.weight().multiply(count))));
      }
      BigDecimal size = Decimals.divide(count.pow(2), reciprocals);
      BigDecimal[] totals = Arrays.stream(mean).map(size::multiply).toArray(BigDecimal[]::new);
      means.add(
          new Cell(merged.get(0).levels(), size, totals, (i, j) -> totals[i].multiply(mean[j])));
    }
    return new CellTable(this, means);
  }

  private CellTable(CellTable whole, List<Cell> means) {
    factors = whole.factors;
    levels = whole.levels;
    cells = means;
    responses = whole.responses;
    weight = total(Cell::weight);
    sums = whole.sums;
    squares = whole.squares;
    digits = whole.digits;
    certainDecimals = whole.certainDecimals;
  }

  /**
   * Returns the digits by which a variable's squares exceed its spread, within cells if it has any
   * there.
   */
  private int offsetDigits(int variable) {
    BigDecimal spread =
        total(
            cell ->
                deviations(
                    cell.products().apply(variable, variable), cell.sum(variable), cell.weight()));
    if (spread.signum() == 0) {
      spread = deviations(squares[variable], sums[variable], weight);
    }
    return spread.signum() == 0
        ? 0
        : Math.max(0, Digits.exponent(squares[variable]) - Digits.exponent(spread));
  }

  private static BigDecimal deviations(BigDecimal squares, BigDecimal sum, BigDecimal count) {
    return squares.multiply(count).subtract(sum.pow(2)).divide(count, Decimals.NEARLY_DOUBLE);
  }

  private BigDecimal total(Function<Cell, BigDecimal> part) {
    return cells.stream().map(part).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private BigDecimal responseSquares() {
    return Decimals.largestMagnitude(Arrays.copyOf(squares, responses));
  }
}
