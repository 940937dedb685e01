package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.draw.Scale;
import java.util.List;
import java.util.stream.IntStream;

/** A scale on which each category has an equal slot. */
record CategoryScale(List<String> categories) implements Scale {
  /** The least room at each end, as a share of the length, so that markers clear the frame. */
  private static final double MARGIN = 0.015;

  @Override
  public double share(double coordinate) {
    double margin = Math.max(MARGIN, 0.5 / categories.size());
    double step = categories.size() == 1 ? 1 : (1 - 2 * margin) / (categories.size() - 1);
    return Math.max(0, Math.min(1, margin + coordinate * step));
  }

  /** Where not all categories can be named, names the first and every 2nd, 5th, 10th or so. */
  @Override
  public List<Tick> ticks(int most) {
    int count = categories.size();
    int stride = (int) RowScale.roundStep(count / (double) Math.max(1, most));
    // Counted from 1, points 10, 20 and 30 are easier to read than 1, 11 and 21.
    int first = stride >= 5 && 3 * stride <= count ? stride - 1 : 0;
    return IntStream.iterate(first, i -> i < count, i -> i + stride)
        .mapToObj(i -> new Tick(share(i), categories.get(i)))
        .toList();
  }
}
