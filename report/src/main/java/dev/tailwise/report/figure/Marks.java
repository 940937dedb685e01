package dev.tailwise.report.figure;

import dev.tailwise.report.figure.draw.Canvas;
import dev.tailwise.report.figure.draw.Frame;
import dev.tailwise.report.figure.draw.Type;
import java.util.Comparator;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/** A figure's layers in their frame: the order in which they are drawn, and what they share. */
public final class Marks {
  /** With more points than this, markers that would hide one another are drawn once. */
  static final int MOST_POINTS = 2000;

  final Figure figure;
  final Frame frame;
  private final ToDoubleBiFunction<String, Type> ruler;
  private final Map<String, Integer> series;
  private final int mostPoints;
  private @Nullable Swarms swarms;

  /** Takes a function that gives the width of a text. */
  public Marks(Figure figure, Frame frame, ToDoubleBiFunction<String, Type> ruler) {
    this.figure = figure;
    this.frame = frame;
    this.ruler = ruler;
    series = Look.series(figure.layers());
    mostPoints = figure.layers().stream().mapToInt(Layer::pointCount).max().orElse(0);
  }

  /** Draws the layers in order, except that a limit is never buried under a crowd of points. */
  public void draw(Canvas canvas) {
    figure.layers().stream()
        .sorted(Comparator.comparing(layer -> mostPoints > MOST_POINTS && isGuide(layer)))
        .forEach(layer -> layer.draw(pen(layer, canvas)));
    figure.layers().forEach(layer -> layer.drawOnTop(pen(layer, canvas)));
  }

  /** Draws the samples of all layers that share an entry of the legend, observations last. */
  public void drawSamples(Layer entry, Canvas canvas, double x, double y) {
    figure.layers().stream()
        .filter(layer -> layer.sharesEntry(entry, figure))
        .sorted(Comparator.comparing(layer -> layer.role() == Role.OBSERVED))
        .forEach(layer -> layer.sample().draw(pen(layer, canvas), x, y));
  }

  public void addTips(Canvas canvas) {
    figure.layers().forEach(layer -> layer.addTips(new Tips(this, canvas)));
  }

  /** Returns whether some points may go without a marker of their own. */
  public boolean areThinned() {
    return figure.layers().stream()
        .anyMatch(layer -> layer.role() != Role.SIGNAL && layer.pointCount() > MOST_POINTS);
  }

  /** Returns whether any marker stands above or below its value, in rows of equal ones. */
  public boolean areStacked() {
    return swarms().areStacked();
  }

  int mostPoints() {
    return mostPoints;
  }

  double width(String text, Type type) {
    return ruler.applyAsDouble(text, type);
  }

  /** Swarms are slow to fit, and a layout that is only tried may not need them. */
  Swarms swarms() {
    if (swarms == null) {
      swarms = new Swarms(figure.layers(SwarmLayer.class), frame);
    }
    return swarms;
  }

  private Pen pen(Layer layer, Canvas canvas) {
    return new Pen(this, Look.of(layer.role(), series.getOrDefault(layer.name(), 0)), canvas);
  }

  private static boolean isGuide(Layer layer) {
    return layer.role() != Role.DATA && layer.role() != Role.OBSERVED && layer.pointCount() == 0;
  }
}
