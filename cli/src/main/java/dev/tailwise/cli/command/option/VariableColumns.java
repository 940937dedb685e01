package dev.tailwise.cli.command.option;

import dev.tailwise.data.table.Header;
import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Column;
import java.util.List;
import java.util.stream.Stream;

/** Chooses the columns of several variables. */
public final class VariableColumns {
  /** The work for each row grows with the square of this. */
  private static final int MAX_VARIABLES = 500;

  private VariableColumns() {}

  /** Returns the columns that {@code --columns} names, or else the numeric ones without a role. */
  public static List<Column> choose(Header header, List<String> named, List<Column> used) {
    List<Column> variables =
        named.isEmpty()
            ? header.columnsExcept(used).stream().filter(Column::numeric).toList()
            : header.findAll(named);
    Refusal.unless(
        !variables.isEmpty() && variables.size() <= MAX_VARIABLES,
        "this command takes from 1 to "
            + MAX_VARIABLES
            + " numeric columns, not "
            + variables.size(),
        header.listedAfter("Name them with --columns A,B. "));
    Header.requireDistinct(Stream.concat(used.stream(), variables.stream()).toList());
    return variables;
  }
}
