package dev.tailwise.chart;

import dev.tailwise.inference.PValue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A point's statistic and limit. The p-value is costly, and is computed on demand.
 *
 * @param deviation what the statistic was made from, unless it has no part for each variable
 * @param companion a second statistic that can signal too
 */
record Evaluation(
    double statistic,
    double limit,
    Supplier<PValue> pValue,
    @Nullable Deviation deviation,
    @Nullable Evaluation companion) {
  static Evaluation of(double statistic, Limit limit) {
    return new Evaluation(
        Statistic.finite(statistic),
        limit.value(),
        () -> limit.distribution().pValue(statistic),
        null,
        null);
  }

  Evaluation with(Deviation parts) {
    return new Evaluation(statistic, limit, pValue, parts, companion);
  }

  Evaluation withCompanion(Evaluation second) {
    return new Evaluation(statistic, limit, pValue, deviation, second);
  }

  Evaluation withLimit(double other, Supplier<PValue> otherPValue) {
    return new Evaluation(statistic, other, otherPValue, deviation, companion);
  }

  boolean isOut() {
    return statistic > limit || (companion != null && companion.isOut());
  }

  /** Returns the largest ratio of a statistic to its limit. */
  double excess() {
    return Math.max(statistic / limit, companion == null ? 0 : companion.excess());
  }
}
