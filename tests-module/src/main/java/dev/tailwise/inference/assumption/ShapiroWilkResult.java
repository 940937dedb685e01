package dev.tailwise.inference.assumption;

import dev.tailwise.inference.Evidence;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.Quantity;

/**
 * The result of a {@link ShapiroWilk} test. The statistic is W, which is near 1 for normal data.
 */
public final class ShapiroWilkResult extends NormalityResult {
  ShapiroWilkResult(double w, PValue pValue, Deviations deviations) {
    super("Shapiro–Wilk test", "W", w, pValue, deviations);
  }

  @Override
  Evidence test() {
    return Evidence.of(name(), pValue(), Quantity.of("W", Quantity.Kind.BOUNDED, statistic()));
  }
}
