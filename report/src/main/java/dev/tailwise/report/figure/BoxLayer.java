package dev.tailwise.report.figure;

import dev.tailwise.report.figure.draw.Frame;
import dev.tailwise.report.figure.draw.Trace;
import java.util.Arrays;

/**
 * A box with whiskers.
 *
 * @param reach half its width, in the units of x
 * @param five the lower whisker's end, the three quartiles, and the upper whisker's end
 */
@SuppressWarnings("ArrayRecordComponent") // Layers are drawn, never compared.
public record BoxLayer(String name, Role role, double x, double reach, double[] five)
    implements Layer {
  private static final double WIDEST_HALF = 32;

  @Override
  public void extend(Extent across, Extent up) {
    up.include(five);
  }

  @Override
  public String description() {
    return Description.named("a box", name);
  }

  @Override
  public Sample sample() {
    return Sample.LINE;
  }

  @Override
  public void draw(Pen pen) {
    double at = pen.frame().x(x);
    double half = half(pen.frame());
    double[] y = Arrays.stream(five).map(pen.frame()::y).toArray();
    Trace box = new Trace().box(at - half, y[3], at + half, y[1]);
    Trace whiskers =
        new Trace()
            .segment(at, y[0], at, y[1])
            .segment(at, y[3], at, y[4])
            .segment(at - half / 2, y[0], at + half / 2, y[0])
            .segment(at - half / 2, y[4], at + half / 2, y[4]);
    pen.canvas().region(box, pen.look().tint(role == Role.ESTIMATE ? 0.05 : 0.2));
    pen.solid(box, 1);
    pen.solid(whiskers, 1);
  }

  /** No crowd of points hides the median. */
  @Override
  public void drawOnTop(Pen pen) {
    double at = pen.frame().x(x);
    double half = half(pen.frame());
    double y = pen.frame().y(five[2]);
    pen.solid(new Trace().segment(at - half + 0.5, y, at + half - 0.5, y), 2.2);
  }

  @Override
  public void addTips(Tips tips) {
    Axis up = tips.figure().y();
    String quartiles = up.describe(five[1]) + " to " + up.describe(five[3]);
    String text = "median " + up.describe(five[2]) + ", quartiles " + quartiles;
    tips.rectangle(name, x, reach, five[1], five[3], text);
  }

  @Override
  public boolean showsGroups() {
    return true;
  }

  private double half(Frame frame) {
    return Math.min(WIDEST_HALF, frame.length(x, reach));
  }
}
