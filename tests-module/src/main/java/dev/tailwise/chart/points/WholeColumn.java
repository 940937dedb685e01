package dev.tailwise.chart.points;

import dev.tailwise.internal.ValueList;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Whole numbers whose sums of products are exact, and take a few processor cycles each. The rare
 * one that does not fit a long is kept aside.
 */
final class WholeColumn {
  /** The numbers in longs stay below this, so that the difference of two does not overflow. */
  private static final int MOST_BITS = 61;

  private static final long[] POWERS =
      LongStream.iterate(1, power -> 10 * power).limit(19).toArray();

  /** These are 0 where the number is aside. */
  private final long[] numbers;

  private final Map<Integer, BigInteger> aside = new HashMap<>();
  private long anyBits;

  private WholeColumn(int length) {
    numbers = new long[length];
  }

  /** Returns the greatest number of decimals that a variable has. */
  static int scale(Points points, int variable) {
    ValueList values = points.store.columns[variable];
    int scale = Integer.MIN_VALUE;
    for (int at = 0; at < points.rowCount(); at++) {
      int row = points.row(at);
      scale = Math.max(scale, values.isPacked(row) ? values.scale(row) : values.get(row).scale());
    }
    return scale;
  }

  /** Returns a variable less its first value, in units of 10^−scale. */
  static WholeColumn of(Points points, int variable, int scale) {
    ValueList values = points.store.columns[variable];
    BigInteger origin = values.get(points.row(0)).setScale(scale).unscaledValue();
    boolean small = origin.bitLength() < MOST_BITS;
    long first = origin.longValue();
    WholeColumn column = new WholeColumn(points.rowCount());
    for (int at = 0; at < column.numbers.length; at++) {
      int row = points.row(at);
      long shift = small && values.isPacked(row) ? (long) scale - values.scale(row) : POWERS.length;
      if (shift < POWERS.length
          && Math.abs((double) values.digits(row) * (double) POWERS[(int) shift]) < 0x1p59) {
        column.set(at, values.digits(row) * POWERS[(int) shift] - first);
      } else {
        column.set(at, values.get(row).setScale(scale).unscaledValue().subtract(origin));
      }
    }
    return column;
  }

  /** Returns each number less the one before it, or 0 for one that does not follow it. */
  WholeColumn steps(IntPredicate follows) {
    WholeColumn steps = new WholeColumn(numbers.length);
    for (int at = 1; at < numbers.length; at++) {
      if (follows.test(at) && isPlain(at - 1, at + 1)) {
        steps.set(at, numbers[at] - numbers[at - 1]);
      } else if (follows.test(at)) {
        steps.set(at, get(at).subtract(get(at - 1)));
      }
    }
    return steps;
  }

  /** Returns the sum of each run of so many. */
  WholeColumn sums(int size) {
    WholeColumn sums = new WholeColumn(numbers.length / size);
    boolean fits = Math.scalb((double) size, bits()) < 0x1p62;
    for (int i = 0; i < sums.numbers.length; i++) {
      if (fits && isPlain(i * size, i * size + size)) {
        long sum = 0;
        for (int at = i * size; at < i * size + size; at++) {
          sum += numbers[at];
        }
        sums.set(i, sum);
      } else {
        sums.set(
            i,
            IntStream.range(i * size, i * size + size)
                .mapToObj(this::get)
                .reduce(BigInteger.ZERO, BigInteger::add));
      }
    }
    return sums;
  }

  /**
   * Returns the sum of a measure of each run of so many, which it gets less the first of the run.
   */
  BigDecimal sumOf(
      int size,
      ToDoubleFunction<double[]> measure,
      Function<List<BigDecimal>, BigDecimal> exactly) {
    BigDecimal total = BigDecimal.ZERO;
    double[] run = new double[size];
    double sum = 0;
    double lost = 0;
    for (int from = 0; from < numbers.length; from += size) {
      if (isPlain(from, from + size)) {
        for (int k = 0; k < size; k++) {
          run[k] = (double) (numbers[from + k] - numbers[from]);
        }
        double term = measure.applyAsDouble(run);
        double next = sum + term;
        lost += sum < term ? term - next + sum : sum - next + term;
        sum = next;
      } else {
        total =
            total.add(
                exactly.apply(
                    IntStream.range(from, from + size)
                        .mapToObj(at -> new BigDecimal(get(at)))
                        .toList()));
      }
    }
    return total.add(new BigDecimal(sum)).add(new BigDecimal(lost));
  }

