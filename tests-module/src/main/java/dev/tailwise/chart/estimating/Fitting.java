package dev.tailwise.chart.estimating;

import dev.tailwise.chart.limits.FittedTail;
import dev.tailwise.chart.limits.Kind;
import dev.tailwise.chart.limits.Settings;
import dev.tailwise.chart.limits.Spread;
import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.points.Role;
import dev.tailwise.chart.points.RowStore;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.internal.Decimals;
import dev.tailwise.text.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Learns one model from complete past points: finds the outliers, fits the lags, and then the
 * process.
 */
public final class Fitting {
  private final Settings chart;
  private final StudySettings options;
  private final Points points;
  private final List<String> names;
  private final BitSet excluded;

  /** The excluded points, and the outliers of a robust estimate. */
  private final BitSet leftOut;

  private final @Nullable Autoregression lags;

  /** The points of the estimate, as the chart sees them; with lags, their errors about 0. */
  private final Points used;

  /** The fit of those, before any variable is widened. */
  private final ProcessFit fit;

  private final Widening widening;

  /** The points of every level, which may be more than these. */
  private final Points everyLevel;

  private final List<String> still = new ArrayList<>();

  public Fitting(
      Settings chart,
      StudySettings options,
      Points points,
      Points everyLevel,
      List<String> names,
      BitSet excluded) {
    this.chart = chart;
    this.everyLevel = everyLevel;
    this.options = options;
    this.points = points;
    this.names = names;
    this.excluded = excluded;
    leftOut = (BitSet) excluded.clone();
    options.requireSuits(chart.kind(), kept(points));
    if (options.robust) {
      leaveOutOutliers(points);
    }
    if (options.robust && options.lags > 0) {
      leaveOutOutliers(
          Autoregression.fit(points, leftOut, options.lags).errors(points, this::role));
    }
    lags = options.lags > 0 ? Autoregression.fit(points, leftOut, options.lags) : null;
    used = kept(lags == null ? points : lags.errors(points, this::role));
    fit = chart.kind().isOfOneVariable() ? ofOneVariable() : ofSeveral();
    widening =
        options.calibrates() && chart.kind() != Kind.GENERALIZED_VARIANCE
            ? fit.match(
                estimate -> Widening.of(estimate, used, chart.alpha()),
                own -> Widening.NONE,
                own -> Widening.NONE)
            : Widening.NONE;
  }

  /** Returns the model, as yet without a calibration. */
  public ProcessModel model(List<Long> repeats) {
    ProcessFit whole = fit.match(widening::applyTo, own -> own, own -> own);
    return new ProcessModel(
        lags == null ? whole : whole.shiftedBy(lags.scaling().centre()),
        lags,
        null,
        options.robust,
        repeats);
  }

  /**
   * Returns the values of the statistic, and of any companion, when each block is left out in turn.
   */
  public double[][] leftOutStatistics() {
    if (fit.componentCount() > 0) {
      return new LeftOutBlocks(ComponentFit.means(used), fit.scaling(), chart.lambda())
          .components(fit.componentCount());
    }
    LeftOutBlocks blocks = new LeftOutBlocks(used, fit.scaling(), chart.lambda());
    Degenerate.unless(
        blocks.canRefit(),
        Reason.TOO_FEW_OBSERVATIONS,
        "too few points to calibrate on: nine tenths of them must still make a baseline, with four to spare");
    if (chart.kind() == Kind.GENERALIZED_VARIANCE) {
      Degenerate.unless(
          IntStream.range(0, used.size()).allMatch(i -> used.size(i) > names.size()),
          Reason.TOO_FEW_OBSERVATIONS,
          "the generalized variance needs subgroups of at least " + (names.size() + 1));
      return new double[][] {blocks.generalizedVariance()};
    }
    return new double[][] {blocks.tSquared(widening.entries())};
  }

  public Role role(int index) {
    return !leftOut.get(index)
        ? Role.IN_ESTIMATE
        : excluded.get(index) ? Role.EXCLUDED : Role.OUTLYING;
  }

  /** Returns the index of each point of the estimate. */
  public IntUnaryOperator indices() {
    if (leftOut.isEmpty()) {
      return IntUnaryOperator.identity();
    }
    int[] kept = keptIndices();
    return i -> kept[i];
  }

  public Points used() {
    return used;
  }

  /** Returns the points of the estimate as they were observed. */
  public Points observed() {
    return lags == null ? used : kept(points);
  }

  /** Returns the fit that describes {@link #used}. */
  public ProcessFit fit() {
    return fit;
  }

  /** Returns the number of points that the robust estimate leaves out. */
  public int outlying() {
    return leftOut.cardinality() - excluded.cardinality();
  }

