package dev.tailwise.chart;

import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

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

  /** Returns points round the ellipse on which the T² of two variables equals a limit. */
  default List<double[]> ellipse(double limit, int steps) {
    Require.that(dimension() == 2, "a control ellipse needs 2 variables");
    double lag =
        Math.acos(
            Decimals.ratio(
                covariance(0, 1), Decimals.sqrt(covariance(0, 0).multiply(covariance(1, 1)))));
    double radius = Math.sqrt(limit);
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(k -> 2 * Math.PI * k / steps)
        .mapToObj(angle -> new double[] {radius * Math.cos(angle), radius * Math.cos(angle - lag)})
        .toList();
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
