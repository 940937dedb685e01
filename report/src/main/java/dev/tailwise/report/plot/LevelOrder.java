package dev.tailwise.report.plot;

import dev.tailwise.report.option.Options;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The order in which a factor's levels stand along an axis. */
public final class LevelOrder {
  /** A number between two texts that have no digits, as in "10 mg" or "week 2". */
  private static final Pattern NUMBERED =
      Pattern.compile(
          "(|\\D*\\p{L}-|\\D*[^\\d.+-])([-+]?(?:\\d+[.,]?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?)(\\D*)");

  private LevelOrder() {}

  /**
   * Returns the levels by their numbers if they differ only in those, unless the options fix their
   * order.
   */
  public static List<String> of(List<String> levels, String factor, Options options) {
    return options.fixedOrder().contains(factor) ? levels : byNumber(levels).orElse(levels);
  }

  /** Returns the levels by their numbers, if they differ only in those. */
  static Optional<List<String>> byNumber(List<String> levels) {
    Map<String, Double> numbers = new HashMap<>();
    Set<List<String>> surroundings = new HashSet<>();
    for (String level : levels) {
      Matcher parts = NUMBERED.matcher(level);
      if (!parts.matches()) {
        return Optional.empty();
      }
      numbers.put(level, Double.parseDouble(parts.group(2).replace(',', '.')));
      surroundings.add(List.of(parts.group(1), parts.group(3)));
    }
    return surroundings.size() == 1
        ? Optional.of(levels.stream().sorted(Comparator.comparing(numbers::get)).toList())
        : Optional.empty();
  }
}
