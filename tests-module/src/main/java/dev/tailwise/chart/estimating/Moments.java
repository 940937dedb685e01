package dev.tailwise.chart.estimating;

import dev.tailwise.chart.points.Scaling;
import dev.tailwise.chart.points.Vectors;
import dev.tailwise.inference.internal.Cholesky;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The mean and covariance of points, in doubles. A check that refits a baseline many times uses
 * this, since a limit needs few digits.
 */
public final class Moments {
  /** Keeps a variable that is constant or dependent among some rows from stopping the check. */
  private static final double RIDGE = 1e-12;

  private final double[] sums;

  /**
   * The lower triangle of the sums of products: about 0 for individuals, or else within subgroups.
   */
  private final double[][] products;

  private final boolean subgroups;

  /** Room for one row, and for what it is measured from. */
  private final double[] centred;

  private final double[] origin;
  private long rows;
  private long points;

  /** Starts with no points. The rows to come are roughly standardised. */
  Moments(int variables, boolean subgroups) {
    this.subgroups = subgroups;
    sums = new double[variables];
    centred = new double[variables];
    origin = new double[variables];
    products = new double[variables][];
    Arrays.setAll(products, i -> new double[i + 1]);
  }

  public static Moments ofRows(List<double[]> rows) {
    Moments moments = new Moments(rows.get(0).length, false);
    rows.forEach(row -> moments.add(row, 1));
    return moments;
  }

  /** Adds a point, whose rows stand one after another. */
  Moments add(double[] values, int size) {
    int p = sums.length;
    for (int i = 0; i < p; i++) {
      double sum = 0;
      for (int k = 0; k < size; k++) {
        sum += Scaling.bounded(values[k * p + i], Scaling.GROSS);
      }
      sums[i] += sum;
      origin[i] = subgroups ? sum / size : 0;
    }
    for (int k = 0; k < size; k++) {
      for (int i = 0; i < p; i++) {
        centred[i] = Scaling.bounded(values[k * p + i], Scaling.GROSS) - origin[i];
        addProducts(products[i], centred[i], centred);
      }
    }
    rows += size;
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

  long degreesOfFreedom() {
    return rows - (subgroups ? points : 1);
  }

  /**
   * Factors the covariance.
   *
   * @param added gives what is added to each entry
   * @param least gives the least that a variable may deviate from what those before it predict
   */
  Ellipsoid fit(Entries added, IntToDoubleFunction least) {
    double[] mean = Arrays.stream(sums).map(sum -> sum / rows).toArray();
    double[][] lower = new double[sums.length][];
    for (int i = 0; i < lower.length; i++) {
      lower[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        double entry =
            (products[i][j] - (subgroups ? 0 : sums[i] * mean[j])) / degreesOfFreedom()
                + added.at(i, j);
        double rest = entry - Cholesky.dot(lower[j], lower[i], j);
        lower[i][j] =
            j < i
                ? rest / lower[j][j]
                : Math.max(least.applyAsDouble(i), Math.sqrt(Math.max(rest, 0) + RIDGE));
      }
    }
    return new Ellipsoid(mean, lower);
  }

  public Ellipsoid fit() {
    return fit(Entries.NONE, i -> 0);
  }

  /** The entries of a matrix. */
  interface Entries {
    Entries NONE = (i, j) -> 0;

    double at(int row, int column);
  }

  /** A mean, and the Cholesky factor of a covariance. */
  @SuppressWarnings("ArrayRecordComponent") // Fits are never compared.
  public record Ellipsoid(double[] mean, double[][] lower) {
    /** Returns the squared Mahalanobis length of a deviation. */
    double squaredLength(double[] deviation) {
      return squaredLength(deviation, new double[mean.length]);
    }

    /** Does the same with room for the work. */
    double squaredLength(double[] deviation, double[] w) {
      double sum = 0;
      for (int i = 0; i < w.length; i++) {
        w[i] = (deviation[i] - Cholesky.dot(lower[i], w, i)) / lower[i][i];
        sum += w[i] * w[i];
      }
      return sum;
    }

    public double squaredDistance(double[] row) {
      return squaredLength(Vectors.minus(row, mean));
    }

    double logDeterminant() {
      return 2 * IntStream.range(0, mean.length).mapToDouble(i -> Math.log(lower[i][i])).sum();
    }
  }
}
