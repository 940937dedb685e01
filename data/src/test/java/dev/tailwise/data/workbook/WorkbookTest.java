package dev.tailwise.data.workbook;

import static dev.tailwise.data.Read.assertRefused;
import static dev.tailwise.data.Read.file;
import static dev.tailwise.data.Read.values;
import static dev.tailwise.data.Read.warnings;
import static dev.tailwise.data.workbook.Book.data;
import static dev.tailwise.data.workbook.Book.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.data.DataFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  @Test
  void aSheetIsReadWithItsDatesAndTheNumbersThatWereTyped(@TempDir Path folder) throws IOException {
    Path path = Files.write(folder.resolve("book.xlsx"), twoSheets());
    String expected = "{2026-03-01=[4.17, 1.234], 2026-03-02 12:00=[2.5, 3.5]}";
    assertThat(values(DataFile.of(path).withSheet("data").groups("x", "day"))).isEqualTo(expected);
    assertThat(values(file(twoSheets()).withSheet("2").groups("x", "day"))).isEqualTo(expected);
  }

  @Test
  void theSheetsAreOffered() throws IOException {
    assertRefused(file(twoSheets()).withSheet("Dat")::columns, "\"Data\"");
    assertThat(warnings(file(twoSheets()), f -> f.sample("x")))
        .contains("Read the sheet \"Notes\"", "\"Data\"");
    refuses(new Book().sheet("name='Raw' state='hidden'", data(row(1))), "hidden one: \"Raw\"");
  }

  @Test
  void partsAreFoundByTheirLinksInAnyNamespace() throws IOException {
    String strict = "http://purl.oclc.org/ooxml/";
    String link =
        "<Relationship Type='" + strict + "officeDocument/relationships/%s' Id='%s' Target='%s'/>";
    byte[] book =
        Book.zip(
            Map.of(
                "_rels/.rels",
                    "<Relationships>"
                        + link.formatted("officeDocument", "a", "/b/main.xml")
                        + "</Relationships>",
                "b/main.xml",
                    "<workbook xmlns:r='"
                        + strict
                        + "'><sheets><sheet name='S' r:id='a'/></sheets></workbook>",
                "b/_rels/main.xml.rels",
                    "<Relationships>"
                        + link.formatted("worksheet", "a", "../One.xml")
                        + link.formatted("sharedStrings", "b", "texts.xml")
                        + "</Relationships>",
                "b/texts.xml", "<sst><si><t/></si><si><t>a_x0009_b</t></si></sst>",
                "one.xml",
                    "<x:worksheet xmlns:x='"
                        + strict
                        + "spreadsheetml/main'><x:sheetData><x:row r='4'><x:c r='C4' t='s'><x:v>1</x:v></x:c></x:row></x:sheetData></x:worksheet>"));
    assertThat(Reading.of(book, null).lines()).containsExactly("||a\tb");
  }

  @Test
  void aFormulaThatWasNeverCalculatedIsRefusedWhereItIsUsed() throws IOException {
    byte[] book = Book.of(row("x", "y"), row(1, 2), row(3, "<c><f>A3*2</f></c>")).bytes();
    assertRefused(() -> file(book).sample("y"), "line 3", "never calculated");
    assertRefused(() -> file(book).groups("x", "y"), "Recalculate");
    assertThat(warnings(file(book), f -> f.sample("x"))).contains("never calculated", "B3");
  }

  @Test
  void aTextThatSpeaksOfSuchAFormulaIsALabel() throws IOException {
    String label = "=B1 (never calculated)";
    byte[] book = Book.of(row("g", "y"), row(label, 1), row("b", 2)).bytes();
    assertThat(file(book).counts("g").labels()).containsExactly(label, "b");
  }

  @Test
  @Timeout(30)
  void manyArrayFormulasAndMergedCellsTakeLinearTime() throws IOException {
    StringBuilder rows = new StringBuilder();
    String[] ranges = new String[100_000];
    for (int i = 0; i < ranges.length; i++) {
      int first = 2 * i + 1;
      ranges[i] = "A" + first + ":A" + (first + 1);
      rows.append(
              row(
                  "a",
                  "<c><f t='array' ref='B" + first + ":B" + (first + 1) + "'>C1</f><v>1</v></c>"))
          .append(row(null, 1));
    }
    Book book = new Book().sheet("name='S'", data(rows.toString()) + Book.merged(ranges));
    assertThat(book.read().lines()).hasSize(200_000).containsOnly("a|1");
  }

  @Test
  void aDamagedWorkbookIsRefused() throws IOException {
    assertRefused(file(Arrays.copyOf(twoSheets(), 500))::columns, "damaged");
    refuses(Book.of(row("x"), "<row><c>"), "damaged");
    refuses(Book.of(row("<c t='s'><v>7</v></c>")), "damaged");
  }

  @Test
  void anEndlessWorkbookIsRefused() throws IOException {
    refuses(
        Book.of(row(1)).part("xl/sharedStrings.xml", " ".repeat(65 << 20)), "unpacks to more than");
    refuses(Book.of(row("a".repeat(1_000_001))), "longer than");
    refuses(Book.of(row("<c r='" + "A".repeat(11_000_000) + "'/>")), "longer than");
    refuses(Book.of(row("<c r='ZZZZZZZZZ1'><v>1</v></c>")), "20000 columns");
    refuses(Book.of("<a>".repeat(200) + "</a>".repeat(200)), "damaged");
  }

  @Test
  void noEntityIsFetched(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "x");
    String texts =
        "<!DOCTYPE sst [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><sst><si><t>&e;</t></si></sst>";
    refuses(Book.of(row(1)).part("xl/sharedStrings.xml", texts), "damaged");
  }

  @ParameterizedTest
  @CsvSource({
    "mimetype, application/vnd.oasis.opendocument.spreadsheet, .ods",
    "xl/workbook.bin, '', .xlsb",
    "word/document.xml, '', Word",
    "trial.csv, '', zip archive of \"trial.csv\""
  })
  void anotherZipFileIsNamed(String part, String content, String name) throws IOException {
    assertRefused(file(Book.zip(Map.of(part, content)))::columns, name);
  }

  private static void refuses(Book book, String words) throws IOException {
    DataFile file = file(book.bytes());
    assertRefused(() -> file.counts("1"), words);
  }

  private static byte[] twoSheets() throws IOException {
    String first = "<c s='1'><v>46082</v></c>";
    String second = "<c s='1'><v>46083.5</v></c>";
    return new Book()
        .sheet("name='Notes'", data(row("x"), row(1), row(2)))
        .sheet(
            "name='Data'",
            data(
                row("Trial 7"),
                row(),
                row("day", "x"),
                row(first, new BigDecimal("4.1699999999999999")),
                row(first, 1.234),
                row(second, "2,5"),
                row(second, 3.5)))
        .format("dd/mm/yyyy hh:mm")
        .bytes();
  }
}
