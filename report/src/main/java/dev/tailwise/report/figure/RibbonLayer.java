package dev.tailwise.report.figure;

import dev.tailwise.report.figure.draw.Trace;

/** The region between two curves. */
@SuppressWarnings("ArrayRecordComponent") // Layers are drawn, never compared.
public record RibbonLayer(String name, Role role, double[] x, double[] lower, double[] upper)
    implements Layer {
  @Override
  public void extend(Extent across, Extent up) {
    across.include(x);
    up.include(lower).include(upper);
  }

  @Override
  public String description() {
    return Description.named("a shaded area", name);
  }

  @Override
  public Sample sample() {
    return Sample.NONE;
  }

  @Override
  public void draw(Pen pen) {
    Trace outline = pen.frame().trace(x, lower);
    for (int i = x.length - 1; i >= 0; i--) {
      outline.add(pen.frame().x(x[i]), pen.frame().y(upper[i]));
    }
    pen.canvas().region(outline, pen.look().veil(0.16));
  }

  @Override
  public void addTips(Tips tips) {}
}
