package dev.tailwise.chart.estimating;

import dev.tailwise.chart.limits.FittedTail;
import dev.tailwise.chart.limits.Kind;
import dev.tailwise.chart.points.Scaling;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What a baseline knows of a process: a full covariance, its principal components, or a rate. */
public sealed interface ProcessFit permits Estimate, ComponentFit, CountFit {
  List<String> names();

  /** Returns the number of observations, which is 0 if the parameters are known. */
  long count();

  long points();

  BigDecimal mean(int variable);

  BigDecimal covariance(int first, int second);

  /** Returns what puts a row in the units that a statistic takes. */
  Scaling scaling();

  /** Refuses a chart that this cannot serve. */
  void requireServes(Kind kind);

  /** Returns what the function for this kind of fit makes of it. */
  <T> T match(
      Function<Estimate, T> ofEstimate,
      Function<ComponentFit, T> ofComponents,
      Function<CountFit, T> ofCounts);

  /** Returns the fit of the same data with an amount added to each variable. */
  ProcessFit shiftedBy(BigDecimal[] offsets);

  /** Returns the number of principal components, or 0. */
  default int componentCount() {
    return 0;
  }

  /** Returns Laney's factor on the standard deviation of counts, or 0. */
  default double dispersion() {
    return 0;
  }

  default boolean isOfDifferences() {
    return false;
  }

  /** Returns this fit with another limit for its companion statistic, if that is fitted too. */
  default ProcessFit withCompanion(FittedTail tail) {
    return this;
  }

  /** Returns the fit of one variable alone, if it has one. */
  default Optional<ProcessFit> select(int variable) {
    return Optional.empty();
  }

  default int dimension() {
    return names().size();
  }

  /** Returns the number of observations in a usual point. */
  default int usualSize() {
    return (int) Math.max(1, Math.round(count() / (double) Math.max(1, points())));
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
