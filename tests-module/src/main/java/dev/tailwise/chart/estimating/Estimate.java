package dev.tailwise.chart.estimating;

import dev.tailwise.chart.limits.EstimateError;
import dev.tailwise.chart.limits.Kind;
import dev.tailwise.chart.limits.Spread;
import dev.tailwise.chart.limits.TSquaredDistributions;
import dev.tailwise.chart.points.ExactSums;
import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.points.Scaling;
import dev.tailwise.chart.points.Vectors;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Covariance;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.NormalSpread;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.VectorSummary;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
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
public final class Estimate implements ProcessFit, Whitening {
  /**
   * Where the mean and covariance came from. These names are written to the baseline's file, so
   * they must not change.
   */
  public enum Source {
    KNOWN,
    INDIVIDUALS,
    SUCCESSIVE_DIFFERENCES,
    SUBGROUPS,
    MOVING_RANGES,
    RANGES,
    STANDARD_DEVIATIONS;

    /** Returns whether this estimates the σ of one variable from a mean spread. */
    public boolean isOfSpread() {
      return this == MOVING_RANGES || this == RANGES || this == STANDARD_DEVIATIONS;
    }
  }

  private static final int MEAN_DIGITS = 33;

  public final Source source;
  public final List<String> names;

  /** The numbers of observations and of points, both 0 if the parameters are known. */
  public final long count;

  final long points;
  public final Covariance covariance;
  private final BigDecimal[] mean;
  private final Scaling scaling;

  /** The rows of a lower triangular matrix. */
  private final double[][] whitening;

  private final double[] squaredLengths;

  public Estimate(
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
    requireEnoughPoints(source, p, count, points);
    BiFunction<Integer, Integer, BigDecimal> rounded =
        entry.andThen(value -> Decimals.reported(value).stripTrailingZeros());
    String where = source == Source.SUBGROUPS ? " within the subgroups" : "";
    covariance =
        correlations == null
            ? Covariance.of(names, rounded, where)
            : Covariance.of(names, rounded, correlations, where);
    whitening = covariance.whitening();
    squaredLengths = new double[p];
    for (double[] row : whitening) {
      for (int j = 0; j < row.length; j++) {
        squaredLengths[j] += row[j] * row[j];
      }
    }
    mean = new BigDecimal[p];
    double[] deviations = new double[p];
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
    scaling = new Scaling(mean, deviations);
  }