  /** Returns the sum of the numbers, or of their magnitudes. */
  BigInteger sum(boolean magnitudes) {
    BigInteger total =
        aside.values().stream()
            .map(number -> magnitudes ? number.abs() : number)
            .reduce(BigInteger.ZERO, BigInteger::add);
    long high = 0;
    long low = 0;
    for (long number : numbers) {
      long term = magnitudes ? Math.abs(number) : number;
      high += term >> Integer.SIZE;
      low += term & 0xFFFF_FFFFL;
    }
    return total.add(BigInteger.valueOf(high).shiftLeft(Integer.SIZE)).add(BigInteger.valueOf(low));
  }

  /** Returns the sum of products. It adds as many at a time as cannot overflow. */
  BigInteger dot(WholeColumn other) {
    int bits = bits() + other.bits();
    boolean narrow = bits <= Long.SIZE - 10;
    // Short stretches also let the loops be compiled early.
    int stretch = 1 << Math.min((narrow ? 1 : 2) * Long.SIZE - 1 - bits, 12);
    BigInteger total = BigInteger.ZERO;
    for (int from = 0; from < numbers.length; from += stretch) {
      int to = from + Math.min(stretch, numbers.length - from);
      total =
          total.add(
              narrow
                  ? BigInteger.valueOf(narrowDot(numbers, other.numbers, from, to))
                  : wideDot(numbers, other.numbers, from, to));
    }
    if (aside.isEmpty() && other.aside.isEmpty()) {
      return total;
    }
    for (Map.Entry<Integer, BigInteger> own : aside.entrySet()) {
      total = total.add(own.getValue().multiply(other.get(own.getKey())));
    }
    for (Map.Entry<Integer, BigInteger> own : other.aside.entrySet()) {
      total = total.add(own.getValue().multiply(BigInteger.valueOf(numbers[own.getKey()])));
    }
    return total;
  }

  private int bits() {
    return Long.SIZE - Long.numberOfLeadingZeros(anyBits);
  }

  private boolean isPlain(int from, int to) {
    return aside.isEmpty() || IntStream.range(from, to).noneMatch(aside::containsKey);
  }

  private BigInteger get(int at) {
    BigInteger large = aside.get(at);
    return large == null ? BigInteger.valueOf(numbers[at]) : large;
  }

  private void set(int at, long number) {
    if (Math.abs(number) >> MOST_BITS == 0) {
      numbers[at] = number;
      anyBits |= Math.abs(number);
    } else {
      aside.put(at, BigInteger.valueOf(number));
    }
  }

  private void set(int at, BigInteger number) {
    if (number.bitLength() < MOST_BITS) {
      set(at, number.longValue());
    } else {
      aside.put(at, number);
    }
  }

  private static long narrowDot(long[] a, long[] b, int from, int to) {
    long sum = 0;
    for (int k = from; k < to; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  private static BigInteger wideDot(long[] a, long[] b, int from, int to) {
    long high = 0;
    long middle = 0;
    long low = 0;
    for (int k = from; k < to; k++) {
      long product = a[k] * b[k];
      high += Math.multiplyHigh(a[k], b[k]);
      middle += product >>> Integer.SIZE;
      low += product & 0xFFFF_FFFFL;
    }
    return BigInteger.valueOf(high)
        .shiftLeft(Integer.SIZE)
        .add(BigInteger.valueOf(middle))
        .shiftLeft(Integer.SIZE)
        .add(BigInteger.valueOf(low));
  }
}
