package dev.tailwise.reference;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Evaluates the text of a reference table, which reads like Java.
 *
 * <p>A value is a number, a "string", a [list], a {key: value} map, the name of a data set, or a
 * chain of calls that starts at a class of the library. Any other word stands for itself, as an
 * enum constant does.
 */
final class Expression {
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*\"|-?\\d[\\d.]*(e[-+]?\\d+)?|-?\\w+|\\S");

  /** One step of a chain: a method's name and its arguments. */
  record Call(String name, List<Object> arguments) {}

  private final Deque<String> tokens = new ArrayDeque<>();
  private final Map<String, String> data;
  private final Overloads overloads;

  /** Takes the text, and that of each data set by name. */
  Expression(String text, Map<String, String> data, Overloads overloads) {
    TOKEN.matcher(text).results().map(MatchResult::group).forEach(tokens::add);
    this.data = data;
    this.overloads = overloads;
  }

  /** Reads the whole text as values with commas between them. */
  List<Object> values() {
    List<Object> values = new ArrayList<>();
    while (!tokens.isEmpty()) {
      values.add(value());
      take(",");
    }
    return values;
  }

  /** Reads the whole text as calls with dots between them, and does not make the calls. */
  List<Call> path() {
    List<Call> calls = new ArrayList<>();
    while (!tokens.isEmpty()) {
      calls.add(call());
      take(".");
    }
    return calls;
  }

  private Object value() {
    String token = tokens.remove();
    if (token.equals("[")) {
      return valuesUpTo("]");
    } else if (token.equals("{")) {
      return map();
    } else if (token.startsWith("\"")) {
      return token.substring(1, token.length() - 1);
    } else if (token.matches("-?\\d.*")) {
      return new BigDecimal(token);
    } else if (data.containsKey(token)) {
      return new Expression(data.get(token), data, overloads).value();
    }
    Object value = ".".equals(tokens.peek()) ? Library.named(token) : token;
    while (take(".")) {
      Call call = call();
      value = overloads.invoke(value, call.name(), call.arguments());
    }
    return value;
  }

  private Call call() {
    return new Call(tokens.remove(), take("(") ? valuesUpTo(")") : List.of());
  }

  private List<Object> valuesUpTo(String end) {
    List<Object> values = new ArrayList<>();
    while (!take(end)) {
      values.add(value());
      take(",");
    }
    return values;
  }

  private Map<Object, Object> map() {
    Map<Object, Object> map = new LinkedHashMap<>();
    while (!take("}")) {
      Object key = value();
      take(":");
      map.put(key, value());
      take(",");
    }
    return map;
  }

  private boolean take(String token) {
    boolean found = token.equals(tokens.peek());
    if (found) {
      tokens.remove();
    }
    return found;
  }
}
