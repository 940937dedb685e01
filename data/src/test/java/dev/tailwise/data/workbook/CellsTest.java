package dev.tailwise.data.workbook;

import static dev.tailwise.data.workbook.Book.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.data.Read;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c><v>4.1699999999999999</v></c>                          | 4.17
          <c><v>4.169999999999999928946</v></c>                     | 4.17
          <c><v>1E-3</v></c>                                        | 0.001
          <c><v>1.5E+30</v></c>                                     | 1.5e30
          <c><v>4.645573736774593E+18</v></c>                       | 4645573736774593000
          <c><v>1700000000.123456</v></c>                           | 1700000000.123456
          <c><v>12345678901234567891</v></c>                        | 12345678901234567891
          <c><v>0.30000000000000004</v></c>                         | 0.3
          <c><f>0.1+0.2</f><v>0.30000000000000004</v></c>           | 0.3
          <c><f t='shared' si='9'/><v>0.66666666666666663</v></c>   | 0.666666666666667
          <c><f t='shared' si='0' ref='A1:A9'>DAYS360(B1,C1)</f><v>7</v></c> | 7
          <c t='str'><f>""</f><v></v></c>                           | ``
          <c t='str'><f>B1</f><v>a_x000D_b_x005F_x000D_</v></c>     | `a\rb_x000D_`
          <c><f>B1*2</f><v/></c>                                    | =B1*2 (never calculated)
          <c t='str'><f>B1</f></c>                                  | =B1 (never calculated)
          <c t='b'><v>1</v></c>                                     | TRUE
          <c t='e'><f>1/0</f><v>#DIV/0!</v></c>                     | #DIV/0!
          <c t='d'><v>2026-03-01T00:00:00Z</v></c>                  | 2026-03-01
          <c t='d'><v>2026-03-01T14:29:59.99999979</v></c>          | 2026-03-01 14:30
          <c t='d'><v>14:30:05</v></c>                              | 14:30:05
          <c t='d'><v>PT48H</v></c>                                 | 48:00
          <c t='inlineStr'><is><r><t>a </t></r><r><t>&amp; b</t></r><rPh><t>c</t></rPh></is></c> | a & b
          """)
  void aCellIsWhatItsAuthorSees(String cell, String text) throws IOException {
    assertThat(Book.of(row(cell, "end")).read().lines()).containsExactly(text + "|end");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          14                   | 46082              | 2026-03-01
          14                   | 59                 | 1900-02-28
          14                   | -1                 | 1899-12-29
          14                   | 1e10               | 10000000000
          31                   | 46082              | 2026-03-01
          22                   | 46082.604166666664 | 2026-03-01 14:30
          22                   | 46082.9999999999   | 2026-03-02
          d/m/yy_)             | 46082              | 2026-03-01
          [$-409]mmmm;@        | 46082              | 2026-03-01
          h:mm AM/PM           | 0.75               | 18:00
          h:mm                 | 46082.75           | 2026-03-01 18:00
          h:mm                 | 1.25               | 30:00
          47                   | 0.00001736111      | 00:00:01.500
          46                   | 2                  | 48:00
          [h]:mm               | -0.0625            | -01:30
          [<1]h:mm;0.0         | 0.5                | 12:00
          [<1]h:mm;0.0         | 2.5                | 2.5
          "S"000               | 7                  | 7
          0.0 "days"           | 7                  | 7
          0.0\\ \\m            | 7                  | 7
          [Red][>5]0.0;General | 7                  | 7
          0.00E+00             | 7                  | 7
          44                   | 7                  | 7
          9                    | 0.05               | 0.05
          """)
  void aFormatTellsDatesAndDurationsFromNumbers(String format, String stored, String text)
      throws IOException {
    Book book = Book.of(row("<c s='1'><v>" + stored + "</v></c>", 3)).format(format);
    assertThat(book.read().lines()).containsExactly(text + "|3");
  }

  @ParameterizedTest
  @CsvSource({"1, 2030-03-02", "true, 2030-03-02", "false, 2026-03-01"})
  void datesMayCountFrom1904(String flag, String date) throws IOException {
    Book book = Book.of(row("<c s='1'><v>46082</v></c>")).format("14");
    assertThat(book.settings("<workbookPr date1904='" + flag + "'/>").read().lines())
        .containsExactly(date);
  }

  @Test
  void everyCellOfAnArrayFormulaIsComputed() throws IOException {
    String third = "<v>0.33333333333333331</v></c>";
    Book book =
        Book.of(
            row("<c><f t='array' ref='A1:A2'>B1:B2/3</f>" + third),
            row("<c>" + third),
            row("<c>" + third));
    assertThat(book.read().lines())
        .containsExactly("0.333333333333333", "0.333333333333333", "0.3333333333333333");
  }

  @Test
  void zerosThatStandInForResultsAreNotRead() throws IOException {
    String zero = "<c><f>C1</f><v>0</v></c>";
    String awaiting = "<calcPr fullCalcOnLoad='1'/>";
    assertThat(Book.of(row(zero, 5)).settings(awaiting).read().lines())
        .containsExactly("=C1 (never calculated)|5");
    assertThat(Book.of(row(zero, 5)).read().lines()).containsExactly("0|5");
    assertThat(Book.of(row(zero, "<c><f>D1</f><v>5</v></c>")).settings(awaiting).read().lines())
        .containsExactly("=C1 (never calculated)|5");
    assertThat(
            Book.of(row(zero), row("<c><f>D1</f><v>5</v></c>")).settings(awaiting).read().lines())
        .containsExactly("0", "5");
  }

  @Test
  void aFormulaOfTheCellsAboveNeedsNoLabel() throws IOException {
    for (String result : List.of("<v>3</v>", "")) {
      String mean = "<c><f t='shared' si='0'>AVERAGE(A2:A4)</f>" + result + "</c>";
      String shared = "<c><f t='shared' si='0'/>" + result + "</c>";
      byte[] book =
          Book.of(row("a", "b"), row(1, 2), row(2, 2), row(6, 5), row(mean, shared)).bytes();
      assertThat(Read.values(Read.file(book).columnGroups("a", "b")))
          .isEqualTo("{a=[1, 2, 6], b=[2, 2, 5]}");
      assertThat(Read.warnings(Read.file(book), file -> file.sample("a")))
          .contains("Left out", "line 5")
          .doesNotContain("never");
    }
  }

  @Test
  void aShorterColumnMayCloseBesideData() throws IOException {
    String mean = "<c><f>AVERAGE($A$2:$A$3)</f><v>1.5</v></c>";
    byte[] book = Book.of(row("a", "b"), row(1, 2), row(2, 9), row(mean, 5), row(null, 7)).bytes();
    assertThat(Read.values(Read.file(book).columnGroups("a", "b")))
        .isEqualTo("{a=[1, 2], b=[2, 9, 5, 7]}");
  }

  @Test
  void aFormulaAcrossItsRowIsData() throws IOException {
    String mean = "<c><f>AVERAGE(A4:A4)</f><v>2</v></c>";
    byte[] book = Book.of(row("a", "b"), row(1, 1), row(3, 3), row(2, mean)).bytes();
    assertThat(Read.file(book).sample("b").summary().count()).isEqualTo(3);
  }

  @Test
  void aPercentFormatMakesABareBoundDoubtful() throws IOException {
    String cell = "<c s='1'><v>0.95</v></c>";
    byte[] book = Book.of(row("p"), row(cell), row(cell), row(96)).format("0.0%").bytes();
    Read.assertRefused(() -> Read.file(book).withWhere("p<98").sample("p"), "98% or 0.98");
    assertThat(Read.warnings(Read.file(book), file -> file.sample("p")))
        .contains("mixes percentages", "line 4");
  }
}
