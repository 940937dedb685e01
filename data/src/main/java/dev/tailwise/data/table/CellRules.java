package dev.tailwise.data.table;

import dev.tailwise.message.Change;
import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Setting;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.NotANumber;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.summary.Summary;
import dev.tailwise.text.CellText;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the text of a cell means. Both ways of reading a file ask here. */
record CellRules(String file, Missing missing, Notation notation, Percentages percentages) {
  private static final Pattern INFINITE = Pattern.compile("(?i)[-+−]?(inf|infinity|∞|1\\.#INF0*)");

  /** A longer cell is not repeated in the advice. */
  private static final int LONGEST_TOKEN = 60;

  /** Returns the label, or null if it is missing. */
  @Nullable String label(String text) {
    String label = CellText.canonical(text);
    return missing.isLabel(label) ? null : label;
  }

  /**
   * Reads a measurement into a holder and returns that, or null if it is missing.
   *
   * @param typed whether the text is already as Java writes it
   */
  @Nullable Decimal number(Row row, Column column, String text, boolean typed, Decimal holder) {
    if (missing.isMeasurement(text)) {
      return null;
    }
    String plain = typed ? text : notation.plain(row, column, text);
    if (plain == null) {
      Message cure =
          text.length() > LONGEST_TOKEN
              ? Message.of("Correct the cell, or treat it as missing with ", Setting.MISSING, ".")
              : Change.to("Correct the cell; or if it means missing").add(Setting.MISSING.to(text));
      throw INFINITE.matcher(text).matches()
          ? row.refusal(column, Names.quote(text) + " is infinite, which no test can use", cure)
          : new NotANumber(row, column, text, cure);
    }
    BigDecimal value = bounded(row, column, plain);
    if (missing.isValue(value)) {
      return null;
    } else if (!typed && value.signum() != 0) {
      percentages.require(row, column, text);
    }
    return holder.set(value);
  }

  String place(long line, Column column) {
    return file + ", line " + line + ", column " + Names.quote(column.name());
  }

  private static BigDecimal bounded(Row row, Column column, String plain) {
    // Parsing takes quadratic time, so the length comes first. Leading zeros may add to it.
    if (plain.length() > 2 * Summary.MAX_DIGITS) {
      throw row.refusal(column, "a number may have at most " + Summary.MAX_DIGITS + " digits", "");
    }
    try {
      BigDecimal value = new BigDecimal(plain);
      return value.signum() == 0 && Math.abs(value.scale()) <= Decimal.COMPACT_DIGITS
          ? value
          : Summary.checked(value);
    } catch (NumberFormatException e) {
      throw row.refusal(column, "the exponent of " + Names.quote(plain) + " is out of range", "");
    } catch (IllegalArgumentException e) {
      throw row.refusal(column, String.valueOf(e.getMessage()), "");
    }
  }
}
