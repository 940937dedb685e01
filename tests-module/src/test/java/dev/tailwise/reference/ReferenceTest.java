package dev.tailwise.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.inference.PValue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * Holds every number of every result to the tables that the scripts in src/test/r write. Each case
 * runs twice: on doubles, and on decimals.
 */
class ReferenceTest {
  private static final List<ReferenceCase> CASES = ReferenceCase.readAll();

  /** What R's rounding may leave of a true 0. It is not allowed for in a p-value. */
  private static final double NOISE = 1e-12;

  /** The accessors that each case has read, by its place, so that it need not run again. */
  private static final Map<String, Set<String>> READ = new ConcurrentHashMap<>();

  @ParameterizedTest(name = "{0}")
  @FieldSource("CASES")
  void theResultAgreesWithR(ReferenceCase reference) {
    assertThat(reference.rows()).isNotEmpty();
    assertThat(disagreements(reference)).as("%s", reference).isEmpty();
  }

  @Test
  @Tag("completeness")
  void everyNumericAccessorHasARow() {
    Set<String> unread = Library.numericAccessors();
    assertThat(unread).contains("TTestResult.cohenD", "Mauchly.pValue", "ChartPoint.statistic");
    for (ReferenceCase reference : CASES) {
      if (!READ.containsKey(reference.place())) {
        disagreements(reference);
      }
      unread.removeAll(READ.get(reference.place()));
    }
    assertThat(unread).as("accessors that need a row from a script in src/test/r").isEmpty();
  }

  private static List<String> disagreements(ReferenceCase reference) {
    List<String> all = new ArrayList<>();
    Set<String> read = new HashSet<>();
    for (Overloads overloads : Overloads.values()) {
      ResultReader reader = new ResultReader(overloads);
      all.addAll(disagreements(reference, overloads, reader));
      read.addAll(reader.used());
    }
    READ.put(reference.place(), read);
    return all;
  }

  private static List<String> disagreements(
      ReferenceCase reference, Overloads overloads, ResultReader reader) {
    Object result = new Expression(reference.call(), reference.data(), overloads).values().get(0);
    List<String> disagreements = new ArrayList<>();
    for (ReferenceCase.Row row : reference.rows()) {
      List<Object> expected = new Expression(row.expected(), reference.data(), overloads).values();
      List<Object> actual =
          reader.read(result, new Expression(row.path(), reference.data(), overloads).path());
      if (actual.size() != expected.size()
          || !IntStream.range(0, actual.size())
              .allMatch(i -> agrees(actual.get(i), expected.get(i), row.tolerance()))) {
        List<Object> shown =
            actual.stream().map(item -> item instanceof PValue p ? p.value() : item).toList();
        disagreements.add(
            row.path() + " on " + overloads + " is " + shown + ", but R has " + expected);
      }
    }
    return disagreements;
  }

  private static boolean agrees(Object actual, Object expected, double tolerance) {
    if (!(expected instanceof BigDecimal decimal)) {
      return actual.toString().equals(expected);
    }
    double number = decimal.doubleValue();
    if (actual instanceof PValue p) {
      return Math.abs(p.value() - number) <= tolerance * number
          && Math.abs(Math.exp(p.log()) - number) <= tolerance * number;
    }
    return actual instanceof Number value
        && Math.abs(value.doubleValue() - number) <= tolerance * Math.abs(number) + NOISE;
  }
}
