package dev.tailwise.report.figure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.report.figure.render.Images;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** An SVG image as an XML parser reads it, so that tests judge what a viewer would show. */
record Drawing(Element root) {
  static Drawing parse(String svg) {
    try {
      InputSource source = new InputSource(new StringReader(svg));
      return new Drawing(
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(source)
              .getDocumentElement());
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError("the SVG is not well formed", e);
    }
  }

  /** Draws a figure as a page has it, with tips. */
  static Drawing of(Figure figure) {
    return parse(Images.inline(figure));
  }

  /** Draws layers on the numeric axes "x" and "y". */
  static Drawing of(Layer... layers) {
    return of(Axis.numeric("x"), List.of(layers));
  }

  static Drawing of(Axis across, List<? extends Layer> layers) {
    return of(new Figure("Title", across, Axis.numeric("y"), List.copyOf(layers)));
  }

  static double[] at(double... coordinates) {
    return coordinates;
  }

  static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }

  List<Element> all(String tag) {
    NodeList nodes = root.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  List<String> texts() {
    return all("text").stream().map(Element::getTextContent).toList();
  }

  /** Returns all texts in one line, in which a wrapped sentence is whole again. */
  String prose() {
    return String.join(" ", texts());
  }

  Element text(String content) {
    assertThat(texts()).containsOnlyOnce(content);
    return all("text").get(texts().indexOf(content));
  }

  String description() {
    return all("desc").get(0).getTextContent();
  }

  List<String> tips() {
    return tipAreas().stream().map(Element::getTextContent).toList();
  }

  /** Returns the middle of each mark that has a tip. */
  List<Point2D> centres() {
    return tipAreas().stream()
        .<Point2D>map(
            area ->
                new Point2D.Double(
                    number(area, "x") + number(area, "width") / 2,
                    number(area, "y") + number(area, "height") / 2))
        .toList();
  }

  /** Returns the paths whose fill or stroke has a colour, in the order of drawing. */
  List<Element> paths(String paint, String colour) {
    return all("path").stream().filter(path -> path.getAttribute(paint).equals(colour)).toList();
  }

  /** Returns the bounds of a path of straight lines. */
  static Rectangle2D bounds(Element path) {
    double[] xy =
        Pattern.compile("[ML ]")
            .splitAsStream(path.getAttribute("d"))
            .skip(1)
            .mapToDouble(Double::parseDouble)
            .toArray();
    Rectangle2D bounds = new Rectangle2D.Double(xy[0], xy[1], 0, 0);
    for (int i = 2; i < xy.length; i += 2) {
      bounds.add(xy[i], xy[i + 1]);
    }
    return bounds;
  }

  /** Asserts that every text lies within the image, and that no two overlap. */
  void assertLegible() {
    Rectangle2D image = new Rectangle2D.Double(0, 0, number(root, "width"), number(root, "height"));
    List<String> texts = texts();
    List<Shape> inks = all("text").stream().map(Drawing::ink).toList();
    for (int i = 0; i < inks.size(); i++) {
      assertThat(image.contains(inks.get(i).getBounds2D()))
          .as("%s is inside", texts.get(i))
          .isTrue();
      for (int j = 0; j < i; j++) {
        Area shared = new Area(inks.get(i));
        shared.intersect(new Area(inks.get(j)));
        assertThat(shared.isEmpty()).as("%s clears %s", texts.get(i), texts.get(j)).isTrue();
      }
    }
  }

  /** Returns what a text covers in Helvetica, from its baseline to the top of a capital. */
  static Shape ink(Element text) {
    double size = number(text, "font-size");
    double width = size * text.getTextContent().chars().mapToDouble(Drawing::ems).sum();
    double before =
        List.of("start", "middle", "end").indexOf(text.getAttribute("text-anchor")) / 2.0;
    Shape box =
        new Rectangle2D.Double(
            number(text, "x") - before * width,
            number(text, "y") - 0.72 * size,
            width,
            0.72 * size);
    if (!text.hasAttribute("transform")) {
      return box;
    }
    double[] turn =
        Pattern.compile("[( )]")
            .splitAsStream(text.getAttribute("transform"))
            .skip(1)
            .mapToDouble(Double::parseDouble)
            .toArray();
    return AffineTransform.getRotateInstance(Math.toRadians(turn[0]), turn[1], turn[2])
        .createTransformedShape(box);
  }

  /** Helvetica's widths for digits and the letters of these tests' labels; at least, for others. */
  private static double ems(int letter) {
    return "0123456789abdeghnopqu".indexOf(letter) >= 0 ? 0.556 : letter == ' ' ? 0.278 : 0.19;
  }

  private List<Element> tipAreas() {
    return all("rect").stream().filter(rect -> rect.getAttribute("class").equals("tip")).toList();
  }
}
