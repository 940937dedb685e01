package dev.tailwise.cli.command.chart;

import dev.tailwise.cli.command.option.Converters;
import dev.tailwise.data.table.Header;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.Row;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What counts were counted among: a column, or else one number for all. */
public record Extent(@Nullable Column column, @Nullable BigDecimal number) {
  /** A column of that name comes first. */
  static Extent of(String argument, Header header) {
    return header.has(argument) || !argument.matches("[-+.,0-9eE]+")
        ? new Extent(header.find(argument), null)
        : new Extent(null, Converters.decimalIn("--of", argument));
  }

  /** Returns that of a row, or null if it is missing. */
  @Nullable BigDecimal of(Row row) {
    Decimal cell = column == null ? null : row.number(column);
    return cell == null ? number : cell.toBigDecimal();
  }

  /** Returns the argument that gives it. */
  String argument() {
    return column != null ? column.name() : String.valueOf(number);
  }
}
