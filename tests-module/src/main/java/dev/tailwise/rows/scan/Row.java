package dev.tailwise.rows.scan;

import dev.tailwise.message.Refusal;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The row being read. It and its numbers are valid only until the next row. */
public interface Row {
  /** Returns a cell as a number, or null if it is missing. Refuses anything else. */
  @Nullable Decimal number(Column column);

  /**
   * Returns the same for a cell that is analysed, and so is put on the scale of {@code
   * --transform}.
   */
  default @Nullable Decimal measurement(Column column) {
    return number(column);
  }

  /** Returns a cell as a label, or null if it is empty or was declared missing. */
  @Nullable String label(Column column);

  /** Returns the same for a cell that names its own row, and no group. */
  @Nullable String text(Column column);

  /** Returns the same for a cell whose text recurs in many rows, and so is decoded once. */
  default @Nullable String spelling(Column column) {
    return text(column);
  }

  /** Returns the row's line in the file. Not for a {@link RowSink}, which may run in parallel. */
  long line();

  /** Makes a refusal that names the file, the line and the column. */
  Refusal refusal(Column column, String cause, String cure);

  /** Returns a cell as a whole number that is not negative, or −1 if it is missing. */
  default long count(Column column) {
    Decimal number = number(column);
    if (number == null) {
      return -1;
    }
    if (number.isCompact() && number.scale() == 0 && number.unscaled() >= 0) {
      return number.unscaled();
    }
    BigDecimal value = number.toBigDecimal();
    if (value.signum() < 0
        || value.stripTrailingZeros().scale() > 0
        || value.precision() - value.scale() > Decimal.COMPACT_DIGITS) {
      throw refusal(
          column,
          Digits.given(value) + " is not a count",
          "A count is a whole number from 0 to 1e18.");
    }
    return value.longValue();
  }
}
