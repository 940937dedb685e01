package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.Marks;
import dev.tailwise.report.figure.Role;
import dev.tailwise.report.figure.Sample;
import dev.tailwise.report.figure.draw.Canvas;
import dev.tailwise.report.figure.draw.Canvas.Anchor;
import dev.tailwise.report.figure.draw.Type;
import java.util.ArrayList;
import java.util.List;

/** The names of a figure's layers beside samples of them, in rows above the frame. */
final class Legend {
  private static final int MOST_ROWS = 5;
  private static final double ROW = 19;
  private static final double INDENT = Sample.WIDTH + 6;
  private static final double WIDEST_NAME = 340;
  private static final Type TYPE = Type.TICK;

  private record Entry(Layer layer, String text, double x, int row) {}

  private final List<Entry> entries = new ArrayList<>();
  private int leftOut;

  Legend(List<Layer> layers, double width, Ruler ruler) {
    double x = 0;
    int row = 0;
    for (Layer layer : listed(layers)) {
      String text = ruler.fit(layer.name(), TYPE, Math.min(WIDEST_NAME, width - INDENT));
      double needed = INDENT + ruler.width(text, TYPE);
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

  void drawSamples(Canvas canvas, Marks marks, double left, double top) {
    for (Entry entry : entries) {
      marks.drawSamples(entry.layer(), canvas, left + entry.x(), top + ROW * (entry.row() + 0.5));
    }
  }

  void write(Canvas canvas, double left, double top) {
    for (Entry entry : entries) {
      double y = top + ROW * (entry.row() + 0.5);
      canvas.text(entry.text(), TYPE, left + entry.x() + INDENT, y, Anchor.START);
    }
  }

  /** Returns the first layer of each entry. Observations go under the data of the same name. */
  private static List<Layer> listed(List<Layer> layers) {
    List<String> data =
        layers.stream().filter(layer -> layer.role() == Role.DATA).map(Layer::name).toList();
    List<Layer> listed = new ArrayList<>();
    for (Layer layer : layers) {
      if (!layer.name().isEmpty()
          && layer.sample() != Sample.NONE
          && !(layer.role() == Role.OBSERVED && data.contains(layer.name()))
          && listed.stream().noneMatch(layer::isLike)) {
        listed.add(layer);
      }
    }
    return listed;
  }
}
