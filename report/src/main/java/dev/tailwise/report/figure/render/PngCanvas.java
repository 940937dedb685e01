package dev.tailwise.report.figure.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** A bitmap, fine enough to print. */
final class PngCanvas implements Canvas {
  private static final int DOTS_PER_PIXEL = 2;

  private final Fonts fonts;
  private final BufferedImage image;
  private final Graphics2D graphics;
  private @Nullable String illegible;

  PngCanvas(int width, int height, Fonts fonts) {
    this.fonts = fonts;
    image =
        new BufferedImage(
            DOTS_PER_PIXEL * width, DOTS_PER_PIXEL * height, BufferedImage.TYPE_INT_RGB);
    graphics = image.createGraphics();
    graphics.scale(DOTS_PER_PIXEL, DOTS_PER_PIXEL);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
  }

  @Override
  public void translate(double x, double y) {
    graphics.translate(x, y);
  }

  @Override
  public void fill(Shape shape, Color colour) {
    graphics.setColor(colour);
    graphics.fill(shape);
  }

  @Override
  public void stroke(Shape shape, Color colour, double width) {
    graphics.setColor(colour);
    graphics.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(shape);
  }

  @Override
  public void text(String text, Type type, double x, double y, Anchor anchor, int degrees) {
    Font font = fonts.font(text, type);
    if (illegible == null && font.canDisplayUpTo(text) >= 0) {
      illegible = text;
    }
    AffineTransform before = graphics.getTransform();
    graphics.translate(x, y);
    graphics.rotate(Math.toRadians(-degrees));
    graphics.setFont(font);
    graphics.setColor(new Color(type.rgb));
    graphics.drawString(
        text, (float) (-anchor.share * fonts.width(text, type)), (float) type.drop());
    graphics.setTransform(before);
  }

  /** Returns a text that was written with a letter that no installed font has. */
  Optional<String> illegible() {
    return Optional.ofNullable(illegible);
  }

  byte[] bytes() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }
}
