package dev.tailwise.chart;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.AtomicFile;
import dev.tailwise.internal.Lazy;
import dev.tailwise.internal.Require;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Phase II: judges one new point at a time against a baseline, in constant memory.
 *
 * <p>A monitor is not thread-safe. A refused observation leaves it as it was. A MEWMA monitor goes
 * on after a signal; to start its average afresh, make a new one.
 */
public final class Monitor {
  private static final int MOST_EPISODES = 100;

  final Baseline baseline;
  final Statistic statistic;
  final Episodes episodes;
  final Sensors sensors;
  Autoregression.@Nullable Filter filter;
  long count;
  long signals;
  String lastLabel = "";

  private final ProcessModel model;
  private final Lazy<Scaling> scaling;

  /** The calibrated limit over the theoretical one. */
  private final double calibratedRatio;

  private final double usualLimit;

  Monitor(Baseline baseline) {
    this(baseline, MOST_EPISODES);
  }

  Monitor(Baseline baseline, int mostEpisodes) {
    this.baseline = baseline;
    model = baseline.model();
    statistic = model.fit().statistic(baseline.chart());
    episodes = new Episodes(baseline.chart().alpha(), mostEpisodes);
    sensors = new Sensors(baseline.variables(), model.repeats());
    filter = model.lags() == null ? null : model.lags().filter();
    scaling = new Lazy<>(model::scaling);
    Calibration calibration = model.calibration();
    double alpha = baseline.chart().alpha() / (model.fit() instanceof ComponentFit ? 2 : 1);
    usualLimit = calibration == null ? 1 : statistic.usualLimit(calibration.size());
    calibratedRatio = calibration == null ? 1 : calibration.tail().limit(alpha) / usualLimit;
  }

  /**
   * Compares a new individual with the Phase II limit.
   *
   * @param values a value for each of the baseline's variables, in their order
   * @return the point, labelled with its number among this monitor's points, from 1
   * @throws DegenerateDataException if the chart is of the generalized variance, which needs
   *     subgroups, or the statistic overflows
   * @throws IllegalArgumentException if the number of values is wrong, or one is not finite or
   *     cannot be put on the baseline's scale
   */
  public ChartPoint observe(double... values) {
    if (filter != null || baseline.scale().applies()) {
      return observe(Subgroup.of(Long.toString(count + 1), values));
    }
    ChartPoint point =
        new ChartPoint(count + 1, values.clone(), calibrated(statistic.evaluate(values)));
    sensors.add(values, point);
    lastLabel = "";
    return counted(point);
  }

  /**
   * Compares a new subgroup with the Phase II limit for its size.
   *
   * @param subgroup observations of the baseline's variables, in their order
   * @return the point, with the subgroup's label
   * @throws DegenerateDataException if the chart is of the generalized variance and the subgroup
   *     has no more observations than variables, or the statistic overflows
   * @throws IllegalArgumentException if the number of variables is wrong, or a value cannot be put
   *     on the baseline's scale
   */
  public ChartPoint observe(Subgroup subgroup) {
    return observe(baseline.scale().apply(subgroup, baseline.variables()), Statistic.Role.NEW);
  }

  /** {@return the number of points judged, with those before a restart} */
  public long count() {
    return count;
  }

  /** {@return how many of them signalled} */
  public long signalCount() {
    return signals;
  }

  /**
   * {@return the episode that the last signal belongs to, while a further signal would still extend
   * it}
   */
  public Optional<Episode> openEpisode() {
    return episodes.current();
  }

  /**
   * {@return a sentence for each variable that with the last point became long absent, or frozen}
   */
  public List<String> sensorAlerts() {
    return sensors.news();
  }

  /**
   * {@return the chart of the latest points, to be reported} Its counts, its hundred gravest
   * episodes and its notes cover all the points that this monitor has judged. From before a restart
   * it has the counts and the episode that was open.
   *
   * @param latest the last of the points that this monitor returned, in order
   * @throws IllegalArgumentException if there are none, or more than it has judged
   */
  public ChartResult chart(List<ChartPoint> latest) {
    Require.that(
        !latest.isEmpty() && latest.size() <= count,
        "a chart needs at least 1 of the monitor's points");
    return new ChartResult(
        baseline,
        latest,
        0,
        count - latest.size(),
        signals,
        episodes.gravestFirst(),
        sensors.notes(),
        List::of);
  }

  /**
   * Saves, atomically, what a monitor needs to go on after a restart: the moving average, the lags,
   * the counts and the open episode. See {@link Baseline#resume}.
   *
   * @param file the file to create or replace
   * @throws IOException if it cannot be written
   */
  public void save(Path file) throws IOException {
    AtomicFile.write(file, MonitorFormat.write(this).getBytes(StandardCharsets.UTF_8), true);
  }

  /** {@return the label of the last point, or "" before the first} */
  public String lastLabel() {
    return lastLabel.isEmpty() && count > 0 ? Long.toString(count) : lastLabel;
  }

  ChartPoint observe(Subgroup given, Statistic.Role role) {
    model.fit().requireDimension(given.dimension());
    Subgroup subgroup = given.judged(scaling);
    BitSet absent = subgroup.absent();
    Degenerate.unless(
        absent.cardinality() < subgroup.dimension(),
        Reason.TOO_FEW_OBSERVATIONS,
        "the point has no value to be judged by");
    Autoregression.Filter next = filter == null ? null : filter.copy();
    Evaluation evaluation =
        calibrated(statistic.evaluate(next == null ? subgroup : next.apply(subgroup, role), role));
    filter = next;
    ChartPoint point =
        new ChartPoint(
            subgroup,
            absent.isEmpty()
                ? List.of()
                : absent.stream().mapToObj(baseline.variables()::get).toList(),
            role == Statistic.Role.EXCLUDED,
            evaluation);
    if (role == Statistic.Role.NEW) {
      sensors.add(Sensors.readings(subgroup), point);
    }
    lastLabel = subgroup.label();
    return counted(point);
  }

  private ChartPoint counted(ChartPoint point) {
    episodes.add(point, count++);
    signals += point.isSignal() ? 1 : 0;
    return point;
  }

  private Evaluation calibrated(Evaluation evaluation) {
    Calibration calibration = model.calibration();
    return calibration == null
        ? evaluation
        : evaluation.withLimit(
            evaluation.limit() * calibratedRatio,
            () ->
                calibration
                    .tail()
                    .pValue(evaluation.statistic() * usualLimit / evaluation.limit()));
  }
}
