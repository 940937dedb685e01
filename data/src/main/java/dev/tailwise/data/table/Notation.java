package dev.tailwise.data.table;

import dev.tailwise.data.text.Delimiter;
import dev.tailwise.data.text.Line;
import dev.tailwise.data.text.NumberText;
import dev.tailwise.message.Change;
import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Row;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which decimal mark each column has.
 *
 * <p>Most numbers show it: 1,5 and 1.234,5 have a decimal comma. 1,234 and 1.234 do not, and are
 * read by the other numbers of their column, or else by those of the file and by its delimiter. A
 * column's mark is fixed once, in the order of the file, so no cell is read two ways.
 */
final class Notation {
  private enum Mark {
    POINT('.', true),
    COMMA(',', true),
    ASSUMED_POINT('.', false),
    ASSUMED_COMMA(',', false);

    final char symbol;

    /** Whether the other mark may be taken to separate thousands. */
    final boolean certain;

    Mark(char symbol, boolean certain) {
      this.symbol = symbol;
      this.certain = certain;
    }
  }

  private static final Message CURE =
      Message.of(
          "Say which is the decimal mark: ",
          Setting.DECIMAL_MARK.to("point"),
          " or ",
          Setting.DECIMAL_MARK.to("comma"),
          ".");

  private final @Nullable Mark[] marks;
  private final Set<Mark> inFile = EnumSet.noneOf(Mark.class);
  private final List<Line> sample;
  private final Delimiter delimiter;
  private final List<Message> warnings = new ArrayList<>();

  /** Takes the mark that the user gave, or 0. */
  Notation(int columns, List<Line> sample, Delimiter delimiter, char given) {
    this.sample = sample;
    this.delimiter = delimiter;
    marks = new Mark[columns];
    for (int column = 0; column < columns; column++) {
      int votes = 0;
      Mark first = null;
      for (Line line : sample) {
        Mark shown = line.is(column, Line.Stored.NUMBER) ? null : shownBy(line.cell(column));
        votes += shown == null ? 0 : shown == Mark.POINT ? 1 : -1;
        first = first == null ? shown : first;
      }
      Mark mark = votes == 0 ? first : votes > 0 ? Mark.POINT : Mark.COMMA;
      marks[column] = given == 0 ? mark : given == '.' ? Mark.POINT : Mark.COMMA;
      if (mark != null) {
        inFile.add(mark);
      }
    }
  }

  /** Returns a column's decimal mark, or 0 while it is not known. */
  char mark(int column) {
    Mark mark = marks[column];
    return mark == null ? 0 : mark.symbol;
  }

  /** Returns whether any column has a decimal comma. */
  boolean hasComma() {
    return IntStream.range(0, marks.length).anyMatch(column -> mark(column) == ',');
  }

  /** Returns whether a column has a decimal comma, or is likely to turn out to. */
  boolean hasCommaIn(int column) {
    return (column < marks.length && mark(column) != 0)
        ? mark(column) == ','
        : delimiter.is(Delimiter.SEMICOLON) || inFile.contains(Mark.COMMA);
  }

  /** Returns whether reading the text would fix its column's mark, which must happen in order. */
  boolean wouldDecide(int column, String text) {
    return marks[column] == null
        && !Objects.equals(NumberText.plain(text, '.'), NumberText.plain(text, ','));
  }

  /** Returns the number as Java writes it, or null if the text is no number with either mark. */
  @Nullable String plain(Row row, Column column, String text) {
    if (wouldDecide(column.index(), text)) {
      marks[column.index()] = decide(row, column, text);
    }
    Mark mark = Objects.requireNonNullElse(marks[column.index()], Mark.POINT);
    char other = mark.symbol == '.' ? ',' : '.';
    String plain = NumberText.plain(text, mark.symbol);
    if (plain == null && NumberText.plain(text, other) != null) {
      throw row.refusal(
          column,
          Names.quote(text)
              + " does not fit the decimal "
              + (other == ',' ? "point" : "comma")
              + " of this column",
          Message.of(
              "Correct the cell. If the mark is wrong, give ",
              Setting.DECIMAL_MARK.to(other == ',' ? "comma" : "point"),
              "."));
    }
    if (plain != null && !mark.certain && text.indexOf(other) >= 0 && shownBy(text) == null) {
      throw ambiguous(row, column, text);
    }
    return plain;
  }

