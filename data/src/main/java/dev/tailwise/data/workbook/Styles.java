package dev.tailwise.data.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A workbook's cell styles and calendar, which together say what a stored number means. */
final class Styles {
  /** Under a format with no date, a smaller number is a sum of times and a larger one a date. */
  private static final int LONGEST_CLOCK_DAYS = 366;

  private final Map<Integer, NumberFormat> formats = new HashMap<>();
  private final List<Integer> formatOfStyle = new ArrayList<>();
  private boolean from1904;

  void defineFormat(int id, String code) {
    formats.put(id, NumberFormat.parse(code));
  }

  /** Adds the next style. Cells name styles by their order, from 0. */
  void addStyle(int formatId) {
    formatOfStyle.add(formatId);
  }

  void countFrom1904(boolean value) {
    from1904 = value;
  }

  /** Returns the cell for a stored number, which a formula may have computed. */
  Cell number(double value, int style, boolean computed) {
    if (!Double.isFinite(value)) {
      return Cell.text(Double.toString(value));
    }
    NumberFormat.Meaning meaning = format(style).meaning(value);
    boolean percent = meaning == NumberFormat.Meaning.PERCENT;
    return switch (Dates.isInRange(value) ? meaning : NumberFormat.Meaning.NUMBER) {
      case NUMBER, PERCENT ->
          new Cell(Cell.Kind.NUMBER, Numbers.text(value, computed), percent, false);
      case DATE -> new Cell(Cell.Kind.TIME, Dates.moment(value, from1904));
      case ELAPSED -> new Cell(Cell.Kind.TIME, Dates.duration(value));
      case CLOCK ->
          new Cell(
              Cell.Kind.TIME,
              value < LONGEST_CLOCK_DAYS ? Dates.duration(value) : Dates.moment(value, from1904));
    };
  }

  /** Returns the cell for a date or time that is stored as in ISO 8601. */
  Cell isoDate(String stored, int style) {
    return Dates.iso(stored, format(style).meaning(1) == NumberFormat.Meaning.ELAPSED, from1904);
  }

  private NumberFormat format(int style) {
    return style >= 0 && style < formatOfStyle.size()
        ? formats.computeIfAbsent(formatOfStyle.get(style), NumberFormat::builtIn)
        : NumberFormat.GENERAL;
  }
}
