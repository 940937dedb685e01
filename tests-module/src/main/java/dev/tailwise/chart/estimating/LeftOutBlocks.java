package dev.tailwise.chart.estimating;

import dev.tailwise.chart.limits.FittedTail;
import dev.tailwise.chart.points.Frame;
import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.points.Scaling;
import dev.tailwise.chart.points.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Scores each block of consecutive points against a baseline of the other blocks, as if it were
 * new. Each block is summed once, and the threads share the blocks.
 */
public final class LeftOutBlocks {
  private static final int BLOCKS = 10;

  /**
   * A variable that moves in one block alone has no variance without it. So the rest keep at least
   * this share of each standard deviation that the whole has.
   */
  private static final double LEAST_SHARE = 0.5;

  private static final long MANY_PRODUCTS = 1_000_000;

  private final Points points;
  private final Scaling scaling;
  private final int variables;
  private final double lambda;

  /** Takes complete points, their rough scaling, and the weight of a new point in the average. */
  public LeftOutBlocks(Points points, Scaling scaling, double lambda) {
    this.points = points;
    this.scaling = scaling;
    this.lambda = lambda;
    variables = points.dimension();
  }

  /** Returns the fewest degrees of freedom that the covariance of the other blocks has. */
  public long degreesOfFreedom() {
    return IntStream.range(0, BLOCKS)
        .mapToLong(
            block -> {
              long rows =
                  points.rowCount()
                      - ((long) points.start(start(block + 1)) - points.start(start(block)));
              return rows
                  - (points.hasSubgroups() ? points.size() - (start(block + 1) - start(block)) : 1);
            })
        .min()
        .orElseThrow();
  }

  public boolean canRefit() {
    return points.size() >= FittedTail.FEWEST && degreesOfFreedom() >= variables + 4;
  }

  /** Returns each point's T², of the moving average if there is one. */
  public double[] tSquared() {
    return tSquared(Moments.Entries.NONE);
  }

  /** Does the same with something added to each covariance. */
  double[] tSquared(Moments.Entries added) {
    List<Moments.Ellipsoid> fits = fits(added);
    double[] scores = new double[points.size()];
    blocks()
        .forEach(
            block -> {
              Moments.Ellipsoid fit = fits.get(block);
              double[] room = new double[variables];
              score(block, fit.mean(), (z, t) -> scores[t] = fit.squaredLength(z, room));
            });
    return scores;
  }

  /** Returns each subgroup's ratio of determinants. */
  double[] generalizedVariance() {
    List<Moments.Ellipsoid> fits = fits(Moments.Entries.NONE);
    Frame frame = new Frame(scaling);
    double[] ratios = new double[points.size()];
    for (int block = 0; block < BLOCKS; block++) {
      for (int t = start(block); t < start(block + 1); t++) {
        Moments own = new Moments(variables, true).add(frame.load(points, t).rows(), frame.size());
        ratios[t] = Math.exp(own.fit().logDeterminant() - fits.get(block).logDeterminant());
      }
    }
    return ratios;
  }

  /** Returns the T² of individuals on so many components, and their squared residuals. */
  double[][] components(int count) {
    List<double[]> all = scaling.rows(points);
    double[] whole = units(all);
    double[][] scores = new double[2][points.size()];
    blocks()
        .forEach(
            block -> {
              List<double[]> rows =
                  Stream.concat(
                          all.subList(0, start(block)).stream(),
                          all.subList(start(block + 1), all.size()).stream())
                      .toList();
              double[] mean = Vectors.mean(rows);
              double[] units = units(rows);
              // A variable that was widened has a unit beyond its standard deviation.
              Arrays.setAll(units, i -> Math.max(units[i], LEAST_SHARE * whole[i]) / whole[i]);
              UnaryOperator<double[]> standardised =
                  z -> IntStream.range(0, variables).mapToDouble(i -> z[i] / units[i]).toArray();
              Components fit =
                  Components.fit(
                      rows.stream()
                          .map(row -> standardised.apply(Vectors.minus(row, mean)))
                          .toList(),
                      count);
              score(
                  block,
                  mean,
                  (z, t) -> {
                    double[] both = fit.statistics(standardised.apply(z));
                    scores[0][t] = both[0];
                    scores[1][t] = both[1];
                  });
            });
    return scores;
  }

  private double[] units(List<double[]> rows) {
    double[] mean = Vectors.mean(rows);
    double[] squares = new double[variables];
    for (double[] row : rows) {
      Arrays.setAll(squares, i -> squares[i] + (row[i] - mean[i]) * (row[i] - mean[i]));
    }
    return Arrays.stream(squares).map(sum -> Math.sqrt(sum / (rows.size() - 1))).toArray();
  }

  /** Hands on each point's deviations. The moving average starts some points before, to be warm. */
  private void score(int block, double[] mean, ObjIntConsumer<double[]> scorer) {
    Frame frame = new Frame(scaling);
    double[] own = new double[variables];
    double[] average = new double[variables];
    double weight = Math.sqrt(lambda * (2 - lambda));
    int first = start(block);
    int end = start(block + 1);
    for (int t = Math.max(0, first - (lambda < 1 ? (int) (3 / lambda) : 0)); t < end; t++) {
      frame.load(points, t).means(own);
      double root = Math.sqrt(frame.size());
      for (int i = 0; i < variables; i++) {
        average[i] =
            weight * (Scaling.bounded(own[i], Scaling.GROSS) - root * mean[i])
                + (1 - lambda) * average[i];
      }
      if (t >= first) {
        scorer.accept(average, t);
      }
    }
  }

  private List<Moments.Ellipsoid> fits(Moments.Entries added) {
    List<Moments> sums = blocks().mapToObj(this::sums).toList();
    IntFunction<Moments> without =
        left ->
            IntStream.range(0, BLOCKS)
                .filter(block -> block != left)
                .mapToObj(sums::get)
                .reduce(new Moments(variables, points.hasSubgroups()), Moments::merge);
    double[][] whole = without.apply(-1).fit(added, i -> 0).lower();
    return blocks()
        .mapToObj(block -> without.apply(block).fit(added, i -> LEAST_SHARE * whole[i][i]))
        .toList();
  }

  private Moments sums(int block) {
    Moments sums = new Moments(variables, points.hasSubgroups());
    Frame frame = new Frame(scaling);
    int end = start(block + 1);
    for (int t = start(block); t < end; t++) {
      sums.add(frame.load(points, t).rows(), frame.size());
    }
    return sums;
  }

  private IntStream blocks() {
    IntStream blocks = IntStream.range(0, BLOCKS);
    return (long) points.rowCount() * variables * variables > MANY_PRODUCTS
        ? blocks.parallel()
        : blocks;
  }

  private int start(int block) {
    return (int) ((long) block * points.size() / BLOCKS);
  }
}
