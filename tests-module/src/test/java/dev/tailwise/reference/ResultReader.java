package dev.tailwise.reference;

import dev.tailwise.inference.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;

/**
 * Follows a path of accessors, such as {@code groups.interval(0.95)}, and notes which it has used.
 *
 * <p>A step is taken on each item of a list, array or map. An empty optional is "NA", and an
 * interval at the end of a path is its two ends. With {@link Overloads#DECIMALS}, a twin such as
 * {@code decimalMean} is read in place of {@code mean}, so one row checks both.
 */
final class ResultReader {
  private static final String MISSING = "NA";

  private final Overloads overloads;
  private final Set<String> used = new HashSet<>();

  ResultReader(Overloads overloads) {
    this.overloads = overloads;
  }

  List<Object> read(Object result, List<Expression.Call> path) {
    List<Object> values = items(result);
    for (Expression.Call call : path) {
      List<Object> next = new ArrayList<>();
      for (Object value : values) {
        next.addAll(items(MISSING.equals(value) ? value : step(value, call)));
      }
      values = next;
    }
    List<Object> ends = new ArrayList<>();
    for (Object value : values) {
      if (value instanceof Interval) {
        ends.add(end(value, "lower", Double.NEGATIVE_INFINITY));
        ends.add(end(value, "upper", Double.POSITIVE_INFINITY));
      } else {
        ends.add(value);
      }
    }
    return ends;
  }

  /** Returns the accessors that were called, as {@link Library#accessor} names them. */
  Set<String> used() {
    return used;
  }

  private Object end(Object interval, String name, double open) {
    Object end = step(interval, new Expression.Call(name, List.of()));
    return end instanceof Optional<?> decimal ? (decimal.isEmpty() ? open : decimal.get()) : end;
  }

  private Object step(Object target, Expression.Call call) {
    String twin =
        "decimal" + Character.toUpperCase(call.name().charAt(0)) + call.name().substring(1);
    boolean useTwin =
        overloads == Overloads.DECIMALS
            && Arrays.stream(target.getClass().getMethods())
                .anyMatch(m -> m.getName().equals(twin));
    String name = useTwin ? twin : call.name();
    used.add(Library.accessor(target.getClass(), name));
    return overloads.invoke(target, name, call.arguments());
  }

  private static List<Object> items(Object value) {
    if (value instanceof Collection<?> collection) {
      return collection.stream().flatMap(item -> items(item).stream()).toList();
    } else if (value instanceof Map<?, ?> map) {
      return items(map.values());
    } else if (value instanceof Object[] array) {
      return items(Arrays.asList(array));
    } else if (value instanceof double[] array) {
      return items(Arrays.stream(array).boxed().toList());
    } else if (value instanceof long[] array) {
      return items(Arrays.stream(array).boxed().toList());
    } else if (value instanceof Optional<?> optional) {
      return optional.isPresent() ? items(optional.get()) : List.of(MISSING);
    } else if (value instanceof OptionalDouble optional) {
      return List.of(optional.isPresent() ? optional.getAsDouble() : MISSING);
    } else if (value instanceof OptionalLong optional) {
      return List.of(optional.isPresent() ? optional.getAsLong() : MISSING);
    } else if (value instanceof OptionalInt optional) {
      return List.of(optional.isPresent() ? optional.getAsInt() : MISSING);
    }
    return List.of(value);
  }
}
