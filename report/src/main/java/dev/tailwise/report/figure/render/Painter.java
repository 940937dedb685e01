package dev.tailwise.report.figure.render;

import java.awt.Color;

/** Draws traces on a canvas as lines, regions and markers. */
final class Painter {
  private static final double DASH_GAP = 5;

  private final Canvas canvas;

  Painter(Canvas canvas) {
    this.canvas = canvas;
  }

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

  void markers(Trace trace, Look look, int size) {
    for (int i = 0; i < trace.size(); i++) {
      if (!Double.isNaN(trace.y(i))) {
        look.marker().draw(canvas, trace.x(i), trace.y(i), size, look.colour());
      }
    }
  }
}
