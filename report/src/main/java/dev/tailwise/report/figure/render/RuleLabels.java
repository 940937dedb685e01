package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.report.figure.render.Canvas.Anchor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The names of lines across a figure: a level's on the right, and a boundary's above. */
final class RuleLabels {
  private static final double WIDEST_LEVEL = 120;
  private static final double GAP = 8;

  private record Label(double coordinate, List<String> lines, Type type, double width) {
    double height() {
      return lines.size() * type.lineHeight();
    }
  }

  private final List<Label> levels = new ArrayList<>();
  private final List<Label> boundaries = new ArrayList<>();

  RuleLabels(List<Layer> layers, double width, Ruler ruler) {
    List<Layer> named = layers.stream().filter(RuleLabels::names).toList();
    double share =
        width / Math.max(1, named.stream().filter(Layer.Boundary.class::isInstance).count());
    for (Layer layer : named) {
      boolean alert = layer.role() == Role.LIMIT || layer.role() == Role.SIGNAL;
      Type type = alert ? Type.ALERT : Type.TICK;
      if (layer instanceof Layer.Level level) {
        List<String> lines = ruler.wrap(layer.name(), type, Math.min(WIDEST_LEVEL, width / 5), 3);
        levels.add(new Label(level.y(), lines, type, ruler.widest(lines, type)));
      } else if (layer instanceof Layer.Boundary boundary) {
        String text = ruler.fit(layer.name(), type, share - GAP);
        boundaries.add(new Label(boundary.x(), List.of(text), type, ruler.width(text, type)));
      }
    }
    levels.sort(Comparator.comparingDouble(label -> -label.coordinate()));
    boundaries.sort(Comparator.comparingDouble(Label::coordinate));
  }

  /** Returns whether a layer is named at its line, and so not in the legend. */
  static boolean names(Layer layer) {
    return !layer.name().isBlank()
        && (layer instanceof Layer.Level || layer instanceof Layer.Boundary);
  }

  double roomOnTheRight() {
    return levels.stream().mapToDouble(label -> GAP + label.width()).max().orElse(0);
  }

  double roomAbove() {
    return boundaries.isEmpty() ? 0 : 18;
  }

  void write(Canvas canvas, Frame frame, double left, double right) {
    double[] y =
        spread(
            levels.stream().mapToDouble(label -> frame.y(label.coordinate())).toArray(),
            levels.stream().mapToDouble(Label::height).toArray(),
            frame.box().getY() - GAP,
            frame.box().getMaxY() + GAP);
    for (int i = 0; i < y.length; i++) {
      Label label = levels.get(i);
      double line = y[i] - (label.height() - label.type().lineHeight()) / 2;
      for (String text : label.lines()) {
        canvas.text(text, label.type(), frame.box().getMaxX() + GAP, line, Anchor.START);
        line += label.type().lineHeight();
      }
    }
    double[] x =
        spread(
            boundaries.stream().mapToDouble(label -> frame.x(label.coordinate())).toArray(),
            boundaries.stream().mapToDouble(label -> label.width() + GAP).toArray(),
            left,
            right);
    for (int i = 0; i < x.length; i++) {
      Label label = boundaries.get(i);
      canvas.text(label.lines().get(0), label.type(), x[i], frame.box().getY() - 10, Anchor.MIDDLE);
    }
  }

  /** Moves ascending centres apart until things of the given sizes fit between two ends. */
  private static double[] spread(double[] wanted, double[] sizes, double from, double to) {
    double[] centres = wanted.clone();
    double edge = from;
    for (int i = 0; i < centres.length; i++) {
      centres[i] = Math.max(centres[i], edge + sizes[i] / 2);
      edge = centres[i] + sizes[i] / 2;
    }
    edge = to;
    for (int i = centres.length - 1; i >= 0; i--) {
      centres[i] = Math.min(centres[i], edge - sizes[i] / 2);
      edge = centres[i] - sizes[i] / 2;
    }
    return centres;
  }
}
