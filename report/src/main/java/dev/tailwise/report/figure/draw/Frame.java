package dev.tailwise.report.figure.draw;

import java.awt.geom.Rectangle2D;

/** The rectangle that holds the marks, and the pixels at which coordinates fall in it. */
public record Frame(Rectangle2D box, Scale horizontal, Scale vertical) {
  public double x(double coordinate) {
    return across(horizontal.share(coordinate));
  }

  public double y(double coordinate) {
    return along(vertical.share(coordinate));
  }

  /** Returns how long a short distance is, at a place on the horizontal axis. */
  public double length(double at, double distance) {
    return Math.max(x(at + distance) - x(at), x(at) - x(at - distance));
  }

  /** Returns the pixel at a share of the horizontal axis. */
  public double across(double share) {
    return box.getX() + share * box.getWidth();
  }

  /** Returns the pixel at a share of the vertical axis, on which categories run downwards. */
  public double along(double share) {
    return box.getY() + (vertical.hasCategories() ? share : 1 - share) * box.getHeight();
  }

  public Trace trace(double[] x, double[] y) {
    Trace trace = new Trace();
    for (int i = 0; i < x.length; i++) {
      trace.add(x(x[i]), y(y[i]));
    }
    return trace;
  }
}
