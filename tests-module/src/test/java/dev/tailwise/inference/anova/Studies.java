package dev.tailwise.inference.anova;

import dev.tailwise.inference.Note;
import dev.tailwise.inference.TestResult;
import dev.tailwise.rows.Rows;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Simulated studies, as rows by name. */
final class Studies {
  private Studies() {}

  /** Returns so many rows, each made from its number, with a value for each of the names. */
  static Rows rows(String names, int count, IntFunction<List<Object>> row) {
    String[] keys = names.split(" ");
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Map<String, Object> named = new LinkedHashMap<>();
      row.apply(i)
          .forEach(
              value ->
                  named.put(
                      keys[named.size()],
                      value instanceof Double number
                          ? (number.isNaN()
                              ? null
                              : BigDecimal.valueOf(Math.round(number * 1e4), 4))
                          : value));
      rows.add(named);
    }
    return Rows.ofMaps(rows);
  }

  static String warnings(TestResult result) {
    return result.notes().stream()
        .filter(Note::isWarning)
        .map(Note::toString)
        .collect(Collectors.joining(" "));
  }
}
