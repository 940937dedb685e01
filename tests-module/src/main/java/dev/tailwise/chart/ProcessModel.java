package dev.tailwise.chart;

import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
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
