package dev.tailwise.report.figure.draw;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** The shape that marks a point. */
public enum Marker {
  CIRCLE,
  TRIANGLE_UP(0, -1.35, -1.2, 0.75, 1.2, 0.75),
  TRIANGLE_DOWN(0, 1.35, 1.2, -0.75, -1.2, -0.75),
  SQUARE(-0.9, -0.9, -0.9, 0.9, 0.9, 0.9, 0.9, -0.9),
  DIAMOND(0, -1.1, -1.1, 0, 0, 1.1, 1.1, 0),
  PLUS(-1, 0, 1, 0, 0, -1, 0, 1),
  CROSS(-0.9, -0.9, 0.9, 0.9, -0.9, 0.9, 0.9, -0.9);

  private static final double STROKE = 1.4;

  /**
   * Pairs of coordinates, in radii: the ends of two strokes, or corners in anticlockwise order.
   * Shapes that wound both ways would cancel where they overlap in one SVG path.
   */
  @SuppressWarnings("ImmutableEnumChecker") // It is never changed or handed out.
  private final double[] corners;

  Marker(double... corners) {
    this.corners = corners;
  }

  public boolean isFilled() {
    return this != PLUS && this != CROSS;
  }

  /** Draws one at each point of a trace. */
  public void draw(Canvas canvas, Trace trace, double size, Color colour) {
    for (int i = 0; i < trace.size(); i++) {
      if (!Double.isNaN(trace.y(i))) {
        draw(canvas, trace.x(i), trace.y(i), size, colour);
      }
    }
  }

  private void draw(Canvas canvas, double x, double y, double size, Color colour) {
    double radius = size / 2;
    if (this == CIRCLE) {
      canvas.fill(new Ellipse2D.Double(x - radius, y - radius, size, size), colour);
      return;
    }
    boolean stroked = !isFilled();
    Path2D path = new Path2D.Double();
    for (int i = 0; i < corners.length; i += 2) {
      if (i == 0 || (stroked && i == 4)) {
        path.moveTo(x + radius * corners[i], y + radius * corners[i + 1]);
      } else {
        path.lineTo(x + radius * corners[i], y + radius * corners[i + 1]);
      }
    }
    if (stroked) {
      canvas.stroke(path, colour, STROKE);
    } else {
      path.closePath();
      canvas.fill(path, colour);
    }
  }
}
