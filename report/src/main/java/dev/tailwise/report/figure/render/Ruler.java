package dev.tailwise.report.figure.render;

import dev.tailwise.report.document.SafeText;
import dev.tailwise.report.figure.draw.Type;
import java.util.ArrayList;
import java.util.List;

/** Measures text, and makes any text fit to be drawn. */
@FunctionalInterface
interface Ruler {
  double width(String text, Type type);

  /** Estimates widths in a face such as Helvetica, a little generously. It needs no fonts. */
  static Ruler estimated() {
    return (text, type) ->
        text.codePoints().mapToDouble(Ruler::ems).sum() * type.size * (type.bold ? 1.14 : 1.06);
  }

  /**
   * Returns the text with its control characters made visible, and with its middle left out if it
   * is too wide. The ends stay, since that is where similar names differ.
   */
  default String fit(String text, Type type, double width) {
    String safe = SafeText.of(text);
    if (fits(safe, type, width)) {
      return safe;
    }
    int[] letters = safe.codePoints().toArray();
    int fits = 0;
    int tooMany = (int) Math.min(letters.length, width);
    while (tooMany - fits > 1) {
      int kept = (fits + tooMany) / 2;
      if (width(ends(letters, kept), type) <= width) {
        fits = kept;
      } else {
        tooMany = kept;
      }
    }
    return ends(letters, fits);
  }

  /** Breaks the text at spaces into at most so many lines, each of which is made to fit. */
  default List<String> wrap(String text, Type type, double width, int mostLines) {
    return lines(text, type, width, mostLines).stream()
        .map(line -> fit(line, type, width))
        .toList();
  }

  /** Returns whether wrapping leaves the text whole. */
  default boolean holds(String text, Type type, double width, int mostLines) {
    return lines(text, type, width, mostLines).stream().allMatch(line -> fits(line, type, width));
  }

  default double widest(List<String> texts, Type type) {
    return texts.stream().mapToDouble(text -> width(text, type)).max().orElse(0);
  }

  private boolean fits(String line, Type type, double width) {
    return line.length() <= width && width(line, type) <= width;
  }

  private List<String> lines(String text, Type type, double width, int mostLines) {
    List<String> lines = new ArrayList<>();
    String rest = SafeText.of(text).strip();
    while (lines.size() < mostLines - 1 && width(rest, type) > width) {
      int end = nextBreak(rest, 0);
      if (end < 0) {
        break;
      }
      for (int next = end;
          next >= 0 && width(rest.substring(0, next), type) <= width;
          next = nextBreak(rest, next + 1)) {
        end = next;
      }
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    if (!rest.isEmpty()) {
      lines.add(rest);
    }
    return lines;
  }

  /**
   * Returns the next space that is not beside an equals sign or within degrees of freedom, or −1.
   */
  private static int nextBreak(String text, int from) {
    int space = text.indexOf(' ', from);
    while (space >= 0
        && (text.startsWith("= ", space + 1)
            || text.startsWith(" =", space - 2)
            || isInBrackets(text, space))) {
      space = text.indexOf(' ', space + 1);
    }
    return space;
  }

  private static boolean isInBrackets(String text, int space) {
    return text.startsWith(",", space - 1)
        && text.substring(space, Math.min(text.length(), space + 16)).matches(" [\\d.]+\\) =.*");
  }

  private static String ends(int[] letters, int kept) {
    int tail = kept / 2;
    return new String(letters, 0, kept - tail)
        + "…"
        + new String(letters, letters.length - tail, tail);
  }

  private static double ems(int c) {
    if (" !'(),-./:;I[\\]fijlrt|".indexOf(c) >= 0) {
      return 0.3;
    }
    if (c >= 0x1100 && c != '−' && c != '–') {
      return 1;
    }
    if ("%@MWmw".indexOf(c) >= 0) {
      return 0.9;
    }
    return Character.isUpperCase(c) ? 0.7 : 0.56;
  }
}
