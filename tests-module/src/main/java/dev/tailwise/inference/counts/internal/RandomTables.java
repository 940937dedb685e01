package dev.tailwise.inference.counts.internal;

import dev.tailwise.distribution.Hypergeometric;
import dev.tailwise.inference.internal.exact.Draws;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Draws tables that have given totals, each as often as independence would make it. */
public final class RandomTables {
  /** With fewer observations for each cell than this, it is quicker to shuffle them. */
  private static final int SHUFFLED_BELOW = 40;

  private final long[] rows;
  private final long[] columns;
  private final long total;
  private final long[][] table;

  /** Each observation's row, or nothing if the counts are drawn cell by cell. */
  private final long[] observations;

  /** Takes the totals, which sum to less than 2⁵³. */
  public RandomTables(long[] rows, long[] columns) {
    this.rows = rows;
    this.columns = columns;
    total = Arrays.stream(rows).sum();
    table = new long[rows.length][columns.length];
    observations =
        total / SHUFFLED_BELOW < (rows.length - 1L) * (columns.length - 1)
            ? IntStream.range(0, rows.length)
                .boxed()
                .flatMapToLong(i -> LongStream.generate(() -> i).limit(rows[i]))
                .toArray()
            : new long[0];
  }

  /** Returns the steps of one draw. */
  public double cost() {
    double cells = (double) rows.length * columns.length;
    return observations.length > 0
        ? observations.length * Draws.SHUFFLE_COST + 2 * cells
        : cells * Draws.countCost((double) total / cells);
  }

  /** Returns a table, in an array that the next draw uses again. */
  public long[][] draw(RandomGenerator random) {
    Arrays.stream(table).forEach(row -> Arrays.fill(row, 0));
    if (observations.length > 0) {
      Draws.shuffle(observations, observations.length, random);
      for (int j = 0, at = 0; j < columns.length; j++) {
        for (long k = 0; k < columns[j]; k++) {
          table[(int) observations[at++]][j]++;
        }
      }
    } else {
      walk((i, j, law) -> table[i][j] = Draws.count(law, random));
    }
    return table;
  }

  /** Returns the logarithm of the probability of a table with these totals. */
  public double logProbability(long[][] counts) {
    DoubleSummaryStatistics log = new DoubleSummaryStatistics();
    walk(
        (i, j, law) -> {
          log.accept(law.logDensity((double) counts[i][j]));
          return counts[i][j];
        });
    return log.getSum();
  }

  /** Returns a quick function that differs from {@link #logProbability} by a constant. */
  public ToDoubleFunction<long[][]> logWeight() {
    if (observations.length == 0) {
      return this::logProbability;
    }
    double[] logFactorials = new double[(int) Arrays.stream(rows).max().orElseThrow() + 1];
    for (int k = 2; k < logFactorials.length; k++) {
      logFactorials[k] = logFactorials[k - 1] + Math.log(k);
    }
    return counts -> {
      double log = 0;
      for (long[] row : counts) {
        for (long count : row) {
          log -= logFactorials[(int) count];
        }
      }
      return log;
    };
  }

  /** Gives a cell's count, which has a distribution given the cells before it. */
  private interface Cell {
    long count(int row, int column, Hypergeometric law);
  }

  private void walk(Cell cell) {
    long[] left = rows.clone();
    long unplaced = total;
    for (int j = 0; j < columns.length; j++) {
      long among = unplaced;
      long wanted = columns[j];
      for (int i = 0; i < rows.length && wanted > 0; i++) {
        long count = cell.count(i, j, Hypergeometric.of(among, left[i], wanted));
        among -= left[i];
        left[i] -= count;
        wanted -= count;
      }
      unplaced -= columns[j];
    }
  }
}
