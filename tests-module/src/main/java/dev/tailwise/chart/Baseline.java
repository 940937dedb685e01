package dev.tailwise.chart;

import dev.tailwise.chart.estimating.Autoregression;
import dev.tailwise.chart.estimating.Estimate;
import dev.tailwise.chart.estimating.ProcessModel;
import dev.tailwise.chart.estimating.Profile;
import dev.tailwise.chart.estimating.StudySettings;
import dev.tailwise.chart.judging.Study;
import dev.tailwise.chart.points.Scale;
import dev.tailwise.chart.statistics.Judge;
import dev.tailwise.chart.storing.BaselineFormat;
import dev.tailwise.chart.storing.MonitorFormat;
import dev.tailwise.chart.storing.Stored;
import dev.tailwise.inference.DegenerateDataException;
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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A process in control: its mean and covariance, or those of each of its {@link #levels}, and the
 * chart that watches it. Immutable.
 *
 * <p>A baseline that one release has saved opens in every later one.
 */
public final class Baseline {

  final Profile profile;
  private final Lazy<String> fingerprint;
  private final Lazy<double[]> shifts;

  Baseline(Profile profile) {
    this.profile = profile;
    fingerprint = new Lazy<>(() -> MonitorFormat.digest(profile));
    shifts = new Lazy<>(() -> new Judge(profile.any(), profile.settings()).smallestShifts());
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
   * @throws IllegalArgumentException as {@link #known(List, double[], double[][])} does
   */
  public static Baseline known(
      List<String> variables, BigDecimal[] mean, BigDecimal[][] covariance) {
    return of(Estimate.known(variables, mean, covariance));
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
   * Restores a baseline from the text of {@link #toJson}. If it has a {@linkplain #transform
   * scale}, its monitors take data in their own units and transform them.
   *
   * @param json the text of a saved baseline
   * @throws IllegalArgumentException if the text is not a baseline, is damaged, or comes from a
   *     newer release
   */
  public static Baseline parse(String json) {
    return new Baseline(BaselineFormat.read(json));
  }

  /**
   * Restores a baseline from a file, as {@link #parse} does from its text.
   *
   * @param file a file that {@link #save} or the command line wrote
   * @throws IOException if the file cannot be read
   * @throws IllegalArgumentException as {@link #parse} does, or if it is larger than 64 MB
   */
  public static Baseline read(Path file) throws IOException {
    return parse(Stored.text(file, "baseline"));
  }

  /**
   * The same as {@code parse(json).withTransformedInput()}.
   *
   * @deprecated Its monitors do not apply the scale that was saved. Use {@link #parse}.
   */
  @Deprecated(since = "1.2")
  @SuppressWarnings("InlineMeSuggester") // Its annotation would be a dependency.
  public static Baseline fromJson(String json) {
    return parse(json).withTransformedInput();
  }

  /**
   * The same as {@code read(file).withTransformedInput()}.
   *
   * @deprecated Its monitors do not apply the scale that was saved. Use {@link #read}.
   */
  @Deprecated(since = "1.2")
  @SuppressWarnings("InlineMeSuggester") // Its annotation would be a dependency.
  public static Baseline load(Path file) throws IOException {
    return read(file).withTransformedInput();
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
    return BaselineFormat.write(profile);
  }

  /** {@return a new monitor of this baseline's chart} */
  public Monitor monitor() {
    return new Monitor(this);
  }

  /**
   * {@return a monitor that goes on from where another was saved, or a new one if there is no such
   * file yet}
   *
   * @param state the file that {@link Monitor#save} writes
   * @throws IOException if it exists and cannot be read
   * @throws IllegalArgumentException if it is not a monitor's state, is damaged, comes from a newer
   *     release, or was saved with another baseline
   */
  public Monitor resume(Path state) throws IOException {
    return Files.notExists(state) ? monitor() : monitor().restoredFrom(state);
  }

  /**
   * The same as {@link #resume}, for a file that must exist.
   *
   * @deprecated It throws on a first start, before any state is saved. Use {@link #resume}.
   */
  @Deprecated(since = "1.2")
  public Monitor monitor(Path state) throws IOException {
    return monitor().restoredFrom(state);
  }

  /**
   * {@return Phase II: the chart of new points, judged by a new monitor}
   *
   * @param points at least one, in time order
   * @throws IllegalArgumentException as {@link Monitor#observe(Subgroup)} does
   */
  public ChartResult judge(List<Subgroup> points) {
    return new Monitor(this, Integer.MAX_VALUE).judge(points);
  }

  /** {@return whether the limits were fitted to data that the estimate had not seen} */
  public boolean isCalibrated() {
    return profile.any().calibration() != null;
  }

  /** {@return the order of the autoregression whose errors are charted, or 0} */
  public int lags() {
    return Optional.ofNullable(profile.any().lags()).map(Autoregression::lags).orElse(0);
  }

  /** {@return the number of principal components, or 0 if the variables themselves are charted} */
  public int components() {
    return profile.any().fit().componentCount();
  }

  /**
   * {@return the same mean and covariance for another chart} The history is dropped if the chart
   * has another type or λ.
   *
   * @param other the chart
   * @throws IllegalArgumentException if only a new study could apply it: if it has exclusions, a
   *     scale or options of estimation that this baseline was not made with, or if it has another
   *     type or λ than limits were fitted for
   */
  public Baseline withChart(ControlChart other) {
    return new Baseline(Study.rechart(profile, other.settings, other.options));
  }

  /**
   * {@return this baseline with a note that is saved with it, such as the name of a line}
   *
   * @param key the note's name; an earlier note of that name is replaced
   * @param value its text
   */
  public Baseline withProperty(String key, String value) {
    return new Baseline(profile.withProperty(key, value));
  }

  /**
   * {@return the baseline of one variable alone, with its mean and σ, for a chart of its own} The
   * history and any calibration are dropped.
   *
   * @param variable its name
   * @throws IllegalArgumentException if there is no such variable, or the baseline has components
   *     or lags
   */
  public Baseline select(String variable) {
    return new Baseline(
        profile.with(profile.settings(), (level, model) -> model.select(variable), List.of()));
  }

  /**
   * {@return this baseline, whose mean and covariance are those of transformed data} They stay as
   * they are, and its monitors transform new data. To transform the past data too, use {@link
   * ControlChart#withScale}.
   *
   * @param transform the scale that the past data, or the known parameters, were on
   * @throws IllegalArgumentException if the baseline is on another scale
   */
  public Baseline assumingScale(Transform transform) {
    return on(profile.scale().assuming(Objects.requireNonNull(transform)));
  }

  /**
   * {@return this baseline for a program that puts new data on its scale itself} Its monitors
   * transform nothing. The scale is saved with it, but this choice is not.
   */
  public Baseline withTransformedInput() {
    return on(profile.scale().unapplied());
  }

  /**
   * {@return this baseline with a record of the scale that its data were put on}
   *
   * @param applied the transform
   * @deprecated It transforms nothing, so a monitor misjudges data in their own units. Use {@link
   *     ControlChart#withScale}, or {@link #assumingScale} if the past data are transformed
   *     already.
   */
  @Deprecated(since = "1.2")
  public Baseline withTransform(Transform applied) {
    return on(new Scale(Objects.requireNonNull(applied), false));
  }

  /** {@return the scale of the mean, the covariance and the limits, if they are transformed} */
  public Optional<Transform> transform() {
    return Optional.ofNullable(profile.scale().transform());
  }

  /** {@return the chart that {@link #monitor} runs} */
  public ControlChart chart() {
    return new ControlChart(profile.settings(), StudySettings.NONE);
  }

  /** {@return the names of the variables} */
  public List<String> variables() {
    return profile.names();
  }

  /**
   * {@return the mean of a variable}
   *
   * @param variable its index in {@link #variables}, from 0
   * @throws IllegalArgumentException if there is no such variable
   */
  public BigDecimal mean(int variable) {
    return profile.fit().mean(profile.variable(variable));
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
    return profile.fit().covariance(profile.variable(first), profile.variable(second));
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
    return profile.fit().ellipse(limit, steps);
  }

  /**
   * {@return the least shift of one variable alone that takes a usual new point to the limit} For a
   * moving average it is one that lasts, and with lags a step. The generalized variance has none.
   *
   * @param variable its index in {@link #variables}, from 0
   * @throws IllegalArgumentException if there is no such variable, or there are levels
   */
  public OptionalDouble smallestShift(int variable) {
    profile.fit();
    return profile.variable(variable) < shifts.get().length
        ? OptionalDouble.of(shifts.get()[variable])
        : OptionalDouble.empty();
  }

  /** {@return by how much the limits of counts are widened, if they allow for overdispersion} */
  public OptionalDouble overdispersion() {
    return profile.fit().dispersion() > 0
        ? OptionalDouble.of(profile.fit().dispersion())
        : OptionalDouble.empty();
  }

  /** {@return what its levels are levels of, if it has a baseline for each} */
  public Optional<String> levelsOf() {
    return Optional.of(profile.by()).filter(name -> !name.isEmpty());
  }

  /**
   * {@return the baseline of each level, to which the accessors of estimates must then be put} A
   * baseline without levels is its own, under "".
   */
  public Map<String, Baseline> levels() {
    Map<String, Baseline> levels = new LinkedHashMap<>();
    profile
        .models()
        .keySet()
        .forEach(level -> levels.put(level, new Baseline(profile.level(level))));
    return Collections.unmodifiableMap(levels);
  }

  /** {@return the number of observations behind the estimate, or 0 if the parameters are known} */
  public long count() {
    return profile.models().values().stream().mapToLong(model -> model.fit().count()).sum();
  }

  /** {@return the last 100 points of Phase I, if the baseline came from a study} */
  public List<PastPoint> history() {
    return profile.history().stream().map(PastPoint::new).toList();
  }

  /** {@return the notes, in the order of their keys} */
  public Map<String, String> properties() {
    return profile.properties();
  }

  @Override
  public String toString() {
    return chart()
        + " baseline of "
        + variables()
        + (count() == 0 ? ", known" : ", from " + Digits.count(count(), "observation"));
  }

  private static Baseline of(Estimate estimate) {
    return new Baseline(
        Profile.of(ControlChart.tSquared().settings, ProcessModel.of(estimate), Scale.NONE));
  }

  private Baseline on(Scale other) {
    return new Baseline(profile.with(other));
  }

  /** Returns a digest of what a monitor's state depends on: not the limit, nor the notes. */
  String fingerprint() {
    return fingerprint.get();
  }

  /**
   * {@return whether the other is a baseline that would be saved as the same text, and takes the
   * same data}
   */
  @Override
  public boolean equals(Object other) {
    return other instanceof Baseline that
        && profile.scale().equals(that.profile.scale())
        && toJson().equals(that.toJson());
  }

  @Override
  public int hashCode() {
    return toJson().hashCode();
  }
}
