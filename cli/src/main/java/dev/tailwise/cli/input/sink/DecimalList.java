package dev.tailwise.cli.input.sink;

import dev.tailwise.cli.input.Decimal;
import dev.tailwise.cli.message.Refusal;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** A growing list of exact decimals, packed in twelve bytes each. */
public final class DecimalList extends AbstractList<BigDecimal> implements RandomAccess {
  /** The scale of an entry that is too long to pack; its digits field is then an index. */
  private static final int WIDE = Integer.MIN_VALUE;

  private static final int MAX_SIZE = 1_000_000_000;

  private long[] digits = new long[2];
  private int[] scales = new int[2];
  private final List<BigDecimal> wide = new ArrayList<>();
  private int size;

  /** Appends a value so many times. */
  public void append(Decimal value, long times) {
    reserve(times);
    Arrays.fill(
        digits, size, size + (int) times, value.isCompact() ? value.unscaled() : wide.size());
    Arrays.fill(scales, size, size + (int) times, value.isCompact() ? value.scale() : WIDE);
    if (!value.isCompact()) {
      wide.add(value.toBigDecimal());
    }
    size += (int) times;
  }

  public void appendAll(DecimalList later) {
    reserve(later.size);
    for (int i = 0; i < later.size; i++) {
      scales[size] = later.scales[i];
      digits[size++] = later.digits[i] + (later.scales[i] == WIDE ? wide.size() : 0);
    }
    wide.addAll(later.wide);
  }

  @Override
  public BigDecimal get(int index) {
    return scales[Objects.checkIndex(index, size)] == WIDE
        ? wide.get((int) digits[index])
        : BigDecimal.valueOf(digits[index], scales[index]);
  }

  @Override
  public int size() {
    return size;
  }

  private void reserve(long more) {
    if (more > MAX_SIZE - size) {
      throw new Refusal(
          "this test holds every observation, and there are more than " + MAX_SIZE,
          "Use a test that works from summaries, such as anova or ttest.");
    }
    if (size + more > digits.length) {
      int capacity = (int) (size + Math.max(more, size / 2));
      digits = Arrays.copyOf(digits, capacity);
      scales = Arrays.copyOf(scales, capacity);
    }
  }
}
