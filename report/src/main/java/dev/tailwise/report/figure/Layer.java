package dev.tailwise.report.figure;

import java.util.List;

/** One kind of mark in a figure. A layer with an empty name stays out of the legend. */
@SuppressWarnings("ArrayRecordComponent") // Layers are drawn, never compared.
public sealed interface Layer {
  String name();

  Role role();

  /** Points joined in order. */
  record Line(String name, Role role, double[] x, double[] y) implements Layer {}

  /** Markers, with a label for each or with none. */
  record Points(String name, Role role, double[] x, double[] y, List<String> labels)
      implements Layer {}

  /** Bars from 0. */
  record Bars(String name, Role role, double[] x, double[] height) implements Layer {}

  /** The region between a curve and 0. */
  record Area(String name, Role role, double[] x, double[] y) implements Layer {}

  /**
   * Horizontal intervals at the heights y, with a marker at each centre. An end may be infinite.
   */
  record Intervals(
      String name, Role role, double[] y, double[] lower, double[] centre, double[] upper)
      implements Layer {}

  /**
   * A shaded stretch of the horizontal axis, behind all other layers. Its name stands above it.
   *
   * @param strong whether it is darker, to stand out among other bands
   */
  record Band(String name, Role role, double from, double to, boolean strong) implements Layer {}

  /** A horizontal line across the figure. */
  record Level(String name, Role role, double y) implements Layer {}

  /** A vertical line across the figure. */
  record Boundary(String name, Role role, double x) implements Layer {}
}
