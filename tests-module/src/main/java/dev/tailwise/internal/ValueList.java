package dev.tailwise.internal;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * A growing list of observations, packed in twelve bytes each. It reads a double as its shortest
 * decimal.
 */
public final class ValueList extends AbstractList<BigDecimal> implements RandomAccess, Keys.Source {
  public static final int MAX_SIZE = 1_000_000_000;

  /** The scale of a decimal that is too long to pack; its digits are then an index. */
  private static final int WIDE = Integer.MIN_VALUE;

  /** The scale of a double; its digits are then its bits. */
  private static final int BINARY = Integer.MIN_VALUE + 1;

  private long[] digits = {};
  private int[] scales = {};
  private BigDecimal[] wide = {};
  private int size;
  private int wideSize;

  /** Whether the arrays belong to another list, and must be copied before anything is added. */
  private boolean borrowed;

  /** Returns the list as it is now. Entries never change, so the two can share their arrays. */
  public ValueList snapshot() {
    ValueList copy = new ValueList();
    copy.digits = digits;
    copy.scales = scales;
    copy.wide = wide;
    copy.size = size;
    copy.wideSize = wideSize;
    copy.borrowed = true;
    return copy;
  }

  public void append(double value) {
    append(Double.doubleToRawLongBits(value), BINARY);
  }

  public void append(long unscaled, int scale) {
    reserve(1);
    digits[size] = unscaled;
    scales[size++] = scale;
  }

  public void append(BigDecimal value, long times) {
    reserve(times);
    boolean compact = value.unscaledValue().bitLength() < Long.SIZE;
    Arrays.fill(
        digits,
        size,
        size + (int) times,
        compact ? value.unscaledValue().longValue() : keepWide(value));
    Arrays.fill(scales, size, size + (int) times, compact ? value.scale() : WIDE);
    size += (int) times;
  }

  public void appendAll(ValueList later) {
    int more = later.size;
    reserve(more);
    if (later.wideSize == 0) {
      System.arraycopy(later.digits, 0, digits, size, more);
      System.arraycopy(later.scales, 0, scales, size, more);
      size += more;
      return;
    }
    for (int i = 0; i < more; i++) {
      scales[size] = later.scales[i];
      digits[size++] =
          later.scales[i] == WIDE ? keepWide(later.wide[(int) later.digits[i]]) : later.digits[i];
    }
  }

  @Override
  public BigDecimal get(int index) {
    return switch (scales[Objects.checkIndex(index, size)]) {
      case WIDE -> wide[(int) digits[index]];
      case BINARY -> Decimals.shortest(Double.longBitsToDouble(digits[index]), "an observation");
      default -> BigDecimal.valueOf(digits[index], scales[index]);
    };
  }

  @Override
  public int size() {
    return size;
  }

  /** Returns whether a value is held as its {@link #digits} and {@link #scale}. */
  public boolean isPacked(int index) {
    return scales[index] > BINARY;
  }

  public long digits(int index) {
    return digits[index];
  }

  public int scale(int index) {
    return scales[index];
  }

  /** Returns whether two of the values are equal. */
  public boolean areEqual(int first, int second) {
    return (scales[first] == scales[second] && isPacked(first))
        ? digits[first] == digits[second]
        : get(first).compareTo(get(second)) == 0;
  }

  @Override
  public boolean writeKeys(double[] keys, int offset) {
    boolean faithful = true;
    for (int i = 0; i < size; i++) {
      if (scales[i] == BINARY) {
        keys[offset + i] = Double.longBitsToDouble(digits[i]) + 0.0;
      } else {
        keys[offset + i] =
            scales[i] == WIDE ? get(i).doubleValue() + 0.0 : Keys.of(digits[i], scales[i]);
        faithful &= Keys.isFaithful(digits[i], scales[i]);
      }
    }
    return faithful;
  }

  /** Refuses more values than a list can hold, before anything is changed. */
  public void reserve(long more) {
    if (more > MAX_SIZE - size) {
      throw new IllegalArgumentException("at most " + MAX_SIZE + " single values can be kept");
    }
    if (borrowed || size + more > digits.length) {
      int capacity = (int) (size + Math.max(more, size / 2 + 2));
      digits = Arrays.copyOf(digits, capacity);
      scales = Arrays.copyOf(scales, capacity);
      wide = borrowed ? wide.clone() : wide;
      borrowed = false;
    }
  }

  private int keepWide(BigDecimal value) {
    if (wideSize == wide.length) {
      wide = Arrays.copyOf(wide, 2 * wideSize + 1);
    }
    wide[wideSize] = value;
    return wideSize++;
  }
}
