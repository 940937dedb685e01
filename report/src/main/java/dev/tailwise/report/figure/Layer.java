package dev.tailwise.report.figure;

/** One kind of mark in a figure. A layer with an empty name stays out of the legend. */
public interface Layer {
  /** In a layer with more marks, none shows a tip: they could not be told apart. */
  int MOST_TIPS = 3000;

  String name();

  Role role();

  /** Widens the extents of the two axes to hold it. */
  void extend(Extent across, Extent up);

  /** Returns a phrase for those who cannot see it, or "" if it is too slight to mention. */
  String description();

  /** Returns what stands for it in the legend. */
  Sample sample();

  void draw(Pen pen);

  /** Gives the texts that a page shows while the pointer is over its marks. */
  void addTips(Tips tips);

  /** Draws what no other layer may hide. */
  default void drawOnTop(Pen pen) {}

  /** Returns how many single points it puts at their own coordinates, where they may crowd. */
  default int pointCount() {
    return 0;
  }

  /** Returns whether each mark stands for a group, whose name the axis should then show. */
  default boolean showsGroups() {
    return false;
  }

  /** Returns whether it shares another layer's entry in the legend of a figure. */
  default boolean sharesEntry(Layer other, Figure figure) {
    return isLike(other);
  }

  /** Returns whether another layer has the same name and role, and so looks the same. */
  default boolean isLike(Layer other) {
    return role() == other.role() && name().equals(other.name());
  }
}
