package dev.tailwise.chart.estimating;

import dev.tailwise.chart.limits.TSquaredDistributions;
import dev.tailwise.chart.points.Vectors;
import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.distribution.StudentT;
import dev.tailwise.internal.IndexSort;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * Finds the rows that stand apart from the bulk, however many hide each other.
 *
 * <p>The core is the half of the rows with the minimum covariance determinant, sought from
 * deterministic starts (Hubert, Rousseeuw and Verdonck 2012). It is then reweighted until it no
 * longer changes: every row that a chart of the kept rows would accept is taken back. Sound data
 * thus get nearly all their rows back, and with them the usual limits.
 */
public final class Outliers {
  /** The chance that a sound row stays out. */
  public static final double LEVEL = 0.001;

  private static final int MOST_STEPS = 30;
  private static final int SAMPLE = 1500;

  private final List<double[]> rows;
  private final int p;

  /**
   * Something to add to the variance of a coarse variable, which may be constant in half the rows.
   */
  private final double[] ridge;

  private Outliers(List<double[]> rows) {
    this.rows = rows;
    p = rows.get(0).length;
    ridge = IntStream.range(0, p).mapToDouble(i -> coarseness(Vectors.column(rows, i))).toArray();
  }

  /** Returns whether there are enough rows to tell the bulk from the rest. */
  public static boolean canFind(int rows, int variables) {
    return rows >= 2 * variables + 8;
  }

  /** Takes rows that are roughly standardised, and the chance that a sound one is named. */
  public static BitSet of(List<double[]> rows, double level) {
    int step = 1 + (rows.size() - 1) / Math.max(SAMPLE, 10 * rows.get(0).length);
    Outliers sample =
        new Outliers(
            IntStream.iterate(0, i -> i < rows.size(), i -> i + step).mapToObj(rows::get).toList());
    BitSet kept = sample.reweighted(sample.core());
    Moments.Ellipsoid fit = sample.fit(kept);
    double limit = sample.limit(kept.cardinality(), level);
    BitSet outliers = new BitSet();
    for (int i = 0; i < rows.size(); i++) {
      outliers.set(
          i, !(i % step == 0 && kept.get(i / step)) && fit.squaredDistance(rows.get(i)) > limit);
    }
    return outliers;
  }

  /** Returns the rows with a single value so far out that no other evidence is needed. */
  public static BitSet gross(List<double[]> rows) {
    BitSet gross = new BitSet();
    // The median absolute deviation has about 0.37 of the efficiency of the standard deviation.
    double reach =
        StudentT.of(Math.max(1, 0.3 * rows.size()))
            .upperQuantile(1e-4 / rows.size() / rows.get(0).length);
    for (int i = 0; i < rows.get(0).length; i++) {
      double[] values = Vectors.column(rows, i);
      double limit = reach * Math.sqrt(1 + coarseness(values));
      IntStream.range(0, values.length)
          .filter(row -> Math.abs(values[row]) > limit)
          .forEach(gross::set);
    }
    return gross;
  }

  /**
   * Returns the variance of rounding to the step beside the median, or the whole variance if most
   * rows tie there.
   */
  private static double coarseness(double[] values) {
    long ties = Arrays.stream(values).filter(value -> value == 0).count();
    double step = Arrays.stream(values).map(Math::abs).filter(value -> value > 0).min().orElse(0);
    return 2 * ties >= values.length
        ? Arrays.stream(values).map(value -> value * value).average().orElse(0)
        : 5 * ties > values.length ? step * step / 12 : 0;
  }

  private BitSet core() {
    int size = (rows.size() + p + 1) / 2;
    return starts()
        .map(distances -> concentrated(nearest(distances, size)))
        .min(Comparator.comparingDouble(subset -> fit(subset).logDeterminant()))
        .orElseThrow();
  }

