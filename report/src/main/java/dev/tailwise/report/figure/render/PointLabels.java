package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.PointsLayer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.report.figure.draw.Canvas;
import dev.tailwise.report.figure.draw.Canvas.Anchor;
import dev.tailwise.report.figure.draw.Frame;
import dev.tailwise.report.figure.draw.Type;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** The labels of points, each where it covers no marker and no other label, or else left out. */
final class PointLabels {
  private static final int MOST_LABELS = 30;
  private static final int MOST_TRIES = 3000;
  private static final double WIDEST_LABEL = 150;
  private static final double CLEARANCE = 7;
  private static final int MARKER_RADIUS = 3;

  /** Where a label is tried, in turn: above, right, left, at the upper corners, and below. */
  private static final int[][] SIDES = {{0, -1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {0, 1}};

  private record Wanted(String text, Role role, double x, double y) {}

  private record Placed(String text, Type type, Rectangle2D box) {}

  private final Rectangle2D frame;
  private final List<Placed> placed = new ArrayList<>();
  private final int wantedCount;

  /** The pixels at the centres of markers, row by row. */
  private final BitSet markers = new BitSet();

  PointLabels(List<PointsLayer> layers, Frame frame, Ruler ruler) {
    this.frame = frame.box();
    List<Wanted> wanted = new ArrayList<>();
    for (PointsLayer points : layers) {
      for (int i = 0; i < points.x().length; i++) {
        double x = frame.x(points.x()[i]);
        double y = frame.y(points.y()[i]);
        markers.set(pixel(x, y));
        if (i < points.labels().size() && !points.labels().get(i).isEmpty()) {
          wanted.add(new Wanted(points.labels().get(i), points.role(), x, y));
        }
      }
    }
    wantedCount = wanted.size();
    wanted.stream()
        .sorted(
            Comparator.comparing((Wanted label) -> label.role() != Role.SIGNAL)
                .thenComparingDouble(Wanted::y))
        .limit(MOST_TRIES)
        .takeWhile(label -> placed.size() < MOST_LABELS)
        .forEach(label -> place(label, ruler));
  }

  /** Returns a sentence if labels were left out, or else "". */
  String note() {
    return placed.size() == wantedCount
        ? ""
        : "Labels: " + placed.size() + " of " + wantedCount + " fit.";
  }

  void write(Canvas canvas) {
    for (Placed label : placed) {
      Rectangle2D box = label.box();
      canvas.text(label.text(), label.type(), box.getCenterX(), box.getCenterY(), Anchor.MIDDLE);
    }
  }

  private void place(Wanted label, Ruler ruler) {
    Type type = label.role() == Role.SIGNAL ? Type.ALERT : Type.NOTE;
    String text = ruler.fit(label.text(), type, WIDEST_LABEL);
    double width = ruler.width(text, type) + 4;
    double height = type.size + 1;
    for (int[] side : SIDES) {
      double clearance = side[0] * side[1] == 0 ? CLEARANCE : CLEARANCE - 2;
      double x = label.x() + side[0] * (clearance + width / 2) - width / 2;
      double y = label.y() + side[1] * (clearance + height / 2) - height / 2;
      Rectangle2D box = new Rectangle2D.Double(x, y, width, height);
      if (frame.contains(box)
          && placed.stream().noneMatch(other -> other.box().intersects(box))
          && !coversAMarker(box)) {
        placed.add(new Placed(text, type, box));
        return;
      }
    }
  }

  private boolean coversAMarker(Rectangle2D box) {
    for (int y = (int) box.getY() - MARKER_RADIUS; y <= box.getMaxY() + MARKER_RADIUS; y++) {
      int next = markers.nextSetBit(pixel(box.getX() - MARKER_RADIUS, y));
      if (next >= 0 && next <= pixel(box.getMaxX() + MARKER_RADIUS, y)) {
        return true;
      }
    }
    return false;
  }

  private int pixel(double x, double y) {
    return ((int) y) * ((int) frame.getMaxX() + 2 * MARKER_RADIUS) + (int) x;
  }
}