  /** Returns the number of points that a calibration has. */
  public int calibratedOn() {
    return (options.leftOutBlocks ? used.size() : 0) + options.further.size();
  }

  /** Returns the names of the variables whose {@link RareMoves} are taken as ordinary. */
  public Widening widening() {
    return widening;
  }

  /** Returns the variables that vary at other levels, but not at this one. */
  public List<String> still() {
    return still;
  }

  private ProcessFit ofSeveral() {
    if (options.components != 0) {
      return ComponentFit.of(
          names, used, Math.max(0, options.components), chart, options.calibrates());
    }
    try {
      return Estimate.of(names, used, options.successiveDifferences, null);
    } catch (DegenerateDataException e) {
      if (everyLevel.size() > points.size() && e.reason() != Reason.TOO_FEW_OBSERVATIONS) {
        return ofNarrowLevel();
      }
      boolean wide =
          e.reason() == Reason.TOO_FEW_OBSERVATIONS || e.reason() == Reason.LINEAR_DEPENDENCE;
      throw wide
              && used.size() >= FittedTail.FEWEST
              && chart.kind() != Kind.GENERALIZED_VARIANCE
              && !options.successiveDifferences
          ? new DegenerateDataException(e.reason(), e.description(), Advice.COMPONENTS)
          : e;
    }
  }

  /**
   * In one mode a pump may be off throughout, or two flows the same. Each variance then gets a
   * little more, and a constant a little of what it has over all levels, so that any real move
   * signals.
   */
  private Estimate ofNarrowLevel() {
    Estimate all = Estimate.of(names, everyLevel.rows(), false, null);
    return Estimate.of(
        names,
        used,
        options.successiveDifferences,
        (variable, own) -> {
          if (own.signum() == 0 && !still.contains(names.get(variable))) {
            still.add(names.get(variable));
          }
          return own.add(
              (own.signum() > 0 ? own : all.covariance(variable, variable)).movePointLeft(4));
        });
  }

  /** No moving range spans a point that is left out. */
  private ProcessFit ofOneVariable() {
    IntUnaryOperator index = indices();
    IntPredicate follows = i -> index.applyAsInt(i) == index.applyAsInt(i - 1) + 1;
    return chart.kind().isOfCounts()
        ? CountFit.of(names.get(0), used, chart.kind(), options.overdispersed, follows)
        : SpreadEstimate.of(
            chart
                .kind()
                .spread()
                .orElse(used.hasSubgroups() ? Spread.STANDARD_DEVIATION : Spread.MOVING_RANGE),
            names.get(0),
            used,
            follows);
  }

  /** Wide rows are searched in their components' scores and the size of their residual. */
  private void leaveOutOutliers(Points all) {
    if (options.components == 0) {
      leaveOut(outliers(kept(all)));
      return;
    }
    leaveOut(new RareMoves(kept(all)).strays(Outliers::gross));
    ComponentFit reduction =
        ComponentFit.of(names, kept(all), Math.max(0, options.components), chart, true);
    RowStore reduced = new RowStore(reduction.componentCount() + 1);
    for (double[] z : reduction.scaling().rows(kept(all))) {
      double[] row =
          Arrays.copyOf(reduction.components().scores(z), reduction.componentCount() + 1);
      // The cube root of a sum of squares is about normal. One that is only rounding stays 0.
      row[row.length - 1] = Math.rint(1e4 * Math.cbrt(reduction.components().statistics(z)[1]));
      reduced.add(Decimals.exact(row));
    }
    leaveOut(outliers(reduced.points()));
  }

  private static BitSet outliers(Points individuals) {
    int p = individuals.dimension();
    Degenerate.unless(
        Outliers.canFind(individuals.size(), p),
        Reason.TOO_FEW_OBSERVATIONS,
        "too few points: a robust estimate of "
            + Digits.count(p, "variable")
            + " needs at least "
            + (2 * p + 8)
            + ", but has "
            + individuals.size());
    return new RareMoves(individuals).strays(rows -> Outliers.of(rows, Outliers.LEVEL));
  }

  /** Takes positions among the points that are kept so far. */
  private void leaveOut(BitSet positions) {
    int[] kept = keptIndices();
    positions.stream().forEach(position -> leftOut.set(kept[position]));
  }

  private Points kept(Points all) {
    return leftOut.isEmpty() ? all : all.select(keptIndices());
  }

  private int[] keptIndices() {
    int[] kept = new int[points.size() - leftOut.cardinality()];
    for (int i = 0, at = -1; i < kept.length; i++) {
      at = leftOut.nextClearBit(at + 1);
      kept[i] = at;
    }
    return kept;
  }
}
