package dev.tailwise.data.table;

import dev.tailwise.data.text.NumberText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads texts that are compared with one column's cells, such as bounds and labels, as numbers.
 * Most show their own decimal mark. Those that do not, such as 1,000, are read as the column's
 * cells are.
 *
 * @param mark the column's decimal mark, or 0 if nothing shows it
 * @param certain whether the other mark may be taken to separate thousands
 */
public record Numerals(char mark, boolean certain) {
  private static final int LONGEST_NUMBER = 1000;
  private static final int LARGEST_EXPONENT = 2000;

  /** Returns the number that a text is, or null if it is none or could be either of two. */
  public @Nullable BigDecimal number(String text) {
    if (text.length() > LONGEST_NUMBER) {
      return null;
    }
    String point = NumberText.plain(text, '.');
    String comma = NumberText.plain(text, ',');
    if (point == null || comma == null || point.equals(comma)) {
      return parse(point == null ? comma : point);
    }
    return mark != 0 && (certain || text.indexOf(mark) >= 0)
        ? parse(mark == '.' ? point : comma)
        : null;
  }

  /** Returns whether two texts are the same number. */
  public boolean areEqual(String first, String second) {
    BigDecimal a = number(first);
    BigDecimal b = a == null ? null : number(second);
    return a != null && b != null && a.compareTo(b) == 0;
  }

  /** Returns the spellings of each number among some labels, in order of first appearance. */
  public List<List<String>> spellings(Collection<String> labels) {
    Map<BigDecimal, List<String>> byValue = new LinkedHashMap<>();
    for (String label : labels) {
      BigDecimal value = number(label);
      if (value != null) {
        byValue.computeIfAbsent(value.stripTrailingZeros(), first -> new ArrayList<>()).add(label);
      }
    }
    return List.copyOf(byValue.values());
  }

  private static @Nullable BigDecimal parse(@Nullable String plain) {
    try {
      return Optional.ofNullable(plain)
          .map(BigDecimal::new)
          .filter(value -> Math.abs((long) value.scale()) <= LARGEST_EXPONENT)
          .orElse(null);
    } catch (NumberFormatException exponentOutOfRange) {
      return null;
    }
  }
}
