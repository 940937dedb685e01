package dev.tailwise.data.workbook;

import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.util.CellReference;

/** Tells a formula that summarises its own column, such as AVERAGE(B2:B7) in B9. */
final class SummaryFormulas {
  private static final Pattern FUNCTION =
      Pattern.compile(
          "\\b(AVERAGE|GEOMEAN|MEDIAN|SUM|SUBTOTAL|COUNT|STDEV|VAR|MIN|MAX)[A-Z.]{0,3}\\(");

  /** A cell or a range on the formula's own sheet. */
  private static final Pattern REFERENCE =
      Pattern.compile("(?<![!:\\w])([A-Z]{1,3})\\d{1,7}(?::\\1(\\d{1,7}))?(?![\\w(:])");

  /** A column of an Excel table, as its row of totals refers to it. */
  private static final Pattern TABLE_TOTAL =
      Pattern.compile("SUBTOTAL\\(\\d+, ?\\w*\\[[^\\[\\]@]+\\]\\)");

  private static final int LONGEST = 200;

  private SummaryFormulas() {}

  /** Takes a formula and its cell's place, from 0. */
  static boolean isSummary(String written, int row, int column) {
    if (written.length() > LONGEST || written.indexOf('(') < 0) {
      return false;
    }
    String formula = written.replace("$", "").toUpperCase(Locale.ROOT);
    String letters = CellReference.convertNumToColString(column);
    for (Matcher reference = REFERENCE.matcher(formula); reference.find(); ) {
      String end = reference.group(2);
      // A standard error is often the cell above it, over a root.
      if (reference.group(1).equals(letters)
          && (end == null
              ? formula.contains(reference.group() + "/SQRT(")
              : Integer.parseInt(end) <= row && FUNCTION.matcher(formula).find())) {
        return true;
      }
    }
    return TABLE_TOTAL.matcher(formula).matches();
  }

  /** Does the same for the tokens in which an .xls file stores a formula. */
  static boolean isSummary(Ptg[] tokens, int row, int column) {
    StringJoiner parts = new StringJoiner(" ");
    for (Ptg token : tokens) {
      if (token instanceof AreaPtg area) {
        parts.add(area.toFormulaString());
      } else if (token instanceof AttrPtg attribute && attribute.isSum()) {
        parts.add("SUM(");
      } else if (token instanceof AbstractFunctionPtg function && !function.isExternalFunction()) {
        parts.add(function.getName() + "(");
      }
    }
    return isSummary(parts.toString(), row, column);
  }
}
