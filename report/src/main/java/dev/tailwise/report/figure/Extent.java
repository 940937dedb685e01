package dev.tailwise.report.figure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The finite coordinates that a figure's layers reach along one axis. */
public final class Extent {
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;
  private boolean whole = true;
  private boolean grounded;
  private double[] slots = {};

  private Extent() {}

  public static Extent horizontal(List<Layer> layers) {
    Extent extent = new Extent();
    layers.forEach(layer -> layer.extend(extent, new Extent()));
    return extent.withRoomForSlots();
  }

  public static Extent vertical(List<Layer> layers) {
    Extent extent = new Extent();
    layers.forEach(layer -> layer.extend(new Extent(), extent));
    return extent.withRoomForSlots();
  }

  public static Extent between(double least, double greatest) {
    return new Extent().reach(least, greatest).allowFractions();
  }

  /** Returns the least distance between different places, or 1 if there is only one. */
  static double spacing(double[] places) {
    double[] x = Arrays.stream(places).sorted().toArray();
    double spacing = Double.POSITIVE_INFINITY;
    for (int i = 1; i < x.length; i++) {
      spacing = x[i] > x[i - 1] ? Math.min(spacing, x[i] - x[i - 1]) : spacing;
    }
    return Double.isFinite(spacing) ? spacing : 1;
  }

  public double least() {
    return least <= greatest ? least : 0;
  }

  public double greatest() {
    return least <= greatest ? greatest : 0;
  }

  /** Returns whether the data are whole numbers, between which a tick would mean nothing. */
  public boolean isWhole() {
    return whole;
  }

  /** Returns whether bars or areas stand on the axis, with nothing below them. */
  public boolean isGrounded() {
    return grounded && least == 0 && greatest > 0;
  }

  /** Takes in values of the data. */
  Extent include(double... values) {
    for (double value : values) {
      whole &= value == Math.rint(value) || Double.isNaN(value);
    }
    return reach(values);
  }

  /** Takes in the centres of slots, each as wide as the least distance between any two. */
  void includeSlots(double[] centres) {
    slots = DoubleStream.concat(Arrays.stream(slots), Arrays.stream(centres)).toArray();
    include(centres);
  }

  /** Takes in coordinates that do not tell whether the data are whole numbers. */
  Extent reach(double... values) {
    for (double value : values) {
      if (Double.isFinite(value)) {
        least = Math.min(least, value);
        greatest = Math.max(greatest, value);
      }
    }
    return this;
  }

  /** Takes in 0, on which marks stand. */
  void ground() {
    reach(0).grounded = true;
  }

  Extent allowFractions() {
    whole = false;
    return this;
  }

  private Extent withRoomForSlots() {
    double half = spacing(slots) / 2;
    Arrays.stream(slots).forEach(centre -> reach(centre - half, centre + half));
    return this;
  }
}
