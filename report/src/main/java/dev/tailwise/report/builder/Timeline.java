package dev.tailwise.report.builder;

import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.Spacing;
import dev.tailwise.rows.scan.Timestamp;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where the points of a chart stand from left to right: at their times or row numbers if their
 * labels are such and in order, and otherwise evenly.
 */
final class Timeline {
  private static final Pattern ROW = Pattern.compile("0|[1-9]\\d{0,14}");
  private static final double DAY = 86_400;

  /** Whole numbers that are further apart than this on average are names, such as lot numbers. */
  private static final double SPARSEST_ROWS = 10;

  /** A gap is more than so many usual steps, and more than this share of the whole axis. */
  private static final double STEPS_IN_GAP = 5;

  private static final double SHARE_IN_GAP = 0.005;

  private final Axis axis;
  private final List<String> labels;
  private final int pastCount;
  private final double[] positions;
  private final double usualStep;

  private Timeline(Axis axis, List<String> labels, int pastCount, double[] positions) {
    this.axis = axis;
    this.labels = labels;
    this.pastCount = pastCount;
    this.positions = positions;
    double[] steps = steps(positions);
    usualStep = steps.length == 0 ? 1 : steps[(steps.length - 1) / 2];
  }

  /** Takes the labels of all points, of which the first {@code pastCount} are of Phase I. */
  static Timeline of(String name, List<String> labels, int pastCount) {
    return byTime(name, labels, pastCount)
        .or(() -> byRow(name, labels, pastCount))
        .orElseGet(
            () ->
                new Timeline(
                    new Axis(name, labels),
                    labels,
                    pastCount,
                    IntStream.range(0, labels.size()).asDoubleStream().toArray()));
  }

  Axis axis() {
    return axis;
  }

  boolean isTime() {
    return axis.spacing() instanceof Spacing.Time;
  }

  int size() {
    return positions.length;
  }

  int pastCount() {
    return pastCount;
  }

  String label(int index) {
    return labels.get(index);
  }

  double position(int index) {
    return positions[index];
  }

  /** Returns where a point's share of the axis begins. It does not reach into a gap. */
  double before(int index) {
    return index == 0 || followsGap(index)
        ? positions[index] - usualStep / 2
        : (positions[index - 1] + positions[index]) / 2;
  }

  /** Returns where a point's share of the axis ends. */
  double after(int index) {
    return index == size() - 1 || followsGap(index + 1)
        ? positions[index] + usualStep / 2
        : before(index + 1);
  }

  /** Returns whether so much is missing before a point that no line should lead to it. */
  boolean followsGap(int index) {
    return index > 0
        && positions[index] - positions[index - 1]
            > Math.max(
                STEPS_IN_GAP * usualStep, SHARE_IN_GAP * (positions[size() - 1] - positions[0]));
  }

  /** Times with offsets are all put on the clock of the first. */
  private static Optional<Timeline> byTime(String name, List<String> labels, int pastCount) {
    if (labels.size() < 2 || !Timestamp.isTimestamp(labels.get(0))) {
      return Optional.empty();
    }
    Timestamp.Order order = Timestamp.orderOf(labels);
    Timestamp first = Timestamp.parse(labels.get(0), order);
    if (first == null) {
      return Optional.empty();
    }
    ZoneOffset clock = first.offset();
    double[] seconds = new double[labels.size()];
    double midnights = 0;
    for (int i = 0; i < seconds.length; i++) {
      Timestamp time = Timestamp.parse(labels.get(i), order);
      if (time == null || time.hasDate() != first.hasDate()) {
        return Optional.empty();
      }
      seconds[i] = seconds(time, first) + midnights * DAY;
      if (i > 0 && !time.hasDate() && seconds[i] < seconds[i - 1] - DAY / 2) {
        midnights++;
        seconds[i] += DAY;
      }
      if (i > 0 && seconds[i] < seconds[i - 1]) {
        return Optional.empty();
      }
    }
    String zone =
        clock == null ? "" : clock.getTotalSeconds() == 0 ? " (UTC)" : " (UTC" + clock + ")";
    Axis axis = Axis.spaced(name + zone, new Spacing.Time(first.hasDate()));
    return seconds[0] < seconds[seconds.length - 1]
        ? Optional.of(new Timeline(axis, labels, pastCount, seconds))
        : Optional.empty();
  }

  private static double seconds(Timestamp time, Timestamp first) {
    ZoneOffset own = time.offset();
    ZoneOffset clock = first.offset();
    int shift = own == null || clock == null ? 0 : clock.getTotalSeconds() - own.getTotalSeconds();
    return time.start().toEpochSecond(ZoneOffset.UTC)
        + shift
        + time.start().get(ChronoField.NANO_OF_SECOND) / 1e9;
  }

  /** Where Phase II is numbered afresh, Phase I stands just before it, without numbers. */
  private static Optional<Timeline> byRow(String name, List<String> labels, int pastCount) {
    if (labels.isEmpty() || !labels.stream().allMatch(label -> ROW.matcher(label).matches())) {
      return Optional.empty();
    }
    double[] rows = labels.stream().mapToDouble(Long::parseLong).toArray();
    int numbered = areRows(rows, 0) || pastCount == rows.length ? 0 : pastCount;
    if (!areRows(rows, numbered)) {
      return Optional.empty();
    }
    for (int i = 0; i < numbered; i++) {
      rows[i] = rows[numbered] - (numbered - i);
    }
    Axis axis = Axis.spaced(name, new Spacing.Rows((long) rows[numbered]));
    return Optional.of(new Timeline(axis, labels, pastCount, rows));
  }

  private static boolean areRows(double[] numbers, int from) {
    return IntStream.range(from + 1, numbers.length).allMatch(i -> numbers[i] > numbers[i - 1])
        && numbers[numbers.length - 1] - numbers[from] <= SPARSEST_ROWS * (numbers.length - from);
  }

  /** Returns the distances between neighbours that stand apart, in ascending order. */
  private static double[] steps(double[] positions) {
    double[] steps = new double[Math.max(0, positions.length - 1)];
    Arrays.setAll(steps, i -> positions[i + 1] - positions[i]);
    return Arrays.stream(steps).filter(step -> step > 0).sorted().toArray();
  }
}
