package dev.tailwise.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plot: two axes, and layers that are drawn in order.
 *
 * @param note the caption: what the marks are, and what is left out or not drawn to scale; or ""
 * @param below further plots, which are stacked under this one and share its horizontal axis
 * @param second an axis on the right, for the marks at the right end
 * @param width the width that suits it, in the units of {@link Size}
 */
public record Figure(
    String title,
    Axis x,
    Axis y,
    List<Layer> layers,
    String note,
    List<Figure> below,
    @Nullable SecondAxis second,
    int width) {
  /** This width fits one column of a journal, and the next one a page. */
  public static final int NARROW = 440;

  public static final int WIDE = 860;

  private static final int FEW_NAMES = 8;

  /**
   * An axis whose values are (y − zero)/factor.
   *
   * @param from the x from which marks belong to it
   */
  public record SecondAxis(String label, double zero, double factor, double from) {
    public double value(double y) {
      return (y - zero) / factor;
    }

    public double position(double value) {
      return zero + factor * value;
    }
  }

  public Figure(String title, Axis x, Axis y, List<Layer> layers) {
    this(
        title,
        x,
        y,
        layers,
        "",
        List.of(),
        null,
        widthFor(x.categories().size() * slotsFor(x.categories())));
  }

  /** Returns the width that gives so many things room side by side. */
  public static int widthFor(double slots) {
    return (int) Math.max(NARROW, Math.min(WIDE, 120 + 36 * slots));
  }

  /** Returns the slots that each of some names needs, to stand level under a few groups. */
  private static double slotsFor(List<String> names) {
    int longestWord =
        names.stream()
            .flatMap(name -> Stream.of(name.split(" ")))
            .mapToInt(String::length)
            .max()
            .orElse(0);
    return names.size() > FEW_NAMES ? 1 : Math.max(1, Math.min(3, longestWord / 5.0));
  }

  public Figure withNote(String sentences) {
    return new Figure(title, x, y, layers, sentences, below, second, width);
  }

  /**
   * Returns this figure with a sentence at the end of its caption, which a stack has at its foot.
   */
  public Figure endingWith(String sentence) {
    if (below.isEmpty()) {
      return withNote((note + " " + sentence).strip());
    }
    List<Figure> plots = new ArrayList<>(below);
    plots.set(plots.size() - 1, plots.get(plots.size() - 1).endingWith(sentence));
    return withBelow(plots);
  }

  public Figure withBelow(List<Figure> plots) {
    return new Figure(title, x, y, layers, note, plots, second, width);
  }

  public Figure withSecond(SecondAxis axis) {
    return new Figure(title, x, y, layers, note, below, axis, width);
  }

  public Figure withWidth(int units) {
    return new Figure(title, x, y, layers, note, below, second, units);
  }

  public Figure withTitle(String text) {
    return new Figure(text, x, y, layers, note, below, second, width);
  }

  public Figure withAxes(Axis across, Axis up) {
    return new Figure(title, across, up, layers, note, below, second, width);
  }

  /** Returns the layers of one kind, for laying them out together. */
  public <T extends Layer> List<T> layers(Class<T> kind) {
    return layers.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  public boolean hasPoints() {
    return layers.stream().anyMatch(layer -> layer.pointCount() > 0);
  }

  /** Returns this plot and those below it. */
  public List<Figure> plots() {
    return Stream.concat(Stream.of(this), below.stream()).toList();
  }
}
