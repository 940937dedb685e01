package dev.tailwise.chart;

import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that a baseline has learnt from its study.
 *
 * @param lags what turns rows into the errors of their predictions, which the fit then describes
 * @param repeats each variable's longest run of one value; none if they are unknown
 */
record ProcessModel(
    ProcessFit fit,
    @Nullable Autoregression lags,
    @Nullable Calibration calibration,
    boolean robust,
    List<Long> repeats) {
  static ProcessModel of(ProcessFit fit) {
    return new ProcessModel(fit, null, null, false, List.of());
  }

  /** Returns whether a mean and a covariance say it all, as they do in the first format. */
  boolean isPlain() {
    return fit instanceof Estimate && lags == null && calibration == null && !robust;
  }

  /** Refuses a chart that this cannot serve. */
  void requireServes(ControlChart.Type type) {
    Require.that(
        fit instanceof Estimate || type != ControlChart.Type.GENERALIZED_VARIANCE,
        "the generalized variance takes no components");
    Require.that(
        type.isOfOneVariable()
            ? fit.dimension() == 1 && fit instanceof Estimate && calibration == null
            : !(fit instanceof Estimate estimate && estimate.source.isOfSpread()),
        type.isOfOneVariable()
            ? "this chart takes one variable, and neither components nor calibration"
            : "this baseline is for charts of one variable");
  }

  /** Returns the model of one variable alone, without a calibration. */
  ProcessModel select(String variable) {
    Require.that(
        fit.names().contains(variable), "the baseline has no variable \"" + variable + "\"");
    if (!(fit instanceof Estimate estimate) || lags != null) {
      throw new IllegalArgumentException(
          "a baseline with components or lags gives no single variable's chart; that needs a study of its own");
    }
    int index = fit.names().indexOf(variable);
    BitSet others = new BitSet();
    others.set(0, fit.dimension());
    others.clear(index);
    List<Long> own = repeats.isEmpty() ? List.of() : List.of(repeats.get(index));
    return new ProcessModel(estimate.without(others), null, null, robust, own);
  }

  /** Returns the means and the standard deviations of the rows as they are observed. */
  Scaling scaling() {
    return lags != null
        ? lags.scaling()
        : new Scaling(
            IntStream.range(0, fit.dimension()).mapToObj(fit::mean).toArray(BigDecimal[]::new),
            IntStream.range(0, fit.dimension())
                .mapToDouble(i -> Decimals.sqrt(fit.covariance(i, i)).doubleValue())
                .toArray());
  }

  /**
   * Returns this model with its limits fitted to values of the statistic, and of its companion if
   * it has one.
   */
  ProcessModel calibrated(double[][] statistics, int size, double alpha) {
    double each = alpha / statistics.length;
    return new ProcessModel(
        fit instanceof ComponentFit components
            ? components.withLater(FittedTail.of(statistics[1], each))
            : fit,
        lags,
        new Calibration(FittedTail.of(statistics[0], each), size),
        robust,
        repeats);
  }
}
