package dev.tailwise.inference.anova.internal;

import dev.tailwise.inference.internal.Covariance;
import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The least-squares fit of a design to each response. Immutable.
 *
 * <p>The categorical columns are taken out of the slopes and the responses, as in the classical
 * analysis of covariance. What is left is small but may be nearly singular, as for a polynomial, so
 * it is eliminated in decimals. The normal equations then lose nothing that matters, since the
 * table chooses the precision from the data.
 */
public final class LeastSquares {
  /** A pivot is rounding noise if its column was larger by the table's digits, less these. */
  private static final int ALIAS_MARGIN = 8;

  /** An estimable function meets the aliased equations to many more digits than these. */
  private static final int ESTIMABLE_DIGITS = 15;

  private final DesignMatrix design;
  private final CellTable table;
  private final CategoricalEquations equations;
  private final int categorical;
  private final int slopes;

  /** For each slope and response, its products with the categorical columns. */
  private final BigDecimal[][] mixed;

  /** For each slope and response, its coefficients on the categorical columns alone. */
  private final BigDecimal[][] projections;

  /** The products of the slopes and responses, in the lower triangle. */
  private final BigDecimal[][] products;

  /**
   * The same after elimination: multipliers and pivots for the slopes, then the residual products.
   */
  private final BigDecimal[][] reduced;

  private final BitSet aliased;

  /** Fits a design. */
  public LeastSquares(DesignMatrix design) {
    this.design = design;
    table = design.table();
    equations = new CategoricalEquations(design);
    aliased = equations.aliased();
    categorical = design.categorical();
    slopes = design.columns().size() - categorical;
    int size = slopes + table.responses();
    mixed = Decimals.zeros(size, categorical);
    products = Decimals.zeros(size, size);
    IntStream.range(0, table.cells().size()).forEach(this::addProducts);
    projections = Arrays.stream(mixed).map(equations::solve).toArray(BigDecimal[][]::new);
    reduced = Decimals.zeros(size, size);
    for (int j = 0; j < size; j++) {
      // With this second-order term, the error of the projections enters only as its square.
      BigDecimal[] rest = equations.residual(mixed[j], projections[j]);
      for (int i = j; i < size; i++) {
        reduced[i][j] =
            products[i][j]
                .subtract(Decimals.dot(mixed[i], projections[j]))
                .subtract(Decimals.dot(projections[i], rest));
      }
    }
    IntStream.range(0, slopes).forEach(this::eliminate);
  }

  /** {@return the fit of blocks, with the largest absorbed} */
  public static LeastSquares of(CellTable table, List<Block> blocks) {
    return new LeastSquares(new DesignMatrix(table, blocks, true));
  }

  /** {@return the design} */
  public DesignMatrix design() {
    return design;
  }

  /** {@return the number of independent columns} */
  public int rank() {
    return categorical + slopes - aliased.cardinality();
  }

  /** {@return whether a column follows from earlier ones, so that its coefficient is 0} */
  public boolean isAliased(int column) {
    return aliased.get(column);
  }

  /** {@return the share of a slope's sum of squares that earlier columns do not account for} */
  public BigDecimal independentShare(int column) {
    int slope = column - categorical;
    return Decimals.divide(reduced[slope][slope], products[slope][slope]);
  }

  /** {@return the sums of products of the responses' residuals, with their degrees of freedom} */
  public SumsOfProducts residual() {
    return new SumsOfProducts(
        table.count() - rank(),
        Covariance.symmetric(table.responses(), (i, j) -> reduced[slopes + i][slopes + j]));
  }

  /** {@return a response's coefficients} */
  public BigDecimal[] coefficients(int response) {
    int row = slopes + response;
    return substitute(projections[row], mixed[row], Arrays.copyOf(products[row], slopes));
  }

  /** {@return a solution of XᵀX·u = r} */
  public BigDecimal[] solve(BigDecimal[] right) {
    return substitute(
        equations.solve(right), right, Arrays.copyOfRange(right, categorical, right.length));
  }

