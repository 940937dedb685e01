package dev.tailwise.report.figure.render;

import dev.tailwise.report.figure.draw.Type;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The installed fonts, which a PNG needs. */
final class Fonts implements Ruler {
  private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);

  /** The faces that journals ask for, and one with the same widths. */
  private static final List<String> PREFERRED = List.of("Arial", "Helvetica", "Liberation Sans");

  private final Font general = new Font(Font.SANS_SERIF, Font.PLAIN, 1);
  private final Font usual =
      PREFERRED.stream()
          .map(name -> new Font(name, Font.PLAIN, 1))
          .filter(font -> font.getFamily(Locale.ROOT).equals(font.getName()))
          .findFirst()
          .orElse(general);

  /** Other fonts, by the first letter that the usual one lacks. */
  private final Map<Integer, Font> substitutes = new HashMap<>();

  @Override
  public double width(String text, Type type) {
    return font(text, type).getStringBounds(text, SMOOTH).getWidth();
  }

  /** Returns the usual font, or one that has more of the text's letters. */
  Font font(String text, Type type) {
    Font plain = usual.canDisplayUpTo(text) < 0 ? usual : general;
    int lacking = plain.canDisplayUpTo(text);
    Font font =
        lacking < 0
            ? plain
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
