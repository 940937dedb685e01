package dev.tailwise.chart;

import dev.tailwise.inference.DegenerateDataException;

/**
 * Phase II: judges one new point at a time against a baseline, in constant memory.
 *
 * <p>A monitor is not thread-safe. A refused observation leaves it as it was. A MEWMA monitor goes
 * on after a signal; to start its average afresh, make a new one.
 */
public final class Monitor {
  private final Statistic statistic;
  private long count;

  Monitor(Statistic statistic) {
    this.statistic = statistic;
  }

  /**
   * Compares a new individual with the Phase II limit.
   *
   * @param values a value for each of the baseline's variables, in their order
   * @return the point, labelled with its number among this monitor's points, from 1
   * @throws DegenerateDataException if the chart is of the generalized variance, which needs
   *     subgroups, or the statistic overflows
   * @throws IllegalArgumentException if the number of values is wrong, or one is not finite
   */
  public ChartPoint observe(double... values) {
    ChartPoint.Evaluation evaluation = statistic.evaluate(values);
    return new ChartPoint(null, ++count, 1, false, evaluation);
  }

  /**
   * Compares a new subgroup with the Phase II limit for its size.
   *
   * @param subgroup observations of the baseline's variables, in their order
   * @return the point, with the subgroup's label
   * @throws DegenerateDataException if the chart is of the generalized variance and the subgroup
   *     has no more observations than variables, or the statistic overflows
   * @throws IllegalArgumentException if the number of variables is wrong
   */
  public ChartPoint observe(Subgroup subgroup) {
    ChartPoint.Evaluation evaluation = statistic.evaluate(subgroup, Statistic.Role.NEW);
    return new ChartPoint(subgroup.label(), ++count, subgroup.size(), false, evaluation);
  }
}