  /** {@return u with XᵀX·u = l, if the function l is estimable} Its variance is then σ²·lᵀu. */
  public Optional<BigDecimal[]> solve(Map<Integer, BigDecimal> function) {
    BigDecimal[] right = Decimals.zeros(categorical + slopes);
    function.forEach((column, weight) -> right[column] = weight);
    BigDecimal[] u = solve(right);
    if (aliased.isEmpty()) {
      return Optional.of(u);
    }
    BigDecimal[] met = equations.times(u);
    for (int column : aliased.stream().toArray()) {
      int slope = column - categorical;
      BigDecimal sum = slope < 0 ? met[column] : Decimals.dot(mixed[slope], u);
      for (int j = 0; j < slopes; j++) {
        BigDecimal product =
            slope < 0 ? mixed[j][column] : products[Math.max(slope, j)][Math.min(slope, j)];
        sum = sum.add(product.multiply(u[categorical + j]));
      }
      BigDecimal meanSquare =
          slope < 0 ? BigDecimal.ONE : Decimals.divide(products[slope][slope], table.count());
      if (sum.subtract(right[column])
              .pow(2)
              .scaleByPowerOfTen(2 * ESTIMABLE_DIGITS)
              .compareTo(meanSquare)
          > 0) {
        return Optional.empty();
      }
    }
    return Optional.of(u);
  }

  /** {@return the value of a function at some coefficients} */
  public static BigDecimal apply(Map<Integer, BigDecimal> function, BigDecimal[] coefficients) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Map.Entry<Integer, BigDecimal> weight : function.entrySet()) {
      sum = sum.add(weight.getValue().multiply(coefficients[weight.getKey()]));
    }
    return sum;
  }

  /**
   * Finds the slopes by forward and back substitution, and corrects the categorical unknowns for
   * them.
   */
  private BigDecimal[] substitute(BigDecimal[] alone, BigDecimal[] right, BigDecimal[] v) {
    MathContext precision = new MathContext(2 * table.digits());
    for (int i = 0; i < slopes; i++) {
      v[i] =
          v[i].subtract(Decimals.dot(projections[i], right))
              .subtract(Decimals.dot(Arrays.copyOf(v, i), reduced[i]), precision);
    }
    BigDecimal[] solution = Arrays.copyOf(alone, categorical + slopes);
    for (int i = slopes - 1; i >= 0; i--) {
      BigDecimal slope = BigDecimal.ZERO;
      if (!aliased.get(categorical + i)) {
        slope = table.divide(v[i], reduced[i][i]);
        for (int j = i + 1; j < slopes; j++) {
          slope = slope.subtract(reduced[j][i].multiply(solution[categorical + j]), precision);
        }
      }
      solution[categorical + i] = slope;
      for (int column = 0; column < categorical; column++) {
        solution[column] =
            solution[column].subtract(projections[i][column].multiply(slope), precision);
      }
    }
    return solution;
  }

  private void addProducts(int index) {
    CellTable.Cell cell = table.cells().get(index);
    int[] entries = design.entries(index);
    int[] numeric =
        IntStream.concat(
                Arrays.stream(entries).filter(entry -> DesignMatrix.column(entry) >= categorical),
                IntStream.range(categorical + slopes, categorical + products.length))
            .toArray();
    for (int entry : numeric) {
      int i = DesignMatrix.column(entry) - categorical;
      BigDecimal sum = DesignMatrix.signed(entry, cell.sum(variable(i)));
      for (int other : entries) {
        int column = DesignMatrix.column(other);
        if (column < categorical) {
          mixed[i][column] = mixed[i][column].add(DesignMatrix.signed(other, sum));
        }
      }
      for (int other : numeric) {
        int j = DesignMatrix.column(other) - categorical;
        if (j <= i) {
          products[i][j] =
              products[i][j].add(
                  DesignMatrix.signed(
                      entry ^ other, cell.products().apply(variable(i), variable(j))));
        }
      }
    }
  }

  private int variable(int numeric) {
    return numeric < slopes
        ? design.columns().get(categorical + numeric).variable()
        : numeric - slopes;
  }

  /** Makes one step of the LDLᵀ factorisation. */
  private void eliminate(int k) {
    BigDecimal pivot = reduced[k][k];
    if (pivot.scaleByPowerOfTen(table.digits() - ALIAS_MARGIN).compareTo(products[k][k]) <= 0) {
      aliased.set(categorical + k);
    }
    MathContext precision = new MathContext(2 * table.digits());
    for (int i = reduced.length - 1; i > k; i--) {
      BigDecimal multiplier =
          aliased.get(categorical + k) ? BigDecimal.ZERO : table.divide(reduced[i][k], pivot);
      for (int j = k + 1; j <= i && multiplier.signum() != 0; j++) {
        reduced[i][j] = reduced[i][j].subtract(multiplier.multiply(reduced[j][k]), precision);
      }
      reduced[i][k] = multiplier;
    }
  }
}
