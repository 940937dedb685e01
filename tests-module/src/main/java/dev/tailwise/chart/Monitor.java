package dev.tailwise.chart;

import dev.tailwise.chart.explaining.Episodes;
import dev.tailwise.chart.judging.Stretch;
import dev.tailwise.chart.judging.Tracker;
import dev.tailwise.chart.points.PackedList;
import dev.tailwise.chart.points.Role;
import dev.tailwise.chart.storing.Keepsakes;
import dev.tailwise.chart.storing.MonitorFormat;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.internal.AtomicFile;
import dev.tailwise.internal.Require;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Phase II: judges one new point at a time against a baseline, in constant memory.
 *
 * <p>A monitor is not thread-safe. A refused observation leaves it as it was. A moving average goes
 * on after a signal, but does not remember a single wild point; to start it afresh, make a new one.
 */
public final class Monitor {
  private static final int MOST_EPISODES = 100;

  private final Baseline baseline;
  private final Tracker tracker;
  private final Keepsakes keepsakes = new Keepsakes();
  private final List<EpisodeListener> listeners = new ArrayList<>();

  Monitor(Baseline baseline) {
    this(baseline, MOST_EPISODES);
  }

  Monitor(Baseline baseline, int mostEpisodes) {
    this.baseline = baseline;
    tracker = new Tracker(baseline.profile, mostEpisodes);
  }

  Monitor restoredFrom(Path state) throws IOException {
    MonitorFormat.read(tracker, keepsakes, baseline.fingerprint(), state);
    return this;
  }

  /**
   * Compares a new individual with the Phase II limit.
   *
   * @param values a value for each of the baseline's variables, in their order
   * @return the point, labelled with its number among this monitor's points, from 1
   * @throws DegenerateDataException if the chart is of the generalized variance, which needs
   *     subgroups; or of counts, and the value is none
   * @throws IllegalArgumentException if the number of values is wrong, or one is not finite or
   *     cannot be put on the baseline's scale
   */
  public ChartPoint observe(double... values) {
    return keepsakes.keepsPoints()
        ? observe(Subgroup.of(Long.toString(count() + 1), values))
        : announced(new ChartPoint(tracker.observe(values), baseline.variables()));
  }

  /**
   * Compares a new subgroup with the Phase II limit for its size.
   *
   * @param subgroup observations of the baseline's variables, in their order
   * @return the point, with the subgroup's label
   * @throws DegenerateDataException if the chart is of the generalized variance and the subgroup
   *     has no more observations than variables; or of counts, and the value is none
   * @throws IllegalArgumentException if the number of variables is wrong, or a value cannot be put
   *     on the baseline's scale
   */
  public ChartPoint observe(Subgroup subgroup) {
    return announced(
        new ChartPoint(keepsakes.observe(tracker, subgroup.point), baseline.variables()));
  }

  /**
   * Judges many new points at once, as {@link #observe(Subgroup)} would, without holding an object
   * for each. If one is refused, those before it have been judged.
   *
   * @param points at least one, in time order
   * @return their chart, as {@link #chart} gives it
   * @throws IllegalArgumentException if there are none, or one is refused
   */
  public ChartResult judge(List<Subgroup> points) {
    Require.that(!points.isEmpty(), "a chart needs at least 1 point");
    keepsakes.forget();
    return announced(new ChartResult(baseline, judged(points), tracker));
  }

  Stretch judged(List<Subgroup> points) {
    return tracker.judge(
        baseline
            .profile
            .scale()
            .apply(PackedList.pack(points, baseline.variables().size()), baseline.variables()),
        i -> Role.NEW);
  }

  Tracker tracker() {
    return tracker;
  }

  /** {@return the number of points judged, with those before a restart} */
  public long count() {
    return tracker.count;
  }

  /** {@return how many of them signalled} */
  public long signalCount() {
    return tracker.signals;
  }

  /**
   * {@return the episode that the last signal belongs to, while a further signal would still extend
   * it}
   */
  public Optional<Episode> openEpisode() {
    return tracker.episodes.current().map(Episode::new);
  }

  /**
   * {@return a sentence for each variable that with the last point became long absent, or frozen}
   */
  public List<String> sensorAlerts() {
    return tracker.sensors.news();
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
        !latest.isEmpty() && latest.size() <= count(),
        "a chart needs at least 1 of the monitor's points");
    return new ChartResult(
        baseline, Stretch.of(latest.stream().map(point -> point.point).toList()), tracker);
  }

  /**
   * Saves, atomically, what a monitor needs to go on after a restart: the moving average, the lags,
   * the counts and the open episode; also its {@link #properties} and {@link #latest} points. See
   * {@link Baseline#resume}. Deliver each verdict first, so that a crash repeats it and never loses
   * it.
   *
   * @param file the file to create or replace
   * @throws IOException if it cannot be written
   */
  public void save(Path file) throws IOException {
    AtomicFile.write(
        file,
        MonitorFormat.write(tracker, keepsakes, baseline.fingerprint())
            .getBytes(StandardCharsets.UTF_8),
        true);
  }

  /** {@return the label of the last point, or "" before the first} */
  public String lastLabel() {
    return tracker.lastLabel();
  }

  /**
   * Tells a listener of each episode that starts or ends from now on. It is called once the point
   * has been judged, so an exception from it reaches the caller but leaves the monitor sound. A
   * slow one holds up the monitor.
   *
   * @param listener the listener
   */
  public void addListener(EpisodeListener listener) {
    listeners.add(Objects.requireNonNull(listener));
    // The first call has the changes kept.
    announce();
  }

  /**
   * Keeps the last points that are observed from now on, and saves them with the state.
   *
   * @param points how many, or 0 for none
   * @throws IllegalArgumentException if that is negative
   */
  public void keepLatest(int points) {
    Require.that(points >= 0, "the number of points to keep must be at least 0, but is " + points);
    keepsakes.keep(points);
  }

  /**
   * {@return the points of {@link #keepLatest} in order, with those from before a restart} {@link
   * #judge} drops them.
   */
  public List<ChartPoint> latest() {
    return keepsakes.latest().stream()
        .map(point -> new ChartPoint(point, baseline.variables()))
        .toList();
  }

  /**
   * Sets a note that is saved in one step with the state, such as the place reached in a queue.
   *
   * @param key the note's name
   * @param value its text, or "" to remove it
   */
  public void setProperty(String key, String value) {
    if (value.isEmpty()) {
      keepsakes.properties.remove(key);
    } else {
      keepsakes.properties.put(key, value);
    }
  }

  /** {@return the notes, in the order of their keys} */
  public Map<String, String> properties() {
    return Collections.unmodifiableMap(new TreeMap<>(keepsakes.properties));
  }

  /**
   * {@return the {@link #properties} in a saved state, which need no baseline}
   *
   * @param state the file that {@link #save} wrote
   * @throws IOException if it cannot be read
   * @throws IllegalArgumentException if it is no state, is damaged, or is from a newer release
   */
  public static Map<String, String> readProperties(Path state) throws IOException {
    return Collections.unmodifiableMap(MonitorFormat.properties(state));
  }

  private void announce() {
    Episodes.Change change = listeners.isEmpty() ? null : tracker.episodes.nextChange();
    for (; change != null; change = tracker.episodes.nextChange()) {
      for (EpisodeListener listener : List.copyOf(listeners)) {
        if (change.started()) {
          listener.started(new Episode(change.episode()));
        } else {
          listener.ended(new Episode(change.episode()));
        }
      }
    }
  }

  private <T> T announced(T result) {
    announce();
    return result;
  }
}
