package dev.tailwise.chart;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import org.jspecify.annotations.Nullable;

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
    /**
     * A Phase I point that a robust estimate left out. It can signal, but has no effect on later
     * points.
     */
    OUTLYING,
    /** A Phase II point. */
    NEW
  }

  Evaluation evaluate(Subgroup subgroup, Role role);

  /** Evaluates a Phase II individual, where that can be done without decimal arithmetic. */
  default Evaluation evaluate(double[] values) {
    return evaluate(Subgroup.of("", values), Role.NEW);
  }

  /** Returns the limit for a new point of this size that has every variable. */
  double usualLimit(int size);

  /**
   * Returns the parts of a new point of this size that lies at the mean, if the statistic has a
   * part for each variable. They hold all that it takes to explain a signal of that size.
   */
  default @Nullable Deviation atMean(int size) {
    return null;
  }

  /** Returns what this remembers of earlier points. */
  default double[] memory() {
    return new double[0];
  }

  /** Goes on from what another of the same chart remembered. */
  default void restore(double[] memory) {}

  /** Returns the statistic, or throws {@link DegenerateDataException} if it overflowed. */
  static double finite(double statistic) {
    Degenerate.unless(
        Double.isFinite(statistic),
        Reason.OVERFLOW,
        "the point is so far from the baseline that its statistic is beyond the range of a double");
    return statistic;
  }
}
