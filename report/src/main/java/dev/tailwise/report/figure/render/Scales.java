package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.Extent;
import dev.tailwise.report.figure.Spacing;
import dev.tailwise.report.figure.draw.Scale;

/** Chooses the scale on which an axis is drawn. */
final class Scales {
  private Scales() {}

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
}
