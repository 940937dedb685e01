package dev.tailwise.chart.estimating;

import dev.tailwise.chart.limits.Calibration;
import dev.tailwise.chart.limits.FittedTail;
import dev.tailwise.chart.limits.Kind;
import dev.tailwise.chart.points.Scaling;
import dev.tailwise.internal.Require;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a baseline has learnt from its study.
 *
 * @param lags what turns rows into the errors of their predictions, which the fit then describes
 * @param repeats each variable's longest run of one value; none if they are unknown
 */
public record ProcessModel(
    ProcessFit fit,
    @Nullable Autoregression lags,
    @Nullable Calibration calibration,
    boolean robust,
    List<Long> repeats) {
  static final String OF_ONE_VARIABLE =
      "this chart takes one variable, and neither components nor calibration";

  public static ProcessModel of(ProcessFit fit) {
    return new ProcessModel(fit, null, null, false, List.of());
  }

  /** Returns whether a mean and a covariance say it all, as they do in the first format. */
  public boolean isPlain() {
    return fit.componentCount() == 0 && lags == null && calibration == null && !robust;
  }

  /** Refuses a chart that this cannot serve. */
  public void requireServes(Kind kind) {
    fit.requireServes(kind);
    Require.that(!kind.isOfOneVariable() || calibration == null, OF_ONE_VARIABLE);
  }

  /** Returns the model of one variable alone, without a calibration. */
  public ProcessModel select(String variable) {
    Require.that(
        fit.names().contains(variable), "the baseline has no variable \"" + variable + "\"");
    int index = fit.names().indexOf(variable);
    ProcessFit own =
        fit.select(index)
            .filter(any -> lags == null)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "a baseline with components or lags gives no single variable's chart; that needs a study of its own"));
    return new ProcessModel(
        own, null, null, robust, repeats.isEmpty() ? List.of() : List.of(repeats.get(index)));
  }

  /** Returns the means and the standard deviations of the rows as they are observed. */
  public Scaling scaling() {
    return lags != null ? lags.scaling() : fit.scaling();
  }

  /**
   * Returns this model with its limits fitted to values of the statistic, and of its companion if
   * it has one.
   */
  public ProcessModel calibrated(double[][] statistics, int size, double alpha) {
    double each = alpha / statistics.length;
    return new ProcessModel(
        statistics.length > 1 ? fit.withCompanion(FittedTail.of(statistics[1], each)) : fit,
        lags,
        new Calibration(FittedTail.of(statistics[0], each), size),
        robust,
        repeats);
  }
}
