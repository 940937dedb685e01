package dev.tailwise.inference.multivariate;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.PValue;
import java.util.List;

/** The result of {@link BoxM}. The statistic is M·(1 − c), which is referred to chi-square. */
public final class BoxMResult extends AbstractTestResult {
  /** Box's M rejects readily, so it is customary to act on it only at this level. */
  private static final double ACTION_LEVEL = 0.001;

  private final double m;

  BoxMResult(double m, double chiSquared, double df) {
    super(
        "Box's M test",
        "χ²",
        chiSquared,
        new double[] {df},
        PValue.upperTail(ChiSquared.of(df), chiSquared),
        List.of());
    this.m = m;
  }

  /** {@return M, without the factor 1 − c} */
  public double m() {
    return m;
  }

  boolean showsUnequalCovariances() {
    return pValue().isBelow(ACTION_LEVEL);
  }

  @Override
  protected String finding() {
    return "the covariance matrices differ";
  }
}
