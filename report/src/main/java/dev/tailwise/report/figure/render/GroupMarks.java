package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.Role;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Draws the marks that stand for a whole group: intervals, boxes, and the parts of stacked bars.
 */
record GroupMarks(Frame frame, Painter painter) {
  /** Half the width of a stacked bar, as a share of its slot. */
  static final double BLOCK_REACH = 0.36;

  private static final double WIDEST_BOX = 32;
  private static final double WIDEST_BLOCK = 48;

  /** Up to this place among the parts, a block is dark enough for white text. */
  private static final double DARK = 0.42;

  void intervals(Layer.Intervals layer, Look look) {
    boolean upright = layer.upright();
    DoubleUnaryOperator place = upright ? frame::x : frame::y;
    DoubleUnaryOperator along = upright ? frame::y : frame::x;
    double pitch = Math.abs(place.applyAsDouble(1) - place.applyAsDouble(0));
    boolean roomy =
        pitch >= (upright ? 30 : 14)
            || pitch == 0
            || !((upright ? frame.horizontal() : frame.vertical()) instanceof CategoryScale);
    double cap = roomy ? 4 : pitch >= 8 ? 2 : 0;
    Trace lines = new Trace();
    for (int i = 0; i < layer.at().length; i++) {
      double at = place.applyAsDouble(layer.at()[i]);
      double[] ends = {
        along.applyAsDouble(layer.lower()[i]), along.applyAsDouble(layer.upper()[i])
      };
      lines.segment(ends[0], at, ends[1], at);
      for (int end = 0; end < 2 && cap > 0; end++) {
        // An open end gets an arrowhead in place of a bar.
        boolean open = Double.isInfinite(end == 0 ? layer.lower()[i] : layer.upper()[i]);
        double back = ends[end] + (open ? 2 * cap * Math.signum(ends[1 - end] - ends[end]) : 0);
        lines.add(back, at - cap).segment(ends[end], at, back, at + cap);
      }
    }
    painter.line(
        upright ? lines.transposed() : lines,
        cap > 0 ? look.colour() : look.tint(0.45),
        roomy ? 1.5 : 1.1);
    painter.markers(
        upright ? frame.trace(layer.at(), layer.centre()) : frame.trace(layer.centre(), layer.at()),
        look,
        look.markerSize() + (roomy ? 0.5 : cap > 0 ? -2 : -4));
  }

  void box(Layer.Box layer, Look look) {
    double x = frame.x(layer.x());
    double half = half(layer);
    double[] y = Arrays.stream(layer.five()).map(frame::y).toArray();
    Trace box = new Trace().box(x - half, y[3], x + half, y[1]);
    Trace whiskers = new Trace().segment(x, y[0], x, y[1]).segment(x, y[3], x, y[4]);
    whiskers
        .segment(x - half / 2, y[0], x + half / 2, y[0])
        .segment(x - half / 2, y[4], x + half / 2, y[4]);
    painter.region(box, look.tint(layer.role() == Role.ESTIMATE ? 0.05 : 0.2));
    painter.line(box, look.colour(), 1);
    painter.line(whiskers, look.colour(), 1);
  }

  void median(Layer.Box layer, Look look) {
    double x = frame.x(layer.x());
    double y = frame.y(layer.five()[2]);
    painter.line(
        new Trace().segment(x - half(layer) + 0.5, y, x + half(layer) - 0.5, y),
        look.colour(),
        2.2);
  }

  void blocks(Layer.Blocks layer, Ruler ruler) {
    for (int i = 0; i < layer.x().length; i++) {
      double x = frame.x(layer.x()[i]);
      double half = Math.min(WIDEST_BLOCK, frame.length(layer.x()[i], BLOCK_REACH));
      double top = frame.y(layer.to()[i]);
      double bottom = frame.y(layer.from()[i]);
      Trace box = new Trace().box(x - half, top, x + half, bottom);
      if (bottom > top) {
        painter.region(box, Look.shade(layer.part()));
        painter.line(box, Look.of(Role.ESTIMATE, 0).colour(), half > 3 ? 0.6 : 0.1);
      }
      Type type = layer.part() <= DARK ? Type.ON_DARK : Type.ON_LIGHT;
      if (bottom - top >= type.size + 1 && ruler.width(layer.texts().get(i), type) <= 2 * half) {
        painter
            .canvas()
            .text(layer.texts().get(i), type, x, (top + bottom) / 2, Canvas.Anchor.MIDDLE);
      }
    }
  }

  private double half(Layer.Box layer) {
    return Math.min(WIDEST_BOX, frame.length(layer.x(), layer.reach()));
  }
}
