package dev.tailwise.inference.rank.internal;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.PValue;

/**
 * The null distribution of U or V, each of which ranges from 0 to a maximum M and has the mean M/2.
 */
public sealed interface NullDistribution permits ExactDistribution, NormalApproximation {
  /** Returns the p-value of a statistic, which is passed doubled so that midranks keep it whole. */
  PValue pValue(long doubledStatistic, Alternative alternative);

  /** Returns the critical value: the least whole k with P(statistic ≤ k) ≥ tail. */
  long criticalCount(double tail);
}
