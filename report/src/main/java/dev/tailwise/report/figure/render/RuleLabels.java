package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.BoundaryLayer;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.LevelLayer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.report.figure.draw.Canvas;
import dev.tailwise.report.figure.draw.Canvas.Anchor;
import dev.tailwise.report.figure.draw.Frame;
import dev.tailwise.report.figure.draw.Type;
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

  RuleLabels(Figure figure, double width, Ruler ruler) {
    for (LevelLayer level : named(figure.layers(LevelLayer.class))) {
      Type type = type(level.role());
      List<String> lines = ruler.wrap(level.name(), type, Math.min(WIDEST_LEVEL, width / 5), 3);
      levels.add(new Label(level.y(), lines, type, ruler.widest(lines, type)));
    }
    List<BoundaryLayer> upright = named(figure.layers(BoundaryLayer.class));
    for (BoundaryLayer boundary : upright) {
      Type type = type(boundary.role());
      String text = ruler.fit(boundary.name(), type, width / upright.size() - GAP);
      boundaries.add(new Label(boundary.x(), List.of(text), type, ruler.width(text, type)));
    }
    levels.sort(Comparator.comparingDouble(label -> -label.coordinate()));
    boundaries.sort(Comparator.comparingDouble(Label::coordinate));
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

  private static <T extends Layer> List<T> named(List<T> rules) {
    return rules.stream().filter(rule -> !rule.name().isBlank()).toList();
  }

  private static Type type(Role role) {
    return role == Role.LIMIT || role == Role.SIGNAL ? Type.ALERT : Type.TICK;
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
