package dev.tailwise.inference.internal;

import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Lazy;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.VectorSummary;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A covariance matrix, factored. Immutable.
 *
 * <p>The matrix is scaled to correlations before it is rounded to doubles, so the variables' units
 * do not matter. Solutions are then refined against the decimal matrix, so strong correlations cost
 * no digits either.
 */
public final class Covariance {
  /** Below this ratio of eigenvalues, doubles cannot tell the correlations from singular ones. */
  private static final double SINGULAR = 1e-13;

  /** A variable with less weight than this in a null vector is not part of the dependence. */
  private static final double UNINVOLVED = 1e-7;

  private static final int REFINED_DIGITS = 28;

  /** While no variable is predicted by the others this many times better, doubles lose little. */
  private static final double WELL_CONDITIONED = 10;

  /**
   * While the correlations' inverse has a trace below this over their number, none is near
   * singular.
   */
  private static final double CLEARLY_REGULAR = 0.01 / SINGULAR;

  /** For j ≤ i. A large matrix is seldom wanted as decimals, so its rows are made on demand. */
  private final List<Lazy<BigDecimal[]>> rows;

  private final BigDecimal[] variances;
  private final BigDecimal[] deviations;
  private final double[][] lower;
  private final double[][] inverse;

  private Covariance(
      List<String> names,
      BiFunction<Integer, Integer, BigDecimal> entry,
      double @Nullable [][] known,
      String where) {
    rows =
        IntStream.range(0, names.size())
            .mapToObj(
                i ->
                    new Lazy<>(
                        () ->
                            IntStream.rangeClosed(0, i)
                                .mapToObj(j -> entry.apply(i, j))
                                .toArray(BigDecimal[]::new)))
            .toList();
    variances = new BigDecimal[names.size()];
    deviations = new BigDecimal[names.size()];
    List<String> constant = new ArrayList<>();
    for (int i = 0; i < deviations.length; i++) {
      BigDecimal variance = entry.apply(i, i);
      variances[i] = variance;
      Require.that(
          variance.signum() >= 0,
          "the variance of " + quoted(List.of(names.get(i))) + " is negative");
      deviations[i] = Decimals.sqrt(variance);
      if (deviations[i].signum() == 0) {
        constant.add(names.get(i));
      }
    }
    Degenerate.unless(
        constant.isEmpty(),
        Reason.NO_VARIATION,
        quoted(constant)
            + (constant.size() == 1 ? " is" : " are")
            + " constant"
            + where
            + ", so the covariance matrix is singular; leave "
            + (constant.size() == 1 ? "it" : "them")
            + " out");
    double[][] correlations = new double[deviations.length][deviations.length];
    for (int i = 0; i < correlations.length; i++) {
      for (int j = 0; j < i; j++) {
        correlations[i][j] =
            known == null || Double.isNaN(known[i][j])
                ? standardised(entry.apply(i, j), i, j)
                : known[i][j];
        correlations[j][i] = correlations[i][j];
      }
      correlations[i][i] = 1;
    }
    lower = Cholesky.factor(correlations);
    inverse = Cholesky.inverse(lower);
    double trace =
        Arrays.stream(inverse).mapToDouble(row -> Cholesky.dot(row, row, row.length)).sum();
    if (!(trace * inverse.length < CLEARLY_REGULAR)) {
      requireIndependent(names, MatrixUtils.createRealMatrix(correlations), where);
    }
  }

  /**
   * Factors the symmetric matrix whose lower triangle the function gives.
   *
   * @param where "" or a phrase for refusals, such as " within the groups"
   * @throws IllegalArgumentException naming the variables that are constant or dependent
   */
  public static Covariance of(
      List<String> names, BiFunction<Integer, Integer, BigDecimal> entry, String where) {
    BigDecimal[][] matrix = symmetric(names.size(), entry);
    return new Covariance(names, (i, j) -> matrix[i][j], null, where);
  }

