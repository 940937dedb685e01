package dev.tailwise.inference.anova;

import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.jspecify.annotations.Nullable;

/**
 * The normal equations for indicator columns, once the means of one classification have been taken
 * out. Taking out the largest keeps the system small: a thousand blocks add nothing to it.
 */
final class NormalEquations {
  private static final int MAX_COLUMNS = 2000;

  /** With unit weights, a pivot is either rounding noise or at least about 1 / cells. */
  private static final double ALIASED = 1e-7;

  private final int columns;
  private final int[] kept;
  private final @Nullable DecompositionSolver solver;

  /**
   * Sets up the equations, and drops each column that follows from earlier ones.
   *
   * @param absorbed each cell's class in the classification that is taken out
   * @param ones for each cell, the columns in which it has a 1
   */
  NormalEquations(int[] absorbed, int[][] ones, int columns, double[] weights) {
    Degenerate.unless(
        columns <= MAX_COLUMNS,
        Reason.TOO_LARGE,
        "the design is too large: apart from its largest term it has "
            + columns
            + " parameters, and the limit is "
            + MAX_COLUMNS
            + "; use fewer factors, levels or interactions");
    this.columns = columns;
    double[] unit = new double[weights.length];
    Arrays.fill(unit, 1);
    kept = independentColumns(crossProducts(absorbed, ones, unit));
    solver =
        kept.length == 0
            ? null
            : new CholeskyDecomposition(
                    MatrixUtils.createRealMatrix(crossProducts(absorbed, ones, weights))
                        .getSubMatrix(kept, kept),
                    1e-9,
                    0)
                .getSolver();
  }

  int rank() {
    return kept.length;
  }

  /** Returns a solution, which is 0 in the columns that were dropped. */
  double[] solve(double[] rightSide) {
    double[] solution = new double[columns];
    if (solver != null) {
      double[] reduced = Arrays.stream(kept).mapToDouble(column -> rightSide[column]).toArray();
      double[] solved = solver.solve(new ArrayRealVector(reduced, false)).toArray();
      for (int i = 0; i < kept.length; i++) {
        solution[kept[i]] = solved[i];
      }
    }
    return solution;
  }

  private double[][] crossProducts(int[] absorbed, int[][] ones, double[] weights) {
    double[][] matrix = new double[columns][columns];
    Map<Integer, List<Integer>> classes =
        IntStream.range(0, absorbed.length)
            .boxed()
            .collect(Collectors.groupingBy(cell -> absorbed[cell]));
    double[] sums = new double[columns];
    for (List<Integer> cells : classes.values()) {
      double total = 0;
      for (int cell : cells) {
        total += weights[cell];
        for (int i : ones[cell]) {
          sums[i] += weights[cell];
          for (int j : ones[cell]) {
            matrix[i][j] += weights[cell];
          }
        }
      }
      int[] touched =
          cells.stream().flatMapToInt(cell -> Arrays.stream(ones[cell])).distinct().toArray();
      for (int i : touched) {
        for (int j : touched) {
          matrix[i][j] -= sums[i] * sums[j] / total;
        }
      }
      Arrays.stream(touched).forEach(i -> sums[i] = 0);
    }
    return matrix;
  }

  /** Eliminates in order, and passes over each column whose pivot has vanished. */
  private static int[] independentColumns(double[][] matrix) {
    IntStream.Builder independent = IntStream.builder();
    for (int k = 0; k < matrix.length; k++) {
      if (matrix[k][k] > ALIASED) {
        independent.add(k);
        for (int i = k + 1; i < matrix.length; i++) {
          double factor = matrix[k][i] / matrix[k][k];
          for (int j = i; j < matrix.length; j++) {
            matrix[i][j] -= factor * matrix[k][j];
          }
        }
      }
    }
    return independent.build().toArray();
  }
}
