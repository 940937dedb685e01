package dev.tailwise.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  @Test
  void aSheetIsReadWithItsDatesAndTheNumbersThatWereTyped(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("book.xlsx"), workbook());
    Run run = Run.of("anova", file.toString(), "--sheet", "data", "--format", "json");
    assertThat(run.json().findValuesAsText("group"))
        .containsExactly("2026-03-01", "2026-03-02 14:30");
    run.assertNumber("/groups/0/mean", 2.702, 0).assertNumber("/groups/1/mean", 3, 0);
    assertThat(Run.withInput(workbook(), "anova", "-", "--sheet", "2", "--format", "json").out())
        .isEqualTo(run.out());
  }

  @Test
  void aWorkbookNeedsNoStyles() throws IOException {
    String types = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='"
                    + types
                    + "sheet.main+xml'/></Types>",
            "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='S' sheetId='1' r:id='a'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='sheet.xml'/></Relationships>",
            "xl/sheet.xml",
                "<worksheet><sheetData><row r='1'><c r='A1' t='inlineStr'><is><t>x</t></is></c></row><row r='2'><c r='A2'><v>1</v></c></row><row r='3'><c r='A3'><v>4</v></c></row></sheetData></worksheet>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    Run.withInput(bytes.toByteArray(), "ttest", "-", "--format", "json")
        .assertNumber("/estimate", 2.5, 0);
  }

  @Test
  void theSheetsAreOffered() throws IOException {
    Run.withInput(workbook(), "anova", "-", "--sheet", "Dat").assertRefused("\"Data\"");
    assertThat(Run.withInput(workbook(), "ttest", "-").out())
        .contains("Read the sheet \"Notes\"", "\"Data\"");
  }

  @Test
  void aDamagedOrEndlessWorkbookIsRefused() throws IOException {
    Run.withInput(Arrays.copyOf(workbook(), 500), "anova", "-").assertRefused("damaged");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (int i = 0; i < 65; i++) {
        zip.write(new byte[1 << 20]);
      }
    }
    Run.withInput(bytes.toByteArray(), "anova", "-").assertRefused("unpacks to more than");
  }

  private static byte[] workbook() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
      Worksheet notes = book.newWorksheet("Notes");
      notes.value(0, 0, "x");
      notes.value(1, 0, 1);
      notes.value(2, 0, 2);
      Worksheet data = book.newWorksheet("Data");
      data.value(0, 0, "Trial 7");
      data.value(2, 0, "day");
      data.value(2, 1, "x");
      for (int row = 3; row <= 6; row++) {
        data.value(
            row,
            0,
            row <= 4 ? LocalDateTime.of(2026, 3, 1, 0, 0) : LocalDateTime.of(2026, 3, 2, 14, 30));
        data.style(row, 0).format("dd/mm/yyyy hh:mm").set();
      }
      data.value(3, 1, new BigDecimal("4.1699999999999999"));
      data.value(4, 1, 1.234);
      data.value(5, 1, "2,5");
      data.value(6, 1, 3.5);
    }
    return bytes.toByteArray();
  }
}
