package dev.tailwise.inference.ttest;

import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;

/**
 * A number in a hypothesis. The double 0.1 is computed with as the binary number that it is, but
 * written as 0.1.
 */
record Constant(BigDecimal exact, BigDecimal written) {
  static final Constant ZERO = of(BigDecimal.ZERO);

  static Constant of(BigDecimal value) {
    BigDecimal bounded = Decimals.bounded(value);
    return new Constant(bounded, bounded);
  }

  static Constant of(double value, String name) {
    return new Constant(new BigDecimal(Require.finite(value, name)), BigDecimal.valueOf(value));
  }

  Constant plus(Constant other) {
    return new Constant(exact.add(other.exact), written.add(other.written));
  }

  Constant minus(Constant other) {
    return new Constant(exact.subtract(other.exact), written.subtract(other.written));
  }

  @Override
  public String toString() {
    return Digits.given(written);
  }
}
