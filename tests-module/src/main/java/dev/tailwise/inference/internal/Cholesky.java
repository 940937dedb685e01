package dev.tailwise.inference.internal;

/** Lower triangular matrices, held as rows that end at the diagonal. */
public final class Cholesky {
  private Cholesky() {}

  /**
   * Returns L, where L·Lᵀ is a symmetric matrix, of which the entries up to the diagonal are read.
   * Its diagonal has NaN or 0 if the matrix is not positive definite.
   */
  public static double[][] factor(double[][] matrix) {
    double[][] lower = new double[matrix.length][];
    for (int i = 0; i < lower.length; i++) {
      double[] row = new double[i + 1];
      for (int j = 0; j < i; j++) {
        row[j] = (matrix[i][j] - dot(lower[j], row, j)) / lower[j][j];
      }
      row[i] = Math.sqrt(matrix[i][i] - dot(row, row, i));
      lower[i] = row;
    }
    return lower;
  }

  public static double[][] inverse(double[][] lower) {
    double[][] inverse = new double[lower.length][];
    for (int i = 0; i < lower.length; i++) {
      double[] row = new double[i + 1];
      for (int k = 0; k < i; k++) {
        addTimes(row, -lower[i][k], inverse[k]);
      }
      row[i] = 1;
      for (int j = 0; j <= i; j++) {
        row[j] /= lower[i][i];
      }
      inverse[i] = row;
    }
    return inverse;
  }

  /** Returns x, where L·Lᵀ·x = b. */
  public static double[] solve(double[][] lower, double[] b) {
    double[] x = new double[b.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = (b[i] - dot(lower[i], x, i)) / lower[i][i];
    }
    for (int i = x.length - 1; i >= 0; i--) {
      double value = x[i] / lower[i][i];
      addTimes(x, -value, lower[i]);
      x[i] = value;
    }
    return x;
  }

  /** Returns the product of two such matrices. */
  public static double[][] multiply(double[][] left, double[][] right) {
    double[][] product = new double[left.length][];
    for (int i = 0; i < left.length; i++) {
      product[i] = new double[i + 1];
      for (int k = 0; k <= i; k++) {
        addTimes(product[i], left[i][k], right[k]);
      }
    }
    return product;
  }

  /**
   * Returns the sum of the first so many products. Four sums at a time do not wait for each other.
   */
  public static double dot(double[] a, double[] b, int length) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i < length - 3; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < length; i++) {
      first += a[i] * b[i];
    }
    return (first + second) + (third + fourth);
  }

  /** Adds a multiple of a vector to the start of another. */
  public static void addTimes(double[] target, double factor, double[] vector) {
    for (int i = 0; i < vector.length; i++) {
      target[i] += factor * vector[i];
    }
  }
}
