package dev.tailwise.inference.anova;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Evidence;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.internal.Covariance;
import dev.tailwise.inference.internal.Degenerate;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Mauchly's (1940) test of sphericity. W is the product of the contrasts' eigenvalues, each over
 * their mean; its p-value is Box's chi-square series to the second order.
 */
final class Mauchly extends AbstractTestResult {
  private final double logW;

  private Mauchly(double logW, double df, PValue pValue) {
    super("Mauchly's test", "W", Math.exp(logW), new double[] {df}, pValue, List.of());
    this.logW = logW;
  }

  static Optional<TestResult> test(
      BigDecimal[][] products, BigDecimal meanEigenvalue, long errorDf) {
    int p = products.length;
    if (p < 2 || errorDf < p) {
      return Optional.empty();
    }
    List<String> names = Collections.nCopies(p, "");
    Optional<Covariance> contrasts =
        Degenerate.ifDefined(() -> Covariance.of(names, (i, j) -> products[i][j], ""));
    if (contrasts.isEmpty()) {
      return Optional.empty();
    }
    Covariance spherical =
        Covariance.of(names, (i, j) -> i.equals(j) ? meanEigenvalue : BigDecimal.ZERO, "");
    double logW = Math.min(0, contrasts.get().logDeterminantRatio(spherical));
    double scale = (double) errorDf - (2.0 * p * p + p + 2) / (6.0 * p);
    double weight =
        (p + 2.0)
            * (p - 1)
            * (p - 2)
            * (((2.0 * p + 6) * p + 3) * p + 2)
            / (288 * Math.pow(p * scale, 2));
    double df = p * (p + 1) / 2.0 - 1;
    PValue first = PValue.upperTail(ChiSquared.of(df), -scale * logW);
    PValue second = PValue.upperTail(ChiSquared.of(df + 4), -scale * logW);
    return Optional.of(
        new Mauchly(logW, df, first.times(1 + weight * Math.expm1(second.log() - first.log()))));
  }

  @Override
  protected Finding describe(Finding plain) {
    // W may be too small for a double.
    BigDecimal w = new BigDecimal(PValue.ofLog(logW).toString(6));
    return plain.withEvidence(
        Evidence.of(name(), pValue(), Quantity.of("W", Quantity.Kind.BOUNDED, w)));
  }

  @Override
  protected String finding() {
    return "sphericity fails";
  }
}