  public static Estimate known(
      List<String> variables, BigDecimal[] mean, BigDecimal[][] covariance) {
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

  /**
   * Estimates from complete points: within them if any is a subgroup, or else as asked.
   *
   * @param variances changes each variable's variance, if any is to be changed
   */
  static Estimate of(
      List<String> names,
      Points used,
      boolean differences,
      @Nullable BiFunction<Integer, BigDecimal, BigDecimal> variances) {
    Source source =
        used.hasSubgroups()
            ? Source.SUBGROUPS
            : differences ? Source.SUCCESSIVE_DIFFERENCES : Source.INDIVIDUALS;
    requireEnoughPoints(source, names.size(), used.rowCount(), used.size());
    ExactSums sums = new ExactSums(used);
    ExactSums.Scatter scatter =
        used.hasSubgroups() ? sums.within() : differences ? sums.differences() : sums.total();
    return new Estimate(
        source,
        names,
        used.rowCount(),
        used.size(),
        sums::mean,
        (i, j) ->
            variances != null && i.equals(j)
                ? variances.apply(i, scatter.entry(i, i))
                : scatter.entry(i, j),
        variances == null ? scatter.correlations() : null);
  }

  public static Estimate ofIndividuals(VectorSummary all) {
    return new Estimate(
        Source.INDIVIDUALS,
        all.names(),
        all.count(),
        all.count(),
        i -> all.variable(i).decimalMean(),
        (i, j) -> Decimals.divide(all.sumOfDeviationProducts(i, j), all.count() - 1));
  }

  public static Estimate ofSubgroups(Collection<VectorSummary> subgroups) {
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

  /**
   * Returns this estimate with a matrix, in units of the standard deviations, added to the
   * covariance.
   */
  Estimate widenedBy(double[][] added) {
    return new Estimate(
        source,
        names,
        count,
        points,
        this::mean,
        (i, j) ->
            covariance(i, j)
                .add(
                    Decimals.scaled(
                        covariance.standardDeviation(i).multiply(covariance.standardDeviation(j)),
                        added[i][j])));
  }

  @Override
  public Estimate shiftedBy(BigDecimal[] offsets) {
    return new Estimate(
        source, names, count, points, i -> mean[i].add(offsets[i]), this::covariance);
  }

  @Override
  public Optional<ProcessFit> select(int variable) {
    BitSet others = new BitSet();
    others.set(0, dimension());
    others.clear(variable);
    return Optional.of(without(others));
  }

  @Override
  public Scaling scaling() {
    return scaling;
  }

  @Override
  public boolean isOfDifferences() {
    return source == Source.SUCCESSIVE_DIFFERENCES;
  }

  @Override
  public void requireServes(Kind kind) {
    Require.that(!kind.isOfCounts(), "this baseline is of measurements, not of counts");
    Require.that(!kind.isOfOneVariable() || dimension() == 1, ProcessModel.OF_ONE_VARIABLE);
    Require.that(
        kind.isOfOneVariable() || !source.isOfSpread(),
        "this baseline is for charts of one variable");
  }

  @Override
  public <T> T match(
      Function<Estimate, T> ofEstimate,
      Function<ComponentFit, T> ofComponents,
      Function<CountFit, T> ofCounts) {
    return ofEstimate.apply(this);
  }

  /**
   * Returns the distributions of T² for a point of n observations (Tracy, Young and Mason, 1992;
   * Alt, 1985).
   *
   * @param inEstimate whether the point is one of those from which the estimate was made
   */
  public TSquaredDistributions distributions(int n, boolean inEstimate) {
    // For successive differences no closed form is known. Williams and others (2006) advise χ².
    if (source == Source.KNOWN || (inEstimate && isOfDifferences())) {
      return TSquaredDistributions.KNOWN;
    }
    return inEstimate && source == Source.INDIVIDUALS
        ? TSquaredDistributions.ofPast((double) count)
        : TSquaredDistributions.ofNew((double) count, degreesOfFreedom(), inEstimate ? -n : n);
  }

  /** Returns the error of one variable's estimates, beside the mean of so many observations. */
  public EstimateError error(double observations) {
    double df = degreesOfFreedom();
    if (source == Source.RANGES && usualSize() > 1) {
      df =
          Math.min(
              df,
              (double) points
                      * Math.pow(
                          Spread.RANGE.mean(usualSize()) / Spread.RANGE.deviation(usualSize()), 2)
                      / 2
                  + 0.25);
    }
    return source == Source.KNOWN
        ? EstimateError.NONE
        : new EstimateError(observations / (double) count, df);
  }

  /** Returns the T² of some standardised deviations. */
  public double squaredLength(double[] z) {
    double sum = 0;
    for (double[] row : whitening) {
      double w = Vectors.dot(row, z);
      sum += w * w;
    }
    return sum;
  }

  /** Returns the estimate of the other variables. */
  public Estimate without(BitSet absent) {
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
  public BigDecimal mean(int variable) {
    return mean[variable];
  }

  /**
   * Returns the degrees of freedom of the covariance estimate. For successive differences they are
   * the effective ones, 2(m − 1)²/(3m − 4): those of a Wishart estimate with the same variance.
   */
  public double degreesOfFreedom() {
    return switch (source) {
      case KNOWN -> Double.POSITIVE_INFINITY;
      case INDIVIDUALS -> count - 1.0;
      case SUCCESSIVE_DIFFERENCES -> 2 * (count - 1.0) * (count - 1.0) / (3.0 * count - 4);
      case SUBGROUPS, RANGES, STANDARD_DEVIATIONS -> (double) (count - points);
      case MOVING_RANGES -> NormalSpread.movingRangeDegreesOfFreedom(count - 1);
    };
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

  private static void requireEnoughPoints(Source source, int p, long count, long points) {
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
