package dev.tailwise.rows.scan;

import dev.tailwise.message.Message;
import dev.tailwise.message.Refusal;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The row being read. It and its numbers are valid only until the next row. */
public interface Row {
  /** Returns a cell as a number, or null if it is missing. Refuses anything else. */
  @Nullable Decimal number(Column column);

  /** Returns the same for a cell that is analysed, and so is put on the scale of any transform. */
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

  /**
   * Returns the row's line in a file, or else its number. In a block that is read in parallel it
   * counts from the block's start, until {@link RowSink#shiftLines}.
   */
  long line();

  /** Returns what {@link #line} counts. */
  default String lineNoun() {
    return "line";
  }

  /** Returns a cell of a column that has no role, as text. That does not count as reading it. */
  default @Nullable String glance(Column column) {
    return text(column);
  }

  /** Returns where a cell is, for a message: its source, its row and its column. */
  String place(Column column);

  /** Makes a refusal that names a cell's place. */
  default Refusal refusal(Column column, Message reason, Message cure) {
    return new Refusal(Message.of(place(column), ": ", reason), cure);
  }

  default Refusal refusal(Column column, String reason, Message cure) {
    return refusal(column, Message.of(reason), cure);
  }

  default Refusal refusal(Column column, String reason, String cure) {
    return refusal(column, reason, Message.of(cure));
  }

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
