package dev.tailwise.report.plot;

import dev.tailwise.inference.Interval;
import dev.tailwise.internal.Decimals;
import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.LineLayer;
import dev.tailwise.report.figure.PointsLayer;
import dev.tailwise.report.figure.RibbonLayer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.summary.Sample;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Points in the plane of two measurements, in one series or several, each with its fit and the
 * fit's band.
 */
public final class ScatterPlot {
  private static final int FIT_POINTS = 24;

  /** Without single values, a fit is drawn so many SDs either side of the mean. */
  private static final BigDecimal SUMMARY_REACH = BigDecimal.valueOf(2);

  private static final double GOLDEN_ANGLE = 2.399963229728653;

  /** The distance between points that coincide, as a share of an axis. */
  private static final double NUDGE = 0.008;

  private static final int FEWEST_IN_SLICE = 8;
  private static final int MOST_SLICES = 10;

  /**
   * One series.
   *
   * @param fit gives the interval of the fitted mean at an x, of which the fit is the middle
   */
  public record Series(
      String name, Sample x, Sample y, @Nullable Function<BigDecimal, Interval> fit) {}

  private final List<Series> series;
  private final Axis across;
  private final Axis up;
  private final List<Layer> layers = new ArrayList<>();
  private boolean nudged;

  public ScatterPlot(String xLabel, String yLabel, List<Series> series) {
    this.series = series;
    across = Axis.around(xLabel, series.stream().flatMap(own -> range(own.x()).stream()).toList());
    up = Axis.around(yLabel, series.stream().flatMap(own -> range(own.y()).stream()).toList());
    series.forEach(own -> layers.add(hasPoints(own) ? points(own) : cross(own)));
    for (Series own : series) {
      if (own.fit() != null) {
        addFit(own, own.fit());
      }
    }
  }

  /** Adds the line on which the two measurements are equal. */
  public ScatterPlot withDiagonal() {
    List<BigDecimal> ends = range(series.get(0).x());
    layers.add(new LineLayer("", Role.ESTIMATE, across.positions(ends), up.positions(ends)));
    return this;
  }

  /**
   * Adds a line through the medians of slices along x, and returns whether the points are enough
   * for two.
   */
  public boolean addMedians() {
    double[] x = across.positions(series.get(0).x().values().orElseThrow());
    double[] y = up.positions(series.get(0).y().values().orElseThrow());
    int slices =
        Math.min(
            MOST_SLICES, Math.min(x.length / FEWEST_IN_SLICE, (int) Math.cbrt(2.0 * x.length)));
    double[] sorted = Arrays.stream(x).sorted().toArray();
    double[] edges =
        IntStream.range(1, Math.max(1, slices))
            .mapToDouble(i -> sorted[(int) ((long) i * x.length / slices)])
            .toArray();
    Collection<List<Integer>> parts =
        IntStream.range(0, x.length)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> Arrays.stream(edges).filter(edge -> edge <= x[i]).count(),
                    TreeMap::new,
                    Collectors.toList()))
            .values();
    Function<double[], double[]> medians =
        values ->
            parts.stream()
                .mapToDouble(
                    part ->
                        GroupLayers.quantile(
                            part.stream().mapToDouble(i -> values[i]).sorted().toArray(), 0.5))
                .toArray();
    return parts.size() > 1
        && layers.add(new LineLayer("", Role.ESTIMATE, medians.apply(x), medians.apply(y)));
  }

  /** Returns the figure, given the sentences that follow those on its points. */
  public Figure figure(String title, String caption) {
    String points =
        series.stream().allMatch(ScatterPlot::hasPoints)
            ? "Points are the observations"
                + (nudged ? "; equal ones are set slightly apart. " : ". ")
            : "Single values were not kept; a pale cross reaches two SDs either side of the means. ";
    return new Figure(title, across, up, layers).withNote(points + caption);
  }

  /** Shows how far values spread that were not kept. */
  private Layer cross(Series own) {
    double[] x = across.positions(range(own.x()));
    double[] y = up.positions(range(own.y()));
    double middleX = x[0] / 2 + x[1] / 2;
    double middleY = y[0] / 2 + y[1] / 2;
    return new LineLayer(
        own.name(),
        Role.OBSERVED,
        new double[] {x[0], x[1], x[1], middleX, middleX},
        new double[] {middleY, middleY, Double.NaN, y[0], y[1]});
  }

  private Layer points(Series own) {
    List<BigDecimal> xs = own.x().values().orElseThrow();
    List<BigDecimal> ys = own.y().values().orElseThrow();
    double[] x = across.positions(xs);
    double[] y = up.positions(ys);
    List<String> tips = new ArrayList<>();
    if (x.length <= Layer.MOST_TIPS) {
      double xStep = NUDGE * length(across, Series::x);
      double yStep = 1.5 * NUDGE * length(up, Series::y);
      Map<List<Double>, Integer> seen = new HashMap<>();
      for (int i = 0; i < x.length; i++) {
        tips.add(
            (own.name().isEmpty() ? "" : own.name() + ", ")
                + GroupLayers.tip(across.label(), xs.get(i))
                + ", "
                + GroupLayers.tip(up.label(), ys.get(i)));
        // Equal points wind outwards like the seeds of a sunflower.
        int earlier = seen.merge(List.of(x[i], y[i]), 1, Integer::sum) - 1;
        x[i] += xStep * Math.sqrt(earlier) * Math.cos(earlier * GOLDEN_ANGLE);
        y[i] += yStep * Math.sqrt(earlier) * Math.sin(earlier * GOLDEN_ANGLE);
        nudged |= earlier > 0;
      }
    }
    return new PointsLayer(own.name(), Role.OBSERVED, x, y, List.of(), tips);
  }

  private void addFit(Series own, Function<BigDecimal, Interval> fit) {
    List<BigDecimal> ends = range(own.x());
    BigDecimal step = Decimals.divide(ends.get(1).subtract(ends.get(0)), FIT_POINTS);
    List<BigDecimal> at =
        IntStream.rangeClosed(0, FIT_POINTS)
            .mapToObj(i -> ends.get(0).add(Decimals.times(step, i)))
            .toList();
    List<double[]> band = at.stream().map(fit).map(up::ends).toList();
    double[] x = across.positions(at);
    Role role = series.size() == 1 ? Role.ESTIMATE : Role.DATA;
    layers.add(
        new RibbonLayer(
            own.name(),
            role,
            x,
            band.stream().mapToDouble(pair -> pair[0]).toArray(),
            band.stream().mapToDouble(pair -> pair[1]).toArray()));
    layers.add(
        new LineLayer(
            own.name(),
            role,
            x,
            band.stream().mapToDouble(pair -> pair[0] / 2 + pair[1] / 2).toArray()));
  }

  private double length(Axis axis, Function<Series, Sample> which) {
    DoubleSummaryStatistics all =
        series.stream()
            .flatMap(own -> range(which.apply(own)).stream())
            .mapToDouble(axis::position)
            .summaryStatistics();
    return all.getMax() - all.getMin();
  }

  private static boolean hasPoints(Series own) {
    return own.x().values().isPresent() && own.y().values().isPresent();
  }

  private static List<BigDecimal> range(Sample sample) {
    BigDecimal mean = sample.summary().decimalMean();
    BigDecimal reach = new Group("", sample, null, null).deviation().multiply(SUMMARY_REACH);
    return sample
        .values()
        .map(values -> List.of(Collections.min(values), Collections.max(values)))
        .orElse(List.of(mean.subtract(reach), mean.add(reach)));
  }
}
