package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.Extent;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Look;
import dev.tailwise.report.figure.draw.Canvas;
import dev.tailwise.report.figure.draw.Frame;
import dev.tailwise.report.figure.draw.Scale;
import dev.tailwise.report.figure.draw.Trace;
import dev.tailwise.report.figure.draw.Type;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A figure's second axis, if it has one. It spans the frame as the first does. */
final class RightAxis {
  private static final int MOST_TICKS = 7;

  private final Figure.@Nullable SecondAxis axis;
  private final List<Scale.Tick> ticks;
  private final List<String> label;
  private final double depth;

  RightAxis(Figure.@Nullable SecondAxis axis, Extent reach, double height, Ruler ruler) {
    this.axis = axis;
    ticks =
        axis == null
            ? List.of()
            : new NumberScale(
                    Extent.between(axis.value(reach.least()), axis.value(reach.greatest())),
                    BigDecimal.ZERO)
                .ticks((int) Math.min(MOST_TICKS, height / Type.TICK.lineHeight()));
    label = axis == null ? List.of() : ruler.wrap(axis.label(), Type.LABEL, height, 2);
    depth =
        TickLabels.GAP
            + ruler.widest(ticks.stream().map(Scale.Tick::label).toList(), Type.TICK)
            + 4;
  }

  double room() {
    return axis == null ? 0 : depth + Panel.height(label, Type.LABEL);
  }

  void draw(Canvas canvas, Frame frame) {
    if (axis == null) {
      return;
    }
    Rectangle2D box = frame.box();
    Trace edge = new Trace().segment(box.getMaxX(), box.getY(), box.getMaxX(), box.getMaxY());
    for (Scale.Tick tick : ticks) {
      double y = frame.along(tick.share());
      edge.segment(box.getMaxX(), y, box.getMaxX() + 4, y);
      canvas.text(tick.label(), Type.TICK, box.getMaxX() + TickLabels.GAP, y, Canvas.Anchor.START);
    }
    canvas.line(edge, Look.INK, 1);
    for (int i = 0; i < label.size(); i++) {
      double x = box.getMaxX() + depth + (i + 0.5) * Type.LABEL.lineHeight();
      canvas.text(label.get(i), Type.LABEL, x, box.getCenterY(), Canvas.Anchor.MIDDLE, 90);
    }
  }
}