  /** Returns how to read what is compared with a column's cells. This fixes no mark. */
  Numerals numerals(Column column) {
    int index = column.index();
    Mark mark = marks[index];
    if (mark == null) {
      mark =
          sample.stream()
              .filter(line -> !line.is(index, Line.Stored.NUMBER))
              .map(line -> line.cell(index))
              .filter(cell -> wouldDecide(index, cell))
              .findFirst()
              .map(this::infer)
              .orElseGet(this::markOfFile);
    }
    return mark == null ? new Numerals((char) 0, false) : new Numerals(mark.symbol, mark.certain);
  }

  List<Message> warnings() {
    return warnings;
  }

  private Mark decide(Row row, Column column, String text) {
    Mark mark = infer(text);
    if (mark == null) {
      throw ambiguous(row, column, text);
    }
    if (mark == Mark.ASSUMED_POINT
        && inFile.isEmpty()
        && (delimiter.is(Delimiter.SEMICOLON) || mayBeThousands(column.index()))) {
      warnings.add(
          Change.to("If it separates thousands")
              .add(Setting.DECIMAL_MARK.to("comma"))
              .after(
                  "Read "
                      + text
                      + " in the column "
                      + Names.quote(column.name())
                      + " with a decimal point."));
    }
    return mark;
  }

  /** Returns whether a column is like 987 and 1.012, whose whole numbers dwarf the others. */
  private boolean mayBeThousands(int column) {
    DoubleSummaryStatistics whole = new DoubleSummaryStatistics();
    DoubleSummaryStatistics pointed = new DoubleSummaryStatistics();
    for (Line line : sample) {
      double size = Math.abs(NumberText.roughly(line.cell(column)));
      if (size > 0) {
        (line.cell(column).contains(".") ? pointed : whole).accept(size);
      }
    }
    return whole.getMax() < 1000 && whole.getAverage() > 30 * pointed.getMin();
  }

  /**
   * Returns the mark that a cell gives to a column that has none yet, or null if it is not clear.
   */
  private @Nullable Mark infer(String text) {
    Mark shown = shownBy(text);
    if (shown != null) {
      return shown;
    }
    // A semicolon is what spreadsheets write where the comma is the decimal mark.
    boolean semicolon = delimiter.is(Delimiter.SEMICOLON);
    boolean points = inFile.contains(Mark.POINT);
    boolean commas = inFile.contains(Mark.COMMA);
    if (Objects.requireNonNull(NumberText.plain(text, ',')).indexOf('.') >= 0) {
      if (!points && (commas || semicolon)) {
        return commas ? Mark.COMMA : Mark.ASSUMED_COMMA;
      } else if (points && !commas && !semicolon) {
        return Mark.POINT;
      }
    } else if (!commas || delimiter.is(Delimiter.COMMA)) {
      return points && !commas ? Mark.POINT : Mark.ASSUMED_POINT;
    } else if (semicolon && !points) {
      return Mark.COMMA;
    }
    return null;
  }

  /** Returns the mark for a column of whole numbers, or null if the file leaves it open. */
  private @Nullable Mark markOfFile() {
    if (inFile.size() == 1) {
      return inFile.iterator().next();
    }
    return inFile.isEmpty() && !delimiter.is(Delimiter.SEMICOLON) ? Mark.ASSUMED_POINT : null;
  }

  private static Refusal ambiguous(Row row, Column column, String text) {
    return row.refusal(
        column,
        Names.quote(text)
            + " could be "
            + NumberText.plain(text, '.')
            + " or "
            + NumberText.plain(text, ',')
            + ": nothing tells a decimal mark from a separator of thousands",
        CURE);
  }

  /** Returns the mark with which alone the text is a number, if there is one. */
  private static @Nullable Mark shownBy(String text) {
    boolean point = NumberText.plain(text, '.') != null;
    boolean comma = NumberText.plain(text, ',') != null;
    return point == comma ? null : point ? Mark.POINT : Mark.COMMA;
  }
}
