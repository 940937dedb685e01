package dev.tailwise.chart.estimating;

import dev.tailwise.chart.points.Vectors;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.text.Digits;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * The leading principal components of standardised variables.
 *
 * @param loadings a unit vector for each component
 * @param variances the variance along each
 */
@SuppressWarnings("ArrayRecordComponent") // Models are never compared.
public record Components(double[][] loadings, double[] variances) {
  /** A component with less than this share of the first's variance is rounding. */
  private static final double EMPTY = 1e-12;

  /**
   * Fits centred rows.
   *
   * @param count how many components; or 0 for those that stand out from noise, by the edge of
   *     Marchenko and Pastur's (1967) distribution
   */
  static Components fit(List<double[]> rows, int count) {
    int n = rows.size();
    int p = rows.get(0).length;
    // The smaller of the two matrices of products has the same eigenvalues as the larger.
    List<double[]> vectors =
        n < p ? rows : IntStream.range(0, p).mapToObj(i -> Vectors.column(rows, i)).toList();
    double[][] products = new double[vectors.size()][vectors.size()];
    for (int i = 0; i < products.length; i++) {
      for (int j = 0; j <= i; j++) {
        products[i][j] = Vectors.dot(vectors.get(i), vectors.get(j)) / (n - 1);
        products[j][i] = products[i][j];
      }
    }
    EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(products));
    double[] values = eigen.getRealEigenvalues();
    long rank = Arrays.stream(values).filter(value -> value > EMPTY * values[0]).count();
    long standingOut =
        Arrays.stream(values)
            .filter(value -> value > Math.pow(1 + Math.sqrt(p / (n - 1.0)), 2))
            .count();
    int kept = count > 0 ? count : (int) Math.max(1, Math.min(standingOut, n / 4));
    Degenerate.unless(
        kept <= rank,
        Reason.LINEAR_DEPENDENCE,
        "the data have only " + Digits.count(rank, "component") + ", not " + kept);
    double[][] loadings = new double[kept][p];
    for (int k = 0; k < kept; k++) {
      double[] vector = eigen.getEigenvector(k).toArray();
      if (n < p) {
        for (int row = 0; row < n; row++) {
          Vectors.add(loadings[k], vector[row] / Math.sqrt((n - 1) * values[k]), rows.get(row));
        }
      } else {
        loadings[k] = vector;
      }
    }
    return new Components(loadings, Arrays.copyOf(values, kept));
  }

  public int count() {
    return variances.length;
  }

  /** Returns the scores, each in units of its standard deviation. */
  double[] scores(double[] z) {
    return IntStream.range(0, count())
        .mapToDouble(k -> Vectors.dot(loadings[k], z) / Math.sqrt(variances[k]))
        .toArray();
  }

  /** Returns what the components leave unexplained. */
  double[] residual(double[] z) {
    double[] residual = z.clone();
    for (double[] loading : loadings) {
      Vectors.add(residual, -Vectors.dot(loading, z), loading);
    }
    return residual;
  }

  /** Returns T² and the squared residual. */
  public double[] statistics(double[] z) {
    double[] scores = scores(z);
    double[] residual = residual(z);
    return new double[] {Vectors.dot(scores, scores), Vectors.dot(residual, residual)};
  }

  /** Returns the share of the residual variance that is in the variables that are present. */
  public double residualShareWithout(BitSet absent) {
    double all = 0;
    double present = 0;
    for (int i = 0; i < loadings[0].length; i++) {
      double left = 1;
      for (int k = 0; k < count(); k++) {
        left -= loadings[k][i] * loadings[k][i] * variances[k];
      }
      all += Math.max(0, left);
      present += absent.get(i) ? 0 : Math.max(0, left);
    }
    return all > 0 ? present / all : 1;
  }

  /**
   * Returns the map whose statistic is T² plus a multiple of the squared residual (Yue and Qin
   * 2001).
   */
  public Whitening combined(double scoreWeight, double residualWeight) {
    int p = loadings[0].length;
    double[] factors =
        Arrays.stream(variances)
            .map(variance -> Math.sqrt(scoreWeight / variance) - Math.sqrt(residualWeight))
            .toArray();
    double[] squaredLengths = new double[p];
    for (int i = 0; i < p; i++) {
      squaredLengths[i] = residualWeight;
      for (int k = 0; k < count(); k++) {
        squaredLengths[i] +=
            loadings[k][i] * loadings[k][i] * (scoreWeight / variances[k] - residualWeight);
      }
    }
    return new Whitening() {
      @Override
      public int dimension() {
        return p;
      }

      @Override
      public double[] whitened(double[] z) {
        double[] w = Arrays.stream(z).map(value -> value * Math.sqrt(residualWeight)).toArray();
        IntStream.range(0, count())
            .forEach(k -> Vectors.add(w, factors[k] * Vectors.dot(loadings[k], z), loadings[k]));
        return w;
      }

      @Override
      public double[] alongVariables(double[] w) {
        return whitened(w);
      }

      @Override
      public double[] squaredLengths() {
        return squaredLengths;
      }
    };
  }
}
