package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.draw.Scale;
import java.util.ArrayList;
import java.util.List;

/** A scale of row numbers, marked at round ones and at row 1: 1, 100, 200. */
record RowScale(Range range, long first) implements Scale {
  @Override
  public double share(double coordinate) {
    return range.share(coordinate);
  }

  @Override
  public List<Tick> ticks(int most) {
    long step = roundStep(range.length() / Math.max(1, most));
    long from = Math.max(first, (long) Math.ceil(range.low()));
    List<Tick> ticks = new ArrayList<>();
    if (from == 1 && step > 2) {
      ticks.add(tick(1));
    }
    for (long row = from + Math.floorMod(-from, step); row <= range.high(); row += step) {
      ticks.add(tick(row));
    }
    return ticks.isEmpty() ? List.of(tick(from)) : ticks;
  }

  /** Returns the least of 1, 2 and 5 times a power of ten that is at least what is needed. */
  static long roundStep(double needed) {
    for (long power = 1; ; power *= 10) {
      for (int multiple : new int[] {1, 2, 5}) {
        if (multiple * power >= needed) {
          return multiple * power;
        }
      }
    }
  }

  private Tick tick(long row) {
    return new Tick(share((double) row), Long.toString(row));
  }
}
