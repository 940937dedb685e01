package dev.tailwise.chart.points;

import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Enclosure;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The exact means and covariances of some complete points, of which there is at least one. */
public final class ExactSums {
  /** From so many multiplications, the threads share them. */
  private static final long MANY_PRODUCTS = 20_000_000;

  /** The products of larger whole numbers are beyond a double. */
  private static final int MOST_BITS = 900;

  /** A covariance matrix, as whole numbers over one divisor. */
  public final class Scatter {
    /** The rows end at the diagonal. */
    private final BigInteger[][] products;

    private final BigDecimal divisor;

    private Scatter(BigInteger[][] products, BigInteger factor, long df) {
      this.products = products;
      divisor = Decimals.times(new BigDecimal(factor), df);
    }

    public BigDecimal entry(int i, int j) {
      return Decimals.divide(
          new BigDecimal(products[Math.max(i, j)][Math.min(i, j)], scales[i] + scales[j]), divisor);
    }

    /** Returns the correlations below the diagonal, each correctly rounded or else NaN. */
    public double[][] correlations() {
      Enclosure[] roots = new Enclosure[products.length];
      Arrays.setAll(
          roots,
          i ->
              Enclosure.of(
                      products[i][i].bitLength() > MOST_BITS ? BigInteger.ZERO : products[i][i])
                  .sqrt());
      return byRow(
              i -> {
                double[] row = new double[i];
                for (int j = 0; j < i; j++) {
                  row[j] =
                      roots[i].hi() > 0 && roots[j].hi() > 0
                          ? Enclosure.of(products[i][j]).over(roots[i].times(roots[j])).rounded()
                          : Double.NaN;
                }
                return row;
              })
          .toArray(double[][]::new);
    }
  }

  private final Points points;
  private final int[] scales;
  private final WholeColumn[] columns;
  private final BigInteger[] sums;

  public ExactSums(Points points) {
    this.points = points;
    scales =
        IntStream.range(0, points.dimension()).map(i -> WholeColumn.scale(points, i)).toArray();
    columns = columns(points);
    sums = Stream.of(columns).map(column -> column.sum(false)).toArray(BigInteger[]::new);
  }

  public BigDecimal sum(int variable) {
    return new BigDecimal(sums[variable], scales[variable])
        .add(Decimals.times(points.values(variable).get(0), points.rowCount()));
  }

  public BigDecimal mean(int variable) {
    return Decimals.mean(sum(variable), points.rowCount());
  }

  /** Returns the sample covariance of all the rows. */
  public Scatter total() {
    BigInteger n = BigInteger.valueOf(points.rowCount());
    return new Scatter(
        lower((i, j) -> columns[i].dot(columns[j]).multiply(n).subtract(sums[i].multiply(sums[j]))),
        n,
        points.rowCount() - 1L);
  }

  /**
   * Returns the covariance within the subgroups, pooled. Those of each size are summed together.
   */
  public Scatter within() {
    Map<Integer, Points> bySize = bySize();
    BigInteger common =
        bySize.keySet().stream()
            .map(BigInteger::valueOf)
            .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)));
    BigInteger[][] all = lower((i, j) -> BigInteger.ZERO);
    for (Map.Entry<Integer, Points> some : bySize.entrySet()) {
      WholeColumn[] own =
          some.getValue().size() == points.size() ? columns : columns(some.getValue());
      WholeColumn[] totals =
          Stream.of(own).map(column -> column.sums(some.getKey())).toArray(WholeColumn[]::new);
      BigInteger share = common.divide(BigInteger.valueOf(some.getKey()));
      BigInteger[][] before = all;
      all =
          lower(
              (i, j) ->
                  before[i][j]
                      .add(own[i].dot(own[j]).multiply(common))
                      .subtract(totals[i].dot(totals[j]).multiply(share)));
    }
    return new Scatter(all, common, (long) points.rowCount() - points.size());
  }

  /**
   * Returns half the mean product of the differences between neighbours (Holmes and Mergen, 1993).
   */
  public Scatter differences() {
    WholeColumn[] steps =
        Stream.of(columns).map(column -> column.steps(at -> true)).toArray(WholeColumn[]::new);
    return new Scatter(
        lower((i, j) -> steps[i].dot(steps[j])), BigInteger.TWO, points.rowCount() - 1L);
  }

  /**
   * Returns the sum of the first variable's moving ranges, to each row that follows the one before.
   */
  public BigDecimal movingRanges(IntPredicate follows) {
    return new BigDecimal(columns[0].steps(follows).sum(true), scales[0]);
  }

  /** Returns the subgroups of each size above 1. */
  public Map<Integer, Points> bySize() {
    Map<Integer, IntStream.Builder> indices = new TreeMap<>();
    IntStream.Builder own = IntStream.builder();
    for (int i = 0; i < points.size(); i++) {
      own =
          i > 0 && points.size(i) == points.size(i - 1)
              ? own
              : indices.computeIfAbsent(points.size(i), size -> IntStream.builder());
      own.add(i);
    }
    indices.remove(1);
    Map<Integer, Points> bySize = new TreeMap<>();
    indices.forEach((size, some) -> bySize.put(size, points.select(some.build().toArray())));
    return bySize;
  }

  /** Returns the sum of a measure of the first variable's spread in some subgroups of one size. */
  public BigDecimal spreads(
      Points alike,
      ToDoubleFunction<double[]> measure,
      Function<List<BigDecimal>, BigDecimal> exactly) {
    WholeColumn column =
        alike.size() == points.size() ? columns[0] : WholeColumn.of(alike, 0, scales[0]);
    return column.sumOf(alike.size(0), measure, exactly).scaleByPowerOfTen(-scales[0]);
  }

  private WholeColumn[] columns(Points some) {
    return IntStream.range(0, scales.length)
        .mapToObj(i -> WholeColumn.of(some, i, scales[i]))
        .toArray(WholeColumn[]::new);
  }

  private BigInteger[][] lower(BiFunction<Integer, Integer, BigInteger> entry) {
    return byRow(
            i -> {
              BigInteger[] row = new BigInteger[i + 1];
              Arrays.setAll(row, j -> entry.apply(i, j));
              return row;
            })
        .toArray(BigInteger[][]::new);
  }

  private <T> Stream<T> byRow(IntFunction<T> row) {
    IntStream rows = IntStream.range(0, scales.length);
    return ((long) points.rowCount() * scales.length * scales.length > MANY_PRODUCTS
            ? rows.parallel()
            : rows)
        .mapToObj(row);
  }
}
