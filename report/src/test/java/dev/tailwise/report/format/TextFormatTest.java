package dev.tailwise.report.format;

import static dev.tailwise.report.format.Written.as;
import static dev.tailwise.report.format.Written.column;
import static dev.tailwise.report.format.Written.probability;
import static dev.tailwise.report.format.Written.range;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFormatTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "3.14159, 3.142",
    "-0.00123456, -0.001235",
    "123456.7, 123457",
    "1.23456e-9, 1.235e-9",
    "1.23456e12, 1.235e12",
    "-Infinity, -∞"
  })
  void aNumberHasAtLeastFourDigits(double value, String expected) {
    assertThat(cells(column(Value.number(value)))).containsExactly(expected);
  }

  @Test
  void aColumnSharesItsDecimals() {
    assertThat(cells(column(Value.number(1.88317), Value.number(0.388595), Value.number(0))))
        .containsExactly("1.8832", "0.3886", "0.0000");
  }

  @Test
  void aLargeNumberGainsAtMostFourDigitsFromItsColumn() {
    assertThat(cells(column(Value.number(1234.56789012), Value.number(0.00123456))))
        .containsExactly("1234.5679", "0.001235");
  }

  @Test
  void smallNumbersOfAColumnAllHaveExponentsOnceOneDoes() {
    assertThat(cells(column(Value.number(1.5e-9), Value.number(2.5e-5))))
        .containsExactly("1.500e-9", "2.500e-5");
  }

  @Test
  void aLargeMeanShowsTheDigitsThatVary() {
    Value mean = Value.resolved(new BigDecimal("1766000000000000148.04"), new BigDecimal("25"));
    assertThat(cells(column(mean))).containsExactly("1766000000000000148.0");
  }

  @Test
  void aProbabilityNeverRoundsToTheLevel() {
    assertThat(
            cells(
                column(probability(0.049996), probability(0.050004), probability(0.12345))
                    .withLevel(0.05)))
        .containsExactly("0.049996", "0.050004", "0.123");
  }

  @Test
  void aShareReadsAsNoneOrAllOnlyIfItIs() {
    assertThat(cells(column(Value.percent(0.99996), Value.percent(0.00002), Value.percent(1))))
        .containsExactly("99.996%", "0.002%", "100.0%");
  }

  @Test
  void absentValuesAreBlankAndOpenEndsInfinite() {
    assertThat(
            cells(
                column(
                    Value.EMPTY,
                    Value.NO_INTERVAL,
                    range(1.5, Double.POSITIVE_INFINITY),
                    Value.flag(false))))
        .containsExactly("", "", "1.500 to ∞", "no");
  }

  @ParameterizedTest
  @CsvSource({
    "abcd, 4",
    "温度, 4",
    "한글, 4",
    "ＡＢ, 4",
    "😀, 2",
    "e\u0301te\u0301, 3",
    "a\u200db, 2",
    "αβγ, 3"
  })
  void textAlignsLeftByItsWidthOnATerminalAndNumbersRight(String name, int cells) {
    Table<String> table =
        Table.of("rows", List.of(name, "longest"))
            .column("name", "Name", Value::text)
            .column("n", "n", row -> Value.count(row.equals(name) ? 5 : 100));
    assertThat(as(Format.TEXT, Document.titled("Title").table(table)).lines())
        .endsWith("Name       n", name + " ".repeat(11 - cells) + "5", "longest  100");
  }

  @Test
  void aVeryLongCellDoesNotWidenEveryRow() {
    Table<String> table =
        Table.of("rows", List.of("x".repeat(500), "short"))
            .column("name", "Name", Value::text)
            .column("n", "n", row -> Value.count(1));
    assertThat(as(Format.TEXT, Document.titled("Title").table(table)).lines())
        .endsWith("x".repeat(500) + "  1", "short" + " ".repeat(77) + "1");
  }

  @Test
  void fieldsAlignAndWarningsComeBeforeNotes() {
    Document report =
        Document.titled("Title")
            .field("n", "Rows", Value.count(30))
            .field("mean", "Mean weight", Value.number(5.073))
            .note("Aside.")
            .warning("Doubt.");
    assertThat(as(Format.TEXT, report).lines())
        .containsSubsequence(
            "Title", "Rows         30", "Mean weight  5.073", "Warning: Doubt.", "Aside.");
  }

  /** Returns the lines after the column's heading. */
  private static List<String> cells(Document report) {
    return as(Format.TEXT, report)
        .lines()
        .map(String::strip)
        .dropWhile(line -> !line.equals("X"))
        .skip(1)
        .toList();
  }
}
