package dev.tailwise.data.choice;

import dev.tailwise.data.table.Missing;
import dev.tailwise.message.Names;
import dev.tailwise.rows.scan.Row;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Tests whether a cell is one of some labels. Labels that are numbers match however they are
 * written, unless a value is exact.
 */
final class LabelCondition extends Condition {
  /** The most labels whose verdict is remembered. */
  private static final int MOST_REMEMBERED = 10_000;

  private final Map<String, Integer> positions = new LinkedHashMap<>();

  /** Whether NA and the like are missing cells, as among numbers, unless the list names one. */
  private final boolean missingWords;

  LabelCondition(Asked asked) {
    super(asked);
    missingWords =
        asked.column().numeric() && asked.values().stream().noneMatch(Missing::isUsualWord);
  }

  @Override
  int compare(Row row) {
    String label = row.label(asked.column());
    if (label == null || (missingWords && Missing.isUsualWord(label))) {
      return MISSING;
    }
    Integer position = positions.get(label);
    if (position == null) {
      position = position(label);
      remember(label, position);
      sameNumbers(label).forEach(i -> sawSpelling(i, label));
    }
    if (position < 0) {
      return 1;
    }
    met[position] = true;
    return 0;
  }

  /** Returns a label's place in the list, or −1. */
  int position(String label) {
    int spelled = asked.values().indexOf(label);
    return spelled >= 0
        ? spelled
        : sameNumbers(label)
            .filter(i -> !asked.list().exact().contains(asked.values().get(i)))
            .findFirst()
            .orElse(-1);
  }

  /** Returns the places of the values that are the same number as a label. */
  private IntStream sameNumbers(String label) {
    return IntStream.range(0, met.length)
        .filter(i -> asked.numerals().areEqual(asked.values().get(i), label));
  }

  @Override
  Condition fresh() {
    return new LabelCondition(asked);
  }

  @Override
  void merge(Condition later) {
    super.merge(later);
    ((LabelCondition) later).positions.forEach(this::remember);
  }

  @Override
  String describeValues() {
    return "The column "
        + Names.quote(asked.column().name())
        + (positions.isEmpty() ? " is empty." : " has " + Names.list(positions.keySet()) + ".");
  }

  private void remember(String label, int position) {
    if (positions.size() < MOST_REMEMBERED) {
      positions.put(label, position);
    }
  }
}
