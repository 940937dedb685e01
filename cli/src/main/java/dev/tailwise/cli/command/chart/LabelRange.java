package dev.tailwise.cli.command.chart;

import dev.tailwise.rows.scan.Timestamp;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the points that an item of {@code --exclude} names: a label, a range of labels, or a span
 * of time.
 */
final class LabelRange {
  private static final Pattern BETWEEN = Pattern.compile(" *(\\.\\.|/|-|–) *| to ");

  private LabelRange() {}

  /** Returns the labels, in order, or none if the item names none. */
  static List<String> find(String item, List<String> labels) {
    if (labels.isEmpty()) {
      return List.of();
    } else if (labels.contains(item)) {
      return List.of(item);
    }
    Timestamp.Order order =
        Timestamp.orderOf(
            labels.subList(
                0, Math.min(labels.size(), Timestamp.isTimestamp(labels.get(0)) ? 10_000 : 1)));
    List<String> found = during(item, item, labels, order);
    for (Matcher between = BETWEEN.matcher(item); found.isEmpty() && between.find(); ) {
      String from = item.substring(0, between.start());
      String to = item.substring(between.end());
      int first = labels.indexOf(from);
      int last = labels.lastIndexOf(to);
      found =
          first >= 0 && last >= 0
              ? labels.subList(Math.min(first, last), Math.max(first, last) + 1)
              : during(from, to, labels, order);
    }
    return found;
  }

  private static List<String> during(
      String from, String to, List<String> labels, Timestamp.Order order) {
    Timestamp start = Timestamp.parse(from, order);
    Timestamp end = Timestamp.parse(to, order);
    if (start == null || end == null) {
      return List.of();
    }
    return labels.stream()
        .filter(
            label -> {
              Timestamp time = Timestamp.parse(label, order);
              return time != null && start.place(time) >= 0 && end.place(time) <= 0;
            })
        .toList();
  }
}
