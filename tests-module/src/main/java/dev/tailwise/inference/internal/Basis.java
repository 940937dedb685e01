package dev.tailwise.inference.internal;

import dev.tailwise.internal.Decimals;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** An orthonormal basis of some columns, in doubles, for the checks of a model. */
public final class Basis {
  /** A column with less than this share of its length left follows from the earlier ones. */
  private static final double DEPENDENT = 1e-11;

  private final List<double[]> vectors = new ArrayList<>();

  /** Adds a column, unless it follows from those before it. */
  public void add(double[] column) {
    direction(column).ifPresent(vectors::add);
  }

  /**
   * Returns the part of a column that the basis does not span, with the length 1, if there is one.
   */
  public Optional<double[]> direction(double[] column) {
    double[] rest = residual(column);
    double length = Math.sqrt(dot(rest, rest));
    if (!(length > DEPENDENT * Math.sqrt(dot(column, column)))) {
      return Optional.empty();
    }
    Arrays.setAll(rest, i -> rest[i] / length);
    return Optional.of(rest);
  }

  /** Returns a column less its projection. A second pass takes out what rounding left of that. */
  public double[] residual(double[] column) {
    double[] rest = column.clone();
    for (int pass = 0; pass < 2; pass++) {
      for (double[] vector : vectors) {
        double overlap = dot(vector, rest);
        for (int i = 0; i < rest.length; i++) {
          rest[i] -= overlap * vector[i];
        }
      }
    }
    return rest;
  }

  public int rank() {
    return vectors.size();
  }

  /** Returns a row's diagonal element of the projection. */
  public double leverage(int row) {
    double sum = 0;
    for (double[] vector : vectors) {
      sum += vector[row] * vector[row];
    }
    return sum;
  }

  /** Returns values less an origin, in units of a power of ten near the largest. */
  public static double[] scaled(List<BigDecimal> values, BigDecimal origin) {
    BigDecimal[] deviations =
        values.stream()
            .map(value -> value.subtract(origin, Decimals.NEARLY_DOUBLE))
            .toArray(BigDecimal[]::new);
    int exponent = Digits.exponent(Decimals.largestMagnitude(deviations));
    return Arrays.stream(deviations)
        .mapToDouble(deviation -> deviation.scaleByPowerOfTen(-exponent).doubleValue())
        .toArray();
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
