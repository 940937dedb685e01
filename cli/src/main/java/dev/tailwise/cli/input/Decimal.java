package dev.tailwise.cli.input;

import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An exact decimal in a holder that is filled anew for each row, so that reading allocates nothing.
 */
public final class Decimal {
  /** A long holds any number with so many digits. */
  static final int COMPACT_DIGITS = 18;

  private long unscaled;
  private int scale;
  private @Nullable BigDecimal wide;

  /** Returns whether the value is {@link #unscaled} times ten to the minus {@link #scale}. */
  public boolean isCompact() {
    return wide == null;
  }

  public long unscaled() {
    return unscaled;
  }

  public int scale() {
    return scale;
  }

  public BigDecimal toBigDecimal() {
    return wide == null ? BigDecimal.valueOf(unscaled, scale) : wide;
  }

  /** Adds this to a summary as so many observations. */
  public void addTo(Summary summary, long times) {
    if (wide == null && times == 1) {
      summary.addDecimal(unscaled, scale);
    } else {
      summary.add(toBigDecimal(), times);
    }
  }

  /** Makes this the exact difference of two others, and returns it. */
  public Decimal setDifference(Decimal first, Decimal second) {
    long difference = first.unscaled - second.unscaled;
    boolean overflows = ((first.unscaled ^ second.unscaled) & (first.unscaled ^ difference)) < 0;
    return first.wide == null && second.wide == null && first.scale == second.scale && !overflows
        ? set(difference, first.scale)
        : set(first.toBigDecimal().subtract(second.toBigDecimal()));
  }

  static Decimal[] holders(int count) {
    Decimal[] holders = new Decimal[count];
    Arrays.setAll(holders, i -> new Decimal());
    return holders;
  }

  Decimal set(long newUnscaled, int newScale) {
    unscaled = newUnscaled;
    scale = newScale;
    wide = null;
    return this;
  }

  Decimal set(BigDecimal value) {
    BigInteger digits = value.unscaledValue();
    if (digits.bitLength() < Long.SIZE) {
      return set(digits.longValue(), value.scale());
    }
    wide = value;
    return this;
  }
}
