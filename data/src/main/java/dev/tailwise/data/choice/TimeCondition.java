package dev.tailwise.data.choice;

import dev.tailwise.data.table.Missing;
import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.Timestamp;
import java.time.LocalDateTime;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Compares a cell with timestamps, in the order of time. */
final class TimeCondition extends Condition {
  private final Timestamp.Order order;

  /** Null stands for the empty value. */
  private final @Nullable Timestamp[] bounds;

  private final NavigableMap<LocalDateTime, String> ends = new TreeMap<>();

  TimeCondition(Asked asked, Timestamp.Order order) {
    super(asked);
    this.order = order;
    bounds = new Timestamp[met.length];
    for (int i = 0; i < bounds.length; i++) {
      String text = asked.values().get(i);
      bounds[i] = Timestamp.parse(text, order);
      Refusal.unless(
          text.isEmpty() || bounds[i] != null,
          asked.fault("it is not clear whether the day or the month comes first"),
          "Write the date as 2026-03-01.");
    }
  }

  @Override
  int compare(Row row) {
    String text = row.text(asked.column());
    if (text == null || Missing.isUsualWord(text)) {
      return MISSING;
    }
    Timestamp cell = Timestamp.parse(text, order);
    if (cell == null) {
      throw row.refusal(
          asked.column(),
          Names.quote(text)
              + (Timestamp.isTimestamp(text)
                  ? " could have the day or the month first"
                  : " is not a date or a time"),
          "Save dates as 2026-03-01 14:30.");
    }
    if (passed() == 0 || asked.operator().takesList()) {
      see(cell.start(), text);
    }
    int sign = 1;
    for (int i = 0; i < bounds.length && sign != 0; i++) {
      Timestamp bound = bounds[i];
      if (bound != null
          && ((bound.hasDate() && !cell.hasDate())
              || (bound.offset() != null && cell.offset() == null))) {
        throw row.refusal(
            asked.column(),
            Message.of(Names.quote(text), " lacks the date or the time zone of ", asked.given()),
            Message.of("Write the two alike."));
      }
      sign = bound == null ? 1 : bound.place(cell);
      met[i] |= sign == 0;
    }
    return sign;
  }

  @Override
  Condition fresh() {
    return new TimeCondition(asked, order);
  }

  @Override
  void merge(Condition later) {
    super.merge(later);
    ((TimeCondition) later).ends.forEach(this::see);
  }

  @Override
  String describeValues() {
    return "The column "
        + Names.quote(asked.column().name())
        + (ends.isEmpty()
            ? " is empty."
            : " runs from "
                + ends.firstEntry().getValue()
                + " to "
                + ends.lastEntry().getValue()
                + ".");
  }

  /** Keeps the earliest and the latest. */
  private void see(LocalDateTime moment, String text) {
    ends.put(moment, text);
    if (ends.size() > 2) {
      ends.remove(ends.higherKey(ends.firstKey()));
    }
  }
}
