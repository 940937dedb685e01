package dev.tailwise.text;

import java.text.Normalizer;

/** The rules by which the text of a cell or a header is read, from a file or from Spark. */
public final class CellText {
  private static final char NO_BREAK_SPACE = 0xA0;
  private static final char NARROW_NO_BREAK_SPACE = 0x202F;
  private static final char END_OF_FILE = 0x1A;
  private static final char ZERO_WIDTH_SPACE = 0x200B;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private CellText() {}

  /**
   * {@return the one spelling of texts that look the same} It is {@linkplain #strip stripped},
   * composed (Unicode NFC), and has plain spaces for no-break ones.
   *
   * @param text a label or a column's name
   */
  public static String canonical(String text) {
    String stripped = strip(text);
    return isAscii(stripped)
        ? stripped
        : Normalizer.normalize(stripped, Normalizer.Form.NFC)
            .replace(NO_BREAK_SPACE, ' ')
            .replace(NARROW_NO_BREAK_SPACE, ' ');
  }

  /**
   * {@return the text without padding at its ends} Padding is a space of any kind, or an invisible
   * mark that exports leave: NUL, Ctrl-Z, a zero-width space or a byte order mark.
   *
   * @param text a cell
   */
  public static String strip(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isPadding(char c) {
    return (c <= ' ' || c >= 0x80)
        && (Character.isWhitespace(c)
            || Character.isSpaceChar(c)
            || c == 0
            || c == END_OF_FILE
            || c == ZERO_WIDTH_SPACE
            || c == BYTE_ORDER_MARK);
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
