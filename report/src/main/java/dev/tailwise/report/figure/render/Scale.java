package dev.tailwise.report.figure.render;

import java.util.List;

/** An axis as it is drawn: where coordinates fall, and how it is marked. */
interface Scale {
  /** A labelled place, as a share of the axis's length. */
  record Tick(double share, String label) {}

  /** Returns where a coordinate falls, from 0 to 1. An infinity falls on an end. */
  double share(double coordinate);

  /** Returns evenly spaced ticks, at most so many. */
  List<Tick> ticks(int most);

  /** Returns what the axis's label must add for its ticks to be read rightly, or "". */
  default String qualifier() {
    return "";
  }
}
