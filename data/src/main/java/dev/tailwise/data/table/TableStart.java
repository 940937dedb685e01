package dev.tailwise.data.table;

import dev.tailwise.data.text.Delimiter;
import dev.tailwise.data.text.Line;
import dev.tailwise.data.text.NumberText;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds where a table starts among the first lines of a file, and whether it has a header.
 *
 * <p>A line is passed over only if it cannot be a row of the table: a comment, a title narrower
 * than the table, or a few details that an empty line sets apart from a header. So a row with a
 * mistyped number is never taken for a header.
 */
final class TableStart {
  /** What the table's first line is. */
  enum FirstLine {
    HEADER,
    DATA,
    /** Numbers that could be data, or names such as doses or years. */
    UNCLEAR
  }

  private static final int MOST_DETAILS = 30;

  /** A cell that starts like a number and holds no word: a mistyped number, and no name. */
  private static final Pattern NEARLY_NUMBER =
      Pattern.compile("[-+−<>~]?[.,]?[0-9]\\P{L}*+(\\p{L}{1,2}+\\P{L}*+)?");

  private static final Pattern WHOLE_PERCENT = Pattern.compile("\\d+ ?%");
  private static final Pattern WORD = Pattern.compile("\\p{L}{4}");

  private final List<Line> lines;
  private final boolean spaced;
  private final int width;
  private final boolean[] numeric;

  /** Takes the first lines that are not blank. */
  TableStart(List<Line> lines, Missing missing, Delimiter delimiter) {
    spaced = delimiter.is(Delimiter.SPACES);
    this.lines = lines;
    List<Line> body = lines.subList(lines.size() / 2, lines.size());
    int[] widths = body.stream().mapToInt(Line::width).sorted().toArray();
    width = widths[widths.length / 2];
    numeric = numericColumns(body, widths[widths.length - 1], missing);
  }

  /** Returns for each column whether most of its cells that are not missing are numbers. */
  static boolean[] numericColumns(List<Line> rows, int columns, Missing missing) {
    boolean[] numeric = new boolean[columns];
    for (int column = 0; column < columns; column++) {
      int votes = 0;
      for (Line row : rows) {
        String cell = row.cell(column);
        votes += missing.isMeasurement(cell) ? 0 : NumberText.isNumber(cell) ? 1 : -1;
      }
      numeric[column] = votes > 0;
    }
    return numeric;
  }

  /** Returns the index of the table's first line. */
  int index() {
    int start = 0;
    boolean onlyTitles = true;
    for (int i = 1; i < lines.size() && (onlyTitles || i <= MOST_DETAILS); i++) {
      onlyTitles &=
          isTitle(lines.get(i - 1))
              || spansColumns(lines.get(i - 1), lines.get(i))
              || isPhraseAboveNames(lines.get(i - 1), lines.get(i));
      if ((onlyTitles || isSetApart(i)) && couldBeHeader(i)) {
        return i;
      }
      // Above a header of numbers, or above none, only what is plainly no header is passed over.
      start = start == i - 1 && isPlainlyNoHeader(i - 1) ? i : start;
    }
    return start;
  }

  /** Returns the index of the first line of a table that is known to have no header. */
  int indexOfData() {
    int start = 0;
    while (start < lines.size() - 1
        && (isPlainlyNoHeader(start) || (width > 1 && lines.get(start).width() == 1))) {
      start++;
    }
    return start;
  }

  /** Judges the table's first line by the rows below it. */
  FirstLine judge(int index) {
    Line first = lines.get(index);
    List<Integer> numbers = new ArrayList<>();
    int texts = 0;
    int recurring = 0;
    for (int column = 0; column < first.width(); column++) {
      String cell = first.cell(column);
      if (NumberText.isNumber(cell) && !isPercentAbovePlain(index, column)) {
        numbers.add(column);
      } else if (cell.isEmpty() ? column == 0 : isNumeric(column) && !Missing.isUsualWord(cell)) {
        return FirstLine.HEADER;
      } else if (!cell.isEmpty() && !isNumeric(column)) {
        texts++;
        recurring += recurs(index, column) ? 1 : 0;
      }
    }
    if (numbers.isEmpty()) {
      // A header that comes again, as in files that were joined, is still a header.
      return recurring == texts && isCommon(index) ? FirstLine.DATA : FirstLine.HEADER;
    }
    return (texts > 0 ? recurring > 0 : !couldBeNames(index, numbers))
        ? FirstLine.DATA
        : FirstLine.UNCLEAR;
  }

  /** Returns whether a line that is passed over has as many cells as the table's rows. */
  boolean resemblesRow(Line line) {
    return !isComment(line)
        && line.width() >= width
        && (line.cells().stream().anyMatch(NumberText::isNumber) || line.cell(0).contains(" "))
        && !spaced
        && filled(line) > 1;
  }