  /**
   * Takes entries that stay available, and the correlations below the diagonal, of which any that
   * is NaN is worked out from them.
   */
  public static Covariance of(
      List<String> names,
      BiFunction<Integer, Integer, BigDecimal> entry,
      double[][] correlations,
      String where) {
    return new Covariance(names, entry, correlations, where);
  }

  /** {@return the covariance within the groups, pooled; with one group, its sample covariance} */
  public static Covariance pooled(Collection<VectorSummary> groups, String where) {
    List<String> names = groups.iterator().next().names();
    long count = 0;
    for (VectorSummary group : groups) {
      Require.that(
          group.names().equals(names),
          "the groups have different variables: " + names + " and " + group.names());
      count += group.count();
    }
    long df = count - groups.size();
    Degenerate.unless(
        df >= names.size(),
        Reason.TOO_FEW_OBSERVATIONS,
        "too few rows"
            + where
            + ": "
            + Digits.count(names.size(), "variable")
            + (groups.size() > 1 ? " in " + groups.size() + " groups" : "")
            + (names.size() == 1 ? " needs" : " need")
            + " at least "
            + (names.size() + groups.size())
            + ", but there "
            + (count == 1 ? "is " : "are ")
            + count);
    return of(names, pooledEntries(groups), where);
  }

  /** {@return the entries of the covariance within the groups} */
  public static BiFunction<Integer, Integer, BigDecimal> pooledEntries(
      Collection<VectorSummary> groups) {
    long df = groups.stream().mapToLong(group -> group.count() - 1).sum();
    return (i, j) -> {
      BigDecimal sum = BigDecimal.ZERO;
      for (VectorSummary group : groups) {
        sum = sum.add(group.sumOfDeviationProducts(i, j));
      }
      return Decimals.divide(sum, df);
    };
  }

  /** {@return the entries of a matrix that was given whole, which refuse if it is not symmetric} */
  public static BiFunction<Integer, Integer, BigDecimal> mirrored(
      BiFunction<Integer, Integer, BigDecimal> entry) {
    return (i, j) -> {
      BigDecimal value = entry.apply(i, j);
      // A matrix that was computed in doubles may differ from its transpose in the last bits.
      BigDecimal gap = value.subtract(entry.apply(j, i)).abs();
      Require.that(
          gap.compareTo(value.abs().movePointLeft(12)) <= 0,
          "the covariance matrix is not symmetric");
      return value;
    };
  }

