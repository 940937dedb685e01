package dev.tailwise.report.figure.render;

import dev.tailwise.message.Names;
import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.text.Digits;
import java.util.List;
import java.util.stream.Collectors;

/** A figure in words, for those who cannot see it. */
final class Description {
  private static final int MOST_NAMES = 12;

  private Description() {}

  static String of(Figure figure) {
    List<String> layers =
        figure.layers().stream()
            .filter(layer -> !(layer instanceof Layer.Band band) || band.strong())
            .map(Description::layer)
            .toList();
    return "Across: "
        + axis(figure.x())
        + ". Up: "
        + axis(figure.y())
        + ". It shows "
        + some(layers, "; ")
        + "."
        + (figure.note().isEmpty() ? "" : " " + figure.note())
        + figure.below().stream()
            .map(plot -> " Below it: " + plot.title() + ". " + of(plot))
            .collect(Collectors.joining());
  }

  private static String axis(Axis axis) {
    return (axis.label() + names(axis.categories())).strip();
  }

  private static String layer(Layer layer) {
    String name = layer.name().isEmpty() ? "" : " for " + Names.quote(layer.name());
    if (layer instanceof Layer.Points points) {
      return Digits.count(points.x().length, "point") + name + names(points.labels());
    } else if (layer instanceof Layer.Bars bars) {
      return Digits.count(bars.x().length, "bar") + name;
    } else if (layer instanceof Layer.Intervals intervals) {
      return Digits.count(intervals.at().length, "interval") + name;
    } else if (layer instanceof Layer.Swarm swarm) {
      return Digits.count(swarm.y().length, "point") + name;
    } else if (layer instanceof Layer.Box) {
      return "a box" + name;
    } else if (layer instanceof Layer.Blocks blocks) {
      return "shares" + name + names(blocks.texts());
    } else if (layer instanceof Layer.Overhead mark) {
      return "the mark " + Names.quote(mark.text());
    } else if (layer instanceof Layer.Area || layer instanceof Layer.Ribbon) {
      return "a shaded area" + name;
    } else if (layer instanceof Layer.Band) {
      return "a shaded band" + name;
    } else if (layer instanceof Layer.Level) {
      return "a horizontal line" + name;
    }
    return (layer instanceof Layer.Boundary ? "a vertical line" : "a line") + name;
  }

  private static String names(List<String> names) {
    List<String> quoted =
        names.stream().filter(n -> !n.isEmpty()).limit(MOST_NAMES + 1).map(Names::quote).toList();
    return quoted.isEmpty() ? "" : " (" + some(quoted, ", ") + ")";
  }

  private static String some(List<String> texts, String separator) {
    String rest = texts.size() > MOST_NAMES ? " and more" : "";
    return texts.stream().limit(MOST_NAMES).collect(Collectors.joining(separator, "", rest));
  }
}
