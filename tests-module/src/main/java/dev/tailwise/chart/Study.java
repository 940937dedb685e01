package dev.tailwise.chart;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.Lazy;
import dev.tailwise.internal.Require;
import dev.tailwise.internal.WholeColumns;
import dev.tailwise.summary.VectorSummary;
import dev.tailwise.text.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Phase I: finds the outliers, fits the lags and then the process, calibrates, and judges each
 * point.
 */
final class Study {
  /** So many times the limit, and the usual point's statistic, is no tail of a sound process. */
  private static final double WILD = 100;

  private final ControlChart chart;
  private final StudySettings options;
  private final List<Subgroup> points;
  private final List<String> variables;
  private final BitSet excluded = new BitSet();

  /** The excluded points, and the outliers of a robust estimate. */
  private final BitSet leftOut = new BitSet();

  private final boolean subgroups;

  Study(ControlChart chart, List<Subgroup> given, List<String> variables) {
    this.chart = chart;
    this.variables = variables;
    options = chart.options();
    points = options.scale().apply(given, variables);
    Set<String> unknown = new LinkedHashSet<>(options.excluded());
    // Refuses names that repeat.
    VectorSummary.empty(variables);
    // Packed points are all alike, so the first stands for the rest.
    boolean alike = points instanceof Individuals && unknown.isEmpty();
    for (int i = 0; i < (alike ? Math.min(1, points.size()) : points.size()); i++) {
      Subgroup point = points.get(i);
      if (point.dimension() != variables.size() || !point.absent().isEmpty()) {
        throw new IllegalArgumentException(
            "an observation has "
                + (point.dimension() - point.absent().cardinality())
                + " values, but there are "
                + variables.size()
                + " variables");
      }
      unknown.remove(point.label());
      excluded.set(i, options.excluded().contains(point.label()));
    }
    Require.that(
        unknown.isEmpty(),
        "there is no point to exclude with the label " + String.join(", ", unknown));
    leftOut.or(excluded);
    subgroups = !alike && kept(points).stream().anyMatch(point -> point.size() > 1);
    if (chart.type().isOfOneVariable()) {
      Require.that(
          variables.size() == 1,
          "this chart takes one variable, but there are " + variables.size());
      Require.that(
          options.components() == 0
              && !options.leftOutBlocks()
              && options.further().isEmpty()
              && !options.successiveDifferences(),
          "components, calibration and successive differences are for T² and MEWMA charts");
      Require.that(
          !subgroups || chart.type() != ControlChart.Type.INDIVIDUALS,
          "a chart of individuals takes no subgroups");
    }
    Require.that(
        !(options.successiveDifferences() && subgroups),
        "successive differences are for individuals, not subgroups");
    Require.that(
        !(options.robust() && subgroups), "a robust estimate is for individuals, not subgroups");
    Require.that(
        !(options.successiveDifferences() && options.components() != 0),
        "components take no successive differences");
    Degenerate.unless(
        excluded.cardinality() < points.size() || (!options.robust() && options.lags() == 0),
        Reason.TOO_FEW_OBSERVATIONS,
        "there are no observations");
  }

  ChartResult run() {
    List<Subgroup> charted = points;
    Autoregression lags = null;
    if (options.robust()) {
      leaveOutOutliers(points);
    }
    if (options.lags() > 0) {
      lags = Autoregression.fit(points, leftOut, options.lags());
      if (options.robust()) {
        leaveOutOutliers(errors(lags));
        lags = Autoregression.fit(points, leftOut, options.lags());
      }
      charted = errors(lags);
    }
    List<Subgroup> used = kept(charted);
    ProcessModel model =
        new ProcessModel(
            chart.type().isOfOneVariable() ? ofOneVariable(charted) : fit(used),
            lags,
            null,
            options.robust(),
            Sensors.repeats(points));
    if (options.leftOutBlocks() || !options.further().isEmpty()) {
      model =
          calibrated(
              chart,
              model,
              options.scale(),
              options.leftOutBlocks()
                  ? leftOutStatistics(used, model.fit())
                  : new double[options.components() == 0 ? 1 : 2][0],
              used);
    }
    ControlChart plain = chart.plain();
    Monitor monitor = new Monitor(new Baseline(plain, model, Scale.NONE), Integer.MAX_VALUE);
    List<ChartPoint> judged =
        points instanceof Individuals packed
                && chart.type() == ControlChart.Type.T2
                && model.isPlain()
                && leftOut.isEmpty()
                && model.fit() instanceof Estimate estimate
            ? new ScreenedPoints(packed, estimate, monitor)
            : IntStream.range(0, points.size())
                .mapToObj(i -> monitor.observe(points.get(i), role(i)))
                .toList();
    Baseline baseline =
        new Baseline(plain, model, PastPoint.lastOf(judged), Map.of(), options.scale());
    List<ChartPoint> usedPoints = kept(judged);
    return new ChartResult(
        baseline,
        judged,
        judged.size(),
        0,
        monitor.signals,
        monitor.episodes.gravestFirst(),
        List.of(),
        new Lazy<>(
            () ->
                Stream.concat(
                        Sensors.stuck(variables, kept(points)).stream(),
                        new SelfCheck(
                                baseline,
                                used,
                                usedPoints,
                                leftOut.cardinality() - excluded.cardinality())
                            .notes().stream())
                    .toList()));
  }

