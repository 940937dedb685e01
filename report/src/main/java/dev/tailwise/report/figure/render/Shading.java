package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.BandLayer;
import dev.tailwise.report.figure.Look;
import dev.tailwise.report.figure.draw.Canvas;
import dev.tailwise.report.figure.draw.Canvas.Anchor;
import dev.tailwise.report.figure.draw.Frame;
import dev.tailwise.report.figure.draw.Type;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** The bands behind a figure's marks. The first named one rises above the frame to its name. */
final class Shading {
  private static final double NARROWEST = 4;
  private static final double ROW = 20;
  private static final double STRONG = 0.16;
  private static final double FAINT = 0.09;
  private static final Type TYPE = Type.ALERT;

  private final List<BandLayer> bands;

  Shading(List<BandLayer> bands) {
    this.bands = bands;
  }

  double roomAbove() {
    return named().isEmpty() ? 0 : ROW;
  }

  /** Takes the room that other labels need between the frame and the band's name. */
  void draw(Canvas canvas, Frame frame, double rise, int panelWidth, Ruler ruler) {
    for (boolean strong : new boolean[] {false, true}) {
      bands.stream()
          .filter(band -> band.strong() == strong)
          .forEach(band -> canvas.fill(box(band, frame, 0), colour(band, strong ? STRONG : FAINT)));
    }
    for (BandLayer band : named()) {
      Rectangle2D box = box(band, frame, rise + 3);
      canvas.fill(box, colour(band, STRONG));
      canvas.fill(
          new Rectangle2D.Double(box.getX(), box.getY(), box.getWidth(), 3), colour(band, 1));
      String text = ruler.fit(band.name(), TYPE, panelWidth - 2 * Panel.MARGIN);
      double half = ruler.width(text, TYPE) / 2 + Panel.MARGIN;
      double x = Math.max(half, Math.min(panelWidth - half, box.getCenterX()));
      canvas.text(text, TYPE, x, box.getY() - 9, Anchor.MIDDLE);
    }
  }

  private List<BandLayer> named() {
    return bands.stream().filter(band -> !band.name().isEmpty()).limit(1).toList();
  }

  private static Color colour(BandLayer band, double share) {
    return Look.of(band.role(), 0).tint(share);
  }

  private static Rectangle2D box(BandLayer band, Frame frame, double rise) {
    double from = frame.x(band.from());
    double to = frame.x(band.to());
    double width = Math.max(NARROWEST, to - from);
    return new Rectangle2D.Double(
        (from + to - width) / 2, frame.box().getY() - rise, width, frame.box().getHeight() + rise);
  }
}
