package dev.tailwise.chart;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;

/** What a chart computes for each point. It may remember earlier points. */
interface Statistic {
  /**
   * Whether a point was used for the estimate that it is compared with, which decides its limit.
   */
  enum Role {
    /** A Phase I point that was used for the estimate. */
    IN_ESTIMATE,
    /** A Phase I point that was left out of the estimate. It has no effect on later points. */
    EXCLUDED,
    /** A Phase II point. */
    NEW
  }

  ChartPoint.Evaluation evaluate(Subgroup subgroup, Role role);

  /** Evaluates a Phase II individual without decimal arithmetic. */
  ChartPoint.Evaluation evaluate(double[] values);

  /** Returns the statistic, or throws {@link DegenerateDataException} if it overflowed. */
  static double finite(double statistic) {
    Degenerate.unless(
        Double.isFinite(statistic),
        Reason.OVERFLOW,
        "the point is so far from the baseline that its statistic is beyond the range of a double");
    return statistic;
  }
}
