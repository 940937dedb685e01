package dev.tailwise.spark;

import java.text.Normalizer;

/** The rules by which the command line reads the text of a cell or a header. */
final class Text {
  private static final char NO_BREAK_SPACE = 0xA0;
  private static final char NARROW_NO_BREAK_SPACE = 0x202F;
  private static final char END_OF_FILE = 0x1A;
  private static final char ZERO_WIDTH_SPACE = 0x200B;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private Text() {}

  /** Returns the one spelling of texts that look the same: no padding, composed, plain spaces. */
  static String canonical(String text) {
    String stripped = strip(text);
    return isAscii(stripped)
        ? stripped
        : Normalizer.normalize(stripped, Normalizer.Form.NFC)
            .replace(NO_BREAK_SPACE, ' ')
            .replace(NARROW_NO_BREAK_SPACE, ' ');
  }

  /** Strips spaces of every kind, and the invisible marks that exports leave beside a text. */
  static String strip(String text) {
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
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == 0
        || c == END_OF_FILE
        || c == ZERO_WIDTH_SPACE
        || c == BYTE_ORDER_MARK;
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
