package dev.tailwise.chart;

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
   * Judges an individual, with its values in the order of the baseline's variables. Its label is
   * its number.
   */
  public ChartPoint observe(double... values) {
    ChartPoint.Evaluation evaluation = statistic.evaluate(values);
    return new ChartPoint(null, ++count, 1, false, evaluation);
  }

  /** Judges a subgroup of any size, with the limit for that size. */
  public ChartPoint observe(Subgroup subgroup) {
    ChartPoint.Evaluation evaluation = statistic.evaluate(subgroup, Statistic.Role.NEW);
    return new ChartPoint(subgroup.label(), ++count, subgroup.size(), false, evaluation);
  }
}
