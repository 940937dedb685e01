package dev.tailwise.report.document;

/** Makes characters visible that would otherwise steer a terminal or reorder a line. */
public final class SafeText {
  private SafeText() {}

  /** Returns the text on one line, with each control character written as an escape. */
  public static String of(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\n' -> safe.append("\\n");
        case '\r' -> safe.append("\\r");
        case '\t' -> safe.append("\\t");
        default -> {
          if (isControl(c)) {
            safe.append(escape(c));
          } else {
            safe.append(c);
          }
        }
      }
    }
    return safe.toString();
  }

  /** Returns whether a character is a control code, a line separator or a direction override. */
  public static boolean isControl(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069)
        || c == 0xFFFE
        || c == 0xFFFF;
  }

  /** Returns the escape for a character, as JSON and Java write it. */
  public static String escape(int c) {
    return "\\u" + Integer.toHexString(0x10000 | c).substring(1);
  }
}
