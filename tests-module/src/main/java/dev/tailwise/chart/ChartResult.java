package dev.tailwise.chart;

import dev.tailwise.inference.Note;
import dev.tailwise.internal.Lazy;
import dev.tailwise.text.Digits;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The points of a chart with their verdicts, and the baseline that they were judged by. Immutable.
 */
public final class ChartResult {
  private final Baseline baseline;
  private final List<ChartPoint> points;

  private final int pastCount;

  private final Lazy<Double> rate = new Lazy<>(this::meanRate);
  private final Lazy<List<ChartPoint>> ofNote = new Lazy<>(this::findPointsOfNote);
  private final long earlier;
  private final long signalCount;
  private final List<Episode> episodes;
  private final List<Note> sensors;
  private final Supplier<List<Note>> selfCheck;

  ChartResult(
      Baseline baseline,
      List<ChartPoint> points,
      int pastCount,
      long earlier,
      long signalCount,
      List<Episode> episodes,
      List<Note> sensors,
      Supplier<List<Note>> selfCheck) {
    this.baseline = baseline;
    this.points = points instanceof ScreenedPoints ? points : List.copyOf(points);
    this.pastCount = pastCount;
    this.earlier = earlier;
    this.signalCount = signalCount;
    this.episodes = episodes;
    this.sensors = sensors;
    this.selfCheck = selfCheck;
  }

  /**
   * {@return the signals grouped into events, the gravest first} Gravity grows with both length and
   * height.
   */
  public List<Episode> episodes() {
    return episodes;
  }

  /**
   * {@return the warnings and notes} After Phase I they say whether outliers hide each other and
   * whether the stated false-alarm rate will hold, which is worked out when first asked for. After
   * Phase II they name sensors that were absent or frozen.
   */
  public List<Note> notes() {
    return Stream.concat(selfCheck.get().stream(), sensors.stream()).toList();
  }

  /** {@return how many points a monitor judged before the first of {@link #points}} */
  public long earlierCount() {
    return earlier;
  }

  /** {@return the number of signals, with those among the earlier points} */
  public long signalCount() {
    return signalCount;
  }

  /**
   * {@return the share of points like these that signal in control; see {@link
   * ControlChart#falseAlarmRate}}
   */
  public double falseAlarmRate() {
    return rate.get();
  }

  /** With rules, whose rate is simulated, the usual size stands for all. */
  private double meanRate() {
    ControlChart chart = baseline.chart();
    int[] sizes = typical().stream().mapToInt(ChartPoint::size).sorted().toArray();
    if (chart.type().spread().isEmpty() || chart.rules().size() > 1) {
      return chart.falseAlarmRate(sizes[sizes.length / 2]);
    }
    Map<Integer, Double> rates = new HashMap<>();
    return Arrays.stream(sizes)
        .mapToDouble(size -> rates.computeIfAbsent(size, chart::falseAlarmRate))
        .average()
        .orElseThrow();
  }

  /**
   * {@return this chart with new points after its own, judged by a new monitor of the baseline}
   *
   * @param later the new points in order
   * @throws IllegalArgumentException if {@link Monitor#observe(Subgroup)} refuses one of them
   */
  public ChartResult followedBy(List<Subgroup> later) {
    if (later.isEmpty()) {
      return this;
    }
    Monitor monitor = new Monitor(baseline, Integer.MAX_VALUE);
    monitor.count = earlier + points.size();
    List<ChartPoint> all =
        Stream.concat(points.stream(), later.stream().map(monitor::observe)).toList();
    return new ChartResult(
        baseline,
        all,
        pastCount,
        earlier,
        signalCount + monitor.signals,
        Stream.concat(episodes.stream(), monitor.episodes.gravestFirst().stream())
            .sorted(Episode.GRAVEST_FIRST)
            .toList(),
        Stream.concat(sensors.stream(), monitor.sensors.notes().stream()).toList(),
        selfCheck);
  }

  /** {@return how many of the points, from the first, are of Phase I} */
  public int pastCount() {
    return pastCount;
  }

  /** {@return 1 if all points are of Phase I, and otherwise 2} */
  public int phase() {
    return pastCount == points.size() ? 1 : 2;
  }

  /**
   * {@return the upper limit of the last phase, if it is the same for all points of that phase that
   * were not excluded}
   */
  public OptionalDouble commonLimit() {
    double[] limits =
        typical().stream()
            .skip(phase() == 1 ? 0 : pastCount)
            .filter(point -> !point.isExcluded())
            .mapToDouble(ChartPoint::upperLimit)
            .distinct()
            .toArray();
    return limits.length == 1 ? OptionalDouble.of(limits[0]) : OptionalDouble.empty();
  }

  /** {@return the baseline, estimated from the points that were not excluded} */
  public Baseline baseline() {
    return baseline;
  }

  /** {@return every point in order, with the excluded ones} */
  public List<ChartPoint> points() {
    return points;
  }

  /** {@return the points that signal} */
  public List<ChartPoint> signals() {
    return pointsOfNote().stream().filter(ChartPoint::isSignal).toList();
  }

  /** {@return the points that signal or are excluded, in order} */
  public List<ChartPoint> pointsOfNote() {
    return ofNote.get();
  }

  /** {@return the number of observations in all the points} */
  public long count() {
    return points instanceof ScreenedPoints
        ? points.size()
        : points.stream().mapToLong(ChartPoint::size).sum();
  }

  private List<ChartPoint> findPointsOfNote() {
    return points instanceof ScreenedPoints screened
        ? List.copyOf(screened.signals().values())
        : points.stream().filter(point -> point.isSignal() || point.isExcluded()).toList();
  }

  /** Screened points all have one size and one limit, so the first stands for the rest. */
  private List<ChartPoint> typical() {
    return points instanceof ScreenedPoints ? points.subList(0, 1) : points;
  }

  @Override
  public String toString() {
    return baseline.chart()
        + (phase() == 1 ? ", Phase I: " : ", Phase II: ")
        + Digits.count(signals().size(), "signal")
        + " in "
        + Digits.count(points.size(), "point");
  }
}
