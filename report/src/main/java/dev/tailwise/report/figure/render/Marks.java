package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.Role;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;

/** Turns a figure's layers into lines, markers and regions, thinned where they are too many. */
final class Marks {
  /** With more points than this, markers that would hide one another are drawn once. */
  private static final int MOST_POINTS = 2000;

  /** With more signals than this, those in one pixel share a marker. */
  private static final int MOST_SIGNALS = 20_000;

  private static final int MOST_MARKED_CATEGORIES = 60;
  private static final double WIDEST_BAR = 90;

  private final List<Layer> layers;
  private final Frame frame;
  private final Painter painter;
  private final List<Layer> bars;
  private final int mostPoints;
  private final Swarms swarms;
  private final Ruler ruler;

  Marks(List<Layer> layers, Frame frame, Painter painter, Ruler ruler) {
    this.ruler = ruler;
    swarms = new Swarms(layers, frame);
    this.layers = layers;
    this.frame = frame;
    this.painter = painter;
    bars = layers.stream().filter(Layer.Bars.class::isInstance).toList();
    mostPoints = layers.stream().mapToInt(Marks::pointCount).max().orElse(0);
  }

  /** Returns whether some points of the layers may go without a marker of their own. */
  static boolean thins(List<Layer> layers) {
    return layers.stream().anyMatch(l -> l.role() != Role.SIGNAL && pointCount(l) > MOST_POINTS);
  }

  /**
   * Returns whether a line gets markers: it joins a few categories, and nothing else marks them.
   */
  static boolean isMarked(Layer layer, List<Layer> layers, Scale horizontal) {
    return layer instanceof Layer.Line line
        && line.role() == Role.DATA
        && layers.stream()
            .noneMatch(other -> other instanceof Layer.Points || other instanceof Layer.Intervals)
        && (line.x().length == 1
            || (horizontal instanceof CategoryScale && line.x().length <= MOST_MARKED_CATEGORIES));
  }

  /** Adds the layers in order, except that a limit is never buried under a crowd of points. */
  void add(List<Look> looks) {
    boolean crowded = mostPoints > MOST_POINTS;
    for (boolean late : new boolean[] {false, true}) {
      for (int i = 0; i < layers.size(); i++) {
        Layer layer = layers.get(i);
        if (late
            == (crowded
                && layer.role() != Role.DATA
                && layer.role() != Role.OBSERVED
                && pointCount(layer) == 0)) {
          add(layer, looks.get(i));
        }
      }
    }
    // No crowd of points hides a median either.
    for (int i = 0; i < layers.size(); i++) {
      if (layers.get(i) instanceof Layer.Box box) {
        new GroupMarks(frame, painter).median(box, looks.get(i));
      }
    }
  }

  private void add(Layer layer, Look look) {
    Rectangle2D box = frame.box();
    if (layer instanceof Layer.Line line) {
      line(line, look);
    } else if (layer instanceof Layer.Points points) {
      points(points, look);
    } else if (layer instanceof Layer.Bars heights) {
      bars(heights, look);
    } else if (layer instanceof Layer.Area area) {
      area(area, look);
    } else if (layer instanceof Layer.Intervals intervals) {
      new GroupMarks(frame, painter).intervals(intervals, look);
    } else if (layer instanceof Layer.Box quartiles) {
      new GroupMarks(frame, painter).box(quartiles, look);
    } else if (layer instanceof Layer.Blocks blocks) {
      new GroupMarks(frame, painter).blocks(blocks, ruler);
    } else if (layer instanceof Layer.Swarm swarm) {
      painter.markers(swarms.place(swarm), look, swarms.markerSize());
    } else if (layer instanceof Layer.Ribbon ribbon) {
      Trace outline = frame.trace(ribbon.x(), ribbon.lower());
      for (int i = ribbon.x().length - 1; i >= 0; i--) {
        outline.add(frame.x(ribbon.x()[i]), frame.y(ribbon.upper()[i]));
      }
      painter.region(outline, look.veil(0.16));
    } else if (layer instanceof Layer.Level level) {
      double y = frame.y(level.y());
      painter.line(new Trace().segment(box.getX(), y, box.getMaxX(), y), look, 1.5);
    } else if (layer instanceof Layer.Boundary boundary) {
      double x = frame.x(boundary.x());
      painter.line(new Trace().segment(x, box.getY(), x, box.getMaxY()), look, 1.5);
    }
  }

