package dev.tailwise.chart;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.internal.Covariance;
import dev.tailwise.internal.AtomicFile;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Lazy;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.Transform;
import dev.tailwise.summary.VectorSummary;
import dev.tailwise.text.Digits;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A process in control: its mean and covariance, and the chart that watches it. Immutable.
 *
 * <p>A baseline that one release has saved opens in every later one.
 */
public final class Baseline {

  private final ControlChart chart;
  private final ProcessModel model;
  private final ProcessFit fit;
  private final Lazy<String> fingerprint = new Lazy<>(() -> MonitorFormat.digest(this));
  private final List<PastPoint> history;
  private final Map<String, String> properties;
  private final @Nullable Transform transform;

  Baseline(
      ControlChart chart,
      ProcessModel model,
      List<PastPoint> history,
      Map<String, String> properties,
      @Nullable Transform transform) {
    this.transform = transform;
    this.chart = chart;
    this.model = model;
    fit = model.fit();
    Require.that(
        fit instanceof Estimate || chart.type() != ControlChart.Type.GENERALIZED_VARIANCE,
        "the generalized variance takes no components");
    Require.that(
        chart.type().isOfOneVariable()
            ? fit.dimension() == 1 && fit instanceof Estimate && model.calibration() == null
            : !(fit instanceof Estimate estimate && estimate.source.isOfSpread()),
        chart.type().isOfOneVariable()
            ? "this chart takes one variable, and neither components nor calibration"
            : "this baseline is for charts of one variable");
    this.history = List.copyOf(history);
    this.properties = Collections.unmodifiableMap(new TreeMap<>(properties));
  }

  /**
   * {@return a T² baseline whose mean and covariance are known, so that limits are chi-square}
   *
   * @param variables the names of the p variables
   * @param mean the p means
   * @param covariance the p×p covariance matrix of one observation
   * @throws DegenerateDataException if a variance is 0 or the matrix is singular
   * @throws IllegalArgumentException if there are no variables, a name is repeated, the sizes
   *     differ, a number is not a finite value in the range of a double, or the matrix is not
   *     symmetric and positive definite
   */
  public static Baseline known(List<String> variables, double[] mean, double[][] covariance) {
    return known(
        variables,
        Decimals.exact(mean),
        Arrays.stream(covariance).map(Decimals::exact).toArray(BigDecimal[][]::new));
  }

  /**
   * {@return a T² baseline whose mean and covariance are known, so that limits are chi-square}
   *
   * @param variables the names of the p variables
   * @param mean the p means
   * @param covariance the p×p covariance matrix of one observation
   * @throws DegenerateDataException if a variance is 0 or the matrix is singular
   * @throws IllegalArgumentException if there are no variables, a name is repeated, the sizes
   *     differ, a number is not a finite value in the range of a double, or the matrix is not
   *     symmetric and positive definite
   */
  public static Baseline known(
      List<String> variables, BigDecimal[] mean, BigDecimal[][] covariance) {
    int p = variables.size();
    Require.that(
        mean.length == p,
        "there are " + p + " variables, but " + Digits.count(mean.length, "mean"));
    Require.that(
        covariance.length == p && Arrays.stream(covariance).allMatch(row -> row.length == p),
        "the covariance matrix of " + Digits.count(p, "variable") + " must be " + p + "×" + p);
    return of(
        new Estimate(
            Estimate.Source.KNOWN,
            variables,
            0,
            0,
            i -> Decimals.bounded(mean[i]),
            Covariance.mirrored((i, j) -> Decimals.bounded(covariance[i][j]))));
  }

  /**
   * {@return the T² baseline with the sample mean and covariance (divisor m − 1) of m individuals}
   * It has no {@link #history}.
   *
   * @param individuals the summary of the Phase I observations of p variables
   * @throws DegenerateDataException if there are fewer than p + 2 observations, or a variable is
   *     constant or linearly dependent on the others
   */
  public static Baseline ofIndividuals(VectorSummary individuals) {
    return of(Estimate.ofIndividuals(individuals));
  }

  /**
   * {@return the T² baseline with the grand mean and the pooled covariance within subgroups} For N
   * observations in m subgroups the divisor is N − m. It has no {@link #history}.
   *
   * @param subgroups a summary of each Phase I subgroup; their sizes may differ
   * @throws DegenerateDataException if there are fewer than 2 subgroups, one is empty, N − m is
   *     less than the number of variables, or a variable is constant or linearly dependent within
   *     the subgroups
   * @throws IllegalArgumentException if the subgroups have different variables
   */
  public static Baseline ofSubgroups(Collection<VectorSummary> subgroups) {
    return of(Estimate.ofSubgroups(subgroups));
  }

