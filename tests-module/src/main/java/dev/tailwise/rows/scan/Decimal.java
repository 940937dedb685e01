package dev.tailwise.rows.scan;

import dev.tailwise.summary.Sample;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * An exact decimal in a holder that is filled anew for each row, so that reading allocates nothing.
 */
public final class Decimal {
  /** A long holds any number with so many digits. */
  public static final int COMPACT_DIGITS = 18;

  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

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

  /** Returns the value to within a unit in a double's last place. */
  public double doubleValue() {
    return wide == null && scale >= 0 && scale < POWERS.length
        ? (double) unscaled / POWERS[scale]
        : toBigDecimal().doubleValue();
  }

  /** Adds this to a sample as so many observations. */
  public void addTo(Sample sample, long times) {
    if (wide == null && times == 1) {
      sample.addDecimal(unscaled, scale);
    } else {
      sample.add(toBigDecimal(), times);
    }
  }

  public static Decimal[] holders(int count) {
    Decimal[] holders = new Decimal[count];
    Arrays.setAll(holders, i -> new Decimal());
    return holders;
  }

  public Decimal set(long newUnscaled, int newScale) {
    unscaled = newUnscaled;
    scale = newScale;
    wide = null;
    return this;
  }

  public Decimal set(BigDecimal value) {
    BigInteger digits = value.unscaledValue();
    if (digits.bitLength() < Long.SIZE) {
      return set(digits.longValue(), value.scale());
    }
    wide = value;
    return this;
  }

  /** Makes this another's value without the zeros that end its digits, and returns it. */
  public Decimal setStripped(Decimal other) {
    unscaled = other.unscaled;
    scale = other.scale;
    wide = other.wide;
    if (wide != null) {
      set(wide.stripTrailingZeros());
    }
    while (wide == null && unscaled != 0 && unscaled % 10 == 0) {
      unscaled /= 10;
      scale--;
    }
    return this;
  }

  /** Makes this a finite double to 16 digits, and returns it. */
  public Decimal setRounded(double value) {
    int decimals = 0;
    while (decimals < POWERS.length - 1 && Math.abs(value) * POWERS[decimals] < 1e15) {
      decimals++;
    }
    return set(Math.round(value * POWERS[decimals]), decimals);
  }
}
