package dev.tailwise.inference.counts;

import dev.tailwise.inference.counts.internal.RandomTables;
import dev.tailwise.inference.counts.internal.TableArrangements;
import dev.tailwise.inference.internal.exact.Arrangements;
import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Cochran–Mantel–Haenszel statistic d′V⁻d for strata of any shape (Landis, Heyman and Koch,
 * 1978): d sums the cells' excesses over their expected counts, and V their hypergeometric
 * covariances. The largest row and column are left out, as the totals give them.
 */
final class GeneralAssociation {
  /** A cell with less of its variance left, given the earlier ones, is determined by them. */
  private static final double DETERMINED = 1e-9;

  /** Simulated statistics that agree this closely are equal. */
  private static final double TIE = 1e-9;

  private record Cell(int row, int column) {}

  private final List<long[][]> strata;
  private final List<Cell> cells = new ArrayList<>();
  private final double[] excess;

  /** The Cholesky factor of V, with zeros in the column of a cell that is determined. */
  private final double[][] factor;

  /** Takes strata of the same shape, each with at least 2 observations. */
  GeneralAssociation(List<long[][]> strata, long[] rowTotals, long[] columnTotals) {
    this.strata = strata;
    for (int i : allButLargest(rowTotals)) {
      for (int j : allButLargest(columnTotals)) {
        cells.add(new Cell(i, j));
      }
    }
    BigDecimal[] sums = Decimals.zeros(cells.size());
    factor = new double[cells.size()][cells.size()];
    strata.forEach(table -> add(table, sums));
    // What is left of quotients that cancel is far below the least excess that counts can make.
    excess =
        Arrays.stream(sums)
            .mapToDouble(sum -> sum.setScale(30, RoundingMode.HALF_EVEN).doubleValue())
            .toArray();
    decompose();
  }

  int degreesOfFreedom() {
    return (int) IntStream.range(0, factor.length).filter(i -> factor[i][i] > 0).count();
  }

  double statistic() {
    return quadraticForm(excess.clone());
  }

  /** Returns the statistic of 2×2 strata, with their excess reduced by ½ but not below 0. */
  double correctedStatistic() {
    return quadraticForm(new double[] {Math.max(0, Math.abs(excess[0]) - 0.5)});
  }

  Arrangements.Sampler sampler() {
    List<RandomTables> tables =
        strata.stream()
            .map(
                table ->
                    new RandomTables(
                        TableArrangements.totals(table),
                        TableArrangements.totals(TableArrangements.transposed(table))))
            .toList();
    double threshold = statistic() * (1 - TIE);
    return new Arrangements.Sampler(
        tables.stream().mapToDouble(RandomTables::cost).sum() + Math.pow(cells.size(), 2),
        random -> {
          double[] drawn = excess.clone();
          for (int k = 0; k < tables.size(); k++) {
            long[][] table = tables.get(k).draw(random);
            for (int u = 0; u < drawn.length; u++) {
              Cell cell = cells.get(u);
              drawn[u] +=
                  (double)
                      (table[cell.row()][cell.column()] - strata.get(k)[cell.row()][cell.column()]);
            }
          }
          return quadraticForm(drawn) >= threshold;
        });
  }

  private void add(long[][] table, BigDecimal[] sums) {
    long[] rows = TableArrangements.totals(table);
    long[] columns = TableArrangements.totals(TableArrangements.transposed(table));
    long n = Arrays.stream(rows).sum();
    for (int u = 0; u < cells.size(); u++) {
      Cell cell = cells.get(u);
      BigDecimal scaled =
          Decimals.times(BigDecimal.valueOf(table[cell.row()][cell.column()]), n)
              .subtract(
                  Decimals.times(BigDecimal.valueOf(rows[cell.row()]), columns[cell.column()]));
      sums[u] = sums[u].add(Decimals.divide(scaled, n));
      for (int v = 0; v <= u; v++) {
        factor[u][v] +=
            covariance(rows, cell.row(), cells.get(v).row(), n)
                * covariance(columns, cell.column(), cells.get(v).column(), n)
                / (n - 1.0);
      }
    }
  }

  private static double covariance(long[] totals, int i, int j, long n) {
    return (double) totals[i] * (double) (i == j ? n - totals[j] : -totals[j]) / (double) n;
  }

  private void decompose() {
    for (int u = 0; u < factor.length; u++) {
      for (int v = 0; v <= u; v++) {
        double left = factor[u][v];
        for (int w = 0; w < v; w++) {
          left -= factor[u][w] * factor[v][w];
        }
        if (v < u) {
          factor[u][v] = factor[v][v] > 0 ? left / factor[v][v] : 0;
        } else {
          factor[u][u] = left > DETERMINED * factor[u][u] ? Math.sqrt(left) : 0;
        }
      }
    }
  }

  /** Returns the form, and overwrites its argument. */
  private double quadraticForm(double[] vector) {
    double sum = 0;
    for (int u = 0; u < vector.length; u++) {
      for (int v = 0; v < u; v++) {
        vector[u] -= factor[u][v] * vector[v];
      }
      vector[u] = factor[u][u] > 0 ? vector[u] / factor[u][u] : 0;
      sum += vector[u] * vector[u];
    }
    return sum;
  }

  private static int[] allButLargest(long[] totals) {
    int largest =
        IntStream.range(0, totals.length)
            .reduce((a, b) -> totals[b] > totals[a] ? b : a)
            .orElseThrow();
    return IntStream.range(0, totals.length).filter(i -> i != largest).toArray();
  }
}
