package dev.tailwise.inference.rank;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.PValue;

/** The distribution under the null hypothesis of U or V, which lie from 0 to some M, mean M/2. */
sealed interface NullDistribution permits CountedDistribution, NormalApproximation {
  /** Returns the probability of a statistic at least as extreme as half of the given one. */
  PValue pValue(long doubledStatistic, Alternative alternative);

  /** Returns how many of the whole numbers 0, 1, 2, … have a lower tail below the given one. */
  long criticalCount(double tail);
}
