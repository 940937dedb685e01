package dev.tailwise.report.figure;

import dev.tailwise.report.figure.draw.Canvas;
import dev.tailwise.report.figure.draw.Frame;
import dev.tailwise.report.figure.draw.Trace;
import java.awt.geom.Rectangle2D;
import java.util.function.IntFunction;

/** Takes what a page shows of each mark while the pointer is over it, and helps to word it. */
public record Tips(Marks marks, Canvas canvas) {
  private static final double RADIUS = 4;

  Figure figure() {
    return marks.figure;
  }

  /** Adds a tip at each pair of coordinates, unless they are too many. */
  void points(double[] x, double[] y, IntFunction<String> text) {
    if (x.length <= Layer.MOST_TIPS) {
      points(marks.frame.trace(x, y), text);
    }
  }

  void points(Trace trace, IntFunction<String> text) {
    for (int i = 0; i < trace.size(); i++) {
      if (!Double.isNaN(trace.y(i))) {
        canvas.tip(
            new Rectangle2D.Double(
                trace.x(i) - RADIUS, trace.y(i) - RADIUS, 2 * RADIUS, 2 * RADIUS),
            text.apply(i));
      }
    }
  }

  /** Adds a tip between two heights, which begins with the layer's name and the place. */
  void rectangle(String name, double x, double reach, double from, double to, String text) {
    Frame frame = marks.frame;
    double half = frame.length(x, reach);
    canvas.tip(
        new Rectangle2D.Double(
            frame.x(x) - half, frame.y(to), 2 * half, frame.y(from) - frame.y(to)),
        named(name, figure().x(), x) + ": " + text);
  }

  String place(String name, double x, double y) {
    String up = (figure().y().label() + " " + height(x, y)).strip();
    return named(name, figure().x(), x) + ", " + up;
  }

  /** Returns the value at a height, on whichever vertical axis a mark at x belongs to. */
  String height(double x, double y) {
    Figure.SecondAxis second = figure().second();
    return second != null && x >= second.from()
        ? Axis.numeric("").describe(second.value(y))
        : figure().y().describe(y);
  }

  static String named(String name, Axis axis, double at) {
    return (name.isEmpty() ? "" : name + ", ")
        + (axis.categories().isEmpty() ? axis.label() + " " : "")
        + axis.describe(at);
  }
}
