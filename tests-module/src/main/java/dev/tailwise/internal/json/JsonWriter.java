package dev.tailwise.internal.json;

import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes JSON for people to read: a line for each member, and for each row of a table. */
public final class JsonWriter {
  private JsonWriter() {}

  /** {@return an object whose values are strings, numbers, truth values, lists and maps} */
  public static String write(Map<String, ?> object) {
    StringJoiner lines = new StringJoiner(",\n", "{\n", "\n}\n");
    object.forEach((key, value) -> lines.add("  " + string(key) + ": " + member(value)));
    return lines.toString();
  }

  private static String member(Object value) {
    boolean table =
        value instanceof List<?> list
            && !list.isEmpty()
            && (list.get(0) instanceof List<?> || list.get(0) instanceof Map<?, ?>);
    return table
        ? ((List<?>) value)
            .stream()
                .map(JsonWriter::inline)
                .collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]"))
        : inline(value);
  }

  private static String inline(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(JsonWriter::inline).collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> inline(entry.getKey()) + ": " + inline(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    } else if (value instanceof BigDecimal number) {
      return Digits.given(number);
    }
    return value instanceof String text ? string(text) : value.toString();
  }

  private static String string(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)
          || Character.isSurrogate(c)
          || Character.getType(c) == Character.FORMAT) {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
