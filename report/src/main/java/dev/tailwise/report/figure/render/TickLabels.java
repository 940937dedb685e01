package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.draw.Canvas;
import dev.tailwise.report.figure.draw.Canvas.Anchor;
import dev.tailwise.report.figure.draw.Frame;
import dev.tailwise.report.figure.draw.Scale;
import dev.tailwise.report.figure.draw.Scale.Tick;
import dev.tailwise.report.figure.draw.Type;
import java.util.List;
import java.util.function.Function;

/**
 * The ticks of an axis, with labels chosen and set so that they do not touch.
 *
 * @param lines each tick's label, in lines
 * @param depth how far the labels reach from the axis
 */
record TickLabels(
    List<Tick> ticks, List<List<String>> lines, Type type, int degrees, double depth) {
  /** The room between the frame and a label. */
  static final double GAP = 8;

  private static final double WIDEST_ROW_LABEL = 260;
  private static final double WIDEST_COLUMN_LABEL = 170;
  private static final double LEAST_WRAPPED_WIDTH = 45;
  private static final int MOST_NUMBERS = 11;
  private static final int MOST_LINES = 6;
  private static final int SLANT = 45;

  /** Sets the labels of a vertical axis. */
  static TickLabels beside(Scale scale, double length, double widest, Ruler ruler) {
    int rows = scale.categories().size();
    boolean tight = rows * Type.TICK.lineHeight() > length && rows * Type.SMALL_TICK.size <= length;
    Type type = tight ? Type.SMALL_TICK : Type.TICK;
    int most =
        (int)
            (length
                / (rows == 0
                    ? Math.max(16, Math.min(26, length / 7))
                    : tight ? type.size : type.lineHeight()));
    List<Tick> ticks = scale.ticks(most);
    List<List<String>> lines =
        set(ticks, text -> List.of(ruler.fit(text, type, Math.min(widest, WIDEST_ROW_LABEL))));
    return new TickLabels(ticks, lines, type, 0, GAP + widest(lines, type, ruler));
  }

  /**
   * Sets the labels of a horizontal axis.
   *
   * @param nameEach whether to name as many categories as possible, as bars need
   * @param overhang how far a label may reach to the left of the axis
   */
  static TickLabels below(
      Scale scale, double length, boolean nameEach, double overhang, Ruler ruler) {
    Type type = Type.TICK;
    int most = MOST_NUMBERS;
    if (scale.hasCategories()) {
      int count = scale.categories().size();
      double slot = length / count;
      List<Tick> all = slot >= LEAST_WRAPPED_WIDTH ? scale.ticks(count) : List.of();
      double room = slot - GAP / 2;
      // Names are wrapped if that leaves them whole, or if slanting would not either.
      boolean whole =
          all.stream().allMatch(tick -> ruler.holds(tick.label(), type, room, MOST_LINES));
      if (!all.isEmpty() && (whole || slot >= WIDEST_COLUMN_LABEL || !nameEach)) {
        return level(all, set(all, text -> ruler.wrap(text, type, room, MOST_LINES)));
      }
      most = (int) Math.min(count, length / (nameEach ? type.size + 1 : type.lineHeight()));
      List<Tick> ticks = scale.ticks(most);
      if (nameEach && widest(unwrapped(ticks, ruler), type, ruler) + GAP > length / ticks.size()) {
        return slanted(ticks, length, overhang, ruler);
      }
    }
    while (true) {
      List<Tick> ticks = scale.ticks(most);
      List<List<String>> lines = unwrapped(ticks, ruler);
      double room = (ticks.size() < 2 ? 1 : ticks.get(1).share() - ticks.get(0).share()) * length;
      if (widest(lines, type, ruler) + (nameEach ? GAP / 2 : 2 * GAP) <= room || most <= 2) {
        return level(ticks, lines);
      }
      most--;
    }
  }

  void writeBeside(Canvas canvas, Frame frame) {
    for (int i = 0; i < ticks.size(); i++) {
      double y = frame.along(ticks.get(i).share());
      canvas.text(lines.get(i).get(0), type, frame.box().getX() - GAP, y, Anchor.END);
    }
  }

  /** Writes the labels, moving one inwards if it would leave a panel of the given width. */
  void writeBelow(Canvas canvas, Frame frame, double width, Ruler ruler) {
    Anchor anchor = degrees == 0 ? Anchor.MIDDLE : Anchor.END;
    for (int i = 0; i < ticks.size(); i++) {
      double half = degrees == 0 ? ruler.widest(lines.get(i), type) / 2 : 0;
      double x = Math.max(half, Math.min(width - half, frame.across(ticks.get(i).share())));
      double y = frame.box().getMaxY() + GAP + (degrees == 0 ? type.size / 2.0 : 1);
      for (int line = 0; line < lines.get(i).size(); line++) {
        double aside =
            degrees == 0 ? 0 : (line - (lines.get(i).size() - 1) / 2.0) * type.lineHeight();
        canvas.text(
            lines.get(i).get(line),
            type,
            x + aside,
            y + (degrees == 0 ? line * type.lineHeight() : 0),
            anchor,
            degrees);
      }
    }
  }

  private static TickLabels level(List<Tick> ticks, List<List<String>> lines) {
    int deepest = lines.stream().mapToInt(List::size).max().orElse(0);
    return new TickLabels(ticks, lines, Type.TICK, 0, GAP + deepest * Type.TICK.lineHeight());
  }

  /** Names that are long beside the room to their left, or very close, stand upright. */
  private static TickLabels slanted(List<Tick> ticks, double length, double overhang, Ruler ruler) {
    Type type = Type.TICK;
    double cosine = Math.cos(Math.toRadians(SLANT));
    boolean upright =
        length / ticks.size() * cosine < type.size
            || ticks.stream()
                .anyMatch(
                    tick ->
                        ruler.width(tick.label(), type)
                            > Math.min(
                                WIDEST_COLUMN_LABEL, (overhang + tick.share() * length) / cosine));
    int degrees = upright ? 90 : SLANT;
    int abreast =
        upright
            ? (int) Math.max(1, Math.min(3, length / ticks.size() / type.lineHeight() - 0.2))
            : 1;
    List<List<String>> lines =
        set(ticks, text -> ruler.wrap(text, type, WIDEST_COLUMN_LABEL, abreast));
    double depth =
        GAP
            + (upright ? 6 : type.size)
            + Math.sin(Math.toRadians(degrees)) * widest(lines, type, ruler);
    return new TickLabels(ticks, lines, type, degrees, depth);
  }

  private static List<List<String>> unwrapped(List<Tick> ticks, Ruler ruler) {
    return ticks.stream()
        .map(
            tick -> {
              String label = ruler.fit(tick.label(), Type.TICK, WIDEST_COLUMN_LABEL);
              return tick.context().isEmpty() ? List.of(label) : List.of(label, tick.context());
            })
        .toList();
  }

  private static List<List<String>> set(List<Tick> ticks, Function<String, List<String>> setter) {
    return ticks.stream().map(Tick::label).map(setter).toList();
  }

  private static double widest(List<List<String>> lines, Type type, Ruler ruler) {
    return ruler.widest(lines.stream().flatMap(List::stream).toList(), type);
  }
}
