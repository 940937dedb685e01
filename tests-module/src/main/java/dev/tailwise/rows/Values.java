package dev.tailwise.rows;

import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.text.CellText;
import dev.tailwise.text.Digits;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** What a Java object means as a cell. */
final class Values {
  /** No two decimals of so many digits round to the same normal float. */
  private static final int DISTINCT_FLOAT_DIGITS = 6;

  /** Whether a class has a text of its own, unlike an array, whose text is its address. */
  private static final ClassValue<Boolean> HAS_TEXT =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          try {
            return type.getMethod("toString").getDeclaringClass() != Object.class;
          } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
          }
        }
      };

  private Values() {}

  /** Returns a value without its wrapping, or null if it is missing. Text is made canonical. */
  static @Nullable Object present(@Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      return Double.isNaN(((Number) value).doubleValue()) ? null : value;
    } else if (value instanceof CharSequence || value instanceof Character) {
      String text = CellText.canonical(value.toString());
      return text.isEmpty() ? null : text;
    } else if (value instanceof Optional<?> optional) {
      return present(optional.orElse(null));
    } else if (value instanceof OptionalDouble optional) {
      return present(optional.orElse(Double.NaN));
    } else if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    } else if (value instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    }
    return value;
  }

  /** Returns whether every value of a declared type is a number, or is missing. */
  static boolean isNumeric(Type type) {
    if (type instanceof ParameterizedType generic) {
      return generic.getRawType() == Optional.class
          && isNumeric(generic.getActualTypeArguments()[0]);
    }
    return type instanceof Class<?> plain
        && (Number.class.isAssignableFrom(plain)
            || (plain.isPrimitive() && plain != boolean.class && plain != char.class)
            || List.of(OptionalDouble.class, OptionalInt.class, OptionalLong.class)
                .contains(plain));
  }

  /**
   * Returns the decimal of a number, or of a text as Java writes one.
   *
   * @throws NumberFormatException if the text is no number
   * @throws IllegalArgumentException if the number is past the limits of an observation
   */
  static BigDecimal decimal(Object value) {
    if (value instanceof BigDecimal exact) {
      return Decimals.bounded(exact);
    } else if (value instanceof Double || value instanceof Float) {
      double binary = ((Number) value).doubleValue();
      Require.that(!Double.isInfinite(binary), "the value is infinite, which no test can use");
      return value instanceof Float single
          ? shortest(single)
          : Decimals.shortest(binary, "the value");
    }
    String text = value.toString();
    // Parsing takes quadratic time, so the length comes first. Leading zeros may add to it.
    if (text.length() > 2 * Decimals.MAX_DIGITS) {
      throw new IllegalArgumentException(
          "a number may have at most " + Decimals.MAX_DIGITS + " digits");
    }
    return Decimals.bounded(new BigDecimal(text));
  }

  /**
   * Returns a value as a label.
   *
   * @throws IllegalArgumentException if it has no text
   */
  static String label(Object value) {
    if (value instanceof String text) {
      return text;
    } else if (value instanceof Number) {
      BigDecimal number = decimal(value);
      return number.scale() == 0 ? number.toString() : Digits.given(number);
    } else if (!HAS_TEXT.get(value.getClass())) {
      throw new IllegalArgumentException(
          "a value of the type " + value.getClass().getTypeName() + " has no text to be a label");
    }
    return CellText.canonical(value.toString());
  }

  /** Java 17 prints some floats with more digits than they need. */
  private static BigDecimal shortest(float value) {
    BigDecimal printed = new BigDecimal(Float.toString(value));
    int fewest = Math.abs(value) >= Float.MIN_NORMAL ? DISTINCT_FLOAT_DIGITS : 1;
    for (int digits = fewest; digits < printed.precision(); digits++) {
      BigDecimal shorter = new BigDecimal(value).round(new MathContext(digits));
      if (Float.parseFloat(shorter.toString()) == value) {
        return shorter;
      }
    }
    return printed;
  }
}
