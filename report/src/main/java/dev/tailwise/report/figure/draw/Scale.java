package dev.tailwise.report.figure.draw;

import java.util.List;

/** An axis as it is drawn: where coordinates fall, and how it is marked. */
public interface Scale {
  /**
   * A labelled place, as a share of the axis's length.
   *
   * @param context a second line, such as the date under a time of day, or ""
   */
  record Tick(double share, String label, String context) {
    public Tick(double share, String label) {
      this(share, label, "");
    }
  }

  /** Returns where a coordinate falls, from 0 to 1. An infinity falls on an end. */
  double share(double coordinate);

  /** Returns evenly spaced ticks, at most so many. */
  List<Tick> ticks(int most);

  /** Returns what the axis's label must add for its ticks to be read rightly, or "". */
  default String qualifier() {
    return "";
  }

  /** Returns the names of the coordinates 0, 1, 2 and so on, or none on a continuous scale. */
  default List<String> categories() {
    return List.of();
  }

  default boolean hasCategories() {
    return !categories().isEmpty();
  }
}
