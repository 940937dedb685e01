package dev.tailwise.data.choice;

import dev.tailwise.data.table.Numerals;
import dev.tailwise.message.Given;
import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Row;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One test of a row's cell, with a tally of how the rows fared. A missing cell passes no test,
 * unless the list has an empty value, which stands for it.
 */
abstract class Condition {
  /** What {@link #compare} returns for a missing cell. */
  static final int MISSING = Integer.MIN_VALUE;

  private static final int MOST_SPELLINGS = 20;

  /**
   * A test as it was asked for.
   *
   * @param given the setting with its value as it was written, for messages
   */
  record Asked(Given given, Column column, Numerals numerals, Operator operator, AskedValues list) {
    List<String> values() {
      return list.values();
    }

    /** Returns the reason for a refusal that lies in this test. */
    Message fault(String clause) {
      return Message.of("in ", given, ", ", clause);
    }

    /**
     * Returns whether the other asks for the same values of the same column, however it was typed.
     */
    boolean isSameAs(Asked other) {
      return column.equals(other.column)
          && IntStream.rangeClosed(-1, 1)
              .allMatch(sign -> operator.holds(sign) == other.operator.holds(sign))
          && values().size() == other.values().size()
          && values().stream()
              .allMatch(
                  value ->
                      other.values().stream()
                          .anyMatch(its -> its.equals(value) || numerals.areEqual(its, value)));
    }
  }

  final Asked asked;

  /** For each of the values, whether some cell equalled it. */
  final boolean[] met;

  /** For each of the values, the ways in which the cells that are the same number were written. */
  private final List<Set<String>> spellings;

  private final int emptyValue;
  private long passed;
  private long missing;

  Condition(Asked asked) {
    this.asked = asked;
    met = new boolean[asked.values().size()];
    spellings = Stream.<Set<String>>generate(LinkedHashSet::new).limit(met.length).toList();
    emptyValue = asked.values().indexOf("");
  }

  /** Returns the sign of the cell against the bound; for a list, 0 if it is in it. */
  abstract int compare(Row row);

  /** Returns the same test with an empty tally. */
  abstract Condition fresh();

  /** Returns a sentence on the values that the column has. */
  abstract String describeValues();

  final boolean holds(Row row) {
    int sign = compare(row);
    if (sign == MISSING) {
      if (emptyValue < 0) {
        missing++;
        return false;
      }
      met[emptyValue] = true;
      sign = 0;
    }
    boolean holds = asked.operator().holds(sign);
    passed += holds ? 1 : 0;
    return holds;
  }

  /** Adds the tally of the same test on later rows. */
  void merge(Condition later) {
    passed += later.passed;
    missing += later.missing;
    for (int i = 0; i < met.length; i++) {
      met[i] |= later.met[i];
      for (String spelling : later.spellings.get(i)) {
        sawSpelling(i, spelling);
      }
    }
  }

  /** Notes a cell that is the same number as the value at a place in the list. */
  final void sawSpelling(int position, String cell) {
    Set<String> seen = spellings.get(position);
    if (seen.size() < MOST_SPELLINGS) {
      seen.add(cell);
    }
  }

  /**
   * Returns, once the rows have been read, the reasons to doubt that the list chose what was meant.
   */
  final List<Message> warnings() {
    List<String> clauses = new ArrayList<>();
    if (unmet().stream().anyMatch(value -> !value.isEmpty())) {
      clauses.add("no row has " + Names.list(unmet()) + ". " + describeValues());
    }
    for (String value : asked.list().joined()) {
      clauses.add(
          Names.quote(value)
              + " is taken as one value. For several, put a space after each comma: '"
              + value.replace(",", ", ")
              + "'.");
    }
    for (int i = 0; i < met.length; i++) {
      spellingWarning(asked.values().get(i), spellings.get(i)).ifPresent(clauses::add);
    }
    return clauses.stream().map(clause -> Message.of("In ", asked.given(), ", ", clause)).toList();
  }

  private Optional<String> spellingWarning(String value, Set<String> seen) {
    if (asked.list().exact().contains(value)) {
      List<String> others = seen.stream().filter(cell -> !asked.values().contains(cell)).toList();
      return others.isEmpty()
          ? Optional.empty()
          : Optional.of(
              Names.quote(value)
                  + " matches that spelling only, and not "
                  + Names.list(others)
                  + ".");
    }
    return asked.values().containsAll(seen) || seen.size() < 2
        ? Optional.empty()
        : Optional.of(
            value
                + " matches "
                + Names.list(seen)
                + ", which are the same number. For one spelling, put it in double quotes: '\""
                + (seen.contains(value) ? value : seen.iterator().next())
                + "\"'.");
  }

  final long passed() {
    return passed;
  }

  /** Returns the number of rows that failed for a missing cell. */
  final long missing() {
    return missing;
  }

  /** Returns the values of a list that no cell equalled. */
  final List<String> unmet() {
    return IntStream.range(0, met.length)
        .filter(i -> asked.operator().takesList() && !met[i])
        .mapToObj(asked.values()::get)
        .toList();
  }
}
