package dev.tailwise.rows;

import static dev.tailwise.rows.RowsTest.refuses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Scan;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What records, maps and the objects in them mean as rows. */
class ObjectsTest {
  private record Box(Object x) {}

  static Stream<Arguments> numbers() {
    return Stream.of(
        arguments(4.17, "4.17"),
        arguments(4.17f, "4.17"),
        arguments(2e23, "2e23"),
        arguments(1.0e10f, "1e10"),
        arguments(2.2856919e9f, "2.285692e9"),
        arguments(Long.MAX_VALUE, "9223372036854775807"),
        arguments((short) -3, "-3"),
        arguments(BigInteger.TEN.pow(30).add(BigInteger.ONE), "1000000000000000000000000000001"),
        arguments(new BigDecimal("1000000000000.0000000001"), "1000000000000.0000000001"),
        arguments(Optional.of(0.1), "0.1"),
        arguments(OptionalDouble.of(0.1), "0.1"),
        arguments(OptionalInt.of(7), "7"),
        arguments(OptionalLong.of(7), "7"),
        arguments(" 4.170 ", "4.17"));
  }

  @ParameterizedTest
  @MethodSource("numbers")
  void aNumberIsTheDecimalThatWasWritten(Object value, BigDecimal decimal) {
    assertThat(boxes(value).sample("x").summary().sum()).isEqualByComparingTo(decimal);
  }

  @Test
  void nullNanBlankAndEmptyAreMissingAsNumbersAndAsLabels() {
    Rows rows =
        boxes(
            null,
            Double.NaN,
            Float.NaN,
            " ",
            Optional.empty(),
            OptionalDouble.empty(),
            OptionalInt.empty(),
            OptionalLong.empty(),
            5);
    assertThat(rows.sample("x").count()).isEqualTo(1);
    assertThat(rows.counts("x").labels()).containsExactly("5");
  }

  @Test
  void aLabelIsItsTextAndEqualNumbersAreOneLabel() {
    Rows rows =
        boxes(
            DayOfWeek.MONDAY,
            true,
            LocalDate.of(2026, 3, 1),
            'c',
            " c",
            1,
            1.0,
            new BigDecimal("1.00"),
            0.5f);
    assertThat(rows.counts("x").labels())
        .containsExactly("MONDAY", "true", "2026-03-01", "c", "1", "0.5");
  }

  @Test
  void aCellThatCannotBeUsedIsRefusedWithItsRowAndColumn() {
    refuses(
        () -> boxes(1, "n.d.").sample("x"),
        "the record Box, row 2, column \"x\": \"n.d.\" is not a number");
    refuses(() -> boxes(true).sample("x"), "\"true\" is not a number");
    refuses(() -> boxes(1, 2, Float.NEGATIVE_INFINITY).sample("x"), "row 3", "infinite");
    refuses(() -> boxes(new BigDecimal("1e999999999")).counts("x"), "row 1", "1.79e308");
    refuses(() -> boxes("1".repeat(3000)).sample("x"), "row 1", "1000 digits");
    refuses(() -> boxes("a", new byte[1]).counts("x"), "row 2", "byte[] has no text");
  }

  @Test
  void rowsMustExistAndBeOfOneClass() {
    record Other(int x) {}
    refuses(Rows.of(List.<Box>of())::columns, "there are no rows");
    refuses(
        () -> Rows.of(List.<Record>of(new Box(1), new Other(2))).sample("x"),
        "row 2 is a ",
        "Other");
    refuses(() -> Rows.of(Arrays.asList(new Box(1), null)).sample("x"), "row 2 is null");
    refuses(Rows.ofMaps(List.of(Collections.singletonMap(null, 1)))::columns, "the key null");
  }

  @Test
  void whatARecordThrowsIsPassedOn() {
    record Broken(int x) {
      @Override
      public int x() {
        throw new IllegalStateException("not ready");
      }
    }
    assertThatIllegalStateException()
        .isThrownBy(() -> Rows.of(List.of(new Broken(1))).sample("x"))
        .withMessage("not ready");
  }

  @Test
  void anIterationIsMadeOnceAndLosesNoRow() {
    Iterable<Box> once = IntStream.rangeClosed(1, 1000).mapToObj(Box::new)::iterator;
    assertThat(Rows.of(once).sample("x").summary().sum()).isEqualByComparingTo("500500");
  }

  @Test
  void aKeyMayFirstAppearInTheLastOfACollectionsMaps() {
    List<Map<String, Integer>> maps = new ArrayList<>(Collections.nCopies(1000, Map.of("a", 1)));
    maps.add(Map.of("b", 2));
    assertThat(Rows.ofMaps(maps).columns()).containsExactly("a", "b");
    assertThat(Rows.ofMaps(maps).sample("b").count()).isEqualTo(1);
  }

  @Test
  void aColumnIsNumericByItsTypeOrElseByItsValues() {
    record Mixed(int a, Double b, Optional<Long> c, Object d, String e, boolean f, char g) {}
    try (Scan scan =
        Scan.of(Rows.of(List.of(new Mixed(1, null, Optional.empty(), 2.5, "3", true, '4'))))) {
      assertThat(scan.header().columns())
          .filteredOn(Column::numeric)
          .map(Column::name)
          .containsExactly("a", "b", "c", "d");
    }
    try (Scan scan = Scan.of(Rows.ofMaps(List.of(Map.of("x", "n.d.", "y", "1"), Map.of("x", 1))))) {
      assertThat(scan.header().columns())
          .filteredOn(Column::numeric)
          .map(Column::name)
          .containsExactly("x");
    }
  }

  private static Rows boxes(Object... values) {
    return Rows.of(Stream.of(values).map(Box::new).toList());
  }
}
