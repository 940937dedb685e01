package dev.tailwise.data.text;

import org.jspecify.annotations.Nullable;

/** The ways in which people write a number. */
public final class NumberText {
  private static final char FULL_WIDTH_OFFSET = 0xFEE0;

  private NumberText() {}

  /** Returns whether the text is a number with either decimal mark. */
  public static boolean isNumber(String text) {
    return plain(text, '.') != null || plain(text, ',') != null;
  }

  /**
   * Returns the number as Java writes it, or null if it is no number with this decimal mark. The
   * other mark, a space or an apostrophe may stand between thousands. A percentage is its fraction:
   * 95.2% is 95.2e-2.
   */
  public static @Nullable String plain(String written, char mark) {
    if (mark == '.' && isDigitsAndPoint(written)) {
      return written;
    }
    String text = ascii(written);
    if (!text.endsWith("%")) {
      return withoutUnit(text, mark);
    }
    String hundredths = withoutUnit(text.substring(0, text.length() - 1).stripTrailing(), mark);
    return hundredths == null || hundredths.contains("e") || hundredths.contains("E")
        ? null
        : hundredths + "e-2";
  }

  /** Returns whether a text ends with a percent sign. */
  public static boolean hasPercentSign(String text) {
    return text.endsWith("%") || text.endsWith("％");
  }

  private static @Nullable String withoutUnit(String text, char mark) {
    int start = afterSign(text, 0);
    int end = afterWholePart(text, start, mark);
    if (end < 0) {
      return null;
    }
    StringBuilder plain = new StringBuilder(text.length()).append(text, 0, start);
    for (int i = start; i < end; i++) {
      if (isDigit(text, i)) {
        plain.append(text.charAt(i));
      }
    }
    boolean hasDigits = end > start;
    if (end < text.length() && text.charAt(end) == mark) {
      int fraction = end + 1;
      end = afterDigits(text, fraction);
      hasDigits |= end > fraction;
      plain.append('.').append(text, fraction, end);
    }
    if (end < text.length() && Character.toLowerCase(text.charAt(end)) == 'e') {
      int exponent = afterSign(text, end + 1);
      plain.append(text, end, text.length());
      end = isDigit(text, exponent) ? afterDigits(text, exponent) : -1;
    }
    return hasDigits && end == text.length() ? plain.toString() : null;
  }

  /** Returns a cell's rough value with either decimal mark, or NaN. */
  public static double roughly(String cell) {
    String plain =
        cell.length() > 100
            ? null
            : plain(cell.indexOf('.') < 0 ? cell.replace(',', '.') : cell, '.');
    return plain == null ? Double.NaN : Double.parseDouble(plain);
  }

  /** Returns where the whole part ends, or −1 if its groups are not thousands. */
  private static int afterWholePart(String text, int start, char mark) {
    int end = afterDigits(text, start);
    char separator = end < text.length() ? text.charAt(end) : mark;
    if (separator == mark || ".,' ".indexOf(separator) < 0) {
      return end;
    }
    if (end == start || end - start > 3 || text.charAt(start) == '0') {
      return -1;
    }
    int group = 3;
    // In India, the groups before the last have two digits.
    while (end < text.length()
        && text.charAt(end) == separator
        && (group == 3 || (group == 2 && separator == ','))) {
      group = afterDigits(text, end + 1) - end - 1;
      end += group + 1;
    }
    return group == 3 ? end : -1;
  }

  /** Finds the commonest form of a number, such as -12.5, at little cost. */
  private static boolean isDigitsAndPoint(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int end = afterDigits(text, start);
    return end > start
        && (end == text.length()
            || (text.charAt(end) == '.' && afterDigits(text, end + 1) == text.length()));
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int afterDigits(String text, int start) {
    int end = start;
    while (isDigit(text, end)) {
      end++;
    }
    return end;
  }

  private static boolean isDigit(String text, int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  /** Replaces typographic and full-width signs, spaces and digits. */
  private static String ascii(String text) {
    char[] plain = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x80) {
        plain = plain == null ? text.toCharArray() : plain;
        if (c == '−' || c == '–' || c == '‐' || c == '‑') {
          plain[i] = '-';
        } else if (c == '’' || Character.isSpaceChar(c)) {
          plain[i] = c == '’' ? '\'' : ' ';
        } else if (c >= '！' && c <= '～') {
          plain[i] = (char) (c - FULL_WIDTH_OFFSET);
        }
      }
    }
    return plain == null ? text : new String(plain);
  }
}
