package dev.tailwise.chart;

import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.VectorSummary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A kind of multivariate control chart, with its settings. Immutable.
 *
 * <pre>{@code
 * Baseline baseline = ControlChart.tSquared().study(pastRows).baseline();
 * ChartPoint point = baseline.monitor().observe(20.1, 4.93);
 * }</pre>
 */
public final class ControlChart {
  /** The statistics that can be charted. */
  public enum Type {
    /** Hotelling's T², for shifts of the mean. */
    T2,
    /** The multivariate exponentially weighted moving average, for small lasting shifts. */
    MEWMA,
    /** The determinant of each subgroup's covariance, for a growing spread. */
    GENERALIZED_VARIANCE
  }

  /** The false-alarm rate of three-sigma limits. */
  private static final double DEFAULT_ALPHA = 0.0027;

  private static final double MIN_LAMBDA = 0.01;
  private static final double MAX_RUN_LENGTH = 1e6;

  private final Type type;
  private final double alpha;
  private final double lambda;
  private final boolean successiveDifferences;
  private final Set<String> excluded;

  private ControlChart(
      Type type, double alpha, double lambda, boolean successiveDifferences, Set<String> excluded) {
    Require.level(alpha, "the false-alarm rate");
    Require.that(lambda >= MIN_LAMBDA && lambda <= 1, "λ must be from 0.01 to 1, but is " + lambda);
    Require.that(
        type != Type.MEWMA || (alpha <= 0.5 && alpha >= 1 / MAX_RUN_LENGTH),
        "a MEWMA chart's run length must be from 2 to 1e6");
    this.type = type;
    this.alpha = alpha;
    this.lambda = lambda;
    this.successiveDifferences = successiveDifferences;
    this.excluded = excluded;
  }

  /** {@return the T² chart} */
  public static ControlChart tSquared() {
    return of(Type.T2, DEFAULT_ALPHA, 1);
  }

  /** {@return the MEWMA chart that gives each new point the weight λ, from 0.01 to 1} */
  public static ControlChart mewma(double lambda) {
    return of(Type.MEWMA, DEFAULT_ALPHA, lambda);
  }

  /** {@return the generalized variance chart, for subgroups larger than the number of variables} */
  public static ControlChart generalizedVariance() {
    return of(Type.GENERALIZED_VARIANCE, DEFAULT_ALPHA, 1);
  }

  static ControlChart of(Type type, double alpha, double lambda) {
    return new ControlChart(type, alpha, lambda, false, Set.of());
  }

  /**
   * {@return this chart with another false-alarm rate than 0.0027} For MEWMA, see {@link
   * #withRunLength}.
   */
  public ControlChart withAlpha(double rate) {
    return new ControlChart(type, rate, lambda, successiveDifferences, excluded);
  }

  /**
   * {@return this chart with so many points to a false alarm, on average} It sets alpha to the
   * reciprocal.
   */
  public ControlChart withRunLength(double points) {
    Require.that(
        points > 1 && Double.isFinite(points), "the run length must be above 1, but is " + points);
    return withAlpha(1 / points);
  }

  /** {@return this chart with the covariance of individuals taken from successive differences} */
  public ControlChart withSuccessiveDifferences() {
    return new ControlChart(type, alpha, lambda, true, excluded);
  }

  /** {@return this chart with the points of these labels left out of the estimate} */
  public ControlChart withExcluded(Collection<String> labels) {
    return new ControlChart(
        type, alpha, lambda, successiveDifferences, new LinkedHashSet<>(labels));
  }

  /** {@return what is charted} */
  public Type type() {
    return type;
  }

  /** {@return the false-alarm rate, which is the reciprocal of the run length in control} */
  public double alpha() {
    return alpha;
  }

  /** {@return the weight of each new point, which is 1 except in a MEWMA chart} */
  public double lambda() {
    return lambda;
  }

  /**
   * Returns whether an estimate is consistent with this chart's estimator and exclusions. A label
   * that may have dropped out of a truncated history is assumed to have been excluded.
   */
  boolean fits(Estimate estimate, List<PastPoint> history) {
    boolean historyIsTruncated = history.size() < estimate.points && !history.isEmpty();
    return (!successiveDifferences || estimate.source == Estimate.Source.SUCCESSIVE_DIFFERENCES)
        && excluded.stream()
            .allMatch(
                label ->
                    history.stream()
                        .filter(point -> point.label().equals(label))
                        .findAny()
                        .map(PastPoint::isExcluded)
                        .orElse(historyIsTruncated));
  }

  /** Phase I for individuals, labelled 1, 2 and so on, of variables named x1, x2 and so on. */
  public ChartResult study(double[][] rows) {
    Degenerate.unless(rows.length >= 1, Reason.TOO_FEW_OBSERVATIONS, "there are no observations");
    return study(rows, VectorSummary.empty(rows[0].length).names().toArray(String[]::new));
  }

  /** Phase I for individuals, labelled 1, 2 and so on, with a name for each column. */
  public ChartResult study(double[][] rows, String... variables) {
    return study(
        IntStream.range(0, rows.length)
            .mapToObj(i -> Subgroup.of(Integer.toString(i + 1), rows[i]))
            .toList(),
        List.of(variables));
  }

  /**
   * Phase I: estimates the mean and covariance from the points, and judges each of them. If any has
   * several observations, the covariance is the one within subgroups.
   *
   * @throws IllegalArgumentException naming constant or dependent variables, or if points are too
   *     few
   */
  public ChartResult study(List<Subgroup> points, List<String> variables) {
    Set<String> unknown = new LinkedHashSet<>(excluded);
    points.forEach(point -> unknown.remove(point.label()));
    Require.that(
        unknown.isEmpty(),
        "there is no point to exclude with the label " + String.join(", ", unknown));
    List<Subgroup> included =
        points.stream().filter(point -> !excluded.contains(point.label())).toList();
    Estimate estimate = estimate(variables, included);
    Statistic statistic = statistic(estimate);
    List<ChartPoint> judged = new ArrayList<>();
    for (Subgroup point : points) {
      boolean out = excluded.contains(point.label());
      judged.add(
          new ChartPoint(
              point.label(),
              0,
              point.size(),
              out,
              statistic.evaluate(
                  point, out ? Statistic.Role.EXCLUDED : Statistic.Role.IN_ESTIMATE)));
    }
    return new ChartResult(
        new Baseline(of(type, alpha, lambda), estimate, PastPoint.lastOf(judged), Map.of(), null),
        judged,
        judged.size());
  }

  @Override
  public String toString() {
    return switch (type) {
      case T2 -> "T² chart";
      case MEWMA -> "MEWMA chart";
      case GENERALIZED_VARIANCE -> "Generalized variance chart";
    };
  }

  Statistic statistic(Estimate estimate) {
    return switch (type) {
      case T2 -> new TSquared(estimate, alpha);
      case MEWMA -> new Mewma(estimate, lambda, 1 / alpha);
      case GENERALIZED_VARIANCE -> new GeneralizedVariance(estimate, alpha);
    };
  }

  private Estimate estimate(List<String> variables, List<Subgroup> points) {
    if (points.stream().anyMatch(point -> point.size() > 1)) {
      Require.that(
          !successiveDifferences, "successive differences are for individuals, not subgroups");
      return Estimate.ofSubgroups(
          points.stream().map(point -> point.addTo(VectorSummary.empty(variables))).toList());
    }
    VectorSummary all = VectorSummary.empty(variables);
    points.forEach(point -> point.addTo(all));
    return successiveDifferences
        ? Estimate.ofSuccessiveDifferences(all, points)
        : Estimate.ofIndividuals(all);
  }
}
