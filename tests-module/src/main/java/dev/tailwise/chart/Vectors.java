package dev.tailwise.chart;

import dev.tailwise.inference.internal.Cholesky;
import java.util.Arrays;
import java.util.List;

/** Arithmetic on vectors of doubles, and on the rows of a matrix. */
final class Vectors {
  private Vectors() {}

  /** Returns the inner product, over the length of the first vector. */
  static double dot(double[] a, double[] b) {
    return Cholesky.dot(a, b, a.length);
  }

  /** Adds a multiple of a vector to the start of another. */
  static void add(double[] target, double factor, double[] vector) {
    Cholesky.addTimes(target, factor, vector);
  }

  static double[] mean(List<double[]> rows) {
    double[] mean = new double[rows.get(0).length];
    rows.forEach(row -> add(mean, 1, row));
    Arrays.setAll(mean, i -> mean[i] / rows.size());
    return mean;
  }

  static double[] minus(double[] a, double[] b) {
    double[] difference = a.clone();
    add(difference, -1, b);
    return difference;
  }

  static double[] column(List<double[]> rows, int index) {
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }

  /** Returns the value below which a share of the values lie. */
  static double quantile(double[] values, double share) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double position = share * (sorted.length - 1);
    int below = (int) position;
    return sorted[below]
        + (position - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
  }
}
