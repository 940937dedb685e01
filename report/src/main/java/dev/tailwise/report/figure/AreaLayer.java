package dev.tailwise.report.figure;

import dev.tailwise.report.figure.draw.Trace;

/** The region between a curve and 0. */
@SuppressWarnings("ArrayRecordComponent") // Layers are drawn, never compared.
public record AreaLayer(String name, Role role, double[] x, double[] y) implements Layer {
  @Override
  public void extend(Extent across, Extent up) {
    across.include(x);
    up.include(y).ground();
  }

  @Override
  public String description() {
    return Description.named("a shaded area", name);
  }

  @Override
  public Sample sample() {
    return Sample.swatch(Look::fill, Look::colour);
  }

  @Override
  public void draw(Pen pen) {
    Trace curve = pen.frame().trace(x, y).envelope();
    if (curve.size() > 0) {
      double ground = pen.frame().y(0);
      curve.add(curve.x(curve.size() - 1), ground).add(curve.x(0), ground);
      pen.canvas().region(curve, pen.look().fill());
    }
  }

  @Override
  public void addTips(Tips tips) {}
}
