package dev.tailwise.report.figure.render;

import com.samskivert.mustache.Escapers;
import dev.tailwise.report.document.SafeText;
import dev.tailwise.report.figure.draw.Canvas;
import dev.tailwise.report.figure.draw.Type;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Locale;

/**
 * An SVG element that keeps text as text. Successive shapes of one style share a path, which keeps
 * it small. It has no ids, so a page can hold many.
 */
final class SvgCanvas implements Canvas {
  private final StringBuilder svg = new StringBuilder();
  private final AffineTransform origin = new AffineTransform();

  /** The style of the path that is being written, or "". */
  private String openStyle = "";

  private String pen = "";
  private final boolean tips;

  /**
   * Starts an image with a text alternative: a title and a longer description.
   *
   * @param millimetres its width on paper, or NaN to be as many pixels wide as it has units
   * @param tips whether points show their values under the pointer
   */
  SvgCanvas(
      int width, int height, double millimetres, boolean tips, String title, String description) {
    this.tips = tips;
    boolean paper = !Double.isNaN(millimetres);
    svg.append(
        String.format(
            Locale.ROOT,
            """
            <svg xmlns="http://www.w3.org/2000/svg" width="%5$s" height="%6$s" \
            viewBox="0 0 %1$d %2$d" role="img" \
            font-family="Helvetica, Arial, 'Liberation Sans', sans-serif">
            <title>%3$s</title>
            <desc>%4$s</desc>
            <rect width="%1$d" height="%2$d" fill="#ffffff"/>
            """,
            width,
            height,
            escape(title),
            escape(description),
            paper ? number(millimetres) + "mm" : width,
            paper ? number(millimetres * height / width) + "mm" : height));
  }

  @Override
  public boolean takesTips() {
    return tips;
  }

  @Override
  public void tip(Rectangle2D area, String text) {
    closePath();
    Rectangle2D box = origin.createTransformedShape(area).getBounds2D();
    svg.append("<rect class=\"tip\"");
    attribute("x", number(box.getX()));
    attribute("y", number(box.getY()));
    attribute("width", number(box.getWidth()));
    attribute("height", number(box.getHeight()));
    svg.append("><title>").append(escape(text)).append("</title></rect>\n");
  }

  @Override
  public void translate(double x, double y) {
    origin.translate(x, y);
  }

  @Override
  public void fill(Shape shape, Color colour) {
    String opacity =
        colour.getAlpha() == 255
            ? ""
            : " fill-opacity=\"" + Math.round(colour.getAlpha() / 2.55) / 100.0 + "\"";
    shape(shape, "fill=\"" + colour(colour.getRGB()) + "\"" + opacity);
  }

  @Override
  public void stroke(Shape shape, Color colour, double width) {
    shape(
        shape,
        "fill=\"none\" stroke=\""
            + colour(colour.getRGB())
            + "\" stroke-width=\""
            + number(width)
            + "\" stroke-linecap=\"round\" stroke-linejoin=\"round\"");
  }

  @Override
  public void text(String text, Type type, double x, double y, Anchor anchor, int degrees) {
    closePath();
    Point2D at = origin.transform(new Point2D.Double(x, y), null);
    svg.append("<text");
    attribute("x", number(at.getX()));
    attribute("y", number(at.getY() + type.drop()));
    attribute("font-size", Integer.toString(type.size));
    attribute("fill", colour(type.rgb));
    attribute("text-anchor", anchor.name().toLowerCase(Locale.ROOT));
    if (type.bold) {
      attribute("font-weight", "bold");
    }
    if (degrees != 0) {
      attribute("transform", "rotate(" + -degrees + " " + point(at.getX(), at.getY()) + ")");
    }
    svg.append('>').append(escape(text)).append("</text>\n");
  }

  /** Returns the finished element. */
  String element() {
    closePath();
    return svg + "</svg>\n";
  }

  private void attribute(String name, String value) {
    svg.append(' ').append(name).append("=\"").append(value).append('"');
  }

  private void shape(Shape shape, String style) {
    if (shape.getPathIterator(null).isDone()) {
      return;
    }
    if (!style.equals(openStyle)) {
      closePath();
      svg.append("<path ").append(style).append(" d=\"");
      openStyle = style;
    }
    if (shape instanceof Ellipse2D) {
      circle(origin.createTransformedShape(shape).getBounds2D());
      return;
    }
    double[] at = new double[6];
    for (PathIterator path = shape.getPathIterator(origin, 0.1); !path.isDone(); path.next()) {
      int kind = path.currentSegment(at);
      String next = kind == PathIterator.SEG_CLOSE ? "" : point(at[0], at[1]);
      if (kind != PathIterator.SEG_MOVETO) {
        svg.append(next.isEmpty() ? 'Z' : 'L').append(next);
      } else if (!next.equals(pen)) {
        svg.append('M').append(next);
      }
      pen = next;
    }
  }

  private void circle(Rectangle2D box) {
    // A radius too small for its chord grows until the arc is a semicircle.
    String across = number(box.getWidth());
    svg.append('M').append(point(box.getX(), box.getCenterY()));
    svg.append("a.1 .1 0 0 0 ").append(across).append(" 0a.1 .1 0 0 0-").append(across);
    svg.append(" 0");
    pen = "";
  }

  private void closePath() {
    if (!openStyle.isEmpty()) {
      svg.append("\"/>\n");
    }
    openStyle = "";
    pen = "";
  }

  private static String point(double x, double y) {
    return number(x) + " " + number(y);
  }

  private static String number(double value) {
    long tenths = Math.round(10 * value);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  private static String colour(int rgb) {
    return "#" + Integer.toHexString(0xFF000000 | rgb).substring(2);
  }

  private static String escape(String text) {
    return Escapers.HTML.escape(SafeText.of(text));
  }
}
