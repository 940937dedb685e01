package dev.tailwise.report.figure;

import dev.tailwise.report.figure.draw.Canvas;
import dev.tailwise.report.figure.draw.Frame;
import dev.tailwise.report.figure.draw.Trace;
import dev.tailwise.report.figure.draw.Type;
import java.util.List;

/**
 * One part of each of several stacked bars, with its text where that fits.
 *
 * @param part its place among the parts, from 0 for the darkest to 1 for the lightest
 */
@SuppressWarnings("ArrayRecordComponent") // Layers are drawn, never compared.
public record BlocksLayer(
    String name, Role role, double[] x, double[] from, double[] to, List<String> texts, double part)
    implements Layer {
  /** Half the width of a bar, as a share of its slot. */
  private static final double REACH = 0.36;

  private static final double WIDEST_HALF = 48;

  /** Up to this place among the parts, a block is dark enough for white text. */
  private static final double DARK = 0.42;

  @Override
  public void extend(Extent across, Extent up) {
    up.include(to).ground();
  }

  @Override
  public String description() {
    return Description.named("shares", name) + Description.list(texts);
  }

  @Override
  public Sample sample() {
    return Sample.swatch(look -> Look.shade(part), look -> Look.INK);
  }

  @Override
  public void draw(Pen pen) {
    Frame frame = pen.frame();
    Type type = part <= DARK ? Type.ON_DARK : Type.ON_LIGHT;
    for (int i = 0; i < x.length; i++) {
      double at = frame.x(x[i]);
      double half = Math.min(WIDEST_HALF, frame.length(x[i], REACH));
      double top = frame.y(to[i]);
      double bottom = frame.y(from[i]);
      if (bottom > top) {
        Trace box = new Trace().box(at - half, top, at + half, bottom);
        pen.canvas().region(box, Look.shade(part));
        pen.canvas().line(box, Look.INK, half > 3 ? 0.6 : 0.1);
      }
      if (bottom - top >= type.size + 1 && pen.marks().width(texts.get(i), type) <= 2 * half) {
        pen.canvas().text(texts.get(i), type, at, (top + bottom) / 2, Canvas.Anchor.MIDDLE);
      }
    }
  }

  @Override
  public void addTips(Tips tips) {
    if (x.length <= MOST_TIPS) {
      for (int i = 0; i < x.length; i++) {
        tips.rectangle(name, x[i], REACH, from[i], to[i], texts.get(i));
      }
    }
  }
}
