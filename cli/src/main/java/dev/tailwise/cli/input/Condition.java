package dev.tailwise.cli.input;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One test of a row's cell, with a tally of how the rows fared. A missing cell passes no test,
 * unless the list has an empty value, which stands for it.
 */
abstract class Condition {
  /** What {@link #compare} returns for a missing cell. */
  static final int MISSING = Integer.MIN_VALUE;

  /**
   * A test as it was asked for.
   *
   * @param flag the flag with its argument, for messages
   */
  record Asked(String flag, Column column, Operator operator, List<String> values) {}

  final Asked asked;

  /** For each of the values, whether some cell equalled it. */
  final boolean[] met;

  private final int emptyValue;
  private long passed;
  private long missing;

  Condition(Asked asked) {
    this.asked = asked;
    met = new boolean[asked.values().size()];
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
    }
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
