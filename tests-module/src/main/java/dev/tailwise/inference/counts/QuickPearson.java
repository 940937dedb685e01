package dev.tailwise.inference.counts;

import dev.tailwise.internal.Enclosure;
import dev.tailwise.special.Fused;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Pearson's χ² of independence, straight from an array of counts, as n(Σ o²/(row·column) − 1). */
final class QuickPearson {
  /** Up to this total, products of counts are exact in doubles. */
  private static final long GREATEST_TOTAL = 90_000_000;

  private QuickPearson() {}

  /**
   * Returns a copy of the counts, row after row, or none unless they are a rectangle of at least
   * 2×2.
   */
  static long[] flattened(long[][] table, int mostCells) {
    int width = table.length < 2 ? 0 : table[0].length;
    if (width < 2 || (long) width * table.length > mostCells) {
      return new long[0];
    }
    long[] counts = new long[table.length * width];
    int cell = 0;
    for (long[] row : table) {
      if (row.length != width) {
        return new long[0];
      }
      System.arraycopy(row, 0, counts, cell, width);
      cell += width;
    }
    return counts;
  }

  static long[][] rows(long[] counts, int width) {
    return IntStream.range(0, counts.length / width)
        .mapToObj(i -> Arrays.copyOfRange(counts, i * width, (i + 1) * width))
        .toArray(long[][]::new);
  }

  /**
   * Returns χ², or NaN if its rounding is in doubt, a count is negative or huge, or a margin is 0.
   */
  static double statistic(long[] counts, int width) {
    return counts.length == 4
        ? ofFour(counts[0], counts[1], counts[2], counts[3])
        : ofMany(counts, width);
  }

  private static double ofFour(long a, long b, long c, long d) {
    long n = a + b + c + d;
    double rows = (double) ((a + b) * (c + d));
    double columns = (double) ((a + c) * (b + d));
    if ((a | b | c | d) >>> (Integer.SIZE - 1) != 0 || n > GREATEST_TOTAL || rows * columns == 0) {
      return Double.NaN;
    }
    return a * d == b * c
        ? 0
        : Enclosure.of((double) (a * d - b * c))
            .squared()
            .times((double) n)
            .over(Enclosure.of(rows).times(columns))
            .rounded();
  }

  private static double ofMany(long[] counts, int width) {
    // The high and the low part of 1 over each column's total.
    double[] high = new double[width];
    double[] low = new double[width];
    double n = 0;
    long anyBits = 0;
    for (int j = 0; j < width; j++) {
      long sum = 0;
      for (int cell = j; cell < counts.length; cell += width) {
        sum += counts[cell];
        anyBits |= counts[cell];
      }
      double total = (double) sum;
      high[j] = 1 / total;
      low[j] = Fused.multiplyAdd(-high[j], total, 1) * high[j];
      n += total;
    }
    if (anyBits < 0 || anyBits > Integer.MAX_VALUE || n > GREATEST_TOTAL) {
      return Double.NaN;
    }
    // Each sum starts from twice its greatest possible value, so that what a step adds is exact.
    double start = 2.0 * width;
    double sum = start;
    double rest = 0;
    double magnification = 0;
    for (int first = 0; first < counts.length; first += width) {
      long row = 0;
      double inRow = 2 * n;
      double restInRow = 0;
      for (int j = 0; j < width; j++) {
        double count = (int) counts[first + j];
        double square = count * count;
        double next = Fused.quickest(square, high[j], inRow);
        restInRow +=
            Fused.quickest(square, low[j], Fused.multiplyAdd(square, high[j], inRow - next));
        inRow = next;
        row += counts[first + j];
      }
      inRow -= 2 * n;
      double reciprocal = 1.0 / (double) row;
      double next = Fused.quickest(inRow, reciprocal, sum);
      rest += (Fused.multiplyAdd(sum - next, (double) row, inRow) + restInRow) * reciprocal;
      sum = next;
      magnification += 1 + n * reciprocal;
    }
    double error = 0x1p-100 * (counts.length + (double) width * width) * magnification;
    return Enclosure.ofSum(sum - (start + 1), rest, error).times(n).rounded();
  }
}
