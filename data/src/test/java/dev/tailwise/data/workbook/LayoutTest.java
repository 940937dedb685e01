package dev.tailwise.data.workbook;

import static dev.tailwise.data.Read.file;
import static dev.tailwise.data.Read.mean;
import static dev.tailwise.data.workbook.Book.data;
import static dev.tailwise.data.workbook.Book.merged;
import static dev.tailwise.data.workbook.Book.row;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class LayoutTest {
  @Test
  void aMergedLabelReachesEachOfItsRowsAndNoOther() throws IOException {
    Reading reading =
        read(data(row("g", "y"), row("a", 1), row(null, 2), row(null, 3)) + merged("A2:A3"));
    assertThat(reading.lines()).containsExactly("g|y", "a|1", "a|2", "|3");
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void aMergedNumberIsRepeatedWithAWarning() throws IOException {
    Reading reading = read(data(row("dose", "y"), row(10, 1), row(null, 2)) + merged("A2:A3"));
    assertThat(reading.lines()).containsExactly("dose|y", "10|1", "10|2");
    assertThat(reading.warnings()).contains("A2:A3");
  }

  @Test
  void onlyALabelInARowOfDataSpreadsSideways() throws IOException {
    String rows =
        data(row("Trial"), row("g", "h", "x", "y"), row("a", "b", 1, 2), row("none", null, 3));
    assertThat(read(rows + merged("A1:D1", "A4:B4", "C4:D4")).lines())
        .containsExactly("Trial", "g|h|x|y", "a|b|1|2", "none|none|3");
  }

  @Test
  void aTallRowIsReadOnce() throws IOException {
    assertThat(read(data(row("g", "y"), row(), row("a", 1)) + merged("A1:A2", "B1:B2")).lines())
        .containsExactly("g|y", "a|1");
  }

  @Test
  void aHeaderOfTwoRowsNamesEveryColumn() throws IOException {
    String rows =
        data(
            row("g", "Weight", null, "Height"),
            row(null, "pre", "post", "pre", "late"),
            row("a", 1, 2, 3, 4),
            row("b", 2, 4, 5, 9));
    Book book = new Book().sheet("name='S'", rows + merged("A1:A2", "B1:C1", "D1:E1"));
    assertThat(book.read().lines()).element(1).isEqualTo("g|Weight pre|post|Height pre|late");
    assertThat(mean(file(book.bytes()), "Height pre")).isEqualTo(4);
  }

  @Test
  void aHeadingOverTwoColumnsOfDataNamesBoth() throws IOException {
    assertThat(read(data(row("g", "y"), row("a", 1, 2)) + merged("B1:C1")).lines())
        .containsExactly("g|y|y", "a|1|2");
    assertThat(
            read(data(row("g", null, "y"), row("a", null, 2)) + merged("A1:B1", "A2:B2")).lines())
        .containsExactly("g||y", "a||2");
  }

  @Test
  void hiddenRowsHiddenColumnsAndErrorsAreWarnedOf() throws IOException {
    String hidden = row("<c t='e'><v>#REF!</v></c>", 2).replace("<row>", "<row hidden='true'>");
    Reading reading =
        read(
            "<cols><col min='2' max='16384' hidden='1'/></cols>"
                + data(row("g", "y"), hidden, hidden, "<row hidden='1'/>"));
    assertThat(reading.lines()).hasSize(3);
    assertThat(reading.warnings())
        .contains("hidden", "row 2 and 1 more", ": \"B\".", "\"#REF!\"", "A2 and 1 more");
  }

  private static Reading read(String sheet) throws IOException {
    return new Book().sheet("name='S'", sheet).read();
  }
}
