package dev.tailwise.data.workbook;

import static dev.tailwise.data.Read.assertRefused;
import static dev.tailwise.data.Read.file;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XlsTest {
  @Test
  void anXlsWorkbookFollowsTheRulesOfXlsx() throws IOException {
    Reading reading = Reading.of(workbook(), null);
    assertThat(reading.lines())
        .containsExactly(
            "g|y", "2026-03-01|0.333333333333333|text||#DIV/0!|TRUE", "2026-03-01|4.17");
    assertThat(reading.warnings())
        .contains("hidden", "row 3", "\"#DIV/0!\"", "E2")
        .doesNotContain("Notes");
    assertThat(Reading.of(workbook(), "notes").lines()).containsExactly("note");
  }

  @Test
  void placeholdersAreJudgedByColumnAndSummariesAreLeftOut() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      HSSFSheet sheet = book.createSheet();
      sheet.createRow(0).createCell(0).setCellValue("x");
      sheet.getRow(0).createCell(1).setCellValue("y");
      for (int i = 1; i <= 3; i++) {
        sheet.createRow(i).createCell(0).setCellValue(i * i);
        sheet.getRow(i).createCell(1).setCellFormula("A" + (i + 1) + "*2");
      }
      sheet.createRow(4).createCell(0).setCellFormula("SUM(A2:A4)");
      sheet.getRow(4).getCell(0).setCellValue(14);
      book.write(bytes);
    }
    assertThat(file(bytes.toByteArray()).sample("x").summary().count()).isEqualTo(3);
    assertRefused(() -> file(bytes.toByteArray()).sample("y"), "never calculated");
  }

  @Test
  void aPasswordIsNamed() throws IOException {
    byte[] locked;
    Biff8EncryptionKey.setCurrentUserPassword("secret");
    try {
      locked = workbook();
    } finally {
      Biff8EncryptionKey.setCurrentUserPassword(null);
    }
    assertRefused(file(locked)::columns, "password");
  }

  @ParameterizedTest
  @CsvSource({
    "EncryptedPackage, password",
    "Book, Excel 95",
    "WordDocument, Word",
    "Workbook, damaged"
  })
  void anotherOfficeFileIsNamed(String stream, String name) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (POIFSFileSystem container = new POIFSFileSystem()) {
      container.createDocument(new ByteArrayInputStream(new byte[64]), stream);
      container.writeFilesystem(bytes);
    }
    assertRefused(file(bytes.toByteArray())::columns, name);
  }

  private static byte[] workbook() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      book.createSheet("Notes").createRow(0).createCell(0).setCellValue("note");
      book.setSheetHidden(0, true);
      HSSFSheet sheet = book.createSheet("Data");
      HSSFRow header = sheet.createRow(0);
      header.createCell(0).setCellValue("g");
      header.createCell(1).setCellValue("y");
      HSSFCellStyle date = book.createCellStyle();
      date.setDataFormat(book.createDataFormat().getFormat("dd.mm.yyyy"));
      HSSFRow first = sheet.createRow(1);
      first.createCell(0).setCellValue(46082);
      first.getCell(0).setCellStyle(date);
      for (String formula : List.of("1/3", "\"text\"", "\"\"", "1/0", "1<2")) {
        first.createCell(first.getLastCellNum()).setCellFormula(formula);
      }
      HSSFRow second = sheet.createRow(2);
      second.createCell(1).setCellValue(4.17);
      second.setZeroHeight(true);
      sheet.addMergedRegion(CellRangeAddress.valueOf("A2:A3"));
      book.getCreationHelper().createFormulaEvaluator().evaluateAll();
      book.write(bytes);
    }
    return bytes.toByteArray();
  }
}
