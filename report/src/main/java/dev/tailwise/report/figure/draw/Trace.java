package dev.tailwise.report.figure.draw;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** Points in pixels, in order. A height of NaN lifts the pen. */
public final class Trace {
  private double[] xs = new double[16];
  private double[] ys = new double[16];
  private int size;

  public Trace add(double x, double y) {
    if (size == xs.length) {
      xs = Arrays.copyOf(xs, 2 * size);
      ys = Arrays.copyOf(ys, 2 * size);
    }
    xs[size] = Double.isNaN(x) ? 0 : x;
    ys[size++] = Double.isNaN(x) ? Double.NaN : y;
    return this;
  }

  Trace lift() {
    return add(0, Double.NaN);
  }

  /** Returns the trace with across and down exchanged. */
  public Trace transposed() {
    Trace turned = new Trace();
    for (int i = 0; i < size; i++) {
      turned.add(ys[i], xs[i]);
    }
    return turned;
  }

  public Trace segment(double fromX, double fromY, double toX, double toY) {
    return add(fromX, fromY).add(toX, toY).lift();
  }

  public Trace box(double left, double top, double right, double bottom) {
    return add(left, top).add(right, top).add(right, bottom).segment(left, bottom, left, top);
  }

  public int size() {
    return size;
  }

  public double x(int i) {
    return xs[i];
  }

  public double y(int i) {
    return ys[i];
  }

  /** Returns the lines between successive points. */
  Path2D path() {
    Path2D path = new Path2D.Double();
    for (int i = 1; i < size; i++) {
      if (!Double.isNaN(ys[i - 1] + ys[i])) {
        if (i == 1 || Double.isNaN(ys[i - 2])) {
          path.moveTo(xs[i - 1], ys[i - 1]);
        }
        path.lineTo(xs[i], ys[i]);
      }
    }
    return path;
  }

  /** Returns the first point in each square of a grid. */
  public Trace onePerSquare(double side) {
    Trace kept = new Trace();
    Set<Integer> taken = new HashSet<>();
    for (int i = 0; i < size; i++) {
      if (!Double.isNaN(ys[i]) && taken.add((int) (xs[i] / side) << 16 | (int) (ys[i] / side))) {
        kept.add(xs[i], ys[i]);
      }
    }
    return kept;
  }

  /** Returns the same line to the eye: the first, highest, lowest and last point of each pixel. */
  public Trace envelope() {
    Trace kept = new Trace();
    int first = 0;
    while (first < size) {
      int last = first;
      int top = first;
      int bottom = first;
      while (last + 1 < size
          && (int) xs[last + 1] == (int) xs[first]
          && !Double.isNaN(ys[last] + ys[last + 1])) {
        last++;
        top = ys[last] < ys[top] ? last : top;
        bottom = ys[last] > ys[bottom] ? last : bottom;
      }
      IntStream.of(first, top, bottom, last)
          .sorted()
          .distinct()
          .forEach(i -> kept.add(xs[i], ys[i]));
      first = last + 1;
    }
    return kept;
  }

  /** Cuts the line into dashes, which then fall alike on every canvas. */
  public Trace dashed(double dash, double gap) {
    Trace dashes = new Trace();
    boolean down = true;
    double remaining = dash;
    for (int i = 1; i < size; i++) {
      double dx = xs[i] - xs[i - 1];
      double dy = ys[i] - ys[i - 1];
      double length = Math.hypot(dx, dy);
      double done = 0;
      while (done < length) {
        double step = Math.min(remaining, length - done);
        double from = done / length;
        done = step < remaining ? length : done + step;
        double to = done / length;
        if (down) {
          dashes.segment(
              xs[i - 1] + from * dx,
              ys[i - 1] + from * dy,
              xs[i - 1] + to * dx,
              ys[i - 1] + to * dy);
        }
        remaining -= step;
        if (remaining <= 0) {
          down = !down;
          remaining = down ? dash : gap;
        }
      }
    }
    return dashes;
  }
}
