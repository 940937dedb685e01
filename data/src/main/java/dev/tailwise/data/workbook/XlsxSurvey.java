package dev.tailwise.data.workbook;

import dev.tailwise.data.text.Limits;
import java.io.IOException;
import java.util.BitSet;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * A first pass over an .xlsx sheet, which lists its merged cells only after its rows.
 *
 * @param calculated the columns in which some formula has a result other than 0, which is what
 *     XlsxWriter stores in place of one
 */
record XlsxSurvey(SheetLayout layout, BitSet calculated) {
  static XlsxSurvey of(String file, Xml xml) throws IOException {
    SheetLayout layout = new SheetLayout();
    BitSet calculated = new BitSet();
    BitSet arrays = new BitSet();
    int column = -1;
    boolean inFormulaCell = false;
    while (xml.next()) {
      if (xml.is("row")) {
        column = -1;
      } else if (xml.is("c")) {
        column = XlsxRows.column(xml.attribute("r"), Math.min(column + 1, Limits.COLUMNS));
        inFormulaCell = arrays.get(column);
      } else if (xml.is("f") && column >= 0) {
        if (xml.attribute("t").equals("array")) {
          String range = xml.attribute("ref");
          int last = XlsxRows.column(range.substring(range.indexOf(':') + 1), column);
          arrays.set(column, Math.max(column, last) + 1);
        }
        inFormulaCell = true;
      } else if (xml.is("v")) {
        if (inFormulaCell && !calculated.get(column)) {
          String result = xml.text();
          calculated.set(column, !result.isEmpty() && !result.equals("0"));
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
    return new XlsxSurvey(layout, calculated);
  }
}
