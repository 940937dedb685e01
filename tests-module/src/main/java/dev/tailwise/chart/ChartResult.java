package dev.tailwise.chart;

import dev.tailwise.chart.explaining.Event;
import dev.tailwise.chart.judging.Stretch;
import dev.tailwise.chart.judging.Study;
import dev.tailwise.chart.judging.Tracker;
import dev.tailwise.inference.Note;
import dev.tailwise.internal.Lazy;
import dev.tailwise.text.Digits;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The points of a chart with their verdicts, and the baseline that they were judged by. Immutable.
 */
public final class ChartResult {
  private final Baseline baseline;

  /** The first is of Phase I, if any points are. */
  private final List<Stretch> stretches;

  private final int pastCount;
  private final long earlier;
  private final long signalCount;
  private final List<Event> events;
  private final List<Note> sensors;
  private final Supplier<List<Note>> selfCheck;
  private final Lazy<Double> rate = new Lazy<>(() -> rate(false));
  private final Lazy<Double> expectedRate = new Lazy<>(() -> rate(true));

  /** Makes the chart of a monitor's latest points. */
  ChartResult(Baseline baseline, Stretch latest, Tracker tracker) {
    this(
        baseline,
        List.of(latest),
        0,
        tracker.count - latest.size(),
        tracker.signals,
        tracker.episodes.gravestFirst(),
        tracker.notes(),
        List::of);
  }

  ChartResult(Study study) {
    this(
        new Baseline(study.profile()),
        List.of(study.judged()),
        study.judged().size(),
        0,
        study.tracker().signals,
        study.tracker().episodes.gravestFirst(),
        List.of(),
        new Lazy<>(study::notes));
  }

  private ChartResult(
      Baseline baseline,
      List<Stretch> stretches,
      int pastCount,
      long earlier,
      long signalCount,
      List<Event> events,
      List<Note> sensors,
      Supplier<List<Note>> selfCheck) {
    this.baseline = baseline;
    this.stretches = stretches;
    this.pastCount = pastCount;
    this.earlier = earlier;
    this.signalCount = signalCount;
    this.events = events;
    this.sensors = sensors;
    this.selfCheck = selfCheck;
  }

  /**
   * {@return the signals grouped into events, the gravest first} Gravity grows with both length and
   * height.
   */
  public List<Episode> episodes() {
    return events.stream().map(Episode::new).toList();
  }

  /**
   * {@return the warnings and notes} After Phase I they say whether outliers hide each other,
   * whether there are several modes or a variable that the chart cannot see, and whether the stated
   * false-alarm rate will hold, which is worked out when first asked for. After Phase II they name
   * sensors that were absent or frozen.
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

  /**
   * {@return the share of new points that will signal in control, averaged over the errors that
   * estimates from so many past points have} A short baseline raises it above {@link
   * #falseAlarmRate}, except where the limits allow for that, as those of T² do. For a MEWMA it is
   * a share of points too, and they come in runs.
   */
  public double expectedFalseAlarmRate() {
    return expectedRate.get();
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
    Tracker tracker = monitor.tracker();
    tracker.count = earlier + size();
    return new ChartResult(
        baseline,
        Stream.concat(stretches.stream(), Stream.of(monitor.judged(later))).toList(),
        pastCount,
        earlier,
        signalCount + tracker.signals,
        Stream.concat(events.stream(), tracker.episodes.gravestFirst().stream())
            .sorted(Event.GRAVEST_FIRST)
            .toList(),
        Stream.concat(sensors.stream(), tracker.notes().stream()).toList(),
        selfCheck);
  }

  /** {@return how many of the points, from the first, are of Phase I} */
  public int pastCount() {
    return pastCount;
  }

  /** {@return 1 if all points are of Phase I, and otherwise 2} */
  public int phase() {
    return pastCount == size() ? 1 : 2;
  }

  /**
   * {@return the upper limit of the last phase, if it is the same for all points of that phase that
   * were not excluded}
   */
  public OptionalDouble commonLimit() {
    double[] limits =
        typicalPoints().stream().mapToDouble(ChartPoint::upperLimit).distinct().limit(2).toArray();
    return limits.length == 1 ? OptionalDouble.of(limits[0]) : OptionalDouble.empty();
  }

  /**
   * {@return a few points of the last phase that stand for all that were judged and not excluded}
   * They are the first and the last of each level, size and number of absent variables, in order.
   * So a line that is the same for them is the same for all.
   */
  public List<ChartPoint> typicalPoints() {
    int from = phase() == 1 ? 0 : pastCount;
    return select(Stretch::typical, from).stream().filter(ChartPoint::isJudged).toList();
  }

  /** {@return the baseline, estimated from the points that were not excluded} */
  public Baseline baseline() {
    return baseline;
  }

  /** {@return every point in order, with the excluded ones} Each is made when it is asked for. */
  public List<ChartPoint> points() {
    return new Listed(size(), IntUnaryOperator.identity());
  }

  /** {@return the points that signal} */
  public List<ChartPoint> signals() {
    return select(stretch -> stretch.signals(false), 0);
  }

  /** {@return the points that signal or are excluded, in order} */
  public List<ChartPoint> pointsOfNote() {
    return select(stretch -> stretch.signals(true), 0);
  }

  /** {@return the number of observations in all the points} */
  public long count() {
    return stretches.stream().mapToLong(Stretch::observations).sum();
  }

  /** Some of the points, by their indices. */
  private final class Listed extends AbstractList<ChartPoint> implements RandomAccess {
    private final int count;
    private final IntUnaryOperator indices;

    Listed(int count, IntUnaryOperator indices) {
      this.count = count;
      this.indices = indices;
    }

    @Override
    public ChartPoint get(int at) {
      int index = indices.applyAsInt(Objects.checkIndex(at, count));
      int stretch = 0;
      while (index >= stretches.get(stretch).size()) {
        index -= stretches.get(stretch++).size();
      }
      return new ChartPoint(stretches.get(stretch).get(index), baseline.variables());
    }

    @Override
    public int size() {
      return count;
    }
  }

  private List<ChartPoint> select(Function<Stretch, IntStream> some, int from) {
    IntStream.Builder all = IntStream.builder();
    int start = 0;
    for (Stretch stretch : stretches) {
      int offset = start;
      if (start >= from) {
        some.apply(stretch).forEach(index -> all.add(offset + index));
      }
      start += stretch.size();
    }
    int[] indices = all.build().toArray();
    return new Listed(indices.length, at -> indices[at]);
  }

  private int size() {
    return stretches.stream().mapToInt(Stretch::size).sum();
  }

  private double rate(boolean estimated) {
    return Stretch.rate(stretches, baseline.profile, estimated);
  }

  @Override
  public String toString() {
    return baseline.chart()
        + (phase() == 1 ? ", Phase I: " : ", Phase II: ")
        + Digits.count(signals().size(), "signal")
        + " in "
        + Digits.count(size(), "point");
  }
}
