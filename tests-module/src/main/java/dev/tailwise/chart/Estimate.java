package dev.tailwise.chart;

import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Covariance;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.NormalSpread;
import dev.tailwise.internal.Centre;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.internal.WholeColumns;
import dev.tailwise.summary.VectorSummary;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A process's mean and covariance, and how they were estimated, which determines the control
 * limits.
 *
 * <p>On construction each covariance is rounded to 34 significant digits, and each mean to the
 * place of the 34th digit of its standard deviation. A baseline that is saved and restored is then
 * identical to the one in memory.
 */
final class Estimate implements ProcessFit, Whitening {
  /**
   * Where the mean and covariance came from. These names are written to the baseline's file, so
   * they must not change.
   */
  enum Source {
    KNOWN,
    INDIVIDUALS,
    SUCCESSIVE_DIFFERENCES,
    SUBGROUPS,
    MOVING_RANGES,
    RANGES,
    STANDARD_DEVIATIONS;

    /** Returns whether this estimates the σ of one variable from a mean spread. */
    boolean isOfSpread() {
      return this == MOVING_RANGES || this == RANGES || this == STANDARD_DEVIATIONS;
    }
  }

  private static final int MEAN_DIGITS = 33;

  final Source source;
  final List<String> names;

  /** The numbers of observations and of points, both 0 if the parameters are known. */
  final long count;

  final long points;
  final Covariance covariance;
  private final BigDecimal[] mean;
  private final Centre[] centres;
  private final double[] deviations;

  /** The rows of a lower triangular matrix. */
  private final double[][] whitening;

  private final double[] squaredLengths;

  Estimate(
      Source source,
      List<String> names,
      long count,
      long points,
      IntFunction<BigDecimal> centre,
      BiFunction<Integer, Integer, BigDecimal> entry) {
    this(source, names, count, points, centre, entry, null);
  }

  /** Takes the correlations too, if they are known, and then reads the entries only on demand. */
  private Estimate(
      Source source,
      List<String> names,
      long count,
      long points,
      IntFunction<BigDecimal> centre,
      BiFunction<Integer, Integer, BigDecimal> entry,
      double @Nullable [][] correlations) {
    this.source = source;
    this.names = List.copyOf(names);
    this.count = count;
    this.points = points;
    int p = names.size();
    Require.that(
        p >= 1 && Set.copyOf(names).size() == p,
        "a chart needs at least 1 variable, and each must have its own name");
    requireEnoughPoints();
    BiFunction<Integer, Integer, BigDecimal> rounded =
        entry.andThen(value -> Decimals.reported(value).stripTrailingZeros());
    covariance =
        correlations == null
            ? Covariance.of(
                names, rounded, source == Source.SUBGROUPS ? " within the subgroups" : "")
            : Covariance.of(names, rounded, correlations);
    whitening = covariance.whitening();
    squaredLengths = new double[p];
    for (double[] row : whitening) {
      for (int j = 0; j < row.length; j++) {
        squaredLengths[j] += row[j] * row[j];
      }
    }
    mean = new BigDecimal[p];
    deviations = new double[p];
    for (int i = 0; i < p; i++) {
      BigDecimal deviation = covariance.standardDeviation(i);
      mean[i] =
          centre
              .apply(i)
              .setScale(MEAN_DIGITS - Digits.exponent(deviation), RoundingMode.HALF_EVEN)
              .stripTrailingZeros();
      Require.finite(mean[i].doubleValue(), "a mean");
      deviations[i] = deviation.doubleValue();
      Degenerate.unless(
          deviations[i] >= Double.MIN_NORMAL && Double.isFinite(deviations[i]),
          Reason.OVERFLOW,
          "the standard deviation of \"" + names.get(i) + "\" is beyond the range of a double");
    }
    centres = Centre.of(mean);
  }

  static Estimate known(List<String> variables, BigDecimal[] mean, BigDecimal[][] covariance) {
    int p = variables.size();
    Require.that(
        mean.length == p,
        "there are " + p + " variables, but " + Digits.count(mean.length, "mean"));
    Require.that(
        covariance.length == p && Arrays.stream(covariance).allMatch(row -> row.length == p),
        "the covariance matrix of " + Digits.count(p, "variable") + " must be " + p + "×" + p);
    return new Estimate(
        Source.KNOWN,
        variables,
        0,
        0,
        i -> Decimals.bounded(mean[i]),
        Covariance.mirrored((i, j) -> Decimals.bounded(covariance[i][j])));
  }