  private void line(Layer.Line line, Look look) {
    Trace trace = frame.trace(line.x(), line.y());
    if (line.role() == Role.OBSERVED) {
      painter.line(trace, look.tint(0.42), 0.8);
      return;
    } else if (line.role() == Role.DATA && line.name().isEmpty() && hasMarkers(line)) {
      // It only leads the eye from marker to marker.
      painter.line(trace.envelope(), look.tint(mostPoints > 300 ? 0.4 : 0.6), 1.2);
      return;
    }
    painter.line(
        trace.envelope(),
        look,
        line.role() == Role.DATA ? 1.8 : line.role() == Role.REFERENCE ? 1.2 : 1.5);
    if (isMarked(line, layers, frame.horizontal())) {
      painter.markers(trace, look, look.markerSize() + 2);
    }
  }

  /** Returns whether the figure has as many markers as the line has points. */
  private boolean hasMarkers(Layer.Line line) {
    return layers.stream().mapToInt(Marks::pointCount).sum()
        >= Arrays.stream(line.y()).filter(y -> !Double.isNaN(y)).count();
  }

  private void points(Layer.Points points, Look look) {
    Trace trace = frame.trace(points.x(), points.y());
    boolean signal = points.role() == Role.SIGNAL;
    if (trace.size() > (signal ? MOST_SIGNALS : MOST_POINTS)) {
      trace = trace.onePerSquare(signal ? 1 : 2);
    }
    int crowd = points.role() == Role.DATA || look.pale() ? mostPoints : points.x().length;
    int shrink = crowd > 1000 ? 4 : crowd > 300 ? 3 : crowd > 80 ? 2 : 0;
    painter.markers(trace, look, look.markerSize() - (look.pale() ? Math.min(3, shrink) : shrink));
  }

  private void bars(Layer.Bars layer, Look look) {
    if (layer.x().length == 0) {
      return;
    }
    double first = layer.x()[0];
    double slot = frame.x(first + Extent.barSpacing(layers) / 2) - frame.x(first);
    int abreast = barsSharePlaces() ? bars.size() : 1;
    double width = Math.min(WIDEST_BAR, 1.5 * slot / abreast);
    double shift = abreast == 1 ? 0 : (bars.indexOf(layer) - (abreast - 1) / 2.0) * width;
    double ground = frame.y(0);
    Trace outline = new Trace();
    for (int i = 0; i < layer.x().length; i++) {
      double x = frame.x(layer.x()[i]) + shift;
      double y = frame.y(layer.height()[i]);
      if (width < 2) {
        outline.add(x, ground).add(x, y).add(x, ground);
      } else {
        outline.box(x - width / 2, y, x + width / 2, ground);
      }
    }
    if (width < 2) {
      painter.line(outline.envelope(), look.fill(), 1.5);
    } else {
      painter.region(outline, look.fill());
      painter.line(outline, look.colour(), width < 8 ? 0.5 : 1);
    }
  }

  private boolean barsSharePlaces() {
    double[] x = bars.stream().flatMapToDouble(l -> Arrays.stream(((Layer.Bars) l).x())).toArray();
    return Arrays.stream(x).distinct().count() < x.length;
  }

  private void area(Layer.Area area, Look look) {
    Trace curve = frame.trace(area.x(), area.y()).envelope();
    if (curve.size() > 0) {
      double ground = frame.y(0);
      curve.add(curve.x(curve.size() - 1), ground).add(curve.x(0), ground);
      painter.region(curve, look.fill());
    }
  }

  private static int pointCount(Layer layer) {
    return layer instanceof Layer.Points points ? points.x().length : 0;
  }
}
