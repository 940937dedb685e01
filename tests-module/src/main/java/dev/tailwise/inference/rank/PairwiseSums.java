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
 * without forming it. Equal values share a row or a column, so a cell may stand for many sums.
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

  /**
   * The rows or the columns: the distinct values, their keys, and how many values lie before each.
   */
  private static final class Terms {
    final IntFunction<BigDecimal> values;
    final double[] keys;
    final int[] before;

    /** A negative factor reverses the order. */
    Terms(SortedValues sorted, double factor, UnaryOperator<BigDecimal> exactly) {
      int n = sorted.size();
      int[] starts = sorted.startsOfTies();
      int count = starts.length - 1;
      keys = new double[count];
      before = new int[count + 1];
      for (int i = 0; i < count; i++) {
        keys[i] = factor * sorted.key(starts[factor < 0 ? count - 1 - i : i]);
        before[i + 1] = factor < 0 ? n - starts[count - 1 - i] : starts[i + 1];
      }
      values = i -> exactly.apply(sorted.get(starts[factor < 0 ? count - 1 - i : i]));
    }
  }

  /** One of the sums, to compare others with. */
  private final class Pivot {
    final BigDecimal value;
    private final double key;
    private final double size;

    Pivot(long cell) {
      value = sum(row(cell), (int) cell);
      key = rows.keys[row(cell)] + columns.keys[(int) cell];
      size = Math.abs(rows.keys[row(cell)]) + Math.abs(columns.keys[(int) cell]);
    }

    /** Returns the sign of a sum less this pivot. */
    int signOf(int row, int column) {
      double a = rows.keys[row];
      double b = columns.keys[column];
      double gap = a + b - key;
      return Math.abs(gap) > Keys.SLACK * (Math.abs(a) + Math.abs(b) + size) + Double.MIN_NORMAL
          ? (gap > 0 ? 1 : -1)
          : sum(row, column).compareTo(value);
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

  /** Returns the differences xᵢ − yⱼ of two samples. */
  static PairwiseSums differences(SortedValues x, SortedValues y) {
    return new PairwiseSums(
        new Terms(x, 1, UnaryOperator.identity()), new Terms(y, -1, BigDecimal::negate), false);
  }

  /** Returns the Walsh averages (xᵢ + xⱼ)/2, for i ≤ j, of a sample. */
  static PairwiseSums averages(SortedValues x) {
    Terms halves = new Terms(x, 0.5, Observations::half);
    return new PairwiseSums(halves, halves, true);
  }

  long size() {
    long n = rows.before[rows.keys.length];
    return triangular ? n * (n + 1) / 2 : n * columns.before[columns.keys.length];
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

  /** Returns how many sums a row has from one column to before another. */
  private long count(int row, int from, int to) {
    long tied = (long) rows.before[row + 1] - rows.before[row];
    long all = tied * (columns.before[to] - columns.before[from]);
    return triangular && from == row && to > from ? all - tied * (tied - 1) / 2 : all;
  }

  /** A cell is its row and its column in one long. */
  private static int row(long cell) {
    return (int) (cell >> Integer.SIZE);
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
      if (triangular) {
        Arrays.setAll(left, i -> i);
      }
      Arrays.fill(right, columns.keys.length);
    }

    BigDecimal run() {
      int most = Math.min(MAX_SAMPLE, Math.max(MIN_SAMPLE, left.length / 4));
      while (remaining > Math.min(most, MOST_SORTED)) {
        long[] sample = sample((int) Math.min(most, remaining));
        int[] order = roughOrder(sample);
        // The target's place in the sample has a standard deviation of at most √size / 2.
        double place = (double) target / (double) remaining * sample.length;
        double margin = Math.sqrt(sample.length);
        Pivot low = new Pivot(sample[order[(int) Math.max(0, place - margin)]]);
        Pivot high = new Pivot(sample[order[(int) Math.min(sample.length - 1, place + margin)]]);
        if (!dropUpTo(low)) {
          if (!dropFrom(low)) {
            return low.value;
          }
        } else if (!dropFrom(high) && !dropUpTo(high)) {
          return high.value;
        }
      }
      return sorted(sample((int) remaining)).get((int) target);
    }

    private SortedValues sorted(long[] cells) {
      return SortedValues.of(
          LongStream.of(cells).mapToObj(cell -> sum(row(cell), (int) cell)).toList());
    }

    /** Orders sums by their doubles, unless those are too coarse. A fault here costs only time. */
    private int[] roughOrder(long[] cells) {
      double[] keys = new double[cells.length];
      for (int k = 0; k < keys.length; k++) {
        keys[k] = rows.keys[row(cells[k])] + columns.keys[(int) cells[k]] + 0.0;
      }
      int[] order = IndexSort.sort(keys);
      double blur = Keys.SLACK * Math.abs(rows.keys[row(cells[0])]) + Double.MIN_NORMAL;
      if (!(keys[keys.length - 1] - keys[0] > blur * keys.length)) {
        Arrays.setAll(order, sorted(cells)::place);
      }
      return order;
    }

    /**
     * Returns a stratified sample: the cell of one sum from each of so many equal strata of the
     * remaining sums.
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
        for (long inRow; position - passed >= (inRow = count(row, left[row], right[row])); row++) {
          passed += inRow;
        }
        sample[k] = ((long) row << Integer.SIZE) + column(row, position - passed);
      }
      return sample;
    }

    /** Returns the column that holds one of a row's remaining sums. */
    private int column(int row, long position) {
      int low = left[row];
      for (int high = right[row] - 1; low < high; ) {
        int middle = (low + high) >>> 1;
        if (count(row, left[row], middle + 1) > position) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      return low;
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
      for (int i = 0; i < left.length; i++) {
        int j = Math.max(left[i], Math.min(edge, right[i]));
        while (j > left[i] && pivot.signOf(i, j - 1) >= bound) {
          edge = --j;
        }
        cut[i] = j;
        count += count(i, left[i], j);
      }
      return count;
    }
  }
}
