package dev.tailwise.inference.rank;

import dev.tailwise.inference.internal.Observations;
import dev.tailwise.internal.IndexSort;
import dev.tailwise.internal.Keys;
import dev.tailwise.internal.SortedValues;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;

/**
 * The table of sums rows[i] + columns[j] of two sorted samples, whose order statistics are found
 * without forming it.
 *
 * <p>The table ascends along rows and columns, so one walk down a staircase counts the sums below a
 * pivot in linear time (Monahan, 1984). Pivots come in twos from a sample of the remaining sums,
 * closely on either side of the target (Floyd and Rivest, 1975), so a few walks are enough. The
 * random sampling affects only the time, never the answer. Sums are compared as doubles, and as
 * decimals only where those are too close to tell.
 */
final class PairwiseSums {
  /** The most sums that are sampled in a round. */
  private static final int MAX_SAMPLE = 1 << 15;

  private static final int MIN_SAMPLE = 1 << 8;

  /** So few sums are sorted as decimals. */
  private static final int MOST_SORTED = 2048;

  /** The rows or the columns: their values, the values' keys, and where each one's tie begins. */
  private static final class Terms {
    final IntFunction<BigDecimal> values;
    final double[] keys;
    final int[] ties;

    /** A negative factor reverses the order. */
    Terms(SortedValues sorted, double factor, UnaryOperator<BigDecimal> exactly) {
      int n = sorted.size();
      values = i -> exactly.apply(sorted.get(factor < 0 ? n - 1 - i : i));
      keys = new double[n];
      ties = new int[n];
      for (int start = 0; start < n; ) {
        for (int tie = start, end = sorted.endOfTie(start); start < end; start++) {
          int at = factor < 0 ? n - 1 - start : start;
          keys[at] = factor * sorted.key(start);
          ties[at] = tie;
        }
      }
    }
  }

  /** One of the sums, to compare others with. It remembers its last comparison of decimals. */
  private final class Pivot {
    final BigDecimal value;
    private final double key;
    private final double size;
    private int lastRow = -1;
    private int lastColumn;
    private int lastSign;

    Pivot(int row, int column) {
      value = sum(row, column);
      key = rows.keys[row] + columns.keys[column];
      size = Math.abs(rows.keys[row]) + Math.abs(columns.keys[column]);
    }

    /** Returns the sign of a sum less this pivot. */
    int signOf(int row, int column) {
      double a = rows.keys[row];
      double b = columns.keys[column];
      double gap = a + b - key;
      return Math.abs(gap) > Keys.SLACK * (Math.abs(a) + Math.abs(b) + size) + Double.MIN_NORMAL
          ? (gap > 0 ? 1 : -1)
          : exactSign(row, column);
    }

    private int exactSign(int row, int column) {
      if (rows.ties[row] != lastRow || columns.ties[column] != lastColumn) {
        lastRow = rows.ties[row];
        lastColumn = columns.ties[column];
        lastSign = sum(row, column).compareTo(value);
      }
      return lastSign;
    }
  }

  private final Terms rows;
  private final Terms columns;
  private final boolean triangular;

  private PairwiseSums(Terms rows, Terms columns, boolean triangular) {
    this.rows = rows;
    this.columns = columns;
    this.triangular = triangular;
  }

  static PairwiseSums differences(SortedValues x, SortedValues y) {
    return new PairwiseSums(
        new Terms(x, 1, UnaryOperator.identity()), new Terms(y, -1, BigDecimal::negate), false);
  }

  static PairwiseSums averages(SortedValues x) {
    Terms halves = new Terms(x, 0.5, Observations::half);
    return new PairwiseSums(halves, halves, true);
  }

  long size() {
    long n = rows.keys.length;
    return triangular ? n * (n + 1) / 2 : n * columns.keys.length;
  }

  BigDecimal median() {
    BigDecimal lower = select((size() - 1) / 2);
    return size() % 2 == 1 ? lower : Observations.midpoint(lower, select(size() / 2));
  }

  /** Returns the order statistic with this index, counted from 0. */
  BigDecimal select(long index) {
    return new Search(index).run();
  }

  private BigDecimal sum(int row, int column) {
    return rows.values.apply(row).add(columns.values.apply(column));
  }

