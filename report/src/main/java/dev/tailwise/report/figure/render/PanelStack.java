package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.Extent;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.report.figure.draw.Canvas;
import dev.tailwise.report.figure.draw.Scale;
import java.util.List;
import java.util.stream.IntStream;

/** A figure and the plots below it, with their frames aligned on one horizontal scale. */
final class PanelStack {
  /** The frame of a single plot is this share of the figure's width high, within two bounds. */
  private static final double ASPECT = 0.55;

  private static final double LOWEST = 150;
  private static final double TALLEST = 310;

  /** In a stack, the shares of that height for the top plot, one with a limit, and any other. */
  private static final double TOP = 0.8;

  private static final double WITH_LIMIT = 0.6;
  private static final double LEAST = 0.4;

  private final List<Figure> plots;
  private final List<Panel> panels;

  /**
   * Lays the plots out.
   *
   * @param context a line that says which analysis the figure belongs to, or ""
   * @param stretch the height of the frames, over their usual height
   */
  PanelStack(Figure figure, String context, int width, double stretch, Ruler ruler) {
    plots = figure.plots();
    List<Layer> layers = plots.stream().flatMap(plot -> plot.layers().stream()).toList();
    Scale horizontal = Scales.of(figure.x(), Extent.horizontal(layers));
    Panel.Room free = new Panel.Room(width, 0, 0, stretch);
    List<Panel> unaligned = layOut(context, horizontal, free, ruler);
    double left = unaligned.stream().mapToDouble(Panel::left).max().orElse(0);
    double right = unaligned.stream().mapToDouble(Panel::right).max().orElse(0);
    panels =
        plots.size() == 1
            ? unaligned
            : layOut(context, horizontal, new Panel.Room(width, left, right, stretch), ruler);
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

  private List<Panel> layOut(String context, Scale horizontal, Panel.Room room, Ruler ruler) {
    double usual = Math.max(LOWEST, Math.min(TALLEST, ASPECT * room.width()));
    return IntStream.range(0, plots.size())
        .mapToObj(
            i ->
                new Panel(
                    plots.get(i),
                    i == 0 ? context : "",
                    new Panel.Slot(
                        horizontal, room, usual * share(i), i == 0, i == plots.size() - 1),
                    ruler))
        .toList();
  }

  /**
   * A plot that is judged against a limit, or shows groups, gets more room than one that only
   * explains.
   */
  private double share(int index) {
    if (plots.size() == 1) {
      return 1;
    }
    boolean groups =
        plots.get(index).layers().stream().anyMatch(layer -> layer.role() == Role.ESTIMATE);
    boolean limit =
        plots.get(index).layers().stream().anyMatch(layer -> layer.role() == Role.LIMIT);
    return groups ? WITH_LIMIT : index == 0 ? TOP : limit ? WITH_LIMIT : LEAST;
  }
}
