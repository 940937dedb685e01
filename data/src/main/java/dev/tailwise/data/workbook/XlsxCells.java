package dev.tailwise.data.workbook;

import dev.tailwise.data.text.Limits;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one .xlsx sheet in order. A formula gives its stored result, unparsed. */
final class XlsxCells {
  /** No double needs more characters, and parsing more as a decimal takes quadratic time. */
  private static final int LONGEST_NUMBER = 2000;

  /** A number that is written with more digits than this is not a double's. */
  private static final int DOUBLE_DIGITS = 17;

  private final List<String> sharedTexts;
  private final Styles styles;
  private final IntPredicate placeholders;

  /** The shared formulas that are summaries. Only the first cell of each has its text. */
  private final Set<String> sharedSummaries = new HashSet<>();

  /** For each column, the row after the last that an array formula fills. */
  private final int[] arrayEnds = new int[Limits.COLUMNS + 1];

  /** Takes the columns in which a formula's 0 is only a placeholder. */
  XlsxCells(List<String> sharedTexts, Styles styles, IntPredicate placeholders) {
    this.sharedTexts = sharedTexts;
    this.styles = styles;
    this.placeholders = placeholders;
  }

  /** Reads the cell that was just entered. */
  Cell read(Xml xml, int row, int column) throws IOException {
    String type = xml.attribute("t");
    int style = xml.number("s", 0);
    String formula = row < arrayEnds[column] ? "" : null;
    String value = null;
    boolean summary = false;
    int depth = xml.depth();
    while (xml.nextChildOf(depth)) {
      if (xml.is("v")) {
        String stored = xml.text();
        value = value == null ? XlsxText.unescape(stored) : value;
      } else if (xml.is("is")) {
        type = "inlineStr";
        value = XlsxText.read(xml);
      } else if (xml.is("f")) {
        if (formula == null && xml.attribute("t").matches("array|dataTable")) {
          openArray(xml.attribute("ref"), column);
        }
        String shared = xml.attribute("si");
        formula = xml.text();
        summary =
            SummaryFormulas.isSummary(formula, row, column) || sharedSummaries.contains(shared);
        if (summary && !shared.isEmpty() && sharedSummaries.size() < Limits.COLUMNS) {
          sharedSummaries.add(shared);
        }
      }
    }
    Cell cell = cell(type, value, style, formula, placeholders.test(column));
    return summary ? cell.asSummary() : cell;
  }

  private Cell cell(
      String type,
      @Nullable String value,
      int style,
      @Nullable String formula,
      boolean zeroIsPlaceholder) {
    boolean isText = type.equals("str") || type.equals("inlineStr");
    if (formula != null
        && (value == null
            || (!isText && (value.isBlank() || (zeroIsPlaceholder && value.equals("0")))))) {
      return Cell.uncalculated(formula);
    } else if (value == null || value.isBlank()) {
      return Cell.EMPTY;
    }
    return switch (type) {
      case "", "n" -> number(value.strip(), style, formula != null);
      case "s" -> Cell.text(sharedTexts.get(Integer.parseInt(value.strip())));
      case "b" -> Cell.truth(value.strip().matches("(?i)1|true"));
      case "d" -> styles.isoDate(value.strip(), style);
      case "e" -> new Cell(Cell.Kind.ERROR, value.strip());
      default -> Cell.text(value);
    };
  }

  /** Only the first cell of an array formula has the formula, but all of them are computed. */
  private void openArray(String reference, int column) {
    if (reference.contains(":")) {
      CellRangeAddress range = CellRangeAddress.valueOf(reference);
      int last = Math.min(Math.max(range.getLastColumn(), column), Limits.COLUMNS);
      Arrays.fill(arrayEnds, column, last + 1, range.getLastRow() + 1);
    }
  }

  private Cell number(String stored, int style, boolean computed) {
    if (stored.length() > LONGEST_NUMBER) {
      return Cell.text(stored);
    }
    BigDecimal exact;
    try {
      exact = new BigDecimal(stored);
    } catch (NumberFormatException e) {
      return Cell.text(stored);
    }
    double value = Double.parseDouble(stored);
    if (!Double.isFinite(value) || (value == 0 && exact.signum() != 0)) {
      return new Cell(Cell.Kind.NUMBER, stored);
    }
    Cell cell = styles.number(value, style, computed);
    // Some programs write decimals or long identifiers that no double holds.
    boolean exceedsDouble =
        exact.scale() == 0
            ? Math.abs(value) >= Numbers.EXACT_WHOLE
            : exact.precision() > DOUBLE_DIGITS && !isDouble(exact, value);
    return exceedsDouble && !computed && cell.kind() == Cell.Kind.NUMBER
        ? new Cell(Cell.Kind.NUMBER, Numbers.text(exact), cell.percent(), false)
        : cell;
  }

  /** Returns whether a long decimal is merely its double, written with needless digits. */
  private static boolean isDouble(BigDecimal written, double value) {
    return new BigDecimal(value).round(new MathContext(written.precision())).compareTo(written)
        == 0;
  }
}
