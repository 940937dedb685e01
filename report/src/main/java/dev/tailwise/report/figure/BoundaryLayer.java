package dev.tailwise.report.figure;

import dev.tailwise.report.figure.draw.Frame;
import dev.tailwise.report.figure.draw.Trace;

/** A vertical line across the figure, with its name above. */
public record BoundaryLayer(String name, Role role, double x) implements Layer {
  @Override
  public void extend(Extent across, Extent up) {
    across.reach(x);
  }

  @Override
  public String description() {
    return Description.named("a vertical line", name);
  }

  @Override
  public Sample sample() {
    return Sample.NONE;
  }

  @Override
  public void draw(Pen pen) {
    Frame frame = pen.frame();
    double at = frame.x(x);
    pen.line(new Trace().segment(at, frame.box().getY(), at, frame.box().getMaxY()), 1.5);
  }

  @Override
  public void addTips(Tips tips) {}
}
