package dev.tailwise.report.figure;

import java.util.List;

/** One kind of mark in a figure. A layer with an empty name stays out of the legend. */
@SuppressWarnings("ArrayRecordComponent") // Layers are drawn, never compared.
public sealed interface Layer {
  /**
   * In a layer with more marks, none shows its value under the pointer: they could not be told
   * apart.
   */
  int MOST_TIPS = 3000;

  String name();

  Role role();

  /** Points joined in order. */
  record Line(String name, Role role, double[] x, double[] y) implements Layer {}

  /**
   * Markers.
   *
   * @param labels what is written beside each, or nothing
   * @param tips what the pointer shows of each, or nothing for its coordinates
   */
  record Points(
      String name, Role role, double[] x, double[] y, List<String> labels, List<String> tips)
      implements Layer {
    public Points(String name, Role role, double[] x, double[] y, List<String> labels) {
      this(name, role, x, y, labels, List.of());
    }
  }

  /**
   * Markers at the heights y, moved sideways from x just enough that none hides another.
   *
   * @param reach how far they may move, in the units of x
   */
  record Swarm(String name, Role role, double x, double reach, double[] y, List<String> tips)
      implements Layer {}

  /**
   * A box with whiskers.
   *
   * @param reach half its width, in the units of x
   * @param five the lower whisker's end, the three quartiles, and the upper whisker's end
   */
  record Box(String name, Role role, double x, double reach, double[] five) implements Layer {}

  /** The region between two curves. */
  record Ribbon(String name, Role role, double[] x, double[] lower, double[] upper)
      implements Layer {}

  /**
   * One part of each of several stacked bars, with its text where that fits.
   *
   * @param part its place among the parts, from 0 for the darkest to 1 for the lightest
   */
  record Blocks(
      String name,
      Role role,
      double[] x,
      double[] from,
      double[] to,
      List<String> texts,
      double part)
      implements Layer {}

  /** A text above the frame: over one place, or on a bracket between two. */
  record Overhead(String text, double from, double to) implements Layer {
    @Override
    public String name() {
      return "";
    }

    @Override
    public Role role() {
      return Role.ESTIMATE;
    }
  }

  /** Bars from 0. */
  record Bars(String name, Role role, double[] x, double[] height) implements Layer {}

  /** The region between a curve and 0. */
  record Area(String name, Role role, double[] x, double[] y) implements Layer {}

  /**
   * Intervals with a marker at each centre. An end may be infinite.
   *
   * @param at their places on the other axis
   * @param upright whether they run up, and not across
   */
  record Intervals(
      String name,
      Role role,
      double[] at,
      double[] lower,
      double[] centre,
      double[] upper,
      boolean upright)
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
