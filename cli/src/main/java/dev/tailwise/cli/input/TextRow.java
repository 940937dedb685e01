package dev.tailwise.cli.input;

import dev.tailwise.cli.message.Refusal;
import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A row whose cells are strings. */
record TextRow(String fileName, List<String> cells, long line, Set<String> missingTokens)
    implements Row {
  private static final Set<String> MISSING = Set.of("", "NA", "NaN", "#N/A");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,9})?");

  @Override
  public @Nullable Decimal number(Column column) {
    String cell = cell(column.index());
    if (isMissing(cell)) {
      return null;
    }
    if (!NUMBER.matcher(cell).matches()) {
      throw refusal(
          column,
          Refusal.quote(cell) + " is not a number",
          "Correct the cell, or treat it as missing with --na " + cell);
    }
    return new Decimal().set(Decimals.bounded(new BigDecimal(cell)));
  }

  @Override
  public @Nullable String label(Column column) {
    String cell = cell(column.index());
    return cell.isEmpty() || missingTokens.contains(cell) ? null : cell;
  }

  @Override
  public Refusal refusal(Column column, String cause, String cure) {
    String place = fileName + ", line " + line + ", column " + Refusal.quote(column.name());
    return new Refusal(place + ": " + cause, cure);
  }

  /** Returns 1 if the cell is a number, −1 if it is text, and 0 if it is missing. */
  int numericVote(int index) {
    String cell = cell(index);
    return isMissing(cell) ? 0 : NUMBER.matcher(cell).matches() ? 1 : -1;
  }

  private boolean isMissing(String cell) {
    return MISSING.contains(cell) || missingTokens.contains(cell);
  }

  private String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }
}
