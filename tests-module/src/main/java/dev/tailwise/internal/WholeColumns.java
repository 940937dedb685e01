package dev.tailwise.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * Columns of decimals as whole numbers: each value less the column's first, in units of its last
 * decimal. Their sums of products are exact, and take a few processor cycles each.
 */
public final class WholeColumns {
  /** The whole numbers stay below this, so that they differ from their mean by less than 2^62. */
  private static final long GREATEST = 1L << 60;

  private static final long[] POWERS =
      LongStream.iterate(1, power -> 10 * power).limit(19).toArray();

  private final long[][] columns;
  private final BigDecimal[] origins;
  private final int[] scales;
  private final int[] bits;
  private final BigInteger[] sums;

  /** For i ≥ j, n times the sum of the products of the deviations. */
  private final BigInteger[][] products;

  private WholeColumns(int count) {
    columns = new long[count][];
    origins = new BigDecimal[count];
    scales = new int[count];
    bits = new int[count];
    sums = new BigInteger[count];
    products = new BigInteger[count][];
  }

  /** Returns the sums of columns of one length, unless their digits span too wide a range. */
  public static Optional<WholeColumns> of(List<ValueList> values) {
    WholeColumns whole = new WholeColumns(values.size());
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i).isEmpty() || !whole.take(i, values.get(i))) {
        return Optional.empty();
      }
    }
    BigInteger n = BigInteger.valueOf(values.get(0).size());
    for (int i = 0; i < values.size(); i++) {
      whole.products[i] = new BigInteger[i + 1];
      for (int j = 0; j <= i; j++) {
        whole.products[i][j] =
            dot(whole.columns[i], whole.columns[j], whole.bits[i] + whole.bits[j])
                .multiply(n)
                .subtract(whole.sums[i].multiply(whole.sums[j]));
      }
    }
    Arrays.fill(whole.columns, new long[0]);
    return Optional.of(whole);
  }

  /** Returns Σx of a column of n values. */
  public BigDecimal sum(int i, long n) {
    return new BigDecimal(sums[i], scales[i]).add(Decimals.times(origins[i], n));
  }

  /** Returns n·Σ(x − x̄)(y − ȳ). */
  public BigDecimal scaledProducts(int i, int j) {
    return new BigDecimal(products[Math.max(i, j)][Math.min(i, j)], scales[i] + scales[j]);
  }

  /** Returns the correlations, each correctly rounded or else NaN, below the diagonal. */
  public double[][] correlations() {
    Enclosure[] roots = new Enclosure[products.length];
    Arrays.setAll(roots, i -> Enclosure.of(products[i][i]).sqrt());
    double[][] lower = new double[products.length][];
    for (int i = 0; i < lower.length; i++) {
      lower[i] = new double[i];
      for (int j = 0; j < i; j++) {
        lower[i][j] = Enclosure.of(products[i][j]).over(roots[i].times(roots[j])).rounded();
      }
    }
    return lower;
  }

  private boolean take(int i, ValueList values) {
    int scale = greatestScale(values);
    long[] column = new long[values.size()];
    if (scale == Integer.MAX_VALUE || !scale(values, scale, column)) {
      return false;
    }
    origins[i] = BigDecimal.valueOf(column[0], scale);
    scales[i] = scale;
    bits[i] = centre(column);
    columns[i] = column;
    sums[i] = sum(column, bits[i]);
    return true;
  }

  private static int greatestScale(ValueList values) {
    int scale = Integer.MIN_VALUE;
    for (int k = 0; k < values.size(); k++) {
      scale = Math.max(scale, values.isPacked(k) ? values.scale(k) : Integer.MAX_VALUE);
    }
    return scale;
  }

  private static boolean scale(ValueList values, int scale, long[] column) {
    for (int k = 0; k < column.length; k++) {
      long shift = (long) scale - values.scale(k);
      long digits = values.digits(k);
      if (shift >= POWERS.length
          || Math.abs((double) digits * (double) POWERS[(int) shift]) >= GREATEST) {
        return false;
      }
      column[k] = digits * POWERS[(int) shift];
    }
    return true;
  }

  /** Subtracts the first value from all, and returns how many bits the greatest result has. */
  private static int centre(long[] column) {
    long first = column[0];
    long anyBits = 0;
    for (int k = 0; k < column.length; k++) {
      column[k] -= first;
      anyBits |= Math.abs(column[k]);
    }
    return Long.SIZE - Long.numberOfLeadingZeros(anyBits);
  }

  private static BigInteger sum(long[] column, int bits) {
    BigInteger total = BigInteger.ZERO;
    for (int from = 0, to; from < column.length; from = to) {
      to = end(from, column.length, Long.SIZE - 1 - bits);
      long sum = 0;
      for (int k = from; k < to; k++) {
        sum += column[k];
      }
      total = total.add(BigInteger.valueOf(sum));
    }
    return total;
  }

  /** Takes the bits of a product, and sums as many at a time as cannot overflow. */
  private static BigInteger dot(long[] a, long[] b, int bits) {
    boolean narrow = bits <= Long.SIZE - 10;
    BigInteger total = BigInteger.ZERO;
    for (int from = 0, to; from < a.length; from = to) {
      to = end(from, a.length, (narrow ? 1 : 2) * Long.SIZE - 1 - bits);
      total =
          total.add(
              narrow ? BigInteger.valueOf(narrowDot(a, b, from, to)) : wideDot(a, b, from, to));
    }
    return total;
  }

  /** Short stretches also let the loops be compiled early. */
  private static int end(int from, int length, int spareBits) {
    return from + Math.min(length - from, 1 << Math.min(spareBits, 12));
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
