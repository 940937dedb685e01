package dev.tailwise.chart;

import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;

/** What a chart computes for each point. It may remember earlier points. */
interface Statistic {
  /** How a point stands to the estimate against which it is judged. */
  enum Standing {
    /** Phase I: the estimate was made from it, among others. */
    IN_ESTIMATE,
    /** Phase I, but left out. It has no effect on later points. */
    EXCLUDED,
    /** Phase II. */
    NEW
  }

  ChartPoint.Finding judge(Subgroup subgroup, Standing standing);

  /** Judges a new individual without decimal arithmetic. */
  ChartPoint.Finding judge(double[] values);

  /** Returns a statistic, or refuses one that overflowed. */
  static double finite(double statistic) {
    Degenerate.unless(
        Double.isFinite(statistic),
        Reason.OVERFLOW,
        "the point is so far from the baseline that its statistic is beyond the range of a double");
    return statistic;
  }
}
