package dev.tailwise.chart;

import dev.tailwise.inference.DegenerateDataException;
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

  /**
   * {@return the chart of Hotelling's T² = n(x̄ − μ)ᵀS⁻¹(x̄ − μ), for a point of n observations}
   *
   * <p>Limits allow for the estimation of μ and S (Tracy, Young and Mason, 1992; Alt, 1985): they
   * come from the beta distribution for individuals in Phase I, and otherwise from F. They come
   * from chi-square if the parameters are known, and in Phase I with successive differences.
   */
  public static ControlChart tSquared() {
    return of(Type.T2, DEFAULT_ALPHA, 1);
  }

  /**
   * {@return the MEWMA chart of Lowry, Woodall, Champ and Rigdon (1992)}
   *
   * <p>It charts the T² of Zᵢ = λ(xᵢ − μ) + (1 − λ)Zᵢ₋₁, where Z₀ = 0, with the steady-state
   * covariance λ/(2 − λ)·Σ. The limit gives the in-control average run length 1/alpha, by Rigdon's
   * (1995) integral equation, and treats μ and Σ as known.
   *
   * @param lambda λ, the weight of each new point, from 0.01 to 1
   * @throws IllegalArgumentException if λ is out of range
   */
  public static ControlChart mewma(double lambda) {
    return of(Type.MEWMA, DEFAULT_ALPHA, lambda);
  }

  /**
   * {@return the chart of |S|/|S₀|, the determinant of a subgroup's covariance over the baseline's}
   * It has an upper limit only, from the distribution of a ratio of Wishart determinants. Each
   * subgroup needs more observations than there are variables.
   */
  public static ControlChart generalizedVariance() {
    return of(Type.GENERALIZED_VARIANCE, DEFAULT_ALPHA, 1);
  }

  static ControlChart of(Type type, double alpha, double lambda) {
    return new ControlChart(type, alpha, lambda, false, Set.of());
  }

  /**
   * {@return this chart with another false-alarm rate; the default is 0.0027} For MEWMA it is the
   * reciprocal of the {@linkplain #withRunLength run length}, not a probability for each point.
   *
   * @param rate strictly between 0 and 1; for MEWMA, from 1e-6 to 0.5
   * @throws IllegalArgumentException if the rate is out of range
   */
  public ControlChart withAlpha(double rate) {
    return new ControlChart(type, rate, lambda, successiveDifferences, excluded);
  }

  /**
   * {@return this chart with another in-control average run length} It sets alpha to the
   * reciprocal.
   *
   * @param points the mean number of points to a false alarm: finite and above 1; for MEWMA, from 2
   *     to 1e6
   * @throws IllegalArgumentException if the run length is out of range
   */
  public ControlChart withRunLength(double points) {
    Require.that(
        points > 1 && Double.isFinite(points), "the run length must be above 1, but is " + points);
    return withAlpha(1 / points);
  }

  /**
   * {@return this chart with the covariance of individuals estimated from successive differences}
   * With dᵢ = xᵢ₊₁ − xᵢ it is Σdᵢdᵢᵀ / (2(m − 1)) (Holmes and Mergen, 1993), which a shift during
   * Phase I inflates less than it does the sample covariance.
   */
  public ControlChart withSuccessiveDifferences() {
    return new ControlChart(type, alpha, lambda, true, excluded);
  }

  /**
   * {@return this chart with some points left out of the estimate} They are still charted, but
   * never signal.
   *
   * @param labels the labels of those points, which replace any given before
   */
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

  /**
   * Runs Phase I on individuals, labelled 1, 2 and so on, of variables named x1, x2 and so on.
   *
   * @param rows a row for each observation, in time order
   * @return the points and the baseline
   * @throws DegenerateDataException as {@link #study(List, List)} does
   * @throws IllegalArgumentException if the rows differ in length, a value is not finite, or an
   *     excluded label matches no point
   */
  public ChartResult study(double[][] rows) {
    Degenerate.unless(rows.length >= 1, Reason.TOO_FEW_OBSERVATIONS, "there are no observations");
    return study(rows, VectorSummary.empty(rows[0].length).names().toArray(String[]::new));
  }

  /**
   * Runs Phase I on individuals, labelled 1, 2 and so on.
   *
   * @param rows a row for each observation, in time order
   * @param variables a distinct name for each column
   * @return the points and the baseline
   * @throws IllegalArgumentException if a value is not finite, or as {@link #study(List, List)}
   *     does
   */
  public ChartResult study(double[][] rows, String... variables) {
    return study(
        IntStream.range(0, rows.length)
            .mapToObj(i -> Subgroup.of(Integer.toString(i + 1), rows[i]))
            .toList(),
        List.of(variables));
  }

  /**
   * Runs Phase I: estimates the mean and covariance from the points that are not excluded, and
   * compares every point with its limit. If any of those has several observations, the covariance
   * is pooled within subgroups.
   *
   * <p>With p variables it needs p + 2 individuals, or ⌊3p/2⌋ + 2 with successive differences, or
   * at least 2 subgroups with p degrees of freedom within them.
   *
   * @param points the individuals or subgroups, in time order
   * @param variables a distinct name for each variable
   * @return the points and the baseline
   * @throws DegenerateDataException if there are too few points, a variable is constant or linearly
   *     dependent on the others, or the subgroups are too few or too small for the generalized
   *     variance
   * @throws IllegalArgumentException if a name is repeated, the points do not have one value for
   *     each name, an excluded label matches no point, or successive differences are asked of
   *     subgroups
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

  /** {@return whether the other is a chart with the same settings} */
  @Override
  public boolean equals(Object other) {
    return other instanceof ControlChart that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }

  private List<?> state() {
    return List.of(type, alpha, lambda, successiveDifferences, excluded);
  }
}
