package dev.tailwise.inference.anova.internal;

import dev.tailwise.inference.internal.Covariance;
import java.math.BigDecimal;

/** The sums of squares and products of the responses that belong to one source of variation. */
@SuppressWarnings("ArrayRecordComponent") // They are never compared.
public record SumsOfProducts(long degreesOfFreedom, BigDecimal[][] matrix) {
  /** {@return what these hold beyond others} */
  public SumsOfProducts minus(SumsOfProducts other) {
    return new SumsOfProducts(
        degreesOfFreedom - other.degreesOfFreedom,
        Covariance.symmetric(matrix.length, (i, j) -> matrix[i][j].subtract(other.matrix[i][j])));
  }

  /** {@return the sum of squares of the first response} */
  public BigDecimal first() {
    return matrix[0][0];
  }
}
