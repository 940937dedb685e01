package dev.tailwise.report.figure;

import dev.tailwise.report.figure.draw.Canvas;
import dev.tailwise.report.figure.draw.Frame;
import dev.tailwise.report.figure.draw.Marker;
import dev.tailwise.report.figure.draw.Trace;

/** What a layer draws with: a canvas, and the layer's look among the marks of its figure. */
public record Pen(Marks marks, Look look, Canvas canvas) {
  private static final double DASH_GAP = 5;

  Figure figure() {
    return marks.figure;
  }

  Frame frame() {
    return marks.frame;
  }

  /** Draws a line in the look's colour and dashes. */
  void line(Trace trace, double width) {
    solid(look.dash() > 0 ? trace.dashed(look.dash(), DASH_GAP) : trace, width);
  }

  void solid(Trace trace, double width) {
    canvas.line(trace, look.colour(), width);
  }

  /** An observation's marker is a pale one within a rim, so that two that touch stay two. */
  void markers(Trace trace, double size) {
    Marker marker = look.marker();
    boolean rimmed = look.pale() && size > 4;
    marker.draw(
        canvas, trace, size, !look.pale() ? look.colour() : rimmed ? look.rim() : look.tint(0.75));
    if (rimmed && marker.isFilled()) {
      marker.draw(canvas, trace, size - (marker == Marker.CIRCLE ? 1.5 : 2), look.tint(0.3));
    }
  }
}
