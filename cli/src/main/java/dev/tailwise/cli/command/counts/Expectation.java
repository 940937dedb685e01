package dev.tailwise.cli.command.counts;

import dev.tailwise.cli.command.option.Converters;
import dev.tailwise.data.table.Header;
import dev.tailwise.data.table.NameList;
import dev.tailwise.inference.counts.GoodnessOfFit;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.summary.Counts;
import dev.tailwise.text.CellText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The argument of {@code --expected}: numbers in order, numbers by name, or a column's name. */
final class Expectation {
  private static final Pattern NUMBER =
      Pattern.compile("[-+−]?[0-9.]+([eE][-+]?[0-9]+)?(%|/[0-9.]+)?");

  private final String text;
  private final List<String> items;

  Expectation(String text) {
    this.text = text;
    this.items =
        (text.contains("=")
                ? NameList.splitAssignments(text).stream()
                : Stream.of(text.split(text.contains(",") ? "," : ":", -1)))
            .map(String::strip)
            .toList();
  }

  boolean isByName() {
    return text.contains("=");
  }

  /** Returns the column that the argument names, unless it holds the values itself. */
  @Nullable Column column(Header header) {
    return !isByName() && items.size() == 1 && !NUMBER.matcher(items.get(0)).matches()
        ? header.find(text)
        : null;
  }

  GoodnessOfFit applyTo(GoodnessOfFit test) {
    if (!isByName()) {
      return test.withExpected(items.stream().map(Expectation::number).toArray(BigDecimal[]::new));
    }
    Map<String, BigDecimal> named = new LinkedHashMap<>();
    for (String item : items) {
      int equals = item.lastIndexOf('=');
      Refusal.unless(
          equals > 0,
          "--expected names some categories, but not " + Names.quote(item),
          "Write each as NAME=VALUE.");
      String name = CellText.canonical(item.substring(0, equals));
      Refusal.unless(
          named.put(name, number(item.substring(equals + 1).strip())) == null,
          "--expected names " + Names.quote(name) + " twice",
          "");
    }
    return test.withExpected(named);
  }

  /** Returns counts that were typed without labels, under the names that stand here in order. */
  Counts label(long[] observed) {
    if (!isByName()) {
      return Counts.of(observed);
    }
    Refusal.unless(
        items.size() == observed.length,
        "there are " + observed.length + " observed counts, but " + items.size() + " expected",
        "");
    Counts counts = Counts.empty();
    for (int i = 0; i < observed.length; i++) {
      counts.add(
          CellText.canonical(items.get(i).substring(0, Math.max(0, items.get(i).lastIndexOf('=')))),
          observed[i]);
    }
    return counts;
  }

  private static BigDecimal number(String item) {
    Refusal.unless(
        NUMBER.matcher(item).matches(),
        "the expected value " + Names.quote(item) + " is not a number",
        "Write it as 9, 0.5625, 56.25% or 9/16.");
    String[] parts = item.replace("%", "/100").split("/", -1);
    BigDecimal numerator = Converters.decimalIn("--expected", parts[0]);
    BigDecimal denominator =
        parts.length == 1 ? BigDecimal.ONE : Converters.decimalIn("--expected", parts[1]);
    Refusal.unless(denominator.signum() != 0, "the expected value " + item + " divides by 0", "");
    return parts.length == 1 ? numerator : numerator.divide(denominator, new MathContext(50));
  }
}
