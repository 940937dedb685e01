package dev.tailwise.inference.anova.internal;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.internal.Refinement;
import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.jspecify.annotations.Nullable;

/**
 * The normal equations C·x = r of a design's categorical columns. They may be many, but are well
 * conditioned, so they are factored in doubles and each solution is refined in decimals. A column
 * that follows from earlier ones is aliased: its unknown is 0, and its equation is ignored.
 */
final class CategoricalEquations {
  /** With unit weights, a pivot is either rounding noise or at least about 1 / cells. */
  private static final double ALIASED = 1e-7;

  private final CellTable table;
  private final int absorbed;
  private final int size;

  /** For each cell, its entries in the categorical columns; an absorbed one comes first. */
  private final int[][] entries;

  private final double[] weights;
  private final double[] classWeights;
  private final int[] kept;
  private final BitSet aliased = new BitSet();
  private final @Nullable DecompositionSolver solver;

  CategoricalEquations(DesignMatrix design) {
    table = design.table();
    absorbed = design.absorbed();
    size = design.categorical();
    weights = table.cells().stream().mapToDouble(cell -> cell.weight().doubleValue()).toArray();
    entries = new int[weights.length][];
    Arrays.setAll(
        entries,
        cell ->
            Arrays.stream(design.entries(cell))
                .filter(e -> DesignMatrix.column(e) < size)
                .toArray());
    classWeights = new double[absorbed];
    for (int cell = 0; absorbed > 0 && cell < weights.length; cell++) {
      classWeights[entries[cell][0]] += weights[cell];
    }
    kept = size == absorbed ? new int[0] : independentColumns(crossProducts(cell -> 1));
    aliased.set(absorbed, size);
    Arrays.stream(kept).forEach(column -> aliased.clear(absorbed + column));
    solver = kept.length == 0 ? null : factor(crossProducts(cell -> weights[cell]));
  }

  BitSet aliased() {
    return (BitSet) aliased.clone();
  }

  /** Returns C·x. */
  BigDecimal[] times(BigDecimal[] x) {
    BigDecimal[] product = Decimals.zeros(size);
    for (int cell = 0; cell < entries.length; cell++) {
      BigDecimal fitted = BigDecimal.ZERO;
      for (int entry : entries[cell]) {
        fitted = fitted.add(DesignMatrix.signed(entry, x[DesignMatrix.column(entry)]));
      }
      if (fitted.signum() != 0) {
        fitted = fitted.multiply(table.cells().get(cell).weight());
        for (int entry : entries[cell]) {
          int column = DesignMatrix.column(entry);
          product[column] = product[column].add(DesignMatrix.signed(entry, fitted));
        }
      }
    }
    return product;
  }

  /** Returns r − C·x, in the equations that are not aliased. */
  BigDecimal[] residual(BigDecimal[] right, BigDecimal[] x) {
    BigDecimal[] residual = times(x);
    Arrays.setAll(residual, i -> aliased.get(i) ? BigDecimal.ZERO : right[i].subtract(residual[i]));
    return residual;
  }

  /** Solves for the first entries of a right side. */
  BigDecimal[] solve(BigDecimal[] right) {
    return Refinement.solve(size, x -> residual(right, x), this::approximate, table.digits() - 6)
        .orElseThrow(CategoricalEquations::tooUnequal);
  }

  /** Eliminates the absorbed unknowns, solves for the others, and substitutes back. */
  private double[] approximate(double[] right) {
    double[] x = new double[size];
    if (solver != null) {
      double[] reduced = right.clone();
      for (int cell = 0; absorbed > 0 && cell < entries.length; cell++) {
        double share = weights[cell] * right[entries[cell][0]] / classWeights[entries[cell][0]];
        for (int entry : entries[cell]) {
          reduced[DesignMatrix.column(entry)] -= sign(entry) * share;
        }
      }
      double[] solved =
          solver
              .solve(
                  new ArrayRealVector(
                      Arrays.stream(kept).mapToDouble(i -> reduced[absorbed + i]).toArray(), false))
              .toArray();
      for (int i = 0; i < kept.length; i++) {
        x[absorbed + kept[i]] = solved[i];
      }
    }
    double[] rest = Arrays.copyOf(right, absorbed);
    for (int cell = 0; absorbed > 0 && cell < entries.length; cell++) {
      for (int entry : entries[cell]) {
        rest[entries[cell][0]] -= weights[cell] * sign(entry) * x[DesignMatrix.column(entry)];
      }
    }
    for (int i = 0; i < absorbed; i++) {
      x[i] = rest[i] / classWeights[i];
    }
    return x;
  }

  /**
   * Returns the products of the other columns, once the means of the absorbed classes are taken
   * out.
   */
  private double[][] crossProducts(IntToDoubleFunction weight) {
    int first = absorbed > 0 ? 1 : 0;
    double[][] matrix = new double[size - absorbed][size - absorbed];
    Map<Integer, List<Integer>> classes =
        IntStream.range(0, entries.length)
            .boxed()
            .collect(Collectors.groupingBy(cell -> absorbed > 0 ? entries[cell][0] : 0));
    for (List<Integer> cells : classes.values()) {
      double total = 0;
      Map<Integer, Double> sums = new HashMap<>();
      for (int cell : cells) {
        int[] own = entries[cell];
        total += weight.applyAsDouble(cell);
        for (int i = first; i < own.length; i++) {
          int row = DesignMatrix.column(own[i]) - absorbed;
          double value = sign(own[i]) * weight.applyAsDouble(cell);
          sums.merge(row, value, Double::sum);
          for (int j = first; j < own.length; j++) {
            matrix[row][DesignMatrix.column(own[j]) - absorbed] += sign(own[j]) * value;
          }
        }
      }
      if (absorbed > 0) {
        takeOutMean(matrix, sums, total);
      }
    }
    return matrix;
  }

  private static void takeOutMean(double[][] matrix, Map<Integer, Double> sums, double total) {
    int[] columns = sums.keySet().stream().mapToInt(column -> column).toArray();
    double[] values = sums.values().stream().mapToDouble(sum -> sum).toArray();
    for (int i = 0; i < columns.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        matrix[columns[i]][columns[j]] -= values[i] * values[j] / total;
      }
    }
  }

  private DecompositionSolver factor(double[][] matrix) {
    try {
      return new CholeskyDecomposition(
              MatrixUtils.createRealMatrix(matrix).getSubMatrix(kept, kept), 1e-9, 0)
          .getSolver();
    } catch (IllegalArgumentException notPositiveDefinite) {
      throw tooUnequal();
    }
  }

  /** Eliminates in order, and passes over each column whose pivot has vanished. */
  private static int[] independentColumns(double[][] matrix) {
    IntStream.Builder independent = IntStream.builder();
    for (int k = 0; k < matrix.length; k++) {
      if (matrix[k][k] > ALIASED) {
        independent.add(k);
        for (int i = k + 1; i < matrix.length; i++) {
          double factor = matrix[k][i] / matrix[k][k];
          for (int j = i; factor != 0 && j < matrix.length; j++) {
            matrix[i][j] -= factor * matrix[k][j];
          }
        }
      }
    }
    return independent.build().toArray();
  }

  private static int sign(int entry) {
    return entry < 0 ? -1 : 1;
  }

  private static DegenerateDataException tooUnequal() {
    return new DegenerateDataException(
        DegenerateDataException.Reason.UNBALANCED,
        "the cells' sizes are too unequal for the model to be fitted",
        null);
  }
}