  static Estimate ofIndividuals(List<String> names, WholeColumns sums, long n) {
    return new Estimate(
        Source.INDIVIDUALS,
        names,
        n,
        n,
        i -> Decimals.mean(sums.sum(i, n), n),
        (i, j) -> Decimals.divide(Decimals.divide(sums.scaledProducts(i, j), n), n - 1),
        sums.correlations());
  }

  static Estimate ofIndividuals(VectorSummary all) {
    return new Estimate(
        Source.INDIVIDUALS,
        all.names(),
        all.count(),
        all.count(),
        i -> all.variable(i).decimalMean(),
        (i, j) -> Decimals.divide(all.sumOfDeviationProducts(i, j), all.count() - 1));
  }

  /** Half the mean product of the differences between neighbours (Holmes and Mergen, 1993). */
  static Estimate ofSuccessiveDifferences(VectorSummary all, List<Subgroup> individuals) {
    return new Estimate(
        Source.SUCCESSIVE_DIFFERENCES,
        all.names(),
        all.count(),
        all.count(),
        i -> all.variable(i).decimalMean(),
        (i, j) -> {
          BigDecimal sum = BigDecimal.ZERO;
          for (int k = 1; k < individuals.size(); k++) {
            Subgroup now = individuals.get(k);
            Subgroup before = individuals.get(k - 1);
            sum =
                sum.add(
                    now.sum(i)
                        .subtract(before.sum(i))
                        .multiply(now.sum(j).subtract(before.sum(j))));
          }
          return Decimals.divide(sum, 2 * (all.count() - 1));
        });
  }

  static Estimate ofSubgroups(Collection<VectorSummary> subgroups) {
    Degenerate.unless(!subgroups.isEmpty(), Reason.TOO_FEW_OBSERVATIONS, "there are no subgroups");
    VectorSummary all = VectorSummary.empty(subgroups.iterator().next().names());
    for (VectorSummary subgroup : subgroups) {
      Degenerate.unless(
          subgroup.count() > 0, Reason.TOO_FEW_OBSERVATIONS, "a subgroup has no observations");
      all.merge(subgroup);
    }
    return new Estimate(
        Source.SUBGROUPS,
        all.names(),
        all.count(),
        subgroups.size(),
        i -> all.variable(i).decimalMean(),
        Covariance.pooledEntries(subgroups));
  }

