package dev.tailwise.internal.json;

import dev.tailwise.internal.Require;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value that was read. Asking for the wrong type throws {@link IllegalArgumentException}.
 *
 * @param name the nearest key, for messages
 * @param value a String, BigDecimal or Boolean, a List or Map of further values, or null
 */
public record JsonValue(String name, @Nullable Object value) {
  /** {@return an object's member} */
  public JsonValue member(String key) {
    JsonValue member = members().get(key);
    if (member == null) {
      throw new IllegalArgumentException("\"" + key + "\" is missing");
    }
    return member;
  }

  /** {@return an object's members} */
  public Map<String, JsonValue> members() {
    if (!(value instanceof Map<?, ?> map)) {
      throw isNot("an object");
    }
    Map<String, JsonValue> members = new LinkedHashMap<>();
    map.forEach((key, member) -> members.put((String) key, (JsonValue) member));
    return members;
  }

  /** {@return an array's items} */
  public List<JsonValue> items() {
    if (!(value instanceof List<?> list)) {
      throw isNot("an array");
    }
    return list.stream().map(JsonValue.class::cast).toList();
  }

  /** {@return the items of an array that must have so many} */
  public List<JsonValue> items(int size) {
    List<JsonValue> items = items();
    if (items.size() != size) {
      throw isNot("an array of " + size);
    }
    return items;
  }

  /** {@return a string} */
  public String text() {
    return as(String.class, "text");
  }

  /** {@return a truth value} */
  public boolean flag() {
    return as(Boolean.class, "true or false");
  }

  /** {@return a number} */
  public BigDecimal number() {
    return as(BigDecimal.class, "a number");
  }

  /** {@return a number within the range of a double} */
  public double real() {
    return Require.finite(number().doubleValue(), "\"" + name + "\"");
  }

  /** {@return a whole number that is not negative} */
  public long whole() {
    BigDecimal number = number();
    if (number.signum() < 0 || number.compareTo(BigDecimal.valueOf(number.longValue())) != 0) {
      throw isNot("a count");
    }
    return number.longValue();
  }

  /** {@return the refusal of this value for not being what was expected} */
  public IllegalArgumentException isNot(String expected) {
    return new IllegalArgumentException("a value of \"" + name + "\" is not " + expected);
  }

  private <T> T as(Class<T> type, String expected) {
    if (value == null || !type.isInstance(value)) {
      throw isNot(expected);
    }
    return type.cast(value);
  }
}
