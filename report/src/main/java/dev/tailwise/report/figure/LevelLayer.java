package dev.tailwise.report.figure;

import dev.tailwise.report.figure.draw.Frame;
import dev.tailwise.report.figure.draw.Trace;

/** A horizontal line across the figure, with its name on the right. */
public record LevelLayer(String name, Role role, double y) implements Layer {
  @Override
  public void extend(Extent across, Extent up) {
    up.include(y);
  }

  @Override
  public String description() {
    return Description.named("a horizontal line", name);
  }

  @Override
  public Sample sample() {
    return Sample.NONE;
  }

  @Override
  public void draw(Pen pen) {
    Frame frame = pen.frame();
    pen.line(new Trace().segment(frame.across(0), frame.y(y), frame.across(1), frame.y(y)), 1.5);
  }

  @Override
  public void addTips(Tips tips) {}
}
