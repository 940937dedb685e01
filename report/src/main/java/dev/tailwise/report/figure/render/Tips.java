package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Layer;
import java.awt.geom.Rectangle2D;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What a page shows of each mark while the pointer is over it. */
record Tips(Figure figure, Frame frame, Canvas canvas) {

  private static final double RADIUS = 4;

  void add() {
    Swarms swarms = new Swarms(figure.layers(), frame);
    for (Layer layer : figure.layers()) {
      if (layer instanceof Layer.Points points && points.x().length <= Layer.MOST_TIPS) {
        points(
            frame.trace(points.x(), points.y()),
            i ->
                points.tips().isEmpty()
                    ? place(layer, points.x()[i], points.y()[i])
                    : points.tips().get(i));
      } else if (layer instanceof Layer.Swarm swarm) {
        points(swarms.place(swarm), swarm.tips()::get);
      } else if (layer instanceof Layer.Intervals intervals
          && intervals.at().length <= Layer.MOST_TIPS) {
        intervals(intervals);
      } else if (layer instanceof Layer.Bars bars && bars.x().length <= Layer.MOST_TIPS) {
        points(
            frame.trace(bars.x(), bars.height()), i -> place(layer, bars.x()[i], bars.height()[i]));
      } else if (layer instanceof Layer.Box box) {
        String quartiles =
            figure.y().describe(box.five()[1]) + " to " + figure.y().describe(box.five()[3]);
        rectangle(
            box.x(),
            box.reach(),
            box.five()[1],
            box.five()[3],
            named(layer, figure.x(), box.x())
                + ": median "
                + figure.y().describe(box.five()[2])
                + ", quartiles "
                + quartiles);
      } else if (layer instanceof Layer.Blocks blocks && blocks.x().length <= Layer.MOST_TIPS) {
        IntStream.range(0, blocks.x().length)
            .forEach(
                i ->
                    rectangle(
                        blocks.x()[i],
                        GroupMarks.BLOCK_REACH,
                        blocks.from()[i],
                        blocks.to()[i],
                        named(layer, figure.x(), blocks.x()[i]) + ": " + blocks.texts().get(i)));
      }
    }
  }

  private void intervals(Layer.Intervals layer) {
    points(
        layer.upright()
            ? frame.trace(layer.at(), layer.centre())
            : frame.trace(layer.centre(), layer.at()),
        i -> {
          DoubleFunction<String> value =
              layer.upright() ? y -> height(layer.at()[i], y) : figure.x()::describe;
          return named(layer, layer.upright() ? figure.x() : figure.y(), layer.at()[i])
              + ": "
              + value.apply(layer.centre()[i])
              + " ("
              + value.apply(layer.lower()[i])
              + " to "
              + value.apply(layer.upper()[i])
              + ")";
        });
  }

  private void points(Trace trace, IntFunction<String> text) {
    for (int i = 0; i < trace.size(); i++) {
      if (!Double.isNaN(trace.y(i))) {
        canvas.tip(
            new Rectangle2D.Double(
                trace.x(i) - RADIUS, trace.y(i) - RADIUS, 2 * RADIUS, 2 * RADIUS),
            text.apply(i));
      }
    }
  }

  private void rectangle(double x, double reach, double from, double to, String text) {
    double half = frame.length(x, reach);
    canvas.tip(
        new Rectangle2D.Double(
            frame.x(x) - half, frame.y(to), 2 * half, frame.y(from) - frame.y(to)),
        text);
  }

  private String place(Layer layer, double x, double y) {
    return named(layer, figure.x(), x) + ", " + (figure.y().label() + " " + height(x, y)).strip();
  }

  private String height(double x, double y) {
    Figure.SecondAxis second = figure.second();
    return second != null && x >= second.from()
        ? Axis.numeric("").describe(second.value(y))
        : figure.y().describe(y);
  }

  private static String named(Layer layer, Axis axis, double at) {
    return (layer.name().isEmpty() ? "" : layer.name() + ", ")
        + (axis.categories().isEmpty() ? axis.label() + " " : "")
        + axis.describe(at);
  }
}
