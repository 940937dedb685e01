package dev.tailwise.rows.scan;

import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;

/** A cell that was asked for as a number holds text. */
public final class NotANumber extends Refusal {
  private static final long serialVersionUID = 1;

  public NotANumber(Row row, Column column, String text, Message cure) {
    super(row.place(column) + ": " + Names.quote(text) + " is not a number", cure);
  }
}
