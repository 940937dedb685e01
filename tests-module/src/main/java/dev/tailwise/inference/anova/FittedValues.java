package dev.tailwise.inference.anova;

import java.math.BigDecimal;
import java.util.List;

/** A fit's value and residual for each row, cell by cell. Immutable. */
public final class FittedValues {
  private final List<BigDecimal> fitted;
  private final List<BigDecimal> residuals;

  FittedValues(List<BigDecimal> fitted, List<BigDecimal> residuals) {
    this.fitted = List.copyOf(fitted);
    this.residuals = List.copyOf(residuals);
  }

  /** {@return the fitted values} */
  public List<BigDecimal> fitted() {
    return fitted;
  }

  /** {@return each observation less its fitted value} */
  public List<BigDecimal> residuals() {
    return residuals;
  }
}