  /**
   * The sums that may still be the target: in row i, the columns from left[i] to before right[i].
   */
  private final class Search {
    private final SplittableRandom random = new SplittableRandom(0);
    private int[] left = new int[rows.keys.length];
    private int[] right = new int[rows.keys.length];
    private int[] cut = new int[rows.keys.length];
    private long remaining = size();
    private long target;

    Search(long index) {
      target = index;
      Arrays.setAll(left, i -> triangular ? i : 0);
      Arrays.fill(right, columns.keys.length);
    }

    BigDecimal run() {
      int sampleSize = Math.min(MAX_SAMPLE, Math.max(MIN_SAMPLE, rows.keys.length / 4));
      while (remaining > Math.min(sampleSize, MOST_SORTED)) {
        sampleSize = (int) Math.min(sampleSize, remaining);
        long[] sample = sample(sampleSize);
        int[] order = roughOrder(sample);
        // The target's place in the sample has a standard deviation of at most √size / 2.
        double place = (double) target / (double) remaining * sampleSize;
        double margin = Math.sqrt(sampleSize);
        Pivot low = pivot(sample[order[(int) Math.max(0, place - margin)]]);
        Pivot high = pivot(sample[order[(int) Math.min(sampleSize - 1, place + margin)]]);
        if (!dropUpTo(low)) {
          if (!dropFrom(low)) {
            return low.value;
          }
        } else if (!dropFrom(high) && !dropUpTo(high)) {
          return high.value;
        }
      }
      return SortedValues.of(
              LongStream.of(sample((int) remaining)).mapToObj(cell -> pivot(cell).value).toList())
          .get((int) target);
    }

    private Pivot pivot(long cell) {
      return new Pivot((int) (cell >> Integer.SIZE), (int) cell);
    }

    /** Orders sums by their doubles, unless those are too coarse. A fault here costs only time. */
    private int[] roughOrder(long[] cells) {
      double[] keys = new double[cells.length];
      for (int k = 0; k < keys.length; k++) {
        keys[k] = rows.keys[(int) (cells[k] >> Integer.SIZE)] + columns.keys[(int) cells[k]] + 0.0;
      }
      int[] order = IndexSort.sort(keys);
      if (keys[keys.length - 1] - keys[0]
          <= Keys.SLACK * Math.abs(rows.keys[(int) (cells[0] >> Integer.SIZE)]) * keys.length) {
        SortedValues exact =
            SortedValues.of(LongStream.of(cells).mapToObj(cell -> pivot(cell).value).toList());
        Arrays.setAll(order, exact::place);
      }
      return order;
    }

    /**
     * Returns a stratified sample, each as its row and column in one long: a sum from each of
     * {@code size} equal strata of the remaining sums.
     */
    private long[] sample(int size) {
      long[] sample = new long[size];
      long stretch = remaining / size;
      long longer = remaining % size;
      int row = 0;
      long passed = 0;
      for (int k = 0; k < size; k++) {
        long position =
            k * stretch + Math.min(k, longer) + random.nextLong(stretch + (k < longer ? 1 : 0));
        while (position - passed >= right[row] - left[row]) {
          passed += right[row] - left[row];
          row++;
        }
        sample[k] = ((long) row << Integer.SIZE) + left[row] + position - passed;
      }
      return sample;
    }

    /** Drops the sums up to and including a pivot, unless the target is among them. */
    private boolean dropUpTo(Pivot pivot) {
      long count = walk(pivot, 1);
      if (count > target) {
        return false;
      }
      int[] spare = left;
      left = cut;
      cut = spare;
      target -= count;
      remaining -= count;
      return true;
    }

    /** Drops the sums from a pivot on, unless the target is among them. */
    private boolean dropFrom(Pivot pivot) {
      long count = walk(pivot, 0);
      if (count <= target) {
        return false;
      }
      int[] spare = right;
      right = cut;
      cut = spare;
      remaining = count;
      return true;
    }

    /**
     * Counts the remaining sums below the pivot (bound 0) or not above it (bound 1), and stores
     * where they end in each row in {@code cut}.
     */
    private long walk(Pivot pivot, int bound) {
      long count = 0;
      int edge = columns.keys.length;
      for (int i = 0; i < rows.keys.length; i++) {
        int j = Math.max(left[i], Math.min(edge, right[i]));
        while (j > left[i] && pivot.signOf(i, j - 1) >= bound) {
          edge = --j;
        }
        cut[i] = j;
        count += j - left[i];
      }
      return count;
    }
  }
}
