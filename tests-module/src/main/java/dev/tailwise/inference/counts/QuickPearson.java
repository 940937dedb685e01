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
  static double[] flattened(long[][] table, int mostCells) {
    int width = table.length < 2 ? 0 : table[0].length;
    if (width < 2 || (long) width * table.length > mostCells) {
      return new double[0];
    }
    double[] counts = new double[table.length * width];
    int cell = 0;
    for (long[] row : table) {
      if (row.length != width) {
        return new double[0];
      }
      for (long count : row) {
        counts[cell++] = count >= 0 && count <= GREATEST_TOTAL ? (int) count : Double.NaN;
      }
    }
    return counts;
  }

  static long[][] rows(double[] counts, int width) {
    return IntStream.range(0, counts.length / width)
        .mapToObj(
            i ->
                Arrays.stream(counts, i * width, (i + 1) * width)
                    .mapToLong(count -> (long) count)
                    .toArray())
        .toArray(long[][]::new);
  }

  /**
   * Returns χ², or NaN if its rounding is in doubt, a count is negative or huge, or a margin is 0.
   */
  static double statistic(double[] counts, int width) {
    // For each column: its total, and the high and the low part of 1 over that.
    double[] columns = new double[3 * width];
    double n = 0;
    for (int j = 0; j < width; j++) {
      double total = 0;
      for (int cell = j; cell < counts.length; cell += width) {
        total += counts[cell];
      }
      double reciprocal = 1 / total;
      columns[3 * j] = total;
      columns[3 * j + 1] = reciprocal;
      columns[3 * j + 2] = Fused.multiplyAdd(-reciprocal, total, 1) * reciprocal;
      n += total;
    }
    // Each sum starts from twice its greatest possible value, so that what a step adds is exact.
    double start = 2.0 * width;
    double sum = start;
    double rest = 0;
    double magnification = 0;
    for (int first = 0; first < counts.length; first += width) {
      double row = 0;
      double inRow = 2 * n;
      double restInRow = 0;
      for (int j = 0; j < width; j++) {
        double count = counts[first + j];
        double square = count * count;
        double next = Fused.quickest(square, columns[3 * j + 1], inRow);
        restInRow +=
            Fused.quickest(
                square,
                columns[3 * j + 2],
                Fused.multiplyAdd(square, columns[3 * j + 1], inRow - next));
        inRow = next;
        row += count;
      }
      inRow -= 2 * n;
      double reciprocal = 1 / row;
      double next = Fused.quickest(inRow, reciprocal, sum);
      rest += (Fused.multiplyAdd(sum - next, row, inRow) + restInRow) * reciprocal;
      sum = next;
      magnification += 1 + n * reciprocal;
    }
    double error = 0x1p-100 * (counts.length + (double) width * width) * magnification;
    double statistic = Enclosure.ofSum(sum - (start + 1), rest, error).times(n).rounded();
    return n > GREATEST_TOTAL
        ? Double.NaN
        : Double.isNaN(statistic) && isProportional(counts, columns, n) ? 0 : statistic;
  }

  /** No bound can show that χ² is 0, which is common in small tables. */
  private static boolean isProportional(double[] counts, double[] columns, double n) {
    int width = columns.length / 3;
    for (int first = 0; first < counts.length; first += width) {
      double row = Arrays.stream(counts, first, first + width).sum();
      for (int j = 0; j < width; j++) {
        if (counts[first + j] == 0 || n * counts[first + j] != row * columns[3 * j]) {
          return false;
        }
      }
    }
    return true;
  }
}
