package dev.tailwise.data.table;

import dev.tailwise.data.text.Line;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row whose cells are strings. One object serves each line in turn. */
final class TextRow implements Row {
  private final CellRules rules;
  private final InputWarnings inputWarnings;
  private final ColumnUse use;
  private final Decimal[] numbers;
  private Line line = new Line(0, List.of());

  TextRow(CellRules rules, InputWarnings inputWarnings, ColumnUse use, int columns) {
    this.use = use;
    this.rules = rules;
    this.inputWarnings = inputWarnings;
    numbers = Decimal.holders(columns);
  }

  TextRow at(Line next) {
    line = next;
    return this;
  }

  @Override
  public @Nullable Decimal number(Column column) {
    use.read(column);
    int index = column.index();
    return rules.number(
        this, column, cell(column), line.is(index, Line.Stored.NUMBER), numbers[index]);
  }

  @Override
  public @Nullable String label(Column column) {
    String label = text(column);
    if (label != null) {
      inputWarnings.sawLabel(column, label);
    }
    return label;
  }

  @Override
  public @Nullable String text(Column column) {
    use.read(column);
    return rules.label(cell(column));
  }

  @Override
  public @Nullable Decimal measurement(Column column) {
    use.measured(column);
    return number(column);
  }

  @Override
  public long line() {
    return line.number();
  }

  @Override
  public String place(Column column) {
    return rules.place(line.number(), column);
  }

  private String cell(Column column) {
    if (line.is(column.index(), Line.Stored.UNCALCULATED)) {
      throw refusal(
          column,
          "the formula was never calculated",
          "Recalculate the workbook in a spreadsheet program, and save it.");
    }
    return line.cell(column.index());
  }
}
