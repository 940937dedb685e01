package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.Spacing;
import java.util.List;

/** An axis as it is drawn: where coordinates fall, and how it is marked. */
interface Scale {
  /** A labelled place, as a share of the axis's length. */
  record Tick(double share, String label) {}

  static Scale of(Axis axis, Extent extent) {
    if (!axis.categories().isEmpty()) {
      return new CategoryScale(axis.categories());
    } else if (axis.spacing() instanceof Spacing.Rows rows) {
      return new RowScale(Range.around(extent), rows.first());
    } else if (axis.spacing() instanceof Spacing.Time time) {
      return new TimeScale(Range.around(extent), time.hasDate());
    }
    return axis.spacing() instanceof Spacing.Logarithmic
        ? new LogScale(extent)
        : new NumberScale(extent, axis.origin());
  }

  /** Returns where a coordinate falls, from 0 to 1. An infinity falls on an end. */
  double share(double coordinate);

  /** Returns evenly spaced ticks, at most so many. */
  List<Tick> ticks(int most);

  /** Returns what the axis's label must add for its ticks to be read rightly, or "". */
  default String qualifier() {
    return "";
  }
}
