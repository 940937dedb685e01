package dev.tailwise.chart;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The mean and covariance of points, in doubles. A check that refits a baseline many times uses
 * this, since a limit needs few digits.
 */
final class Moments {
  /** Keeps a variable that is constant or dependent among some rows from stopping the check. */
  private static final double RIDGE = 1e-12;

  private final double[] sums;

  /**
   * The lower triangle of the sums of products: about 0 for individuals, or else within subgroups.
   */
  private final double[][] products;

  private final boolean subgroups;
  private long rows;
  private long points;

  /** Starts with no points. The rows to come are roughly standardised. */
  Moments(int variables, boolean subgroups) {
    this.subgroups = subgroups;
    sums = new double[variables];
    products = new double[variables][];
    Arrays.setAll(products, i -> new double[i + 1]);
  }

  static Moments ofRows(List<double[]> rows) {
    Moments moments = new Moments(rows.get(0).length, false);
    rows.forEach(row -> moments.add(List.of(row)));
    return moments;
  }

  Moments add(List<double[]> point) {
    double[] mean = subgroups ? Vectors.mean(point) : null;
    for (double[] row : point) {
      Vectors.add(sums, 1, row);
      double[] centred = mean == null ? row : Vectors.minus(row, mean);
      for (int i = 0; i < centred.length; i++) {
        addProducts(products[i], centred[i], centred);
      }
    }
    rows += point.size();
    points++;
    return this;
  }

  Moments merge(Moments other) {
    Vectors.add(sums, 1, other.sums);
    IntStream.range(0, sums.length).forEach(i -> Vectors.add(products[i], 1, other.products[i]));
    rows += other.rows;
    points += other.points;
    return this;
  }

  private static void addProducts(double[] line, double factor, double[] row) {
    for (int j = 0; j < line.length; j++) {
      line[j] += factor * row[j];
    }
  }

  long rows() {
    return rows;
  }

  long degreesOfFreedom() {
    return rows - (subgroups ? points : 1);
  }

  /** Factors the covariance, with something added to each variance. */
  Ellipsoid fit(IntToDoubleFunction added) {
    double[] mean = Arrays.stream(sums).map(sum -> sum / rows).toArray();
    double[][] lower = new double[sums.length][];
    for (int i = 0; i < lower.length; i++) {
      lower[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        double entry = (products[i][j] - (subgroups ? 0 : sums[i] * mean[j])) / degreesOfFreedom();
        // The entries from j on are still 0 in this row.
        double rest = entry - Vectors.dot(lower[j], lower[i]);
        lower[i][j] =
            j < i
                ? rest / lower[j][j]
                : Math.sqrt(Math.max(rest, 0) + RIDGE + added.applyAsDouble(i));
      }
    }
    return new Ellipsoid(mean, lower);
  }

  Ellipsoid fit() {
    return fit(i -> 0);
  }

  /** A mean, and the Cholesky factor of a covariance. */
  @SuppressWarnings("ArrayRecordComponent") // Fits are never compared.
  record Ellipsoid(double[] mean, double[][] lower) {
    /** Returns the squared Mahalanobis length of a deviation. */
    double squaredLength(double[] deviation) {
      double[] w = new double[mean.length];
      for (int i = 0; i < w.length; i++) {
        w[i] = (deviation[i] - Vectors.dot(lower[i], w)) / lower[i][i];
      }
      return Vectors.dot(w, w);
    }

    double squaredDistance(double[] row) {
      return squaredLength(Vectors.minus(row, mean));
    }

    double logDeterminant() {
      return 2 * IntStream.range(0, mean.length).mapToDouble(i -> Math.log(lower[i][i])).sum();
    }
  }
}
