package dev.tailwise.inference.assumption;

import dev.tailwise.inference.PValue;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;

/**
 * The result of a {@link ShapiroWilk} test. The statistic is W, which is near 1 for normal data.
 */
public final class ShapiroWilkResult extends NormalityResult {
  ShapiroWilkResult(double w, PValue pValue, Deviations deviations) {
    super("Shapiro–Wilk test", "W", w, pValue, deviations);
  }

  @Override
  protected String evidence() {
    return "W = " + Digits.fixed(BigDecimal.valueOf(statistic()), 4) + ", p = " + pValue();
  }
}
