package dev.tailwise.chart.points;

import dev.tailwise.inference.internal.Cholesky;
import java.util.Arrays;
import java.util.List;

/** Arithmetic on vectors of doubles, and on the rows of a matrix. */
public final class Vectors {
  private Vectors() {}

  /** Returns the inner product, over the length of the first vector. */
  public static double dot(double[] a, double[] b) {
    return Cholesky.dot(a, b, a.length);
  }

  /** Adds a multiple of a vector to the start of another. */
  public static void add(double[] target, double factor, double[] vector) {
    Cholesky.addTimes(target, factor, vector);
  }

  public static double[] mean(List<double[]> rows) {
    double[] mean = new double[rows.get(0).length];
    rows.forEach(row -> add(mean, 1, row));
    Arrays.setAll(mean, i -> mean[i] / rows.size());
    return mean;
  }

  public static double[] minus(double[] a, double[] b) {
    double[] difference = a.clone();
    add(difference, -1, b);
    return difference;
  }

  public static double[] column(List<double[]> rows, int index) {
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }

  /** Returns the value below which a share of the values lie. */
  public static double quantile(double[] values, double share) {
    double[] copy = values.clone();
    double position = share * (copy.length - 1);
    int below = (int) position;
    double lower = select(copy, below);
    double upper = below + 1 < copy.length ? copy[below + 1] : lower;
    for (int i = below + 2; i < copy.length; i++) {
      upper = copy[i] < upper ? copy[i] : upper;
    }
    return upper == lower ? lower : lower + (position - below) * (upper - lower);
  }

  /**
   * Returns the value of a rank from 0, by Hoare's (1961) partitions. It moves the values, so that
   * none before that place is greater and none after it less.
   */
  public static double select(double[] values, int rank) {
    int low = 0;
    int high = values.length - 1;
    for (long seed = 1; low < high; seed = seed * 6364136223846793005L + 1) {
      double pivot = values[low + (int) ((seed >>> 33) % (high - low + 1))];
      int left = low;
      int right = high;
      while (left <= right) {
        while (values[left] < pivot) {
          left++;
        }
        while (values[right] > pivot) {
          right--;
        }
        if (left <= right) {
          double moved = values[left];
          values[left++] = values[right];
          values[right--] = moved;
        }
      }
      low = right < rank ? left : low;
      high = rank < left ? right : high;
    }
    return values[rank];
  }

  public static int countAbove(double[] values, double limit) {
    int count = 0;
    for (double value : values) {
      count += value > limit ? 1 : 0;
    }
    return count;
  }
}