  /** Returns whether a cell is a name such as 10%, over numbers that are no percentages. */
  private boolean isPercentAbovePlain(int index, int column) {
    return NumberText.hasPercentSign(lines.get(index).cell(column))
        && index + 1 < lines.size()
        && lines.stream()
            .skip(index + 1L)
            .noneMatch(line -> NumberText.hasPercentSign(line.cell(column)));
  }

  /** Numbers that name columns are unlike those below them, or are whole and ascend. */
  private boolean couldBeNames(int index, List<Integer> columns) {
    boolean whole = true;
    boolean alike = true;
    boolean ascending = true;
    double previous = Double.NEGATIVE_INFINITY;
    for (int column : columns) {
      double value = NumberText.roughly(lines.get(index).cell(column));
      DoubleSummaryStatistics below =
          lines.stream()
              .skip(index + 1L)
              .mapToDouble(line -> NumberText.roughly(line.cell(column)))
              .filter(Double::isFinite)
              .summaryStatistics();
      double range = below.getMax() - below.getMin();
      ascending &= value > previous;
      previous = value;
      whole &=
          value == Math.rint(value)
              || WHOLE_PERCENT.matcher(lines.get(index).cell(column)).matches();
      alike &= value >= below.getMin() - range / 4 && value <= below.getMax() + range / 4;
    }
    boolean counting =
        columns.stream()
            .allMatch(column -> lines.get(index).cell(column).equals(Integer.toString(column + 1)));
    return !alike || (whole && ascending && columns.size() > 1 && (counting || !isCommon(index)));
  }

  private boolean couldBeHeader(int index) {
    Line line = lines.get(index);
    if (isTitle(line)) {
      return false;
    }
    for (int column = 0; column < line.width(); column++) {
      String cell = line.cell(column);
      if (NumberText.isNumber(cell)
          || NEARLY_NUMBER.matcher(cell).matches()
          || Missing.isUsualWord(cell)
          || (!cell.isEmpty() && recurs(index, column))) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the lines above this one are details that have nothing in common with rows. */
  private boolean isSetApart(int index) {
    if (lines.get(index).number() == lines.get(index - 1).number() + 1
        || index == lines.size() - 1) {
      return false;
    }
    for (int i = 0; i < index; i++) {
      if (!isTitle(lines.get(i)) && (NumberText.isNumber(lines.get(i).cell(0)) || recurs(i, 0))) {
        return false;
      }
    }
    return true;
  }

  private boolean isTitle(Line line) {
    return isComment(line)
        || line.width() < width
        || (spaced && line.width() > width)
        || (width > 1 && filled(line) == 1)
        || (line.cell(0).endsWith(":") && line.width() <= 2);
  }

  /** Returns whether a line could be merged cells that name groups of the columns below it. */
  private static boolean spansColumns(Line line, Line below) {
    return line.cells().subList(1, Math.max(1, line.width())).contains("")
        && filled(below) == below.width()
        && below.width() >= line.width();
  }

  /**
   * Returns whether a title that happens to hold the delimiter stands above names, and not units.
   */
  private boolean isPhraseAboveNames(Line line, Line below) {
    String names = String.join(" ", below.cells());
    return line.cell(0).contains(" ")
        && IntStream.range(0, width)
            .anyMatch(column -> isNumeric(column) && WORD.matcher(below.cell(column)).find())
        && filled(below) >= width
        && !names.contains("(")
        && !names.contains("[");
  }

  private boolean isPlainlyNoHeader(int index) {
    Line line = lines.get(index);
    if (isComment(line)) {
      // NumPy and others write the header as the last comment.
      return isComment(lines.get(index + 1)) || line.width() < width || line.width() > width + 1;
    }
    return width > 1 && line.width() == 1 && lines.get(index + 1).number() > line.number() + 1;
  }

  /** Returns whether many rows start as this one does. */
  private boolean isCommon(int index) {
    String first = lines.get(index).cell(0);
    return lines.stream().filter(line -> line.cell(0).equals(first)).count()
        > lines.size() / 10 + 1;
  }

  private boolean recurs(int index, int column) {
    String cell = lines.get(index).cell(column);
    return lines.subList(index + 1, lines.size()).stream()
        .anyMatch(line -> line.cell(column).equals(cell));
  }

  private boolean isNumeric(int column) {
    return column < numeric.length && numeric[column];
  }

  private boolean isComment(Line line) {
    String first = line.cell(0);
    return first.startsWith("//")
        || (first.startsWith("#")
            && !(first.length() == 1
                && line.width() == width
                && lines.get(0).number() == line.number()));
  }

  private static long filled(Line line) {
    return line.cells().stream().filter(cell -> !cell.isEmpty()).count();
  }
}
