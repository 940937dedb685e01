package dev.tailwise.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Scores each block of consecutive points against a baseline of the other blocks, as if it were
 * new.
 */
final class LeftOutBlocks {
  static final int BLOCKS = 10;

  private final List<List<double[]>> points;
  private final int variables;
  private final boolean subgroups;
  private final double lambda;

  /**
   * Takes each point's rows, roughly standardised, and the weight of a new point in the average.
   */
  LeftOutBlocks(List<List<double[]>> points, double lambda) {
    this.points = points;
    this.lambda = lambda;
    variables = points.get(0).get(0).length;
    subgroups = points.stream().anyMatch(point -> point.size() > 1);
  }

  /** Returns the fewest degrees of freedom that the covariance of the other blocks has. */
  long degreesOfFreedom() {
    return IntStream.range(0, BLOCKS)
        .mapToLong(
            block ->
                others(block).mapToLong(point -> subgroups ? point.size() - 1 : 1).sum()
                    - (subgroups ? 0 : 1))
        .min()
        .orElseThrow();
  }

  boolean canRefit() {
    return points.size() >= FittedTail.FEWEST && degreesOfFreedom() >= variables + 4;
  }

  /** Returns each point's T², of the moving average if there is one. */
  double[] tSquared() {
    List<Moments.Ellipsoid> fits = fits();
    return score(
        block -> fits.get(block).mean(),
        (block, z) -> new double[] {fits.get(block).squaredLength(z)})[0];
  }

  /** Returns each subgroup's ratio of determinants. */
  double[] generalizedVariance() {
    List<Moments.Ellipsoid> fits = fits();
    return IntStream.range(0, BLOCKS)
        .boxed()
        .flatMapToDouble(
            block ->
                own(block).stream()
                    .mapToDouble(
                        point ->
                            Math.exp(
                                new Moments(variables, true).add(point).fit().logDeterminant()
                                    - fits.get(block).logDeterminant())))
        .toArray();
  }

  /**
   * Returns the points' T² on so many components, and their squared residuals. Each point is one
   * row.
   */
  double[][] components(int count) {
    List<double[]> means = new ArrayList<>();
    List<UnaryOperator<double[]>> scorers = new ArrayList<>();
    for (int block = 0; block < BLOCKS; block++) {
      List<double[]> rows = others(block).map(point -> point.get(0)).toList();
      double[] mean = Vectors.mean(rows);
      List<double[]> centred = rows.stream().map(row -> Vectors.minus(row, mean)).toList();
      double[] units =
          IntStream.range(0, variables)
              .mapToObj(i -> Vectors.column(centred, i))
              .mapToDouble(column -> Math.sqrt(Vectors.dot(column, column) / (column.length - 1)))
              .map(unit -> unit > 1e-9 ? unit : 1)
              .toArray();
      UnaryOperator<double[]> standardised =
          z -> IntStream.range(0, variables).mapToDouble(i -> z[i] / units[i]).toArray();
      Components fit = Components.fit(centred.stream().map(standardised).toList(), count);
      means.add(mean);
      scorers.add(z -> fit.statistics(standardised.apply(z)));
    }
    return score(means::get, (block, z) -> scorers.get(block).apply(z));
  }

  /**
   * Returns each statistic's values. The moving average starts some points before a block, to be
   * warm.
   */
  private double[][] score(
      IntFunction<double[]> mean, BiFunction<Integer, double[], double[]> statistics) {
    List<double[]> scores = new ArrayList<>();
    int warmUp = lambda < 1 ? (int) (3 / lambda) : 0;
    for (int block = 0; block < BLOCKS; block++) {
      double[] average = new double[variables];
      for (int t = Math.max(0, start(block) - warmUp); t < start(block + 1); t++) {
        List<double[]> point = points.get(t);
        double[] deviation =
            Vectors.minus(
                point.size() == 1 ? point.get(0) : Vectors.mean(point), mean.apply(block));
        double weight = Math.sqrt(lambda * (2 - lambda) * point.size());
        Arrays.setAll(average, i -> weight * deviation[i] + (1 - lambda) * average[i]);
        if (t >= start(block)) {
          scores.add(statistics.apply(block, average));
        }
      }
    }
    return IntStream.range(0, scores.get(0).length)
        .mapToObj(i -> Vectors.column(scores, i))
        .toArray(double[][]::new);
  }

  private List<Moments.Ellipsoid> fits() {
    List<Moments> blocks = new ArrayList<>();
    for (int block = 0; block < BLOCKS; block++) {
      Moments moments = new Moments(variables, subgroups);
      own(block).forEach(moments::add);
      blocks.add(moments);
    }
    return blocks.stream()
        .map(
            left ->
                blocks.stream()
                    .filter(other -> !other.equals(left))
                    .reduce(new Moments(variables, subgroups), Moments::merge)
                    .fit())
        .toList();
  }

  private List<List<double[]>> own(int block) {
    return points.subList(start(block), start(block + 1));
  }

  private Stream<List<double[]>> others(int block) {
    return Stream.concat(
        points.subList(0, start(block)).stream(),
        points.subList(start(block + 1), points.size()).stream());
  }

  private int start(int block) {
    return (int) ((long) block * points.size() / BLOCKS);
  }
}
