package dev.tailwise.inference.rank;

import dev.tailwise.inference.internal.Observations;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The table of sums rows[i] + columns[j] of two sorted samples, whose order statistics are found
 * without forming it.
 *
 * <p>The table ascends along rows and columns, so one walk down a staircase counts the sums below a
 * pivot in linear time (Monahan, 1984). Pivots come in twos from a sample of the remaining sums,
 * closely on either side of the target (Floyd and Rivest, 1975), so a few walks are enough. The
 * random sampling affects only the time, never the answer.
 */
final class PairwiseSums {
  /** The most sums that are sampled in a round. */
  private static final int MAX_SAMPLE = 1 << 15;

  private static final int MIN_SAMPLE = 1 << 8;

  private final BigDecimal[] rows;
  private final BigDecimal[] columns;
  private final boolean triangular;

  private PairwiseSums(BigDecimal[] rows, BigDecimal[] columns, boolean triangular) {
    this.rows = rows;
    this.columns = columns;
    this.triangular = triangular;
  }

  /** Returns the differences xᵢ − yⱼ of two sorted samples. */
  static PairwiseSums differences(BigDecimal[] x, BigDecimal[] y) {
    BigDecimal[] negated = new BigDecimal[y.length];
    Arrays.setAll(negated, j -> y[y.length - 1 - j].negate());
    return new PairwiseSums(x, negated, false);
  }

  /** Returns the Walsh averages (xᵢ + xⱼ)/2, for i ≤ j, of a sorted sample. */
  static PairwiseSums averages(BigDecimal[] x) {
    BigDecimal[] halves = new BigDecimal[x.length];
    Arrays.setAll(halves, i -> Observations.half(x[i]));
    return new PairwiseSums(halves, halves, true);
  }

  long size() {
    long n = rows.length;
    return triangular ? n * (n + 1) / 2 : n * columns.length;
  }

  BigDecimal median() {
    BigDecimal lower = select((size() - 1) / 2);
    return size() % 2 == 1 ? lower : Observations.midpoint(lower, select(size() / 2));
  }

  /** Returns the order statistic with this index, counted from 0. */
  BigDecimal select(long index) {
    return new Search(index).run();
  }

  /**
   * The sums that may still be the target: in row i, the columns from left[i] to before right[i].
   */
  private final class Search {
    private final SplittableRandom random = new SplittableRandom(0);
    private int[] left = new int[rows.length];
    private int[] right = new int[rows.length];
    private int[] cut = new int[rows.length];
    private long remaining = size();
    private long target;

    Search(long index) {
      target = index;
      Arrays.setAll(left, i -> triangular ? i : 0);
      Arrays.fill(right, columns.length);
    }

    BigDecimal run() {
      int sampleSize = Math.min(MAX_SAMPLE, Math.max(MIN_SAMPLE, rows.length / 4));
      while (remaining > sampleSize) {
        BigDecimal[] sample = sample(sampleSize);
        // The target's place in the sample has a standard deviation of at most √size / 2.
        double place = (double) target / (double) remaining * sampleSize;
        double margin = Math.sqrt(sampleSize);
        BigDecimal low = sample[(int) Math.max(0, place - margin)];
        BigDecimal high = sample[(int) Math.min(sampleSize - 1, place + margin)];
        if (!dropUpTo(low)) {
          if (!dropFrom(low)) {
            return low;
          }
        } else if (!dropFrom(high) && !dropUpTo(high)) {
          return high;
        }
      }
      return sample((int) remaining)[(int) target];
    }

    /**
     * Returns a sorted stratified sample: one sum from each of {@code size} equal strata of the
     * remaining sums.
     */
    private BigDecimal[] sample(int size) {
      BigDecimal[] sample = new BigDecimal[size];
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
        sample[k] = rows[row].add(columns[left[row] + (int) (position - passed)]);
      }
      Arrays.sort(sample);
      return sample;
    }

    /** Drops the sums up to and including a pivot, unless the target is among them. */
    private boolean dropUpTo(BigDecimal pivot) {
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
    private boolean dropFrom(BigDecimal pivot) {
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
    private long walk(BigDecimal pivot, int bound) {
      long count = 0;
      int edge = columns.length;
      for (int i = 0; i < rows.length; i++) {
        int j = Math.max(left[i], Math.min(edge, right[i]));
        if (j > left[i]) {
          BigDecimal limit = pivot.subtract(rows[i]);
          while (j > left[i] && columns[j - 1].compareTo(limit) >= bound) {
            edge = --j;
          }
        }
        cut[i] = j;
        count += j - left[i];
      }
      return count;
    }
  }
}
