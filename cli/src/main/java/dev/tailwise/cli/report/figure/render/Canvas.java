package dev.tailwise.cli.report.figure.render;

import java.awt.Graphics2D;

/** Something to draw on, measured in CSS pixels from the top left. */
interface Canvas {
  /** The part of a text that stands at its position. */
  enum Anchor {
    START(0),
    MIDDLE(0.5),
    END(1);

    /** The share of the text's width that lies before its position. */
    final double share;

    Anchor(double share) {
      this.share = share;
    }
  }

  /** Returns the surface for shapes. Text follows its translation. */
  Graphics2D graphics();

  /** Writes a line whose middle is at the height y, turned anticlockwise about its position. */
  void text(String text, Type type, double x, double y, Anchor anchor, int degrees);

  default void text(String text, Type type, double x, double y, Anchor anchor) {
    text(text, type, x, y, anchor, 0);
  }
}
