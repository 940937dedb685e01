package dev.tailwise.reference;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Calls a public method by name, and says which overload is taken where several fit. */
enum Overloads {
  /** Those that take doubles. */
  DOUBLES,
  /** Those that take decimals. */
  DECIMALS;

  /** Calls a method of an object, or a static method if the target is a class. */
  Object invoke(Object target, String name, List<Object> arguments) {
    Class<?> type = target instanceof Class<?> named ? named : target.getClass();
    List<Method> methods =
        Arrays.stream(type.getMethods())
            .filter(method -> method.getName().equals(name))
            .filter(method -> Modifier.isStatic(method.getModifiers()) == (target == type))
            .sorted(Comparator.comparing(this::isSecondChoice).thenComparing(Method::toString))
            .toList();
    for (Method method : methods) {
      Object[] converted = fit(method, arguments);
      if (converted != null) {
        try {
          return method.invoke(target, converted);
        } catch (InvocationTargetException e) {
          throw new AssertionError(method + " failed", e.getCause());
        } catch (IllegalAccessException e) {
          throw new AssertionError(e);
        }
      }
    }
    throw new AssertionError(type.getSimpleName() + " has no " + name + " for " + arguments);
  }

  private boolean isSecondChoice(Method method) {
    boolean decimal = Arrays.toString(method.getGenericParameterTypes()).contains("BigDecimal");
    return decimal != (this == DECIMALS);
  }

  /** Returns the arguments as the method takes them, or null. Varargs are written as a list. */
  private static Object[] fit(Method method, List<Object> arguments) {
    Type[] types = method.getGenericParameterTypes();
    if (types.length != arguments.size()) {
      return null;
    }
    Object[] converted = new Object[types.length];
    Arrays.setAll(converted, i -> convert(arguments.get(i), types[i]));
    return Arrays.asList(converted).contains(null) ? null : converted;
  }

  /** Returns the value as the type, or null if it cannot be one. */
  private static Object convert(Object value, Type type) {
    if (type instanceof WildcardType wildcard) {
      return convert(value, wildcard.getUpperBounds()[0]);
    }
    if (type instanceof ParameterizedType generic) {
      Type[] of = generic.getActualTypeArguments();
      if (generic.getRawType() == Map.class) {
        return value instanceof Map<?, ?> map ? convertMap(map, of[0], of[1]) : null;
      }
      return value instanceof Collection<?> items ? convertList(items, of[0]) : null;
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isInstance(value)) {
      return value;
    } else if (value instanceof BigDecimal number) {
      return convertNumber(number, plain);
    } else if (plain == double.class && "NaN".equals(value)) {
      return Double.NaN;
    } else if (plain.isArray() && value instanceof List<?> list) {
      return convertArray(list, plain.getComponentType());
    } else if (plain.isEnum()) {
      return Arrays.stream(plain.getEnumConstants())
          .filter(constant -> ((Enum<?>) constant).name().equals(value))
          .findAny()
          .orElse(null);
    }
    return null;
  }

  private static Object convertNumber(BigDecimal number, Class<?> type) {
    boolean whole = number.stripTrailingZeros().scale() <= 0;
    if (type == double.class) {
      return number.doubleValue();
    } else if (whole && (type == long.class || type == Long.class)) {
      return number.longValueExact();
    } else if (whole && type == int.class) {
      return number.intValueExact();
    }
    return null;
  }

  private static List<Object> convertList(Collection<?> list, Type element) {
    List<Object> converted = new ArrayList<>();
    list.forEach(item -> converted.add(convert(item, element)));
    return converted.contains(null) ? null : converted;
  }

  private static Object convertArray(List<?> list, Class<?> element) {
    List<Object> items = convertList(list, element);
    if (items == null) {
      return null;
    }
    Object array = Array.newInstance(element, items.size());
    for (int i = 0; i < items.size(); i++) {
      Array.set(array, i, items.get(i));
    }
    return array;
  }

  private static Object convertMap(Map<?, ?> map, Type keyType, Type valueType) {
    Map<Object, Object> converted = new LinkedHashMap<>();
    map.forEach((key, value) -> converted.put(convert(key, keyType), convert(value, valueType)));
    return converted.containsKey(null) || converted.containsValue(null) ? null : converted;
  }
}
