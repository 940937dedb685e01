package dev.tailwise.inference.anova;

import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The weighted least-squares fit of a model to cell means.
 *
 * <p>Steps are solved in doubles, but the residuals are kept in decimals and refitted until nothing
 * is left to fit. So a small effect keeps its digits beside one that is 1e20 times as large.
 */
final class ModelFit {
  private static final int MAX_STEPS = 40;
  private static final double CONVERGED = 1e-44;

  /** A sum of squares below this share of the cells' own is rounding: its true value is 0. */
  private static final double NEGLIGIBLE = 1e-76;

  private final CellMeans cells;
  private final int[] absorbed;
  private final int[][] ones;
  private final NormalEquations equations;
  private final BigDecimal[] coefficients;
  private final BigDecimal[] residuals;

  /** Fits the classifications; the first is taken out, and the others get coefficients in order. */
  private ModelFit(CellMeans cells, List<int[]> classifications) {
    this.cells = cells;
    absorbed = classifications.get(0);
    ones = new int[cells.size()][classifications.size() - 1];
    int columns = 0;
    for (int k = 1; k < classifications.size(); k++) {
      for (int cell = 0; cell < ones.length; cell++) {
        ones[cell][k - 1] = columns + classifications.get(k)[cell];
      }
      columns += CellMeans.count(classifications.get(k));
    }
    double[] weights = cells.weights().stream().mapToDouble(BigDecimal::doubleValue).toArray();
    equations = new NormalEquations(absorbed, ones, columns, weights);
    coefficients = CellMeans.zeros(columns);
    residuals = cells.means().toArray(BigDecimal[]::new);
    BigDecimal goal = Decimals.scaled(Decimals.largestMagnitude(residuals), CONVERGED);
    for (int step = 0; refit().compareTo(goal) > 0; step++) {
      Degenerate.unless(
          step < MAX_STEPS,
          Reason.UNBALANCED,
          "the cells' sizes are too unequal for the model to be fitted");
    }
  }

  /** Fits the model of these terms and all that they contain. */
  static ModelFit of(CellMeans cells, List<Integer> terms) {
    return new ModelFit(cells, classifications(cells, terms));
  }

  /** Fits the terms and one more factor, whose levels' coefficients come last. */
  static ModelFit adding(CellMeans cells, List<Integer> terms, int factor) {
    List<int[]> classifications = classifications(cells, terms);
    classifications.add(cells.classes(factor));
    return new ModelFit(cells, classifications);
  }

  /** Returns the number of independent parameters, the grand mean among them. */
  int rank() {
    return CellMeans.count(absorbed) + equations.rank();
  }

  /** Returns the weighted sum of the squared residuals. */
  BigDecimal lackOfFit() {
    return unlessNegligible(cells.sumOfSquares(cell -> residuals[cell]));
  }

  /** Returns a cell's mean less its fitted value. */
  BigDecimal residual(int cell) {
    return residuals[cell];
  }

  /** Returns the sum of squares that this model explains beyond one nested in it. */
  BigDecimal gainOver(ModelFit smaller) {
    return unlessNegligible(
        cells.sumOfSquares(cell -> smaller.residuals[cell].subtract(residuals[cell])));
  }

  List<BigDecimal> lastCoefficients(int count) {
    return List.of(coefficients).subList(coefficients.length - count, coefficients.length);
  }

  /** Returns the covariances of the last coefficients, in units of the error variance. */
  double[][] lastCovariances(int count) {
    int start = coefficients.length - count;
    double[][] covariances = new double[count][];
    for (int i = 0; i < count; i++) {
      double[] unit = new double[coefficients.length];
      unit[start + i] = 1;
      covariances[i] = Arrays.copyOfRange(equations.solve(unit), start, coefficients.length);
    }
    return covariances;
  }

  /** Returns the classifications of the terms that no other contains, the largest first. */
  private static List<int[]> classifications(CellMeans cells, List<Integer> terms) {
    return Stream.concat(terms.stream(), Stream.of(0))
        .distinct()
        .filter(
            term ->
                terms.stream().noneMatch(other -> !other.equals(term) && (other & term) == term))
        .map(cells::classes)
        .sorted(Comparator.comparingInt(CellMeans::count).reversed())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Fits the residuals once more, and returns the largest change of a coefficient. */
  private BigDecimal refit() {
    takeOutAbsorbedMeans();
    BigDecimal[] gradient = CellMeans.zeros(coefficients.length);
    for (int cell = 0; cell < ones.length; cell++) {
      BigDecimal weighted = cells.weights().get(cell).multiply(residuals[cell]);
      for (int column : ones[cell]) {
        gradient[column] = gradient[column].add(weighted);
      }
    }
    BigDecimal size = Decimals.largestMagnitude(gradient);
    if (size.signum() == 0) {
      return size;
    }
    double[] unit = Arrays.stream(gradient).mapToDouble(g -> Decimals.ratio(g, size)).toArray();
    BigDecimal[] change =
        Arrays.stream(equations.solve(unit))
            .mapToObj(c -> Decimals.scaled(size, c))
            .toArray(BigDecimal[]::new);
    Arrays.setAll(coefficients, column -> coefficients[column].add(change[column]));
    for (int cell = 0; cell < ones.length; cell++) {
      for (int column : ones[cell]) {
        residuals[cell] = residuals[cell].subtract(change[column], Decimals.WORKING);
      }
    }
    return Decimals.largestMagnitude(change);
  }

  private void takeOutAbsorbedMeans() {
    BigDecimal[] means = CellMeans.zeros(CellMeans.count(absorbed));
    BigDecimal[] totals = means.clone();
    for (int cell = 0; cell < absorbed.length; cell++) {
      BigDecimal weight = cells.weights().get(cell);
      means[absorbed[cell]] = means[absorbed[cell]].add(weight.multiply(residuals[cell]));
      totals[absorbed[cell]] = totals[absorbed[cell]].add(weight);
    }
    Arrays.setAll(means, i -> Decimals.divide(means[i], totals[i]));
    Arrays.setAll(
        residuals, cell -> residuals[cell].subtract(means[absorbed[cell]], Decimals.WORKING));
  }

  private BigDecimal unlessNegligible(BigDecimal sumOfSquares) {
    BigDecimal noise = Decimals.scaled(cells.sumOfSquares(cells.means()::get), NEGLIGIBLE);
    return sumOfSquares.compareTo(noise) <= 0 ? BigDecimal.ZERO : sumOfSquares;
  }
}
