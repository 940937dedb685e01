package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.report.figure.render.Canvas.Anchor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The names of a figure's layers beside samples of them, in rows above the frame. */
final class Legend {
  private static final int MOST_ROWS = 5;
  private static final double ROW = 19;
  private static final double SAMPLE = 26;
  private static final double WIDEST_NAME = 340;
  private static final Type TYPE = Type.TICK;

  private record Entry(Layer layer, String text, double x, int row) {}

  private final List<Layer> layers;
  private final List<Entry> entries = new ArrayList<>();
  private int leftOut;

  Legend(List<Layer> layers, double width, Ruler ruler) {
    this.layers = layers;
    Set<String> seen = new HashSet<>();
    double x = 0;
    int row = 0;
    for (Layer layer : layers) {
      if (layer.name().isEmpty()
          || layer instanceof Layer.Band
          || layer instanceof Layer.Ribbon
          || (layer.role() == Role.OBSERVED
              && layers.stream()
                  .anyMatch(
                      other -> other.role() == Role.DATA && other.name().equals(layer.name())))
          || RuleLabels.names(layer)
          || !seen.add(key(layer))) {
        continue;
      }
      String text = ruler.fit(layer.name(), TYPE, Math.min(WIDEST_NAME, width - SAMPLE - 6));
      double needed = SAMPLE + 6 + ruler.width(text, TYPE);
      if (x + needed > width) {
        x = 0;
        row++;
      }
      if (row < MOST_ROWS) {
        entries.add(new Entry(layer, text, x, row));
      } else {
        leftOut++;
      }
      x += needed + 12;
    }
  }

  double height() {
    return entries.isEmpty() ? 0 : ROW * (entries.get(entries.size() - 1).row() + 1) + 4;
  }

  /** Returns how many names found no room. */
  int leftOut() {
    return leftOut;
  }

  void addSamples(Painter painter, List<Look> looks, Scale horizontal, double left, double top) {
    for (Entry entry : entries) {
      double x = left + entry.x();
      double y = top + ROW * (entry.row() + 0.5);
      IntStream.range(0, layers.size())
          .filter(
              i ->
                  key(layers.get(i)).equals(key(entry.layer()))
                      || isScatterOf(layers.get(i), entry.layer()))
          .boxed()
          .sorted(Comparator.comparing(i -> layers.get(i).role() == Role.OBSERVED))
          .forEach(i -> sample(painter, layers.get(i), looks.get(i), horizontal, x, y));
    }
  }

  void write(Canvas canvas, double left, double top) {
    for (Entry entry : entries) {
      double y = top + ROW * (entry.row() + 0.5);
      canvas.text(entry.text(), TYPE, left + entry.x() + SAMPLE + 6, y, Anchor.START);
    }
  }

  private void sample(
      Painter painter, Layer layer, Look look, Scale horizontal, double x, double y) {
    Trace stroke = new Trace().segment(x, y, x + SAMPLE, y);
    Trace centre = new Trace().add(x + SAMPLE / 2, y);
    if (layer instanceof Layer.Ribbon) {
      return;
    } else if (layer instanceof Layer.Bars
        || layer instanceof Layer.Area
        || layer instanceof Layer.Blocks) {
      Trace box = new Trace().box(x + 4, y - 6, x + SAMPLE - 2, y + 6);
      painter.region(
          box, layer instanceof Layer.Blocks blocks ? Look.shade(blocks.part()) : look.fill());
      painter.line(
          box, (layer instanceof Layer.Blocks ? Look.of(Role.ESTIMATE, 0) : look).colour(), 0.7);
    } else if (layer instanceof Layer.Points || layer instanceof Layer.Swarm) {
      painter.markers(
          new Trace()
              .add(
                  x
                      + (layer.role() == Role.SIGNAL || layer.role() == Role.EXCLUDED
                          ? SAMPLE - 7
                          : SAMPLE / 2),
                  y),
          look,
          look.markerSize());
    } else if (layer instanceof Layer.Intervals) {
      if (layers.stream()
          .noneMatch(other -> other instanceof Layer.Line && key(other).equals(key(layer)))) {
        painter.line(stroke, look.colour(), 1.5);
      }
      painter.markers(centre, look, look.markerSize());
    } else {
      painter.line(stroke, look, 1.8);
      if (Marks.isMarked(layer, layers, horizontal)) {
        painter.markers(centre, look, look.markerSize() + 2);
      }
    }
  }

  /**
   * Returns whether a layer holds the points that a line was fitted to, which then share its entry.
   */
  private boolean isScatterOf(Layer layer, Layer line) {
    return layer instanceof Layer.Points
        && layer.role() == Role.OBSERVED
        && layer.name().equals(line.name())
        && layers.stream().noneMatch(Layer.Intervals.class::isInstance);
  }

  private static String key(Layer layer) {
    return layer.role() + " " + layer.name();
  }
}
