package dev.tailwise.chart.limits;

/**
 * A chart's statistic as it was seen to be distributed on new points in control.
 *
 * @param size the size of subgroup for which it holds as it is; limits of other kinds of point keep
 *     their theoretical ratio to that one's
 */
public record Calibration(FittedTail tail, int size) {}
