package dev.tailwise.report.plot;

import dev.tailwise.distribution.Distribution;
import dev.tailwise.inference.shape.KolmogorovSmirnovResult;
import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.IntervalsLayer;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.LineLayer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.report.option.Options;
import dev.tailwise.summary.GroupedData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The two distribution functions of a Kolmogorov–Smirnov test, and the greatest distance between
 * them.
 */
public record DistancePlot(KolmogorovSmirnovResult result, Options options) {
  private static final int CURVE_POINTS = 200;

  /** With more steps than this, evenly spaced ones are drawn. */
  private static final int MOST_STEPS = 2000;

  public Figure figure() {
    GroupedData data = result.data();
    List<Group> groups = Group.of(data);
    Axis across =
        Axis.around(
            GroupPlot.axis(data.measurement(), options),
            groups.stream().flatMap(Group::reach).toList());
    List<double[]> samples =
        groups.stream()
            .map(
                group ->
                    Arrays.stream(across.positions(group.sample().values().orElseThrow()))
                        .sorted()
                        .toArray())
            .toList();
    double least = samples.stream().mapToDouble(sorted -> sorted[0]).min().orElseThrow();
    double most =
        samples.stream().mapToDouble(sorted -> sorted[sorted.length - 1]).max().orElseThrow();
    double margin = 0.04 * most - 0.04 * least;
    List<Layer> layers = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      layers.add(
          steps(
              groups.get(i).label() + " (n = " + samples.get(i).length + ")",
              samples.get(i),
              least - margin,
              most + margin));
    }
    double at = across.position(result.location());
    Distribution law = result.distribution().orElse(null);
    double other =
        law == null ? share(samples.get(1), at) : law.cdf(result.location().doubleValue());
    if (law != null) {
      double[] x =
          IntStream.rangeClosed(0, CURVE_POINTS)
              .mapToDouble(i -> least - margin + (most - least + 2 * margin) * i / CURVE_POINTS)
              .toArray();
      layers.add(
          new LineLayer(
              "Stated distribution",
              Role.ESTIMATE,
              x,
              Arrays.stream(x).map(v -> law.cdf(v + across.origin().doubleValue())).toArray()));
    }
    // Against a curve, the distance may be greatest just before the step.
    double after = share(samples.get(0), at);
    double own =
        Math.abs(Math.abs(after - other) - result.statistic()) < 1e-9
            ? after
            : other - result.statistic();
    layers.add(
        new IntervalsLayer(
            "D",
            Role.SIGNAL,
            new double[] {at},
            new double[] {Math.min(own, other)},
            new double[] {(own + other) / 2},
            new double[] {Math.max(own, other)},
            true));
    return new Figure(
            "Distribution of " + data.measurement(),
            across,
            Axis.numeric("Cumulative share"),
            layers)
        .withNote(
            "Each step is an observation, and D is the greatest distance between the curves. "
                + Captions.of(result, options));
  }

  private static double share(double[] sorted, double upTo) {
    return (double) Arrays.stream(sorted).filter(value -> value <= upTo).count() / sorted.length;
  }

  private static Layer steps(String name, double[] sorted, double from, double to) {
    int count = Math.min(MOST_STEPS, sorted.length);
    double[] x = new double[2 * count + 2];
    double[] y = new double[x.length];
    x[0] = from;
    for (int step = 1; step <= count; step++) {
      int reached = (int) ((long) step * sorted.length / count);
      x[2 * step - 1] = sorted[reached - 1];
      x[2 * step] = sorted[reached - 1];
      y[2 * step] = (double) reached / sorted.length;
      y[2 * step + 1] = y[2 * step];
    }
    x[x.length - 1] = to;
    return new LineLayer(name, Role.DATA, x, y);
  }
}
