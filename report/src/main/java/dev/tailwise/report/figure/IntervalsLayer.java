package dev.tailwise.report.figure;

import dev.tailwise.report.figure.draw.Frame;
import dev.tailwise.report.figure.draw.Trace;
import dev.tailwise.text.Digits;
import java.awt.Color;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * Intervals with a marker at each centre. An end may be infinite.
 *
 * @param at their places on the other axis
 * @param upright whether they run up, and not across
 */
@SuppressWarnings("ArrayRecordComponent") // Layers are drawn, never compared.
public record IntervalsLayer(
    String name,
    Role role,
    double[] at,
    double[] lower,
    double[] centre,
    double[] upper,
    boolean upright)
    implements Layer {
  /** Returns whether an interval runs on without end, and so gets an arrowhead. */
  public boolean hasOpenEnd() {
    return Arrays.stream(lower).anyMatch(Double::isInfinite)
        || Arrays.stream(upper).anyMatch(Double::isInfinite);
  }

  @Override
  public void extend(Extent across, Extent up) {
    (upright ? across : up).include(at);
    (upright ? up : across).reach(lower).reach(centre).reach(upper).allowFractions();
  }

  @Override
  public String description() {
    return Description.named(Digits.count(at.length, "interval"), name);
  }

  /** Where a line joins the centres, the line's own sample is the stroke. */
  @Override
  public Sample sample() {
    return (pen, left, middle) -> {
      if (pen.figure().layers(LineLayer.class).stream().noneMatch(this::isLike)) {
        pen.solid(new Trace().segment(left, middle, left + Sample.WIDTH, middle), 1.5);
      }
      pen.markers(new Trace().add(left + Sample.WIDTH / 2, middle), pen.look().markerSize());
    };
  }

  @Override
  public void draw(Pen pen) {
    Frame frame = pen.frame();
    DoubleUnaryOperator place = upright ? frame::x : frame::y;
    DoubleUnaryOperator along = upright ? frame::y : frame::x;
    double pitch = Math.abs(place.applyAsDouble(1) - place.applyAsDouble(0));
    boolean roomy =
        pitch >= (upright ? 30 : 14)
            || pitch == 0
            || !(upright ? frame.horizontal() : frame.vertical()).hasCategories();
    double cap = roomy ? 4 : pitch >= 8 ? 2 : 0;
    Trace lines = new Trace();
    for (int i = 0; i < at.length; i++) {
      double own = place.applyAsDouble(at[i]);
      double[] ends = {along.applyAsDouble(lower[i]), along.applyAsDouble(upper[i])};
      lines.segment(ends[0], own, ends[1], own);
      for (int end = 0; end < 2 && cap > 0; end++) {
        // An open end gets an arrowhead in place of a bar.
        boolean open = Double.isInfinite(end == 0 ? lower[i] : upper[i]);
        double back = ends[end] + (open ? 2 * cap * Math.signum(ends[1 - end] - ends[end]) : 0);
        lines.add(back, own - cap).segment(ends[end], own, back, own + cap);
      }
    }
    Color colour = cap > 0 ? pen.look().colour() : pen.look().tint(0.45);
    pen.canvas().line(upright ? lines.transposed() : lines, colour, roomy ? 1.5 : 1.1);
    pen.markers(
        upright ? frame.trace(at, centre) : frame.trace(centre, at),
        pen.look().markerSize() + (roomy ? 0.5 : cap > 0 ? -2 : -4));
  }

  @Override
  public void addTips(Tips tips) {
    tips.points(upright ? at : centre, upright ? centre : at, i -> tip(tips, i));
  }

  @Override
  public boolean showsGroups() {
    return true;
  }

  private String tip(Tips tips, int i) {
    Figure figure = tips.figure();
    DoubleFunction<String> value = upright ? y -> tips.height(at[i], y) : figure.x()::describe;
    String where = Tips.named(name, upright ? figure.x() : figure.y(), at[i]);
    String ends = value.apply(lower[i]) + " to " + value.apply(upper[i]);
    return where + ": " + value.apply(centre[i]) + " (" + ends + ")";
  }
}
