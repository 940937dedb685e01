package dev.tailwise.report.figure.render;

import java.awt.Color;

/** Draws traces on a canvas as lines, regions and markers. */
record Painter(Canvas canvas) {
  private static final double DASH_GAP = 5;

  void line(Trace trace, Color colour, double width) {
    canvas.stroke(trace.path(), colour, width);
  }

  /** Draws a line in a look's colour and dashes. */
  void line(Trace trace, Look look, double width) {
    line(look.dash() > 0 ? trace.dashed(look.dash(), DASH_GAP) : trace, look.colour(), width);
  }

  void region(Trace outline, Color colour) {
    canvas.fill(outline.path(), colour);
  }

  /**
   * Draws markers. An observation's is a pale one within a rim, so that two that touch stay two.
   */
  void markers(Trace trace, Look look, double size) {
    boolean rimmed = look.pale() && size > 4;
    draw(
        trace,
        look.marker(),
        size,
        !look.pale() ? look.colour() : rimmed ? look.rim() : look.tint(0.75));
    if (rimmed && look.marker().isFilled()) {
      draw(trace, look.marker(), size - (look.marker() == Marker.CIRCLE ? 1.5 : 2), look.tint(0.3));
    }
  }

  private void draw(Trace trace, Marker marker, double size, Color colour) {
    for (int i = 0; i < trace.size(); i++) {
      if (!Double.isNaN(trace.y(i))) {
        marker.draw(canvas, trace.x(i), trace.y(i), size, colour);
      }
    }
  }
}
