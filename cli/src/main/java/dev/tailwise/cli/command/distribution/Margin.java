package dev.tailwise.cli.command.distribution;

import dev.tailwise.cli.command.option.Converters;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.document.Value;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads the numbers along a margin of a table, written as in "1..10,15..30:5,60,inf". */
final class Margin {
  private static final int LONGEST = 1000;
  private static final Set<String> INFINITY = Set.of("inf", "infinity", "∞");

  private Margin() {}

  static List<Double> parse(String flag, String text) {
    List<Double> numbers = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      int dots = item.indexOf("..");
      if (INFINITY.contains(item.strip().toLowerCase(Locale.ROOT))) {
        numbers.add(Double.POSITIVE_INFINITY);
      } else if (dots < 0) {
        numbers.add(number(flag, item).doubleValue());
      } else {
        addRun(flag, item.substring(0, dots), item.substring(dots + 2), numbers);
      }
      Refusal.unless(
          numbers.size() <= LONGEST,
          flag + " has more than " + LONGEST + " entries",
          "Shorten the run, or give it a step, as in 100..5000:100.");
    }
    return numbers;
  }

  /** Returns an entry as its heading: a count if it is whole, and ∞ (null in data) if infinite. */
  static Value heading(double entry) {
    if (Double.isInfinite(entry)) {
      return new Value.Worded("∞", Value.EMPTY);
    }
    boolean whole = entry == Math.rint(entry) && Math.abs(entry) < 1e15;
    return whole ? Value.count((long) entry) : Value.given(BigDecimal.valueOf(entry));
  }

  static String text(double entry) {
    return Double.isInfinite(entry) ? "∞" : Digits.given(BigDecimal.valueOf(entry));
  }

  private static void addRun(String flag, String first, String rest, List<Double> numbers) {
    String[] lastAndStep = rest.split(":", 2);
    BigDecimal next = number(flag, first);
    BigDecimal last = number(flag, lastAndStep[0]);
    BigDecimal step = lastAndStep.length == 1 ? BigDecimal.ONE : number(flag, lastAndStep[1]);
    Refusal.unless(
        step.signum() > 0 && next.compareTo(last) <= 0,
        flag + ": the run " + Names.quote(first + ".." + rest) + " does not rise",
        "Write FIRST..LAST or FIRST..LAST:STEP, with a positive step.");
    for (; next.compareTo(last) <= 0 && numbers.size() <= LONGEST; next = next.add(step)) {
      numbers.add(next.doubleValue());
    }
  }

  private static BigDecimal number(String flag, String text) {
    try {
      return Converters.parse(text);
    } catch (NumberFormatException e) {
      throw new Refusal(
          flag + ": " + Names.quote(text) + " is not a number",
          "Write numbers and runs, as in 1..10,15..30:5,60,inf.");
    }
  }
}
