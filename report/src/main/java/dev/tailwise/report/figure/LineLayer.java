package dev.tailwise.report.figure;

import dev.tailwise.report.figure.draw.Trace;
import java.util.Arrays;

/** Points joined in order. */
@SuppressWarnings("ArrayRecordComponent") // Layers are drawn, never compared.
public record LineLayer(String name, Role role, double[] x, double[] y) implements Layer {
  private static final int MOST_MARKED_CATEGORIES = 60;

  @Override
  public void extend(Extent across, Extent up) {
    across.include(x);
    up.include(y);
  }

  @Override
  public String description() {
    return Description.named("a line", name);
  }

  @Override
  public Sample sample() {
    return (pen, left, middle) -> {
      Sample.LINE.draw(pen, left, middle);
      addMarkers(pen, new Trace().add(left + Sample.WIDTH / 2, middle));
    };
  }

  @Override
  public void draw(Pen pen) {
    Trace trace = pen.frame().trace(x, y);
    if (role == Role.OBSERVED) {
      pen.canvas().line(trace, pen.look().tint(0.42), 0.8);
    } else if (onlyLeadsTheEye(pen.figure())) {
      double strength = pen.marks().mostPoints() > 300 ? 0.4 : 0.6;
      pen.canvas().line(trace.envelope(), pen.look().tint(strength), 1.2);
    } else {
      pen.line(trace.envelope(), role == Role.DATA ? 1.8 : role == Role.REFERENCE ? 1.2 : 1.5);
      addMarkers(pen, trace);
    }
  }

  @Override
  public void addTips(Tips tips) {}

  /** Returns whether it is unnamed, and other layers have a marker for each of its points. */
  private boolean onlyLeadsTheEye(Figure figure) {
    return role == Role.DATA
        && name.isEmpty()
        && figure.layers().stream().mapToInt(Layer::pointCount).sum()
            >= Arrays.stream(y).filter(value -> !Double.isNaN(value)).count();
  }

  /** A line gets markers where it joins a few categories, and nothing else marks them. */
  private void addMarkers(Pen pen, Trace at) {
    Figure figure = pen.figure();
    boolean few = pen.frame().horizontal().hasCategories() && x.length <= MOST_MARKED_CATEGORIES;
    boolean marked = figure.hasPoints() || !figure.layers(IntervalsLayer.class).isEmpty();
    if (role == Role.DATA && (few || x.length == 1) && !marked) {
      pen.markers(at, pen.look().markerSize() + 2);
    }
  }
}
