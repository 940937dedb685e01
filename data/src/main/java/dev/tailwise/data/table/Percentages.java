package dev.tailwise.data.table;

import dev.tailwise.data.text.Line;
import dev.tailwise.data.text.NumberText;
import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which columns hold percentages. As with the decimal mark, that is fixed once for each column: by
 * most of its first cells, or else by its first number other than 0.
 */
public final class Percentages {
  /** More percentages than this are not the levels of a factor. */
  private static final int MOST_LEVELS = 20;

  /** Of a number and its hundredth, the nearer to the data by ratio changes at this ratio. */
  private static final double MIDWAY = 10;

  /** A column of plain numbers that goes beyond this does not hold fractions. */
  private static final double LARGEST_FRACTION = 2;

  private final @Nullable Boolean[] percent;
  private final List<Line> sample;
  private final Missing missing;
  private final Map<Column, Message> mixed = new LinkedHashMap<>();

  Percentages(int columns, List<Line> sample, Missing missing) {
    this.sample = sample;
    this.missing = missing;
    percent = new Boolean[columns];
  }

  /** Fixes the columns that the first rows settle. */
  void learn() {
    for (int column = 0; column < percent.length; column++) {
      int votes = 0;
      for (Line line : sample) {
        String cell = line.cell(column);
        if (!missing.isMeasurement(cell) && !isZero(cell) && NumberText.isNumber(cell)) {
          votes += isPercent(line, column) ? 1 : -1;
          percent[column] = votes >= 0;
        }
      }
    }
  }

  /**
   * Returns whether a column's percentages are few and recur, as doses such as 10% do.
   *
   * @param each whether every one must recur
   */
  static boolean areLevels(List<Line> rows, int column, boolean each) {
    List<String> cells =
        rows.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty()).toList();
    if (cells.stream().noneMatch(NumberText::hasPercentSign)) {
      return false;
    }
    int levels = Set.copyOf(cells).size();
    return levels <= MOST_LEVELS
        && 2 * levels <= cells.size()
        && (!each || cells.stream().allMatch(cell -> Collections.frequency(cells, cell) > 1));
  }

  /** Returns whether a column is known to hold percentages. */
  public boolean holds(int column) {
    return Objects.equals(percent[column], true);
  }

  /** Returns whether it is known if a column holds percentages. */
  boolean isSettled(int column) {
    return percent[column] != null;
  }

  /** Refuses a number other than 0 whose text differs from its column in having a percent sign. */
  void require(Row row, Column column, String text) {
    if (differs(column, NumberText.hasPercentSign(text))) {
      throw row.refusal(
          column,
          Names.quote(text)
              + (holds(column.index())
                  ? " has no % sign, but the column holds percentages"
                  : " is a percentage, but the column holds plain numbers"),
          "Write all of the column's numbers with %, or none: 95% is read as 0.95.");
    }
  }

  /** Takes a number other than 0 that a workbook stores, whose value its format cannot change. */
  void sawStored(Line line, Column column) {
    if (differs(column, isPercent(line, column.index()))) {
      mixed.computeIfAbsent(
          column,
          first ->
              Message.of(
                  "The column "
                      + Names.quote(column.name())
                      + " mixes percentages with plain numbers, first on line "
                      + line.number()
                      + ". A cell that shows 95% is 0.95, and one that shows 95 is 95: give them one format."));
    }
  }

  List<Message> warnings() {
    return List.copyOf(mixed.values());
  }

  /**
   * Refuses a number that is to be compared with a column, and may be out by a factor of 100: a
   * bare 98 for percentages, or 98% for numbers such as 95.2. The first rows give the scale.
   *
   * @param setting what gave the number, for the message
   * @param signed whether the number was written with a percent sign
   * @param difference whether it is compared with differences, and not with the values
   */
  public void requireScale(
      Object setting, BigDecimal value, boolean signed, Column column, boolean difference) {
    DoubleSummaryStatistics cells = cells(column);
    double size = Math.abs(value.doubleValue());
    if (cells.getCount() == 0 || size == 0) {
      return;
    }
    double largest = Math.max(cells.getMax(), -cells.getMin());
    double range = cells.getMax() - cells.getMin();
    String name = Names.quote(column.name());
    String number = Digits.given(value);
    if (holds(column.index()) && !signed) {
      double scale = difference && range > 0 ? range : largest;
      Refusal.unless(
          size <= MIDWAY * scale
              && size <= Math.max(1, 2 * largest)
              && !(difference && size >= 1 && range < 1),
          Message.of(
              "in ",
              setting,
              ", " + number + " has no % sign, but the column " + name + " holds percentages"),
          "Write "
              + number
              + "% or "
              + Digits.given(value.movePointLeft(2))
              + ". If you do mean "
              + number
              + ", write "
              + Digits.given(value.movePointRight(2))
              + "%.");
    } else if (signed && !difference && isBeyondFractions(column)) {
      String hundredfold = Digits.given(value.movePointRight(2));
      Refusal.unless(
          size * MIDWAY > largest,
          Message.of(
              "in ",
              setting,
              ", "
                  + hundredfold
                  + "% is "
                  + number
                  + ", but the column "
                  + name
                  + " holds larger numbers with no % sign"),
          "Write it as the cells are written: "
              + hundredfold
              + ", or "
              + number
              + " if you do mean that.");
    }
  }

  /** Returns whether a column holds plain numbers that are too large to be fractions. */
  public boolean isBeyondFractions(Column column) {
    DoubleSummaryStatistics cells = cells(column);
    return !holds(column.index()) && Math.max(cells.getMax(), -cells.getMin()) > LARGEST_FRACTION;
  }

  private DoubleSummaryStatistics cells(Column column) {
    int index = column.index();
    return sample.stream()
        .filter(
            line ->
                isPercent(line, index) == holds(index) && !missing.isMeasurement(line.cell(index)))
        .mapToDouble(line -> NumberText.roughly(line.cell(index)))
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private boolean differs(Column column, boolean isPercent) {
    if (!isSettled(column.index())) {
      percent[column.index()] = isPercent;
    }
    return holds(column.index()) != isPercent;
  }

  private static boolean isPercent(Line line, int column) {
    return line.is(column, Line.Stored.PERCENT) || NumberText.hasPercentSign(line.cell(column));
  }

  private static boolean isZero(String cell) {
    return cell.startsWith("0") && NumberText.roughly(cell) == 0;
  }
}