  /**
   * Restores a baseline from the text of {@link #toJson}.
   *
   * @param json the text of a saved baseline
   * @throws IllegalArgumentException if the text is not a baseline, is damaged, or comes from a
   *     newer release
   */
  public static Baseline fromJson(String json) {
    return BaselineFormat.read(json);
  }

  /**
   * Restores a baseline from a file.
   *
   * @param file a file that {@link #save} wrote
   * @throws IOException if the file cannot be read
   * @throws IllegalArgumentException if the file is not a baseline, is larger than 64 MB, is
   *     damaged, or comes from a newer release
   */
  public static Baseline load(Path file) throws IOException {
    return fromJson(Stored.text(file, "baseline"));
  }

  /**
   * Saves the baseline atomically in a new file, as the text of {@link #toJson}.
   *
   * @param file the file to create
   * @throws java.nio.file.FileAlreadyExistsException if the file exists
   * @throws IOException if it cannot be written
   */
  public void save(Path file) throws IOException {
    AtomicFile.write(file, toJson().getBytes(StandardCharsets.UTF_8), false);
  }

  /**
   * Saves the baseline atomically. An existing file is replaced only once the new one is complete.
   *
   * @param file the file to create or replace
   * @throws IOException if it cannot be written
   */
  public void saveOver(Path file) throws IOException {
    AtomicFile.write(file, toJson().getBytes(StandardCharsets.UTF_8), true);
  }

  /** {@return the baseline as readable JSON with a format version, at full precision} */
  public String toJson() {
    return BaselineFormat.write(this);
  }

  /** {@return a new monitor of this baseline's chart} */
  public Monitor monitor() {
    return new Monitor(this);
  }

  /**
   * {@return a monitor that goes on from where another was saved}
   *
   * @param state a file that {@link Monitor#save} wrote
   * @throws IOException if it cannot be read
   * @throws IllegalArgumentException if it is no such file, is damaged, comes from a newer release,
   *     or was saved with another baseline
   */
  public Monitor monitor(Path state) throws IOException {
    return MonitorFormat.read(this, Stored.text(state, "monitor's state"));
  }

  /**
   * {@return Phase II: the chart of new points, judged by a new monitor}
   *
   * @param points at least one, in time order
   * @throws IllegalArgumentException as {@link Monitor#observe(Subgroup)} does
   */
  public ChartResult judge(List<Subgroup> points) {
    Monitor monitor = new Monitor(this, Integer.MAX_VALUE);
    return monitor.chart(points.stream().map(monitor::observe).toList());
  }

  /** {@return whether the limits were fitted to data that the estimate had not seen} */
  public boolean isCalibrated() {
    return model.calibration() != null;
  }

  /** {@return the order of the autoregression whose errors are charted, or 0} */
  public int lags() {
    return model.lags() == null ? 0 : model.lags().lags();
  }

  /** {@return the number of principal components, or 0 if the variables themselves are charted} */
  public int components() {
    return fit instanceof ComponentFit reduced ? reduced.components().count() : 0;
  }

  /**
   * {@return the same mean and covariance for another chart} The history is dropped if the chart
   * has another type or λ.
   *
   * @param other the chart
   * @throws IllegalArgumentException if only a new study could apply it: if it has exclusions or
   *     options of estimation that this baseline was not made with, or if it has another type or λ
   *     than limits were fitted for
   */
  public Baseline withChart(ControlChart other) {
    other.options().requireAppliedIn(model, history);
    boolean sameStatistic = other.type() == chart.type() && other.lambda() == chart.lambda();
    Require.that(
        sameStatistic || (!isCalibrated() && components() == 0),
        "this baseline's limits were fitted for its own type of chart, so another needs a new study of the past data");
    return new Baseline(
        other.plain(),
        other.options().further().isEmpty()
            ? model
            : Study.calibrated(
                other, model, new double[components() > 0 ? 2 : 1][0], other.options().further()),
        sameStatistic ? history : List.of(),
        properties,
        transform);
  }

  /**
   * {@return this baseline with a note that is saved with it, such as the name of a line}
   *
   * @param key the note's name; an earlier note of that name is replaced
   * @param value its text
   */
  public Baseline withProperty(String key, String value) {
    Map<String, String> more = new HashMap<>(properties);
    more.put(key, Objects.requireNonNull(value));
    return new Baseline(chart, model, history, more, transform);
  }