  /** Returns the rows' distances under each of several rough estimates of the shape. */
  private Stream<double[]> starts() {
    double[] lengths = rows.stream().mapToDouble(row -> Math.sqrt(Vectors.dot(row, row))).toArray();
    List<double[]> signs =
        IntStream.range(0, lengths.length)
            .mapToObj(
                i ->
                    Arrays.stream(rows.get(i))
                        .map(z -> lengths[i] == 0 ? 0 : z / lengths[i])
                        .toArray())
            .toList();
    List<double[]> bounded =
        rows.stream().map(row -> Arrays.stream(row).map(Math::tanh).toArray()).toList();
    return Stream.of(lengths, distances(signs), distances(bounded), distances(ranks()));
  }

  /**
   * Takes its axes from transformed rows, and the centre and spread along each from the rows
   * themselves.
   */
  private double[] distances(List<double[]> transformed) {
    double[] mean = Vectors.mean(transformed);
    double[][] scatter = new double[p][p];
    for (double[] row : transformed) {
      double[] centred = Vectors.minus(row, mean);
      IntStream.range(0, p).forEach(i -> Vectors.add(scatter[i], centred[i], centred));
    }
    double[] distances = new double[rows.size()];
    for (double[] axis :
        new EigenDecomposition(MatrixUtils.createRealMatrix(scatter)).getVT().getData()) {
      double[] scores = rows.stream().mapToDouble(row -> Vectors.dot(axis, row)).toArray();
      double centre = Vectors.quantile(scores, 0.5);
      double spread =
          Vectors.quantile(
              Arrays.stream(scores).map(score -> Math.abs(score - centre)).toArray(), 0.5);
      Arrays.setAll(
          distances,
          i -> distances[i] + (spread > 0 ? Math.pow((scores[i] - centre) / spread, 2) : 0));
    }
    return distances;
  }

  private List<double[]> ranks() {
    List<double[]> ranks = rows.stream().map(double[]::clone).toList();
    for (int i = 0; i < p; i++) {
      double[] sorted = Vectors.column(rows, i);
      Arrays.sort(sorted);
      for (double[] row : ranks) {
        row[i] = Arrays.binarySearch(sorted, row[i]) / (double) sorted.length;
      }
    }
    return ranks;
  }

  /** Each of Rousseeuw and Van Driessen's (1999) steps lowers the determinant. */
  private BitSet concentrated(BitSet start) {
    BitSet subset = start;
    for (int step = 0; step < MOST_STEPS; step++) {
      BitSet next =
          nearest(
              rows.stream().mapToDouble(fit(subset)::squaredDistance).toArray(),
              subset.cardinality());
      if (next.equals(subset)) {
        break;
      }
      subset = next;
    }
    return subset;
  }

  private BitSet reweighted(BitSet core) {
    BitSet kept = (BitSet) core.clone();
    for (int before = 0; kept.cardinality() > before && kept.cardinality() < rows.size(); ) {
      before = kept.cardinality();
      Moments.Ellipsoid fit = fit(kept);
      // The central share of normal rows has too small a covariance, by this factor.
      double share = before / (double) rows.size();
      double limit =
          limit(before, LEVEL) * share / ChiSquared.of(p + 2).cdf(ChiSquared.of(p).quantile(share));
      IntStream.range(0, rows.size())
          .filter(i -> !kept.get(i) && fit.squaredDistance(rows.get(i)) <= limit)
          .forEach(kept::set);
    }
    return kept;
  }

  private double limit(int kept, double level) {
    return TSquaredDistributions.ofNew(kept, kept - 1, 1).of(p, 0).limit(level);
  }

  private Moments.Ellipsoid fit(BitSet subset) {
    return Moments.ofRows(subset.stream().mapToObj(rows::get).toList())
        .fit((i, j) -> i == j ? ridge[i] : 0, i -> 0);
  }

  private static BitSet nearest(double[] distances, int count) {
    BitSet subset = new BitSet();
    int[] order =
        IndexSort.sort(
            Arrays.stream(distances)
                .map(distance -> Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance)
                .toArray());
    Arrays.stream(order, 0, count).forEach(subset::set);
    return subset;
  }
}
