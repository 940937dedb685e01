package dev.tailwise.chart;

import dev.tailwise.chart.statistics.Evaluation;
import dev.tailwise.inference.PValue;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.Optional;

/** One statistic of a point, with the lines that it is drawn between. Immutable. */
public final class ChartValue {
  private final Evaluation evaluation;

  ChartValue(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  /** {@return the statistic} */
  public double statistic() {
    return evaluation.band() == null ? evaluation.statistic() : decimalStatistic().doubleValue();
  }

  /**
   * {@return the statistic, for data with more digits than a double; at most the largest double}
   */
  public BigDecimal decimalStatistic() {
    return evaluation.inUnits(evaluation.statistic());
  }

  /** {@return its upper control limit} */
  public double upperLimit() {
    return evaluation.band() == null ? evaluation.limit() : decimalUpperLimit().doubleValue();
  }

  /** {@return the same, for data with more digits than a double} */
  public BigDecimal decimalUpperLimit() {
    return evaluation.inUnits(evaluation.limit());
  }

  /** {@return the lower control limit, on a chart of one variable} */
  public Optional<BigDecimal> lowerLimit() {
    return Optional.ofNullable(evaluation.band()).map(band -> evaluation.inUnits(band.lower()));
  }

  /** {@return the centre line, on a chart of one variable} */
  public Optional<BigDecimal> centre() {
    return Optional.ofNullable(evaluation.band()).map(band -> evaluation.inUnits(band.centre()));
  }

  /**
   * {@return the probability that a point in control has a larger one; or, for a mean, one as far
   * from the centre}
   */
  public PValue pValue() {
    return evaluation.pValue().get();
  }

  /** {@return whether it is beyond a limit, or breaks a rule} */
  public boolean isOut() {
    return evaluation.isOutItself();
  }

  @Override
  public String toString() {
    return Digits.significant(statistic(), 4)
        + " (limit "
        + Digits.significant(upperLimit(), 4)
        + ")";
  }
}
