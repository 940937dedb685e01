package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A figure and the plots below it, with their frames aligned on one horizontal scale. */
final class PanelStack {
  private static final double USUAL_HEIGHT = 310;
  private static final double TOP_HEIGHT = 250;
  private static final double HEIGHT_WITH_LIMIT = 190;
  private static final double LEAST_HEIGHT = 120;

  private final List<Panel> panels;

  /** Takes a line that says which analysis the figure belongs to, or "". */
  PanelStack(Figure figure, String context, Ruler ruler) {
    List<Figure> plots = Stream.concat(Stream.of(figure), figure.below().stream()).toList();
    List<Layer> layers = plots.stream().flatMap(plot -> plot.layers().stream()).toList();
    Scale horizontal = Scale.of(figure.x(), Extent.horizontal(layers));
    List<Panel> unaligned = layOut(plots, context, horizontal, 0, 0, ruler);
    double left = unaligned.stream().mapToDouble(Panel::left).max().orElse(0);
    double right = unaligned.stream().mapToDouble(Panel::right).max().orElse(0);
    panels = plots.size() == 1 ? unaligned : layOut(plots, context, horizontal, left, right, ruler);
  }

  int height() {
    return panels.stream().mapToInt(Panel::height).sum();
  }

  void draw(Canvas canvas) {
    int top = 0;
    for (Panel panel : panels) {
      canvas.translate(0, top);
      panel.draw(canvas);
      canvas.translate(0, -top);
      top += panel.height();
    }
  }

  private static List<Panel> layOut(
      List<Figure> plots,
      String context,
      Scale horizontal,
      double left,
      double right,
      Ruler ruler) {
    List<Panel> panels = new ArrayList<>();
    for (int i = 0; i < plots.size(); i++) {
      Panel.Slot slot =
          new Panel.Slot(
              horizontal, left, right, frameHeight(plots, i), i == 0, i == plots.size() - 1);
      panels.add(new Panel(plots.get(i), i == 0 ? context : "", slot, ruler));
    }
    return panels;
  }

  /** A plot that is judged against a limit gets more room than one that only explains. */
  private static double frameHeight(List<Figure> plots, int index) {
    if (index == 0) {
      return plots.size() == 1 ? USUAL_HEIGHT : TOP_HEIGHT;
    }
    return plots.get(index).layers().stream().anyMatch(layer -> layer.role() == Role.LIMIT)
        ? HEIGHT_WITH_LIMIT
        : LEAST_HEIGHT;
  }
}
