package dev.tailwise.inference.ttest;

import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;

/**
 * A null value or a bound of equivalence. For the double 0.1, {@code exact} is its binary value,
 * which is used in arithmetic, and {@code written} is 0.1, which is printed.
 */
record HypothesisedValue(BigDecimal exact, BigDecimal written) {
  static final HypothesisedValue ZERO = of(BigDecimal.ZERO);

  static HypothesisedValue of(BigDecimal value) {
    BigDecimal bounded = Decimals.bounded(value);
    return new HypothesisedValue(bounded, bounded);
  }

  static HypothesisedValue of(double value, String name) {
    return new HypothesisedValue(
        new BigDecimal(Require.finite(value, name)), BigDecimal.valueOf(value));
  }

  HypothesisedValue plus(HypothesisedValue other) {
    return new HypothesisedValue(exact.add(other.exact), written.add(other.written));
  }

  HypothesisedValue minus(HypothesisedValue other) {
    return new HypothesisedValue(exact.subtract(other.exact), written.subtract(other.written));
  }

  @Override
  public String toString() {
    return Digits.given(written);
  }
}
