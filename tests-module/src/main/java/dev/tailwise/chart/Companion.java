package dev.tailwise.chart;

import dev.tailwise.inference.PValue;
import dev.tailwise.text.Digits;

/** A point's second statistic, which is charted beside the first and can signal too. Immutable. */
public final class Companion {
  private final Evaluation evaluation;

  Companion(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  /** {@return the statistic} */
  public double statistic() {
    return evaluation.statistic();
  }

  /** {@return its upper control limit} */
  public double upperLimit() {
    return evaluation.limit();
  }

  /** {@return the probability that a point in control has a larger one} */
  public PValue pValue() {
    return evaluation.pValue().get();
  }

  /** {@return whether it is beyond its limit} */
  public boolean isOut() {
    return evaluation.isOut();
  }

  @Override
  public String toString() {
    return Digits.significant(statistic(), 4)
        + " (limit "
        + Digits.significant(upperLimit(), 4)
        + ")";
  }
}
