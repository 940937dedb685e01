package dev.tailwise.report.document;

import dev.tailwise.inference.Interval;
import dev.tailwise.inference.PValue;
import dev.tailwise.internal.Decimals;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** One value in a report. Data formats write it in full; formats for people round it. */
public sealed interface Value {
  /** No value: null in JSON, and blank elsewhere. */
  Value EMPTY = new Empty();

  /** An interval that does not exist: no key in JSON, and two empty columns in CSV. */
  Value NO_INTERVAL = new Absent(new Range(EMPTY, EMPTY));

  /** The most digits that people see of a number that was computed in doubles. */
  int KNOWN_DIGITS = 12;

  /** See {@link #EMPTY}. */
  record Empty() implements Value {}

  /** No value, and no key in JSON. CSV keeps the empty columns of the given shape. */
  record Absent(Value shape) implements Value {}

  /** Text, which may be a user's. */
  record Text(String text) implements Value {}

  /** A whole number. */
  record Count(long count) implements Value {}

  /** Yes or no. */
  record Flag(boolean isSet) implements Value {}

  /** A number that people should see down to the digit of 10^place; a column shares decimals. */
  record Real(BigDecimal value, int place) implements Value {}

  /** A probability. Data formats write its logarithm beside it. */
  record Probability(PValue value) implements Value {}

  /** An interval; an open end is infinite. */
  record Range(Value lower, Value upper) implements Value {}

  /** Several values in order. */
  record Sequence(List<Value> values) implements Value {}

  /** Any number of values: an array in JSON, and a single cell in CSV. */
  record Items(List<Value> values) implements Value {}

  /** Several values by name. */
  record Named(Map<String, Value> values) implements Value {}

  /** A value that people see as the given text. */
  record Worded(String text, Value data) implements Value {}

  static Value text(String text) {
    return new Text(text);
  }

  static Value count(long count) {
    return new Count(count);
  }

  static Value flag(boolean isSet) {
    return new Flag(isSet);
  }

  static Value probability(PValue value) {
    return new Probability(value);
  }

  /** A probability that people see to so many digits. */
  static Value probability(PValue value, int digits) {
    return new Worded(value.toString(digits), new Probability(value));
  }

  /** A number that people see to at least four digits. */
  static Value number(BigDecimal value) {
    return new Real(value, value.signum() == 0 ? 0 : Digits.exponent(value) - 3);
  }

  /** A number that people see to at least four digits. An infinity is null in JSON. */
  static Value number(double value) {
    if (Double.isNaN(value)) {
      throw new IllegalStateException("a report cannot hold NaN");
    }
    return Double.isInfinite(value)
        ? new Worded(Digits.significant(value, 1), EMPTY)
        : number(BigDecimal.valueOf(value));
  }

  static Value number(OptionalDouble value) {
    return value.isPresent() ? number(value.getAsDouble()) : EMPTY;
  }

  /** A number that people see to exactly so many digits. */
  static Value significant(double value, int digits) {
    return new Worded(Digits.significant(value, digits), number(value));
  }

  /**
   * A number that people see with exactly so many decimals, unless those would take more digits
   * than are known of a computed double.
   */
  static Value fixed(double value, int decimals) {
    return Math.abs(value) < Math.pow(10, KNOWN_DIGITS - decimals)
        ? new Worded(Digits.fixed(BigDecimal.valueOf(value), decimals), number(value))
        : significant(value, 4);
  }

  /** A share that people see as a percentage, which reads as 0% or 100% only if it is. */
  static Value percent(double share) {
    BigDecimal percent = BigDecimal.valueOf(share).movePointRight(2);
    BigDecimal margin = percent.min(BigDecimal.valueOf(100).subtract(percent));
    int decimals = Math.min(KNOWN_DIGITS, Math.max(1, -Digits.exponent(margin)));
    return new Worded(Digits.fixed(percent, decimals) + "%", number(share));
  }

  /** A number that the user gave, which people see whole. */
  static Value given(BigDecimal value) {
    return new Worded(Digits.given(value), number(value));
  }

  static Value degreesOfFreedom(double value) {
    boolean whole = value == Math.rint(value) && value < 1e15;
    return whole ? count((long) value) : new Worded(Digits.degreesOfFreedom(value), number(value));
  }

  /** An estimate that people see to the third digit of its interval's margin, however large. */
  static Value estimate(BigDecimal estimate, Interval interval) {
    return resolved(estimate, margin(estimate, interval));
  }

  /** The interval of an estimate, which people see to the same digit as the estimate. */
  static Value interval(BigDecimal estimate, Interval interval) {
    BigDecimal margin = margin(estimate, interval);
    return new Range(
        interval
            .decimalLower()
            .map(end -> resolved(end, margin))
            .orElse(number(Double.NEGATIVE_INFINITY)),
        interval
            .decimalUpper()
            .map(end -> resolved(end, margin))
            .orElse(number(Double.POSITIVE_INFINITY)));
  }

  /** An interval whose ends people see to four digits each, as suits a ratio or a proportion. */
  static Value interval(Interval interval) {
    return new Range(number(interval.lower()), number(interval.upper()));
  }

  /**
   * An estimate that was computed in doubles, which people see to no more digits than those hold.
   */
  static Value estimate(double estimate, Interval interval) {
    return resolved(BigDecimal.valueOf(estimate), margin(estimate, interval));
  }

  /** The closed interval of such an estimate. */
  static Value interval(double estimate, Interval interval) {
    BigDecimal margin = margin(estimate, interval);
    return new Range(
        resolved(interval.decimalLower().orElseThrow(), margin),
        resolved(interval.decimalUpper().orElseThrow(), margin));
  }

  /** A number that people see to the third digit of a spread, however large it is itself. */
  static Value resolved(BigDecimal value, BigDecimal spread) {
    return spread.signum() == 0
        ? given(Decimals.reported(value))
        : new Real(value, Digits.exponent(spread) - 2);
  }

  /** Returns an interval's level to four decimals, rounded down so that it never claims more. */
  static double level(Interval interval) {
    return BigDecimal.valueOf(interval.confidence()).setScale(4, RoundingMode.DOWN).doubleValue();
  }

  private static BigDecimal margin(BigDecimal estimate, Interval interval) {
    return Stream.concat(interval.decimalLower().stream(), interval.decimalUpper().stream())
        .map(end -> end.subtract(estimate).abs())
        .max(BigDecimal::compareTo)
        .orElse(estimate);
  }

  private static BigDecimal margin(double estimate, Interval interval) {
    BigDecimal value = BigDecimal.valueOf(estimate);
    return margin(value, interval).max(value.abs().scaleByPowerOfTen(3 - KNOWN_DIGITS));
  }
}
