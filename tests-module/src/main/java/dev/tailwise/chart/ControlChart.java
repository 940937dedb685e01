package dev.tailwise.chart;

import dev.tailwise.chart.estimating.Autoregression;
import dev.tailwise.chart.estimating.StudySettings;
import dev.tailwise.chart.judging.Study;
import dev.tailwise.chart.limits.EstimateError;
import dev.tailwise.chart.limits.Kind;
import dev.tailwise.chart.limits.Settings;
import dev.tailwise.chart.limits.ShewhartRate;
import dev.tailwise.chart.points.PackedList;
import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.points.Scale;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.Transform;
import dev.tailwise.summary.VectorSummary;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A kind of control chart, with its settings. Immutable.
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
    T2("T² chart"),
    /** The multivariate exponentially weighted moving average, for small lasting shifts. */
    MEWMA("MEWMA chart"),
    /** The determinant of each subgroup's covariance, for a growing spread. */
    GENERALIZED_VARIANCE("Generalized variance chart"),
    /** One variable's single values, with their moving ranges. */
    INDIVIDUALS("Individuals chart"),
    /** One variable's subgroup means, with their ranges. */
    XBAR_R("Xbar–R chart"),
    /** One variable's subgroup means, with their standard deviations. */
    XBAR_S("Xbar–S chart"),
    /** The exponentially weighted moving average of one variable, for small lasting shifts. */
    EWMA("EWMA chart"),
    /** The share of the items that are faulty. */
    P("p chart"),
    /** The number of faulty items. */
    NP("np chart"),
    /** The number of faults in like amounts of material. */
    C("c chart"),
    /** The number of faults for each unit of material. */
    U("u chart");

    private final String title;

    Type(String title) {
      this.title = title;
    }

    /** {@return whether it charts one variable in its own units, between two limits} */
    public boolean isOfOneVariable() {
      return kind().isOfOneVariable();
    }

    /** {@return whether it charts counts, by the binomial or the Poisson distribution} */
    public boolean isOfCounts() {
      return kind().isOfCounts();
    }

    /** {@return whether it charts a moving average, and so has a λ} */
    public boolean isAveraged() {
      return kind().isAveraged();
    }

    /**
     * {@return the name of what its companion chart shows, such as "range", if it is a Shewhart
     * chart}
     */
    public Optional<String> spreadName() {
      return kind().spread().map(own -> own.title);
    }

    Kind kind() {
      return Kind.valueOf(name());
    }
  }

  final Settings settings;
  final StudySettings options;

  ControlChart(Settings settings, StudySettings options) {
    this.settings = settings;
    this.options = options;
  }

  /**
   * {@return the chart of Hotelling's T² = n(x̄ − μ)ᵀS⁻¹(x̄ − μ), for a point of n observations}
   *
   * <p>Limits allow for the estimation of μ and S (Tracy, Young and Mason, 1992; Alt, 1985): they
   * come from the beta distribution for individuals in Phase I, and otherwise from F. They come
   * from chi-square if the parameters are known, and in Phase I with successive differences.
   */
  public static ControlChart tSquared() {
    return of(Type.T2);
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
    return of(Type.MEWMA).withLambda(lambda);
  }

  /**
   * {@return the chart of |S|/|S₀|, the determinant of a subgroup's covariance over the baseline's}
   * It has an upper limit only, from the distribution of a ratio of Wishart determinants. Each
   * subgroup needs more observations than there are variables.
   */
  public static ControlChart generalizedVariance() {
    return of(Type.GENERALIZED_VARIANCE);
  }

  /**
   * {@return a chart of any type, with λ = 0.1 if it has one}
   *
   * <p>A chart of one variable has its limits three standard errors from the mean, and treats the
   * estimates as known. σ is the mean moving range over d₂, the mean range over d₂, or the mean
   * standard deviation over c₄; for an EWMA, the first or the last. A chart of counts takes each
   * {@linkplain Subgroup#among among} its items or material.
   *
   * @param type what is charted
   */
  public static ControlChart of(Type type) {
    return new ControlChart(Settings.usual(type.kind()), StudySettings.NONE);
  }

  /**
   * {@return this chart with another weight for each new point of its moving average}
   *
   * @param weight λ, from 0.01 to 1
   * @throws IllegalArgumentException if it is out of range, or the chart has no moving average
   */
  public ControlChart withLambda(double weight) {
    Require.that(type().isAveraged(), "only a moving average has a λ");
    return new ControlChart(
        new Settings(settings.kind(), alpha(), weight, settings.rules(), false), options);
  }

  /**
   * {@return this Shewhart chart with other rules beside that of the limits}
   *
   * @param others the rules, which replace any given before
   * @throws IllegalArgumentException for a further rule on any other chart
   */
  public ControlChart withRules(Collection<Rule> others) {
    return new ControlChart(
        new Settings(
            settings.kind(),
            alpha(),
            lambda(),
            others.stream().map(Rule::pattern).toList(),
            settings.byProbability()),
        options);
  }

  /** {@return the rules in force} */
  public List<Rule> rules() {
    return settings.rules().stream().map(Rule::of).toList();
  }

  /**
   * {@return the share of points in control that signal} It is alpha, except on a Shewhart chart,
   * where it includes the chart of spread and the rules. With rules it is simulated, to two digits.
   * That of counts depends on their rate, so only a {@link ChartResult#falseAlarmRate result} has
   * it.
   *
   * @param size the number of observations in a point, at least 1
   */
  public double falseAlarmRate(int size) {
    Require.that(size >= 1, "a point has at least 1 observation");
    return settings
        .kind()
        .spread()
        .map(spread -> ShewhartRate.of(settings, spread, size, EstimateError.NONE))
        .orElse(alpha());
  }

  /**
   * {@return this chart with another false-alarm rate; the default is 0.0027} For MEWMA it is the
   * reciprocal of the {@linkplain #withRunLength run length}, not a probability for each point. A
   * chart of counts then has limits with at most half of it beyond each, in place of those at 3σ.
   *
   * @param rate strictly between 0 and 1; for MEWMA, from 1e-6 to 0.5
   * @throws IllegalArgumentException if the rate is out of range
   */
  public ControlChart withAlpha(double rate) {
    return new ControlChart(
        new Settings(settings.kind(), rate, lambda(), settings.rules(), true), options);
  }

  /**
   * {@return this chart with another in-control average run length} It sets alpha to the
   * reciprocal. The run length holds for T², MEWMA and the generalized variance. On a chart of one
   * variable it only places the limits: the chart of spread and the rules shorten it, and an EWMA's
   * is longer.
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
    return with(next -> next.successiveDifferences = true);
  }

  /**
   * {@return this chart with some points left out of the estimate} They are still charted, but
   * never signal.
   *
   * @param labels the labels of those points, which replace any given before
   */
  public ControlChart withExcluded(Collection<String> labels) {
    return with(next -> next.excluded = new LinkedHashSet<>(labels));
  }

  /**
   * {@return this chart with its baseline estimated from the bulk of the individuals} The others
   * are found by a reweighted, deterministic minimum covariance determinant, and can signal. It
   * takes 2p + 8 points.
   */
  public ControlChart withRobustEstimate() {
    return with(next -> next.robust = true);
  }

  /**
   * {@return this chart for the errors of an autoregression of each variable} That takes out what
   * the rows before predict. A lasting shift then shows mostly where it begins.
   *
   * @param order how many rows before predict a row: from 1 to 50, or 0 for none
   * @throws IllegalArgumentException if it is out of range
   */
  public ControlChart withLags(int order) {
    Require.that(
        order >= 0 && order <= Autoregression.MAX_LAGS,
        "the number of lags must be from 0 to 50, but is " + order);
    return with(next -> next.lags = order);
  }

  /**
   * {@return this chart for principal components of the standardised variables} A point has their
   * T², and the squared residual as its {@link ChartPoint#companion}; each has half the false-alarm
   * rate. There may then be more variables than points, or dependent ones.
   *
   * @param count how many components, at least 1
   * @throws IllegalArgumentException if it is less, or this is a chart of the generalized variance
   */
  public ControlChart withComponents(int count) {
    Require.that(count >= 1, "the number of components must be at least 1, but is " + count);
    return withComponents().with(next -> next.components = count);
  }

  /**
   * {@return the same for as many components as stand out from noise}
   *
   * @throws IllegalArgumentException if this is a chart of the generalized variance
   */
  public ControlChart withComponents() {
    Require.that(
        type() != Type.GENERALIZED_VARIANCE, "the generalized variance takes no components");
    return with(next -> next.components = StudySettings.AUTOMATIC);
  }

  /**
   * {@return this chart with a limit from the baseline's own data} Each tenth of the points is
   * judged against the rest, and a scaled chi-square is fitted to those statistics. Alpha is then
   * the share of points that signal, for a MEWMA too.
   */
  public ControlChart withCalibration() {
    return with(next -> next.leftOutBlocks = true);
  }

  /**
   * {@return this chart with a limit fitted to further data} With {@link #withCalibration()} too,
   * both sets of statistics are pooled.
   *
   * @param further points of a process in control that are not in the baseline, in time order
   * @throws IllegalArgumentException if there are none
   */
  public ControlChart withCalibrationOn(List<Subgroup> further) {
    Require.that(!further.isEmpty(), "there are no points to calibrate on");
    Points packed = PackedList.pack(further, 1);
    return with(next -> next.further = new PackedList<>(() -> packed, Subgroup::new));
  }

  /**
   * {@return this chart for data on another scale} Give it every value in its own units: the study
   * transforms the past data and any to calibrate on, and the baseline's monitors transform new
   * data. Means, limits and charted values are on the scale, which is saved with the baseline. A
   * value that the transform does not {@linkplain Transform#accepts accept} is refused.
   *
   * @param transform what is applied to every variable
   */
  public ControlChart withScale(Transform transform) {
    return with(next -> next.scale = Scale.applying(Objects.requireNonNull(transform)));
  }

  /**
   * {@return this chart of counts with limits as wide as their moving ranges call for} That is
   * Laney's (2002) p′ or u′ chart, for counts that vary more than their distribution allows.
   */
  public ControlChart withOverdispersion() {
    return with(next -> next.overdispersed = true);
  }

  /**
   * {@return this chart with a baseline for each product, grade or mode} Each point is judged by
   * that of its own {@linkplain Subgroup#at level}, and one whose level the baseline lacks signals.
   *
   * @param name what the levels are levels of, such as "grade"
   * @throws IllegalArgumentException if it is ""
   */
  public ControlChart withLevelsOf(String name) {
    Require.that(!name.isEmpty(), "the levels need a name");
    return with(next -> next.by = name);
  }

  /** {@return what is charted} */
  public Type type() {
    return Type.valueOf(settings.kind().name());
  }

  /** {@return the false-alarm rate, which is the reciprocal of the run length in control} */
  public double alpha() {
    return settings.alpha();
  }

  /** {@return the weight of each new point, which is 1 except in a moving average} */
  public double lambda() {
    return settings.lambda();
  }

  private ControlChart with(Consumer<StudySettings> change) {
    return new ControlChart(settings, options.with(change));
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
    return new ChartResult(
        new Study(settings, options, PackedList.pack(points, variables.size()), variables));
  }

  @Override
  public String toString() {
    return type().title;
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
    return List.of(settings, options);
  }
}
