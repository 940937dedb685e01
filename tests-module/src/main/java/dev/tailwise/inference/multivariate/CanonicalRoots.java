package dev.tailwise.inference.multivariate;

import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Covariance;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The eigenvalues of S⁻¹H, for a covariance S and a symmetric H. */
final class CanonicalRoots {
  private CanonicalRoots() {}

  /**
   * Returns the largest ones, in descending order. The eigenvectors are found in doubles, and each
   * root is then their Rayleigh quotient in decimals, whose error is the square of theirs.
   */
  static double[] largest(int count, BigDecimal[][] hypothesis, Covariance error) {
    RealMatrix whitening =
        MatrixUtils.createRealMatrix(
            Stream.of(error.whitening())
                .map(row -> Arrays.copyOf(row, error.dimension()))
                .toArray(double[][]::new));
    RealMatrix scaled = MatrixUtils.createRealMatrix(error.standardised(hypothesis));
    double size = scaled.getNorm();
    Degenerate.unless(
        Double.isFinite(size), Reason.OVERFLOW, "the statistic is beyond the range of a double");
    if (size < Double.MIN_NORMAL) {
      return new double[count];
    }
    RealMatrix whitened =
        whitening.multiply(scaled.scalarMultiply(1 / size)).multiply(whitening.transpose());
    EigenDecomposition eigen = new EigenDecomposition(whitened.add(whitened.transpose()));
    BigDecimal[][] covariance = Covariance.symmetric(error.dimension(), error::entry);
    double[] roots = new double[count];
    for (int k = 0; k < count; k++) {
      RealVector vector = whitening.preMultiply(eigen.getEigenvector(k));
      BigDecimal[] direction = new BigDecimal[hypothesis.length];
      Arrays.setAll(
          direction,
          i -> Decimals.divide(new BigDecimal(vector.getEntry(i)), error.standardDeviation(i)));
      roots[k] =
          Math.max(0, Decimals.ratio(form(hypothesis, direction), form(covariance, direction)));
    }
    return roots;
  }

  private static BigDecimal form(BigDecimal[][] matrix, BigDecimal[] vector) {
    return Covariance.dot(
        vector,
        Arrays.stream(matrix).map(row -> Covariance.dot(row, vector)).toArray(BigDecimal[]::new));
  }
}
