package dev.tailwise.report.figure;

import dev.tailwise.report.figure.draw.Trace;
import java.awt.Color;
import java.util.function.Function;

/** The small picture that stands for a layer in a legend. */
public interface Sample {
  double WIDTH = 26;

  /** That of a layer which has no entry of its own. */
  Sample NONE = (pen, x, y) -> {};

  Sample LINE = (pen, x, y) -> pen.line(new Trace().segment(x, y, x + WIDTH, y), 1.8);

  /** Draws it from its left end, about a height. */
  void draw(Pen pen, double x, double y);

  /** A marker, which for a signal or an excluded point stands close to its name. */
  static Sample marker(Role role) {
    double offset = role == Role.SIGNAL || role == Role.EXCLUDED ? WIDTH - 7 : WIDTH / 2;
    return (pen, x, y) -> pen.markers(new Trace().add(x + offset, y), pen.look().markerSize());
  }

  static Sample swatch(Function<Look, Color> fill, Function<Look, Color> edge) {
    return (pen, x, y) -> {
      Trace box = new Trace().box(x + 4, y - 6, x + WIDTH - 2, y + 6);
      pen.canvas().region(box, fill.apply(pen.look()));
      pen.canvas().line(box, edge.apply(pen.look()), 0.7);
    };
  }
}
