package dev.tailwise.report.figure;

import dev.tailwise.report.figure.draw.Frame;
import dev.tailwise.report.figure.draw.Trace;
import dev.tailwise.text.Digits;
import java.util.Arrays;
import java.util.List;

/** Bars from 0. Where several layers have a bar at one place, their bars stand abreast. */
@SuppressWarnings("ArrayRecordComponent") // Layers are drawn, never compared.
public record BarsLayer(String name, Role role, double[] x, double[] height) implements Layer {
  private static final double WIDEST = 90;

  @Override
  public void extend(Extent across, Extent up) {
    across.includeSlots(x);
    up.include(height).ground();
  }

  @Override
  public String description() {
    return Description.named(Digits.count(x.length, "bar"), name);
  }

  @Override
  public Sample sample() {
    return Sample.swatch(Look::fill, Look::colour);
  }

  @Override
  public void draw(Pen pen) {
    if (x.length == 0) {
      return;
    }
    Frame frame = pen.frame();
    List<BarsLayer> all = pen.figure().layers(BarsLayer.class);
    double[] places = all.stream().flatMapToDouble(bars -> Arrays.stream(bars.x)).toArray();
    double halfSlot = frame.x(x[0] + Extent.spacing(places) / 2) - frame.x(x[0]);
    int abreast = Arrays.stream(places).distinct().count() < places.length ? all.size() : 1;
    double width = Math.min(WIDEST, 1.5 * halfSlot / abreast);
    double shift = abreast == 1 ? 0 : (all.indexOf(this) - (abreast - 1) / 2.0) * width;
    double ground = frame.y(0);
    Trace outline = new Trace();
    for (int i = 0; i < x.length; i++) {
      double at = frame.x(x[i]) + shift;
      double top = frame.y(height[i]);
      if (width < 2) {
        outline.add(at, ground).add(at, top).add(at, ground);
      } else {
        outline.box(at - width / 2, top, at + width / 2, ground);
      }
    }
    if (width < 2) {
      pen.canvas().line(outline.envelope(), pen.look().fill(), 1.5);
    } else {
      pen.canvas().region(outline, pen.look().fill());
      pen.solid(outline, width < 8 ? 0.5 : 1);
    }
  }

  @Override
  public void addTips(Tips tips) {
    tips.points(x, height, i -> tips.place(name, x[i], height[i]));
  }

  @Override
  public boolean showsGroups() {
    return true;
  }
}