  /** Fits the limits to some statistics, and to those of the chart's further data. */
  static ProcessModel calibrated(
      ControlChart chart,
      ProcessModel model,
      Scale scale,
      double[][] known,
      List<Subgroup> typical) {
    List<Subgroup> further = chart.options().further();
    Monitor monitor = new Baseline(chart.plain(), model, scale).monitor();
    List<ChartPoint> scored =
        further.stream().map(monitor::observe).filter(point -> point.absent().isEmpty()).toList();
    requireNoneWild(scored);
    double[][] all = new double[known.length][];
    Arrays.setAll(
        all,
        i ->
            DoubleStream.concat(
                    Arrays.stream(known[i]),
                    scored.stream()
                        .mapToDouble(
                            point ->
                                i == 0
                                    ? point.statistic()
                                    : point.companion().orElseThrow().statistic()))
                .toArray());
    Degenerate.unless(
        all[0].length >= 2 * FittedTail.FEWEST,
        Reason.TOO_FEW_OBSERVATIONS,
        "too few points to calibrate on: that takes at least "
            + 2 * FittedTail.FEWEST
            + ", but there are "
            + all[0].length);
    return model.calibrated(all, Subgroup.usualSize(typical), chart.alpha());
  }

  /** One code such as −9999 would put the limit where nothing signals. */
  private static void requireNoneWild(List<ChartPoint> further) {
    double[] excess = further.stream().mapToDouble(point -> point.evaluation().excess()).toArray();
    double bound = WILD * Math.max(1, excess.length == 0 ? 1 : Vectors.quantile(excess, 0.5));
    for (int i = 0; i < excess.length; i++) {
      Require.that(
          excess[i] <= bound,
          "the data to calibrate on must be in control, but their point "
              + further.get(i).label()
              + " is so far out that it would set the limit by itself; take out such points, and any codes for missing values");
    }
  }

  private double[][] leftOutStatistics(List<Subgroup> used, ProcessFit fit) {
    Scaling scaling = ProcessModel.of(fit).scaling();
    if (fit instanceof ComponentFit reduced) {
      return new LeftOutBlocks(
              used.stream().map(Subgroup::mean).map(scaling::apply).toList(), chart.lambda())
          .components(reduced.components().count());
    }
    LeftOutBlocks blocks =
        new LeftOutBlocks(used.stream().map(scaling::apply).toList(), chart.lambda());
    Degenerate.unless(
        blocks.canRefit(),
        Reason.TOO_FEW_OBSERVATIONS,
        "too few points to calibrate on: nine tenths of them must still make a baseline, with four to spare");
    boolean spread = chart.type() == ControlChart.Type.GENERALIZED_VARIANCE;
    Degenerate.unless(
        !spread || used.stream().allMatch(point -> point.size() > variables.size()),
        Reason.TOO_FEW_OBSERVATIONS,
        "the generalized variance needs subgroups of at least " + (variables.size() + 1));
    return new double[][] {spread ? blocks.generalizedVariance() : blocks.tSquared()};
  }

  private ProcessFit fit(List<Subgroup> used) {
    if (options.components() != 0) {
      return ComponentFit.of(variables, used, Math.max(0, options.components()), chart);
    }
    try {
      return estimate(used);
    } catch (DegenerateDataException e) {
      boolean wide =
          e.reason() == Reason.TOO_FEW_OBSERVATIONS || e.reason() == Reason.LINEAR_DEPENDENCE;
      throw wide
              && used.size() >= FittedTail.FEWEST
              && chart.type() != ControlChart.Type.GENERALIZED_VARIANCE
              && !options.successiveDifferences()
          ? new DegenerateDataException(e.reason(), e.description(), Advice.COMPONENTS)
          : e;
    }
  }

