package dev.tailwise.chart;

import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;

/** What a baseline knows of a process: a full covariance, or its principal components. */
sealed interface ProcessFit permits Estimate, ComponentFit {
  List<String> names();

  /** Returns the number of observations, which is 0 if the parameters are known. */
  long count();

  long points();

  BigDecimal mean(int variable);

  BigDecimal covariance(int first, int second);

  Statistic statistic(ControlChart chart);

  default int dimension() {
    return names().size();
  }

  default void requireDimension(int length) {
    if (length != dimension()) {
      throw new IllegalArgumentException(
          "an observation has "
              + Digits.count(length, "value")
              + ", but the chart has the variables "
              + names());
    }
  }
}
