package dev.tailwise.report.figure;

import dev.tailwise.message.Names;
import java.util.List;
import java.util.stream.Collectors;

/** A figure in words, for those who cannot see it. */
public final class Description {
  private static final int MOST_NAMES = 12;

  private Description() {}

  public static String of(Figure figure) {
    List<String> layers =
        figure.layers().stream().map(Layer::description).filter(text -> !text.isEmpty()).toList();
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
    return (axis.label() + list(axis.categories())).strip();
  }

  /** Returns a noun with a layer's name, if it has one. */
  static String named(String noun, String name) {
    return name.isEmpty() ? noun : noun + " for " + Names.quote(name);
  }

  /** Returns the first few names in brackets after a space, or "" if there are none. */
  static String list(List<String> names) {
    List<String> quoted =
        names.stream().filter(n -> !n.isEmpty()).limit(MOST_NAMES + 1).map(Names::quote).toList();
    return quoted.isEmpty() ? "" : " (" + some(quoted, ", ") + ")";
  }

  private static String some(List<String> texts, String separator) {
    String rest = texts.size() > MOST_NAMES ? " and more" : "";
    return texts.stream().limit(MOST_NAMES).collect(Collectors.joining(separator, "", rest));
  }
}
