package dev.tailwise.data.workbook;

import java.io.IOException;
import java.util.BitSet;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.usermodel.CellType;

/** Reads the cells of an .xls workbook. A formula gives its stored result. */
record XlsCells(SSTRecord sharedTexts, Styles styles, BitSet uncalculated) {
  /** Returns whether a formula holds a 0, and asks to be calculated when the file is opened. */
  static boolean mayBePlaceholder(FormulaRecord formula) {
    return formula.isCalcOnLoad()
        && formula.getCachedResultType() == CellType.NUMERIC
        && formula.getValue() == 0;
  }

  /** Returns a reader for a sheet that has only placeholders for the formulas of these columns. */
  XlsCells withUncalculated(BitSet columns) {
    return new XlsCells(sharedTexts, styles, columns);
  }

  /** Reads a cell's record, and any that follows with its text. */
  Cell read(CellValueRecordInterface cell, XlsRecords following) throws IOException {
    if (cell instanceof NumberRecord number) {
      return styles.number(number.getValue(), cell.getXFIndex(), false);
    } else if (cell instanceof LabelSSTRecord label) {
      return Cell.text(sharedTexts.getString(label.getSSTIndex()).getString());
    } else if (cell instanceof LabelRecord label) {
      return Cell.text(label.getValue());
    } else if (cell instanceof BoolErrRecord other) {
      return other.isError() ? error(other.getErrorValue()) : Cell.truth(other.getBooleanValue());
    } else if (cell instanceof FormulaRecord formula) {
      if (formula.hasCachedResultString()) {
        return text(following);
      }
      int column = Short.toUnsignedInt(cell.getColumn());
      Cell result = uncalculated.get(column) ? Cell.uncalculated("") : result(formula);
      return SummaryFormulas.isSummary(formula.getParsedExpression(), cell.getRow(), column)
          ? result.asSummary()
          : result;
    }
    return Cell.EMPTY;
  }

  private Cell result(FormulaRecord formula) {
    return switch (formula.getCachedResultType()) {
      case NUMERIC -> styles.number(formula.getValue(), formula.getXFIndex(), true);
      case BOOLEAN -> Cell.truth(formula.getCachedBooleanValue());
      case ERROR -> error(formula.getCachedErrorValue());
      default -> Cell.EMPTY;
    };
  }

  /** The definition of a shared or array formula may come before the text. */
  private static Cell text(XlsRecords following) throws IOException {
    RecordBase record = following.next();
    while (record != null && !(record instanceof CellValueRecordInterface)) {
      if (record instanceof StringRecord text) {
        return Cell.text(text.getString());
      }
      record = following.next();
    }
    throw new IOException("a formula lacks its text");
  }

  private static Cell error(int code) {
    return new Cell(Cell.Kind.ERROR, ErrorEval.getText(code));
  }
}
