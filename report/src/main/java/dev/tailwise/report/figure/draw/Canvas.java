package dev.tailwise.report.figure.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;

/** Something to draw on, measured in the units of a figure from the top left. */
public interface Canvas {
  /** The part of a text that stands at its position. */
  enum Anchor {
    START(0),
    MIDDLE(0.5),
    END(1);

    /** The share of the text's width that lies before its position. */
    public final double share;

    Anchor(double share) {
      this.share = share;
    }
  }

  /** Moves the origin of all that is drawn from now on. */
  void translate(double x, double y);

  void fill(Shape shape, Color colour);

  /** Draws an outline with round ends and corners. */
  void stroke(Shape shape, Color colour, double width);

  /** Writes a line whose middle is at the height y, turned anticlockwise about its position. */
  void text(String text, Type type, double x, double y, Anchor anchor, int degrees);

  /** Returns whether {@link #tip} has any use here. */
  default boolean takesTips() {
    return false;
  }

  /** Gives the text to show while the pointer is over a rectangle. */
  default void tip(Rectangle2D area, String text) {}

  default void text(String text, Type type, double x, double y, Anchor anchor) {
    text(text, type, x, y, anchor, 0);
  }

  default void line(Trace trace, Color colour, double width) {
    stroke(trace.path(), colour, width);
  }

  default void region(Trace outline, Color colour) {
    fill(outline.path(), colour);
  }
}
