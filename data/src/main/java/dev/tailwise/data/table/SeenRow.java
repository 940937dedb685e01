package dev.tailwise.data.table;

import dev.tailwise.data.text.Line;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A row that is kept so that later ones can be compared with it. Its numbers are read on demand.
 */
final class SeenRow {
  /** What a row was found to be. */
  enum Role {
    UNJUDGED,
    DATA,
    SUSPECT,
    SUMMARY
  }

  private static final int LONGEST_NUMBER = 60;

  final Line line;
  Role role = Role.UNJUDGED;

  /** The cell that says that it is a summary, once it is judged. */
  @Nullable SummaryLabel label;

  private final CellRules rules;
  private double @Nullable [] values;

  SeenRow(Line line, CellRules rules) {
    this.line = line;
    this.rules = rules;
  }

  /** Returns a cell's number, or NaN. */
  double value(int column) {
    if (values == null) {
      values = new double[line.cells().size()];
      Arrays.fill(values, Double.POSITIVE_INFINITY);
    }
    if (column >= values.length) {
      return Double.NaN;
    } else if (values[column] == Double.POSITIVE_INFINITY) {
      BigDecimal number = number(column);
      values[column] = number == null ? Double.NaN : number.doubleValue();
    }
    return values[column];
  }

  /** Returns the size of the last digit that a number shows. */
  double unit(int column) {
    return Math.pow(10, -(double) Objects.requireNonNull(number(column)).scale());
  }

  /** Returns the columns that hold a number, or a formula for one. */
  int[] numberColumns() {
    return IntStream.range(0, line.width())
        .filter(i -> !Double.isNaN(value(i)) || line.is(i, Line.Stored.UNCALCULATED))
        .toArray();
  }

  /** Returns the columns that hold other text. */
  int[] textColumns() {
    return IntStream.range(0, line.width())
        .filter(
            i ->
                Double.isNaN(value(i))
                    && !line.is(i, Line.Stored.UNCALCULATED)
                    && !rules.missing().isMeasurement(line.cell(i)))
        .toArray();
  }

  boolean isFormula(int column) {
    return line.is(column, Line.Stored.SUMMARY);
  }

  boolean hasFormula() {
    for (int i = 0; i < line.cells().size() && !line.stored().isEmpty(); i++) {
      if (isFormula(i)) {
        return true;
      }
    }
    return false;
  }

  boolean agrees(SeenRow other, int column) {
    return line.cell(column).equals(other.line.cell(column));
  }

  private @Nullable BigDecimal number(int column) {
    String cell = line.cell(column);
    if (cell.length() > LONGEST_NUMBER || rules.missing().isMeasurement(cell)) {
      return null;
    }
    String text = cell.indexOf('±') > 0 ? cell.substring(0, cell.indexOf('±')).strip() : cell;
    boolean comma = !line.is(column, Line.Stored.NUMBER) && rules.notation().hasCommaIn(column);
    BigDecimal number = new Numerals(comma ? ',' : '.', true).number(text);
    return number == null || rules.missing().isValue(number) ? null : number;
  }
}
