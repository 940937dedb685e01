package dev.tailwise.data.workbook;

import java.io.IOException;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * A first pass over an .xlsx sheet, which lists its merged cells only after its rows.
 *
 * @param onlyZeroResults whether no formula has a result other than 0, which is what XlsxWriter
 *     stores in place of one
 */
record XlsxSurvey(SheetLayout layout, boolean onlyZeroResults) {
  static XlsxSurvey of(String file, Xml xml) throws IOException {
    SheetLayout layout = new SheetLayout();
    boolean onlyZeros = true;
    boolean inFormulaCell = false;
    while (xml.next()) {
      if (xml.is("c") || xml.is("f")) {
        inFormulaCell = xml.is("f");
      } else if (xml.is("v")) {
        if (inFormulaCell && onlyZeros) {
          String result = xml.text();
          onlyZeros = result.isEmpty() || result.equals("0");
        }
      } else if (xml.is("mergeCell")) {
        CellRangeAddress range = CellRangeAddress.valueOf(xml.attribute("ref"));
        if (range.getFirstRow() >= 0 && range.getFirstColumn() >= 0) {
          layout.merge(file, range);
        }
      } else if (xml.is("col") && xml.isTrue("hidden")) {
        int first = Math.max(xml.number("min", 1), 1);
        layout.hideColumns(first - 1, Math.max(xml.number("max", first), first) - 1);
      }
    }
    return new XlsxSurvey(layout, onlyZeros);
  }
}
