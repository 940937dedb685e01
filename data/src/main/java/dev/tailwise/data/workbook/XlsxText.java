package dev.tailwise.data.workbook;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of an .xlsx cell, shared or inline. */
final class XlsxText {
  /** A character that XML cannot hold, such as {@code _x000D_} for a carriage return. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private XlsxText() {}

  /** Reads the element that was just entered: joins its runs, and leaves out phonetic guides. */
  static String read(Xml xml) throws IOException {
    StringBuilder text = new StringBuilder();
    int item = xml.depth();
    while (xml.nextChildOf(item)) {
      if (xml.is("t")) {
        xml.appendText(text);
      } else if (xml.is("r")) {
        while (xml.nextChildOf(item + 1)) {
          if (xml.is("t")) {
            xml.appendText(text);
          }
        }
      }
    }
    return unescape(text.toString());
  }

  static String unescape(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
