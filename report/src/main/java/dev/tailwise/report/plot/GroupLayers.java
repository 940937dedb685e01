package dev.tailwise.report.plot;

import dev.tailwise.inference.Interval;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.BoxLayer;
import dev.tailwise.report.figure.IntervalsLayer;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.LineLayer;
import dev.tailwise.report.figure.PointsLayer;
import dev.tailwise.report.figure.RibbonLayer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.report.figure.SwarmLayer;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Turns groups into layers, for one series of a figure.
 *
 * @param series the name under which they stand in the legend, or ""
 * @param position gives a value's coordinate
 */
record GroupLayers(String series, ToDoubleFunction<BigDecimal> position) {
  private static final double WHISKER = 1.5;

  /** Subjects with equal values are set apart by up to this share of a slot. */
  private static final double JITTER = 0.16;

  /** Multiples of this, less their whole parts, fill a range evenly. */
  private static final double GOLDEN = 0.6180339887498949;

  /** Returns a group's observations, which may reach so far to each side of their place. */
  List<Layer> observations(Group group, Detail detail, double x, double reach) {
    if (group.sample().count() == 0) {
      return List.of();
    }
    return switch (detail) {
      case POINTS -> List.of(swarm(group, x, reach));
      case BOXES -> box(group, Role.OBSERVED, x, 0.85 * reach, true);
      case SUMMARY -> {
        BigDecimal mean = group.sample().summary().decimalMean();
        double low = position.applyAsDouble(mean.subtract(group.deviation()));
        double high = position.applyAsDouble(mean.add(group.deviation()));
        yield List.of(
            new RibbonLayer(
                series,
                Role.OBSERVED,
                new double[] {x - reach / 2, x + reach / 2},
                new double[] {low, low},
                new double[] {high, high}));
      }
      case NONE -> List.of();
    };
  }

  Layer swarm(Group group, double x, double reach) {
    List<BigDecimal> values = group.sample().values().orElseThrow();
    return new SwarmLayer(
        series,
        Role.OBSERVED,
        x,
        reach,
        values.stream().mapToDouble(position).toArray(),
        values.stream().map(value -> tip(group.label(), value)).toList());
  }

  /** Returns Tukey's box, and if asked the values beyond its whiskers. */
  List<Layer> box(Group group, Role role, double x, double reach, boolean withOutliers) {
    double[] sorted =
        group.sample().values().orElseThrow().stream().mapToDouble(position).sorted().toArray();
    double lower = quantile(sorted, 0.25);
    double upper = quantile(sorted, 0.75);
    DoublePredicate inside =
        value ->
            value >= lower - WHISKER * (upper - lower)
                && value <= upper + WHISKER * (upper - lower);
    DoubleSummaryStatistics whiskers =
        DoubleStream.concat(Arrays.stream(sorted).filter(inside), DoubleStream.of(lower, upper))
            .summaryStatistics();
    double[] outliers = Arrays.stream(sorted).filter(inside.negate()).distinct().toArray();
    Layer box =
        new BoxLayer(
            series,
            role,
            x,
            reach,
            new double[] {
              whiskers.getMin(), lower, quantile(sorted, 0.5), upper, whiskers.getMax()
            });
    return withOutliers && outliers.length > 0
        ? List.of(
            box,
            new PointsLayer(
                series,
                Role.OBSERVED,
                Arrays.stream(outliers).map(value -> x).toArray(),
                outliers,
                List.of()))
        : List.of(box);
  }

  /**
   * Returns a line through each subject's values, which are in one order in all the groups, and
   * their points.
   */
  List<Layer> subjects(
      List<Group> groups, double[] at, double spread, IntFunction<String> subject) {
    List<List<BigDecimal>> values =
        groups.stream().map(group -> group.sample().values().orElseThrow()).toList();
    boolean tied = values.stream().anyMatch(own -> new TreeSet<>(own).size() < own.size());
    DoubleStream.Builder x = DoubleStream.builder();
    DoubleStream.Builder y = DoubleStream.builder();
    List<String> tips = new ArrayList<>();
    for (int i = 0; i < values.get(0).size(); i++) {
      double shift = tied ? spread * JITTER * (((i + 1) * GOLDEN) % 1 - 0.5) : 0;
      for (int j = 0; j < groups.size(); j++) {
        x.add(at[j] + shift);
        y.add(position.applyAsDouble(values.get(j).get(i)));
        tips.add(tip(subject.apply(i) + ", " + groups.get(j).label(), values.get(j).get(i)));
      }
      x.add(at[0]);
      y.add(Double.NaN);
      tips.add("");
    }
    double[] xs = x.build().toArray();
    double[] ys = y.build().toArray();
    return List.of(
        new LineLayer(series, Role.OBSERVED, xs, ys),
        new PointsLayer(series, Role.OBSERVED, xs, ys, List.of(), tips));
  }

  /** Returns the estimates of groups that have one. One without an interval is a marker alone. */
  IntervalsLayer estimates(List<Group> groups, double[] at, Role role) {
    int[] drawn =
        IntStream.range(0, groups.size()).filter(i -> groups.get(i).centre() != null).toArray();
    double[][] parts = new double[4][drawn.length];
    for (int k = 0; k < drawn.length; k++) {
      Group group = groups.get(drawn[k]);
      Interval interval = group.interval();
      double centre = position.applyAsDouble(Objects.requireNonNull(group.centre()));
      parts[0][k] = at[drawn[k]];
      parts[1][k] =
          interval == null
              ? centre
              : interval
                  .decimalLower()
                  .map(position::applyAsDouble)
                  .orElse(Double.NEGATIVE_INFINITY);
      parts[2][k] = centre;
      parts[3][k] =
          interval == null
              ? centre
              : interval
                  .decimalUpper()
                  .map(position::applyAsDouble)
                  .orElse(Double.POSITIVE_INFINITY);
    }
    return new IntervalsLayer(series, role, parts[0], parts[1], parts[2], parts[3], true);
  }

  /** Interpolates as R does by default. */
  static double quantile(double[] sorted, double share) {
    double place = share * (sorted.length - 1);
    double part = place - (int) place;
    return (1 - part) * sorted[(int) place]
        + part * sorted[Math.min(sorted.length - 1, (int) place + 1)];
  }

  /**
   * Returns a value as it was given. One with more digits than a double was computed, and is cut.
   */
  static String tip(String label, BigDecimal value) {
    return label
        + ": "
        + Digits.given(
            value.precision() > 2 * Value.KNOWN_DIGITS
                ? BigDecimal.valueOf(value.doubleValue())
                : value);
  }
}
