package dev.tailwise.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.DoubleStream;

/**
 * Doubles that stand for decimals in sorting. A key is within {@link #SLACK} of its value. It is
 * faithful if no other value that has a faithful key shares it: the value is a double's shortest
 * decimal, or has at most 15 digits.
 */
public final class Keys {
  /** A bound on the relative error of a key, with room for a few sums of keys. */
  public static final double SLACK = 0x1p-48;

  /** Within this scale, 15 digits are a normal double. */
  private static final int NORMAL_SCALE = 290;

  private static final long FAITHFUL_DIGITS = 1_000_000_000_000_000L;

  /** Those that a double holds exactly. */
  static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

  /** A list that can give its keys without making a BigDecimal of each value. */
  public interface Source {
    /** Writes the keys from an offset on, and returns whether all are faithful. */
    boolean writeKeys(double[] keys, int offset);
  }

  private Keys() {}

  /** Returns a view of a copy of doubles as their shortest decimals. They must be finite. */
  public static List<BigDecimal> shortest(double[] values) {
    return new Doubles(values);
  }

  /** Writes the values' keys from an offset on, and returns whether all are faithful. */
  public static boolean write(List<BigDecimal> values, double[] keys, int offset) {
    if (values instanceof Source source) {
      return source.writeKeys(keys, offset);
    }
    boolean faithful = true;
    int at = offset;
    for (BigDecimal value : values) {
      BigInteger digits = value.unscaledValue();
      boolean compact = digits.bitLength() < Long.SIZE;
      keys[at++] = compact ? of(digits.longValue(), value.scale()) : value.doubleValue() + 0.0;
      faithful &= compact && isFaithful(digits.longValue(), value.scale());
    }
    return faithful;
  }

  /** Returns the key of digits·10^−scale. */
  public static double of(long digits, int scale) {
    if (scale <= -POWERS_OF_TEN.length || scale >= POWERS_OF_TEN.length) {
      return BigDecimal.valueOf(digits, scale).doubleValue() + 0.0;
    }
    return scale < 0
        ? (double) digits * POWERS_OF_TEN[-scale]
        : (double) digits / POWERS_OF_TEN[scale];
  }

  public static boolean isFaithful(long digits, int scale) {
    return digits > -FAITHFUL_DIGITS
        && digits < FAITHFUL_DIGITS
        && scale > -NORMAL_SCALE
        && scale < NORMAL_SCALE;
  }

  /** Returns whether two keys are too close to show which of their values is the greater. */
  static boolean areClose(double lower, double upper) {
    return !(upper - lower > SLACK * Math.abs(upper) + Double.MIN_NORMAL);
  }

  private static final class Doubles extends AbstractList<BigDecimal>
      implements RandomAccess, Source {
    private final double[] values;

    Doubles(double[] given) {
      values = new double[given.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = Require.finite(given[i], "an observation") + 0.0;
      }
    }

    @Override
    public BigDecimal get(int index) {
      return Decimals.shortest(values[index], "an observation");
    }

    @Override
    public int size() {
      return values.length;
    }

    @Override
    public boolean writeKeys(double[] keys, int offset) {
      System.arraycopy(values, 0, keys, offset, values.length);
      return true;
    }
  }
}
