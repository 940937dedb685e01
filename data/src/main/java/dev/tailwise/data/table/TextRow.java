package dev.tailwise.data.table;

import dev.tailwise.data.text.Line;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Decimal;
import dev.tailwise.rows.scan.Row;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row whose cells are strings. One object serves each line in turn. */
final class TextRow implements Row {
  private final CellRules rules;
  private final InputWarnings inputWarnings;
  private final ColumnUse use;
  private final Decimal[] numbers;
  private final BitSet isMeasured = new BitSet();
  private final List<Column> measured = new ArrayList<>();
  private Line line = new Line(0, List.of());

  TextRow(CellRules rules, InputWarnings inputWarnings, ColumnUse use, int columns) {
    this.use = use;
    this.rules = rules;
    this.inputWarnings = inputWarnings;
    numbers = Decimal.holders(columns);
  }

  /** Returns the columns that were read as measurements, in the order of their first reading. */
  List<Column> measured() {
    return List.copyOf(measured);
  }

  TextRow at(Line next) {
    line = next;
    return this;
  }

  @Override
  public @Nullable Decimal number(Column column) {
    use.read(column);
    int index = column.index();
    boolean stored = line.is(index, Line.Stored.NUMBER);
    Decimal number = rules.number(this, column, cell(column), stored, numbers[index]);
    if (stored && number != null && number.doubleValue() != 0) {
      rules.percentages().sawStored(line, column);
    }
    return number;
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
  public @Nullable String glance(Column column) {
    return rules.label(line.cell(column.index()));
  }

  @Override
  public @Nullable Decimal measurement(Column column) {
    use.measured(column);
    if (!isMeasured.get(column.index())) {
      isMeasured.set(column.index());
      measured.add(column);
    }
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
