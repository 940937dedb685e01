package dev.tailwise.report.figure.render;

import dev.tailwise.message.Names;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.figure.Description;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.PlotChoice;
import dev.tailwise.report.figure.Size;
import dev.tailwise.report.figure.draw.Type;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;

/** Figures as images. Nothing of AWT is loaded until one is asked for. */
public final class Images {
  static {
    System.setProperty("java.awt.headless", "true");
  }

  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  /**
   * Up to a journal's page, in square millimetres, a PNG of a given size has 600 dots to the inch.
   */
  private static final double LARGEST_FINE_AREA = 190 * 250;

  private Images() {}

  /** Returns a PNG file of a call's figures, and tells the listener of anything that it lacks. */
  public static byte[] png(List<Document> reports, PlotChoice choice, Consumer<String> listener) {
    requireDesktopModule();
    Fonts fonts = fonts();
    Sheet sheet = sheet(reports, choice, fonts, listener);
    double millimetres =
        choice.size() == null ? sheet.width() / Size.UNITS_PER_MILLIMETRE : choice.size().width();
    boolean fine =
        choice.size() != null
            && millimetres * millimetres * sheet.height() / sheet.width() <= LARGEST_FINE_AREA;
    PngCanvas canvas =
        new PngCanvas(sheet.width(), sheet.height(), millimetres, fine ? 600 : 300, fonts);
    sheet.draw(canvas);
    canvas
        .illegible()
        .ifPresent(
            text ->
                listener.accept(
                    "No installed font has all the letters of "
                        + Names.quote(text)
                        + ". Install one that does, such as Noto, or plot to an .svg file."));
    try {
      return canvas.bytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns an SVG file of a call's figures, and tells the listener of anything that it lacks. */
  public static byte[] svg(List<Document> reports, PlotChoice choice, Consumer<String> listener) {
    requireDesktopModule();
    Sheet sheet = sheet(reports, choice, Ruler.estimated(), listener);
    double millimetres = choice.size() == null ? Double.NaN : choice.size().width();
    SvgCanvas canvas =
        new SvgCanvas(
            sheet.width(), sheet.height(), millimetres, false, sheet.title(), sheet.description());
    sheet.draw(canvas);
    return (DECLARATION + canvas.element()).getBytes(StandardCharsets.UTF_8);
  }

  /** Returns one figure as an SVG file. */
  public static byte[] svg(Figure figure) {
    return (DECLARATION + element(figure, false)).getBytes(StandardCharsets.UTF_8);
  }

  /** Returns one figure as an SVG element for a page, where its points show their values. */
  public static String inline(Figure figure) {
    return element(figure, true);
  }

  private static String element(Figure figure, boolean tips) {
    requireDesktopModule();
    PanelStack panel = new PanelStack(figure, "", figure.width(), 1, Ruler.estimated());
    SvgCanvas canvas =
        new SvgCanvas(
            figure.width(),
            panel.height(),
            Double.NaN,
            tips,
            figure.title(),
            Description.of(figure));
    panel.draw(canvas);
    return canvas.element();
  }

  private static Sheet sheet(
      List<Document> reports, PlotChoice choice, Ruler ruler, Consumer<String> listener) {
    Sheet sheet = new Sheet(reports, choice, ruler);
    sheet.remarks().forEach(listener);
    return sheet;
  }

  private static void requireDesktopModule() {
    if (ModuleLayer.boot().findModule("java.desktop").isEmpty()) {
      throw new UnsupportedOperationException(
          "figures cannot be drawn, because this Java lacks the module java.desktop. Install a full Java runtime, such as the package openjdk-17-jre-headless");
    }
  }

  /** Tries the fonts. How Java fails without them depends on its version and on what is lacking. */
  private static Fonts fonts() {
    try {
      Fonts fonts = new Fonts();
      if (fonts.width("T", Type.TICK) > 0) {
        return fonts;
      }
    } catch (RuntimeException | LinkageError | InternalError e) {
      throw noFonts();
    }
    throw noFonts();
  }

  private static UnsupportedOperationException noFonts() {
    return new UnsupportedOperationException(
        "the PNG cannot be drawn, because Java finds no fonts. "
            + "Install fontconfig, FreeType and a font (apt install fontconfig fonts-dejavu-core; dnf"
            + " install fontconfig dejavu-sans-fonts; apk add fontconfig font-dejavu), or plot to"
            + " an .svg file, which needs none");
  }
}
