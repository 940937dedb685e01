package dev.tailwise.cli.input;

import dev.tailwise.report.document.Names;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Tests whether a cell is one of some labels. Labels that are numbers match however they are
 * written.
 */
final class LabelCondition extends Condition {
  /** The most labels whose verdict is remembered. */
  private static final int MOST_REMEMBERED = 10_000;

  private final Map<String, Integer> positions = new LinkedHashMap<>();

  LabelCondition(Asked asked) {
    super(asked);
  }

  @Override
  int compare(Row row) {
    String label = row.label(asked.column());
    if (label == null) {
      return MISSING;
    }
    Integer position = positions.get(label);
    if (position == null) {
      position = position(label);
      remember(label, position);
    }
    if (position < 0) {
      return 1;
    }
    met[position] = true;
    return 0;
  }

  /** Returns a label's place in the list, or −1. */
  int position(String label) {
    int position = asked.values().indexOf(label);
    BigDecimal number = position < 0 ? NumberCondition.number(label) : null;
    for (int i = 0; number != null && position < 0 && i < met.length; i++) {
      BigDecimal value = NumberCondition.number(asked.values().get(i));
      position = value != null && value.compareTo(number) == 0 ? i : -1;
    }
    return position;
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
