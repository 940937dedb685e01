package dev.tailwise.report.figure;

import dev.tailwise.text.Digits;
import java.util.List;

/**
 * Markers at the heights y, moved sideways from x just enough that none hides another.
 *
 * @param reach how far they may move, in the units of x
 */
@SuppressWarnings("ArrayRecordComponent") // Layers are drawn, never compared.
public record SwarmLayer(
    String name, Role role, double x, double reach, double[] y, List<String> tips)
    implements Layer {
  @Override
  public void extend(Extent across, Extent up) {
    up.include(y);
  }

  @Override
  public String description() {
    return Description.named(Digits.count(y.length, "point"), name);
  }

  @Override
  public Sample sample() {
    return Sample.marker(role);
  }

  @Override
  public void draw(Pen pen) {
    Swarms swarms = pen.marks().swarms();
    pen.markers(swarms.place(this), swarms.markerSize());
  }

  @Override
  public void addTips(Tips page) {
    page.points(page.marks().swarms().place(this), tips::get);
  }
}