  /**
   * {@return the baseline of one variable alone, with its mean and σ, for a chart of its own} The
   * history is dropped.
   *
   * @param variable its name
   * @throws IllegalArgumentException if there is no such variable, or the baseline has components
   *     or lags
   */
  public Baseline select(String variable) {
    Require.that(
        variables().contains(variable), "the baseline has no variable \"" + variable + "\"");
    if (!(fit instanceof Estimate estimate) || lags() > 0) {
      throw new IllegalArgumentException(
          "a baseline with components or lags gives no single variable's chart; that needs a study of its own");
    }
    int index = variables().indexOf(variable);
    BitSet others = new BitSet();
    others.set(0, fit.dimension());
    others.clear(index);
    List<Long> repeats =
        model.repeats().isEmpty() ? List.of() : List.of(model.repeats().get(index));
    return new Baseline(
        chart,
        new ProcessModel(estimate.without(others), null, null, model.robust(), repeats),
        List.of(),
        properties,
        transform);
  }

  /**
   * {@return this baseline with a record of the scale that its data were put on} New data must be
   * put on the same scale before a monitor sees them.
   *
   * @param applied the transform
   */
  public Baseline withTransform(Transform applied) {
    return new Baseline(chart, model, history, properties, Objects.requireNonNull(applied));
  }

  /** {@return the scale that the baseline's data were put on, if any} */
  public Optional<Transform> transform() {
    return Optional.ofNullable(transform);
  }

  /** {@return the chart that {@link #monitor} runs} */
  public ControlChart chart() {
    return chart;
  }

  /** {@return the names of the variables} */
  public List<String> variables() {
    return fit.names();
  }

  /**
   * {@return the mean of a variable}
   *
   * @param variable its index in {@link #variables}, from 0
   * @throws IllegalArgumentException if there is no such variable
   */
  public BigDecimal mean(int variable) {
    return fit.mean(requireVariable(variable));
  }

  /**
   * {@return the covariance of two variables in one observation} With lags it is that of the
   * prediction errors. With components it is, off the diagonal, the part that they hold.
   *
   * @param first an index in {@link #variables}, from 0
   * @param second another, or the same for a variance
   * @throws IllegalArgumentException if there is no such variable
   */
  public BigDecimal covariance(int first, int second) {
    return fit.covariance(requireVariable(first), requireVariable(second));
  }

  /**
   * {@return points round the control ellipse of a T² chart of two variables} Each is a pair of
   * distances from the means, in standard errors, and the last is the first again.
   *
   * @param limit the control limit of T², at least 0
   * @param steps the number of segments, at least 1; there is one point more
   * @throws IllegalArgumentException unless there are two variables, or if the limit or the number
   *     of steps is out of range
   */
  public List<double[]> controlEllipse(double limit, int steps) {
    Require.that(
        Require.finite(limit, "the control limit") >= 0,
        "the control limit must be at least 0, but is " + limit);
    Require.that(steps >= 1, "the number of steps must be at least 1, but is " + steps);
    Require.that(fit.dimension() == 2, "a control ellipse needs 2 variables");
    double lag =
        Math.acos(
            Decimals.ratio(
                covariance(0, 1), Decimals.sqrt(covariance(0, 0).multiply(covariance(1, 1)))));
    double radius = Math.sqrt(limit);
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(k -> 2 * Math.PI * k / steps)
        .mapToObj(angle -> new double[] {radius * Math.cos(angle), radius * Math.cos(angle - lag)})
        .toList();
  }

  /** {@return the number of observations behind the estimate, or 0 if the parameters are known} */
  public long count() {
    return fit.count();
  }

  /** {@return the last 100 points of Phase I, if the baseline came from a study} */
  public List<PastPoint> history() {
    return history;
  }

  /** {@return the notes, in the order of their keys} */
  public Map<String, String> properties() {
    return properties;
  }

  @Override
  public String toString() {
    return chart
        + " baseline of "
        + variables()
        + (count() == 0 ? ", known" : ", from " + Digits.count(count(), "observation"));
  }

  private static Baseline of(Estimate estimate) {
    return new Baseline(
        ControlChart.tSquared(), ProcessModel.of(estimate), List.of(), Map.of(), null);
  }

  ProcessModel model() {
    return model;
  }

  /**
   * Returns a digest of what a monitor's state depends on, which the limit and the notes are not.
   */
  String fingerprint() {
    return fingerprint.get();
  }

  private int requireVariable(int i) {
    Require.that(
        i >= 0 && i < fit.dimension(), "there is no variable " + i + " among " + fit.dimension());
    return i;
  }

  /** {@return whether the other is a baseline that would be saved as the same text} */
  @Override
  public boolean equals(Object other) {
    return other instanceof Baseline that && toJson().equals(that.toJson());
  }

  @Override
  public int hashCode() {
    return toJson().hashCode();
  }
}