  /** Returns the estimate of the other variables. */
  Estimate without(BitSet absent) {
    int[] kept = IntStream.range(0, dimension()).filter(i -> !absent.get(i)).toArray();
    return new Estimate(
        source,
        Arrays.stream(kept).mapToObj(names::get).toList(),
        count,
        points,
        i -> mean[kept[i]],
        (i, j) -> covariance.entry(kept[i], kept[j]));
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public int dimension() {
    return names.size();
  }

  @Override
  public long count() {
    return count;
  }

  @Override
  public long points() {
    return points;
  }

  @Override
  public BigDecimal covariance(int first, int second) {
    return covariance.entry(first, second);
  }

  @Override
  public Statistic statistic(ControlChart chart) {
    return chart.type().statistic(this, chart);
  }

  @Override
  public BigDecimal mean(int variable) {
    return mean[variable];
  }

  /**
   * Returns the degrees of freedom of the covariance estimate. For successive differences they are
   * the effective ones, 2(m − 1)²/(3m − 4): those of a Wishart estimate with the same variance.
   */
  double degreesOfFreedom() {
    return switch (source) {
      case KNOWN -> Double.POSITIVE_INFINITY;
      case INDIVIDUALS -> count - 1.0;
      case SUCCESSIVE_DIFFERENCES -> 2 * (count - 1.0) * (count - 1.0) / (3.0 * count - 4);
      case SUBGROUPS, RANGES, STANDARD_DEVIATIONS -> (double) (count - points);
      case MOVING_RANGES -> NormalSpread.movingRangeDegreesOfFreedom(count - 1);
    };
  }

  /** Returns each value's distance from the mean, in standard deviations. */
  double[] standardised(double[] values) {
    requireDimension(values.length);
    double[] z = new double[values.length];
    for (int i = 0; i < z.length; i++) {
      z[i] = centres[i].from(Require.finite(values[i], "an observation")) / deviations[i];
    }
    return z;
  }

  /** Returns the distance of a subgroup's means from the mean, in standard errors. */
  double[] standardised(Subgroup subgroup) {
    if (subgroup.size() == 1 && subgroup.absent().isEmpty()) {
      requireDimension(subgroup.dimension());
      double[] z = new double[centres.length];
      boolean finite = true;
      for (int i = 0; i < z.length; i++) {
        z[i] = centres[i].from(subgroup.sum(i)) / deviations[i];
        finite &= Double.isFinite(z[i]);
      }
      if (finite) {
        return z;
      }
    }
    BigDecimal[] sumsOfDeviations = sumsOfDeviations(subgroup);
    double root = Math.sqrt(subgroup.size());
    double[] z = new double[sumsOfDeviations.length];
    for (int i = 0; i < z.length; i++) {
      z[i] =
          sumsOfDeviations[i]
                  .divide(covariance.standardDeviation(i), Decimals.NEARLY_DOUBLE)
                  .doubleValue()
              / root;
    }
    return z;
  }

  /** Returns Σ(x − mean) over a subgroup for each variable, exactly. */
  BigDecimal[] sumsOfDeviations(Subgroup subgroup) {
    requireDimension(subgroup.dimension());
    BigDecimal[] sumsOfDeviations = new BigDecimal[dimension()];
    Arrays.setAll(
        sumsOfDeviations,
        i ->
            subgroup.absent().get(i)
                ? BigDecimal.ZERO
                : subgroup.sum(i).subtract(Decimals.times(mean[i], subgroup.size())));
    return sumsOfDeviations;
  }

  /** Returns the positions of the points whose T² is not below a bound, without making objects. */
  BitSet reaching(Individuals points, double bound) {
    BitSet found = new BitSet();
    double[] z = new double[centres.length];
    for (int k = 0; k < points.size(); k++) {
      points.standardise(k, centres, deviations, z);
      if (!(squaredLength(z) < bound)) {
        found.set(k);
      }
    }
    return found;
  }

  private double squaredLength(double[] z) {
    double sum = 0;
    for (double[] row : whitening) {
      double w = Vectors.dot(row, z);
      sum += w * w;
    }
    return sum;
  }

  @Override
  public double[] whitened(double[] z) {
    double[] w = new double[z.length];
    for (int i = 0; i < z.length; i++) {
      w[i] = Vectors.dot(whitening[i], z);
    }
    return w;
  }

  @Override
  public double[] alongVariables(double[] w) {
    double[] along = new double[w.length];
    for (int i = 0; i < w.length; i++) {
      Vectors.add(along, w[i], whitening[i]);
    }
    return along;
  }

  @Override
  public double[] squaredLengths() {
    return squaredLengths;
  }

  private void requireEnoughPoints() {
    int p = dimension();
    String chart = "a chart of " + Digits.count(p, "variable");
    if (source == Source.SUBGROUPS) {
      Degenerate.unless(
          points >= 2,
          Reason.TOO_FEW_OBSERVATIONS,
          "too few points: a chart needs at least 2 subgroups, but has " + points);
      Degenerate.unless(
          count - points >= p,
          Reason.TOO_FEW_OBSERVATIONS,
          "too few observations: "
              + chart
              + " in "
              + points
              + " subgroups needs at least "
              + (points + p)
              + ", but has "
              + count);
    } else if (source.isOfSpread()) {
      Require.that(
          p == 1 && points >= 2 && count >= points,
          "this estimate is for one variable and at least 2 points");
    } else if (source != Source.KNOWN) {
      long needed = source == Source.INDIVIDUALS ? p + 2L : 3L * p / 2 + 2;
      Degenerate.unless(
          count >= needed,
          Reason.TOO_FEW_OBSERVATIONS,
          "too few points: " + chart + " needs at least " + needed + ", but has " + count);
    }
  }
}
