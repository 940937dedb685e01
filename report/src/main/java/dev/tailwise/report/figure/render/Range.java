package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.Extent;

/** The coordinates at the two ends of an axis along which points follow each other. */
record Range(double low, double high) {
  /** The room at each end, as a share of the extent, so that markers clear the frame. */
  private static final double MARGIN = 0.012;

  static Range around(Extent extent) {
    double length = extent.greatest() - extent.least();
    double margin = length > 0 ? MARGIN * length : 0.5;
    return new Range(extent.least() - margin, extent.greatest() + margin);
  }

  double length() {
    return high - low;
  }

  double share(double coordinate) {
    return Math.max(0, Math.min(1, (coordinate - low) / length()));
  }
}
