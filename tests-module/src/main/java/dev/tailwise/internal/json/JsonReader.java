package dev.tailwise.internal.json;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads JSON, with numbers as exact decimals. Depth and the size of numbers are bounded. */
public final class JsonReader {
  private static final int MAX_DEPTH = 20;
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9][0-9]{0,1999})(\\.[0-9]{1,2000})?([eE][-+]?[0-9]{1,3})?");
  private static final String ESCAPES = "\"\\/bfnrt";
  private static final String ESCAPED = "\"\\/\b\f\n\r\t";

  private final String text;
  private int at;

  private JsonReader(String text) {
    this.text = text;
    at = text.startsWith("\uFEFF") ? 1 : 0;
  }

  /** {@return the one value of a text} */
  public static JsonValue read(String text) {
    JsonReader reader = new JsonReader(text);
    JsonValue value = reader.value("the file", 0);
    reader.skipSpace();
    reader.require(reader.at == text.length());
    return value;
  }

  private JsonValue value(String name, int depth) {
    require(depth < MAX_DEPTH);
    if (take("{")) {
      Map<String, JsonValue> members = new LinkedHashMap<>();
      while (!take("}")) {
        require((members.isEmpty() || take(",")) && take("\""));
        String key = string();
        require(take(":") && members.put(key, value(key, depth + 1)) == null);
      }
      return new JsonValue(name, members);
    } else if (take("[")) {
      List<JsonValue> items = new ArrayList<>();
      while (!take("]")) {
        require(items.isEmpty() || take(","));
        items.add(value(name, depth + 1));
      }
      return new JsonValue(name, items);
    }
    return new JsonValue(name, scalar());
  }

  private @Nullable Object scalar() {
    if (take("\"")) {
      return string();
    } else if (take("true")) {
      return true;
    } else if (take("false")) {
      return false;
    } else if (take("null")) {
      return null;
    }
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    require(number.lookingAt());
    at = number.end();
    return new BigDecimal(number.group());
  }

  private String string() {
    StringBuilder string = new StringBuilder();
    for (char c = next(); c != '"'; c = next()) {
      require(c >= ' ');
      string.append(c == '\\' ? escaped() : c);
    }
    return string.toString();
  }

  private char escaped() {
    char kind = next();
    if (kind != 'u') {
      require(ESCAPES.indexOf(kind) >= 0);
      return ESCAPED.charAt(ESCAPES.indexOf(kind));
    }
    int code = 0;
    for (int i = 0; i < 4; i++) {
      char digit = next();
      require(HexFormat.isHexDigit(digit));
      code = 16 * code + HexFormat.fromHexDigit(digit);
    }
    return (char) code;
  }

  private char next() {
    require(at < text.length());
    return text.charAt(at++);
  }

  private boolean take(String token) {
    skipSpace();
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private void skipSpace() {
    while (at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
  }

  private void require(boolean valid) {
    if (!valid) {
      long line = 1 + text.substring(0, at).chars().filter(c -> c == '\n').count();
      throw new IllegalArgumentException(
          at == text.length() ? "it ends too soon" : "it is not valid JSON on line " + line);
    }
  }
}
