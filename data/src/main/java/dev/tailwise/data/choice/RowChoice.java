package dev.tailwise.data.choice;

import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.rows.scan.RowSink;
import dev.tailwise.text.Digits;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The tests and the lists of levels, with a tally of the rows that they left out. */
final class RowChoice {
  private final List<Condition> tests;
  private final List<LabelCondition> levels;
  private final Condition[] all;
  private long kept;
  private long leftOut;
  private boolean lastLeftOut;

  RowChoice(List<Condition> tests, List<LabelCondition> levels) {
    this.tests = tests;
    this.levels = levels;
    all = Stream.concat(tests.stream(), levels.stream()).toArray(Condition[]::new);
  }

  /** Returns the same tests with an empty tally. */
  RowChoice fresh() {
    return new RowChoice(
        tests.stream().map(Condition::fresh).toList(),
        levels.stream().map(level -> new LabelCondition(level.asked)).toList());
  }

  boolean isEmpty() {
    return all.length == 0;
  }

  /** Returns whether a row passes. A test sees only the rows that passed those before it. */
  boolean keeps(Row row) {
    lastLeftOut = true;
    for (Condition condition : all) {
      if (!condition.holds(row)) {
        leftOut++;
        return false;
      }
    }
    kept++;
    lastLeftOut = false;
    return true;
  }

  void merge(RowChoice later) {
    lastLeftOut = later.kept + later.leftOut > 0 ? later.lastLeftOut : lastLeftOut;
    kept += later.kept;
    leftOut += later.leftOut;
    for (int i = 0; i < all.length; i++) {
      all[i].merge(later.all[i]);
    }
  }

  long leftOut() {
    return leftOut;
  }

  /** Returns whether the last row that was tested did not pass. */
  boolean leftOutLast() {
    return lastLeftOut;
  }

  /** Returns the tests as they were asked for. */
  List<Condition.Asked> asked() {
    return Stream.of(all).map(condition -> condition.asked).toList();
  }

  /** Puts a sink's groups in the order of the levels. */
  void sort(RowSink<?> sink) {
    levels.forEach(
        level -> sink.sort(level.asked.column(), Comparator.comparingInt(level::position)));
  }

  List<String> ordered() {
    return levels.stream().map(level -> level.asked.column().name()).toList();
  }

  /** Refuses, once all rows are read, a test that no row passed and a level that no row has. */
  void requireMatches() {
    for (int i = 0; i < all.length && kept + leftOut > 0; i++) {
      String among = i == 0 ? "" : " among those that are left";
      Condition condition = all[i];
      if (i >= tests.size() && !condition.unmet().isEmpty()) {
        throw new Refusal(
            "no row" + among + " has the level " + Names.list(condition.unmet()),
            condition.describeValues());
      }
      Refusal.unless(
          condition.passed() > 0,
          Message.of("no row", among, " passes ", condition.asked.given()),
          condition.describeValues());
    }
  }

  /** Returns the reasons to doubt that the lists chose what was meant. */
  List<Message> warnings() {
    return Stream.of(all).flatMap(condition -> condition.warnings().stream()).toList();
  }

  /** Returns a sentence on the rows that were left out, if there are tests. */
  Optional<Message> note() {
    if (isEmpty()) {
      return Optional.empty();
    }
    Message filters = all[0].asked.given();
    for (int i = 1; i < all.length; i++) {
      filters = Message.of(filters, " and ", all[i].asked.given());
    }
    long missing = Stream.of(all).mapToLong(Condition::missing).sum();
    return Optional.of(
        Message.of(
            "Left out " + leftOut + " of " + Digits.count(kept + leftOut, "row") + " by ",
            filters,
            missing == 0 ? "." : ", " + missing + " of them for having no value to compare."));
  }
}
