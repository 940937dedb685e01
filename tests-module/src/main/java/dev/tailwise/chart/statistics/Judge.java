package dev.tailwise.chart.statistics;

import dev.tailwise.chart.estimating.Autoregression;
import dev.tailwise.chart.estimating.ProcessModel;
import dev.tailwise.chart.limits.Calibration;
import dev.tailwise.chart.limits.Settings;
import dev.tailwise.chart.points.Frame;
import dev.tailwise.chart.points.Role;
import dev.tailwise.chart.points.Scaling;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Judges points one after another against one model: its lags, its statistic and its calibration.
 */
public final class Judge {
  /** What a judge remembers of earlier points; the lags are none without an autoregression. */
  @SuppressWarnings("ArrayRecordComponent") // Memories are never compared.
  public record Memory(double[] statistic, double[][] lags) {}

  private final ProcessModel model;
  private final double alpha;
  private final Statistic statistic;
  private final Frame frame;
  private final Autoregression.@Nullable Filter filter;

  /** These take an error from the units of the lags to those of the fit. */
  private final double[] gains;

  private final double[] offsets;

  /** The theoretical limit of a usual point, and the calibrated one over that. */
  private final double usualLimit;

  private final double factor;

  public Judge(ProcessModel model, Settings chart) {
    this.model = model;
    alpha = chart.alpha();
    statistic = Statistic.of(model.fit(), chart);
    Scaling observed = model.scaling();
    Scaling fitted = model.fit().scaling();
    frame = new Frame(observed);
    filter = model.lags() == null ? null : model.lags().filter();
    gains = new double[filter == null ? 0 : fitted.unit().length];
    offsets = new double[gains.length];
    Arrays.setAll(gains, i -> observed.unit()[i] / fitted.unit()[i]);
    Arrays.setAll(offsets, i -> fitted.of(i, observed.centre()[i]));
    Calibration calibration = model.calibration();
    usualLimit = calibration == null ? 1 : statistic.usualLimit(calibration.size());
    factor =
        calibration == null
            ? 1
            : calibration.tail().limit(alpha / (model.fit().componentCount() > 0 ? 2 : 1))
                / usualLimit;
  }

  /** Returns the frame into which each point is loaded. */
  public Frame frame() {
    return frame;
  }

  /** Judges the point in the frame, and returns whether it is out. A refusal changes nothing. */
  public boolean advance(Role role) {
    if (!frame.absent().isEmpty()) {
      Degenerate.unless(
          frame.absent().cardinality() < model.fit().dimension(),
          Reason.TOO_FEW_OBSERVATIONS,
          "the point has no value to be judged by");
    }
    statistic.require(frame);
    if (filter != null) {
      filter.apply(frame, role);
      double[] rows = frame.rows();
      for (int k = 0; k < frame.size(); k++) {
        for (int i = 0; i < gains.length; i++) {
          rows[k * gains.length + i] =
              Scaling.bounded(rows[k * gains.length + i] * gains[i] + offsets[i], Scaling.FARTHEST);
        }
      }
      frame.restate(model.fit().scaling());
    }
    statistic.advance(frame, role);
    return statistic.isOut(factor);
  }

  /** Returns all that is known of the point that was judged last. */
  public Evaluation last() {
    Evaluation plain = statistic.last(frame);
    Calibration calibration = model.calibration();
    return calibration == null
        ? plain
        : plain.withLimit(
            plain.limit() * factor,
            () -> calibration.tail().pValue(plain.statistic() * usualLimit / plain.limit()));
  }

  /** Returns the limit for a new point of this size, before any calibration. */
  public double usualLimit(int size) {
    return statistic.usualLimit(size);
  }

  /**
   * Returns the least lasting shift of each variable alone that takes a usual point to the limit,
   * in the data's units; or none, if the chart does not look for shifts. With lags it is the least
   * step.
   */
  public double[] smallestShifts() {
    double[] shifts = statistic.smallestShifts(model.fit().usualSize(), factor);
    Arrays.setAll(shifts, i -> shifts[i] * model.fit().scaling().unit()[i]);
    return shifts;
  }

  /**
   * Returns the share of new points of a size and extent that signal in control.
   *
   * @param estimated whether to allow for the error of the estimates
   */
  public double rate(int size, double extent, boolean estimated) {
    return model.calibration() != null
        ? alpha
        : statistic.rate(size, extent, estimated).orElse(alpha);
  }

  /** Returns the parts of a new point of this size at the mean, if the statistic has any. */
  public @Nullable Deviation atMean(int size) {
    return statistic.atMean(size);
  }

  public Memory memory() {
    return new Memory(statistic.memory(), filter == null ? new double[0][] : filter.memory());
  }

  public void restore(Memory memory) {
    statistic.restore(memory.statistic());
    if (filter != null) {
      filter.restore(memory.lags());
    }
  }
}