  /** {@return the symmetric matrix whose lower triangle the function gives} */
  public static BigDecimal[][] symmetric(int size, BiFunction<Integer, Integer, BigDecimal> entry) {
    BigDecimal[][] matrix = new BigDecimal[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = entry.apply(i, j);
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  /** {@return the inner product, at working precision} */
  public static BigDecimal dot(BigDecimal[] a, BigDecimal[] b) {
    return Decimals.dot(a, b).round(Decimals.WORKING);
  }

  /** {@return the number of variables} */
  public int dimension() {
    return deviations.length;
  }

  /** {@return an entry of the matrix} */
  public BigDecimal entry(int i, int j) {
    return i == j ? variances[i] : rows.get(Math.max(i, j)).get()[Math.min(i, j)];
  }

  /** {@return the square root of a diagonal entry} */
  public BigDecimal standardDeviation(int i) {
    return deviations[i];
  }

  /**
   * {@return the lower triangular W for which W·R·Wᵀ is the identity, R being the correlations} Its
   * rows end at the diagonal.
   *
   * <p>Rounding R to doubles costs as many digits as its condition number has. Where that matters,
   * W·R·Wᵀ is formed in decimals and factored again, which leaves half the loss.
   */
  public double[][] whitening() {
    double[][] first = inverse;
    if (IntStream.range(0, first.length).allMatch(i -> first[i][i] < WELL_CONDITIONED)) {
      return first;
    }
    BigDecimal[][] matrix = symmetric(first.length, this::entry);
    BigDecimal[][] scaled = new BigDecimal[first.length][first.length];
    BigDecimal[][] applied = new BigDecimal[first.length][first.length];
    for (int i = 0; i < first.length; i++) {
      int row = i;
      Arrays.setAll(
          scaled[i],
          j ->
              j > row
                  ? BigDecimal.ZERO
                  : Decimals.divide(new BigDecimal(first[row][j]), deviations[j]));
      Arrays.setAll(applied[i], j -> dot(scaled[row], matrix[j]));
    }
    double[][] nearIdentity =
        Arrays.stream(symmetric(first.length, (i, j) -> dot(applied[i], scaled[j])))
            .map(row -> Arrays.stream(row).mapToDouble(BigDecimal::doubleValue).toArray())
            .toArray(double[][]::new);
    return Cholesky.multiply(Cholesky.inverse(Cholesky.factor(nearIdentity)), first);
  }

  /** {@return another matrix, with row and column i divided by this one's standard deviation i} */
  public double[][] standardised(BigDecimal[][] other) {
    double[][] scaled = new double[other.length][other.length];
    for (int i = 0; i < other.length; i++) {
      for (int j = 0; j <= i; j++) {
        scaled[i][j] = standardised(other[i][j], i, j);
        scaled[j][i] = scaled[i][j];
      }
    }
    return scaled;
  }

  /** {@return log(|this| / |other|)} */
  public double logDeterminantRatio(Covariance other) {
    double sum = 0;
    for (int i = 0; i < lower.length; i++) {
      sum += Decimals.log(Decimals.divide(entry(i, i), other.entry(i, i)));
      sum += 2 * Math.log(lower[i][i] / other.lower[i][i]);
    }
    return sum;
  }

  /** {@return dᵀS⁻¹d, the squared Mahalanobis length} */
  public BigDecimal squaredLength(BigDecimal[] difference) {
    return dot(difference, solve(difference));
  }

  /** {@return x with S·x = b, to at least 30 digits} */
  public BigDecimal[] solve(BigDecimal[] b) {
    BigDecimal[][] matrix = symmetric(b.length, this::entry);
    // The unknowns are in units of the standard deviations, where the matrix is the correlations.
    return perDeviation(
        Refinement.solve(
                b.length,
                scaled -> {
                  BigDecimal[] x = perDeviation(scaled);
                  BigDecimal[] residual = new BigDecimal[b.length];
                  Arrays.setAll(residual, i -> b[i].subtract(Decimals.dot(matrix[i], x)));
                  return perDeviation(residual);
                },
                right -> Cholesky.solve(lower, right),
                REFINED_DIGITS)
            .orElseThrow(
                () ->
                    new ArithmeticException(
                        "the solution of a covariance system did not converge")));
  }

  private BigDecimal[] perDeviation(BigDecimal[] vector) {
    BigDecimal[] scaled = new BigDecimal[vector.length];
    Arrays.setAll(scaled, i -> Decimals.divide(vector[i], deviations[i]));
    return scaled;
  }

  private double standardised(BigDecimal entry, int i, int j) {
    return Decimals.ratio(entry, deviations[i].multiply(deviations[j]));
  }

  private static void requireIndependent(
      List<String> names, RealMatrix correlations, String where) {
    String impossible = "the covariance matrix is not positive definite";
    Require.that(correlations.getNorm() <= 2.0 * names.size(), impossible);
    EigenDecomposition eigen = new EigenDecomposition(correlations);
    double[] values = eigen.getRealEigenvalues();
    double floor = SINGULAR * Arrays.stream(values).max().orElseThrow();
    Require.that(Arrays.stream(values).allMatch(value -> value > -floor), impossible);
    List<String> dependent = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      for (int k = 0; k < values.length; k++) {
        if (values[k] < floor && Math.abs(eigen.getV().getEntry(i, k)) > UNINVOLVED) {
          dependent.add(names.get(i));
          break;
        }
      }
    }
    Degenerate.unless(
        dependent.isEmpty(),
        Reason.LINEAR_DEPENDENCE,
        quoted(dependent)
            + " are linearly dependent"
            + where
            + ": one follows from the rest; leave one out");
  }

  private static String quoted(List<String> names) {
    return names.stream().map(name -> "\"" + name + "\"").collect(Collectors.joining(", "));
  }
}
