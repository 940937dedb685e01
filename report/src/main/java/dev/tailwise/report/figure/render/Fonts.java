package dev.tailwise.report.figure.render;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The installed fonts, which a PNG needs. */
final class Fonts implements Ruler {
  private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);

  private final Font usual = new Font(Font.SANS_SERIF, Font.PLAIN, 1);

  /** Other fonts, by the first letter that the usual one lacks. */
  private final Map<Integer, Font> substitutes = new HashMap<>();

  @Override
  public double width(String text, Type type) {
    return font(text, type).getStringBounds(text, SMOOTH).getWidth();
  }

  /** Returns the usual font, or one that has more of the text's letters. */
  Font font(String text, Type type) {
    int lacking = usual.canDisplayUpTo(text);
    Font font =
        lacking < 0
            ? usual
            : substitutes.computeIfAbsent(
                text.codePointAt(lacking), letter -> withLetter(letter).orElse(usual));
    return font.deriveFont(type.bold ? Font.BOLD : Font.PLAIN, (float) type.size);
  }

  private static Optional<Font> withLetter(int letter) {
    return Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
        .filter(font -> font.canDisplay(letter) && font.canDisplay('a'))
        .findFirst();
  }
}
