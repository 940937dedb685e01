package dev.tailwise.report.figure;

import java.util.List;

/**
 * A plot: two axes, and layers that are drawn in order.
 *
 * @param note a sentence on what is left out or not drawn to scale, or ""
 * @param below further plots, which are stacked under this one and share its horizontal axis
 */
public record Figure(
    String title, Axis x, Axis y, List<Layer> layers, String note, List<Figure> below) {
  public Figure(String title, Axis x, Axis y, List<Layer> layers) {
    this(title, x, y, layers, "", List.of());
  }

  public Figure withNote(String sentence) {
    return new Figure(title, x, y, layers, sentence, below);
  }

  public Figure withBelow(List<Figure> plots) {
    return new Figure(title, x, y, layers, note, plots);
  }
}
