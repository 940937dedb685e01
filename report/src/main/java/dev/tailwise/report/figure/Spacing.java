package dev.tailwise.report.figure;

/** What the coordinates of an axis without categories mean, and so how it is spaced and marked. */
public sealed interface Spacing {
  /** Numbers, evenly spaced. */
  record Linear() implements Spacing {}

  /** Positive numbers, with equal ratios evenly spaced. */
  record Logarithmic() implements Spacing {}

  /**
   * Row numbers.
   *
   * @param first the least coordinate that is a row's number; those before it get no ticks
   */
  record Rows(long first) implements Spacing {}

  /**
   * Seconds since the start of 1970 by the clock on the wall.
   *
   * @param hasDate whether the date is known, and not only the time of day
   */
  record Time(boolean hasDate) implements Spacing {}
}