  /** No moving range spans a point that is left out. */
  private Estimate ofOneVariable(List<Subgroup> charted) {
    List<List<Subgroup>> stretches = new ArrayList<>();
    for (int start = leftOut.nextClearBit(0); start < charted.size(); ) {
      int end = leftOut.nextSetBit(start) < 0 ? charted.size() : leftOut.nextSetBit(start);
      stretches.add(charted.subList(start, end));
      start = leftOut.nextClearBit(end);
    }
    return chart
        .type()
        .spread()
        .orElse(subgroups ? Spread.STANDARD_DEVIATION : Spread.MOVING_RANGE)
        .estimate(variables.get(0), stretches);
  }

  private Estimate estimate(List<Subgroup> used) {
    if (subgroups) {
      return Estimate.ofSubgroups(
          used.stream().map(point -> point.addTo(VectorSummary.empty(variables))).toList());
    }
    Optional<WholeColumns> sums =
        used instanceof Individuals packed && !options.successiveDifferences()
            ? WholeColumns.of(packed.columns())
            : Optional.empty();
    if (sums.isPresent()) {
      return Estimate.ofIndividuals(variables, sums.get(), used.size());
    }
    VectorSummary all = VectorSummary.empty(variables);
    used.forEach(point -> point.addTo(all));
    return options.successiveDifferences()
        ? Estimate.ofSuccessiveDifferences(all, used)
        : Estimate.ofIndividuals(all);
  }

  /** Wide rows are searched in their components' scores and the size of their residual. */
  private void leaveOutOutliers(List<Subgroup> all) {
    if (options.components() != 0) {
      leaveOut(Outliers.gross(rows(kept(all))));
      ComponentFit fit =
          ComponentFit.of(variables, kept(all), Math.max(0, options.components()), chart);
      List<Subgroup> reduced = new ArrayList<>();
      for (Subgroup point : kept(all)) {
        double[] z = fit.scaling().apply(point).get(0);
        double[] row = Arrays.copyOf(fit.components().scores(z), fit.components().count() + 1);
        // The cube root of a sum of squares is about normal. One that is only rounding stays 0.
        row[row.length - 1] = Math.rint(1e4 * Math.cbrt(fit.components().statistics(z)[1]));
        reduced.add(Subgroup.of("", row));
      }
      leaveOut(outliers(reduced));
    } else {
      leaveOut(outliers(kept(all)));
    }
  }

  private static BitSet outliers(List<Subgroup> individuals) {
    int p = individuals.get(0).dimension();
    Degenerate.unless(
        Outliers.canFind(individuals.size(), p),
        Reason.TOO_FEW_OBSERVATIONS,
        "too few points: a robust estimate of "
            + Digits.count(p, "variable")
            + " needs at least "
            + (2 * p + 8)
            + ", but has "
            + individuals.size());
    return Outliers.of(rows(individuals), Outliers.LEVEL);
  }

  static List<double[]> rows(List<Subgroup> points) {
    Scaling rough = Scaling.rough(points);
    return points.stream().flatMap(point -> rough.apply(point).stream()).toList();
  }

  /** Takes positions among the points that are kept so far. */
  private void leaveOut(BitSet positions) {
    int[] kept = IntStream.range(0, points.size()).filter(i -> !leftOut.get(i)).toArray();
    positions.stream().forEach(position -> leftOut.set(kept[position]));
  }

  private List<Subgroup> errors(Autoregression lags) {
    Autoregression.Filter filter = lags.filter();
    return IntStream.range(0, points.size())
        .mapToObj(i -> filter.apply(points.get(i), role(i)))
        .toList();
  }

  private Statistic.Role role(int index) {
    return excluded.get(index)
        ? Statistic.Role.EXCLUDED
        : leftOut.get(index) ? Statistic.Role.OUTLYING : Statistic.Role.IN_ESTIMATE;
  }

  private <T> List<T> kept(List<T> all) {
    return leftOut.isEmpty()
        ? all
        : IntStream.range(0, all.size()).filter(i -> !leftOut.get(i)).mapToObj(all::get).toList();
  }
}
