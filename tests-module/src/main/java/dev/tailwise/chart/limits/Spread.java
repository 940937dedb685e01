package dev.tailwise.chart.limits;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.distribution.Distribution;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.internal.NormalSpread;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;

/** A measure of the spread of normal values: what estimates σ, and what a companion chart shows. */
public enum Spread {
  MOVING_RANGE("moving range"),
  RANGE("range"),
  STANDARD_DEVIATION("standard deviation");

  public final String title;

  Spread(String title) {
    this.title = title;
  }

  /** Returns the measure's mean over σ. */
  public double mean(int size) {
    return this == STANDARD_DEVIATION ? NormalSpread.c4(size) : NormalSpread.d2(size);
  }

  /** Returns its standard deviation over σ. */
  public double deviation(int size) {
    return this == STANDARD_DEVIATION ? NormalSpread.c5(size) : NormalSpread.d3(size);
  }

  /** Returns the chance that it lies beyond a multiple of σ, above or else below. */
  public PValue tail(int size, double multiple, boolean upper) {
    boolean squared = this == STANDARD_DEVIATION || size == 2;
    Distribution distribution = squared ? ChiSquared.of(size - 1.0) : NormalSpread.range(size);
    double x =
        !squared ? multiple : multiple * multiple * (this == STANDARD_DEVIATION ? size - 1 : 0.5);
    return upper ? PValue.upperTail(distribution, x) : PValue.lowerTail(distribution, x);
  }

  /** Returns the measure of at least two values. */
  public BigDecimal of(List<BigDecimal> values) {
    return this == STANDARD_DEVIATION
        ? Decimals.sqrt(Summary.of(values.toArray(BigDecimal[]::new)).decimalVariance())
        : Collections.max(values).subtract(Collections.min(values));
  }

  /** Returns the measure of the first so many values. */
  public double of(double[] values, int size) {
    double least = values[0];
    double greatest = values[0];
    double sum = 0;
    for (int i = 0; i < size; i++) {
      least = values[i] < least ? values[i] : least;
      greatest = values[i] > greatest ? values[i] : greatest;
      sum += values[i];
    }
    if (this != STANDARD_DEVIATION) {
      return greatest - least;
    }
    double squares = 0;
    for (int i = 0; i < size; i++) {
      squares += (values[i] - sum / size) * (values[i] - sum / size);
    }
    return Math.sqrt(squares / (size - 1));
  }
}
