package dev.tailwise.report.figure;

import dev.tailwise.report.figure.draw.Trace;
import dev.tailwise.text.Digits;
import java.util.List;

/**
 * Markers.
 *
 * @param labels what is written beside each, or nothing
 * @param tips what the pointer shows of each, or nothing for its coordinates
 */
@SuppressWarnings("ArrayRecordComponent") // Layers are drawn, never compared.
public record PointsLayer(
    String name, Role role, double[] x, double[] y, List<String> labels, List<String> tips)
    implements Layer {
  /** With more signals than this, those in one pixel share a marker. */
  private static final int MOST_SIGNALS = 20_000;

  public PointsLayer(String name, Role role, double[] x, double[] y, List<String> labels) {
    this(name, role, x, y, labels, List.of());
  }

  @Override
  public void extend(Extent across, Extent up) {
    across.include(x);
    up.include(y);
  }

  @Override
  public String description() {
    return Description.named(Digits.count(x.length, "point"), name) + Description.list(labels);
  }

  @Override
  public Sample sample() {
    return Sample.marker(role);
  }

  @Override
  public void draw(Pen pen) {
    Trace trace = pen.frame().trace(x, y);
    boolean signal = role == Role.SIGNAL;
    if (x.length > (signal ? MOST_SIGNALS : Marks.MOST_POINTS)) {
      trace = trace.onePerSquare(signal ? 1 : 2);
    }
    Look look = pen.look();
    int crowd = role == Role.DATA || look.pale() ? pen.marks().mostPoints() : x.length;
    int shrink = crowd > 1000 ? 4 : crowd > 300 ? 3 : crowd > 80 ? 2 : 0;
    pen.markers(trace, look.markerSize() - (look.pale() ? Math.min(3, shrink) : shrink));
  }

  @Override
  public void addTips(Tips page) {
    page.points(x, y, i -> tips.isEmpty() ? page.place(name, x[i], y[i]) : tips.get(i));
  }

  @Override
  public int pointCount() {
    return x.length;
  }

  /** Observations share the entry of the line fitted to them, unless intervals mark that. */
  @Override
  public boolean sharesEntry(Layer other, Figure figure) {
    boolean scatter = role == Role.OBSERVED && name.equals(other.name());
    return isLike(other) || (scatter && figure.layers(IntervalsLayer.class).isEmpty());
  }
}
