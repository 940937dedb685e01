package dev.tailwise.report.figure.render;

import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Names;
import dev.tailwise.report.figure.Figure;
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

  private Images() {}

  /** Returns a PNG file of a call's figures, and tells the listener of anything that it lacks. */
  public static byte[] png(List<Document> reports, Consumer<String> listener) {
    requireDesktopModule();
    Fonts fonts = fonts();
    Sheet sheet = sheet(reports, fonts, listener);
    PngCanvas canvas = new PngCanvas(sheet.width(), sheet.height(), fonts);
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
  public static byte[] svg(List<Document> reports, Consumer<String> listener) {
    requireDesktopModule();
    Sheet sheet = sheet(reports, Ruler.estimated(), listener);
    SvgCanvas canvas =
        new SvgCanvas(sheet.width(), sheet.height(), sheet.title(), sheet.description());
    sheet.draw(canvas);
    return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + canvas.element())
        .getBytes(StandardCharsets.UTF_8);
  }

  /** Returns one figure as an SVG element, to stand in a page. */
  public static String inline(Figure figure) {
    requireDesktopModule();
    PanelStack panel = new PanelStack(figure, "", Ruler.estimated());
    SvgCanvas canvas =
        new SvgCanvas(Panel.WIDTH, panel.height(), figure.title(), Description.of(figure));
    panel.draw(canvas);
    return canvas.element();
  }

  private static Sheet sheet(List<Document> reports, Ruler ruler, Consumer<String> listener) {
    Sheet sheet = new Sheet(reports, ruler);
    if (!sheet.omission().isEmpty()) {
      listener.accept(sheet.omission());
    }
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
