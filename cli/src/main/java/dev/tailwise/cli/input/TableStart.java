package dev.tailwise.cli.input;

import dev.tailwise.cli.input.source.Line;
import dev.tailwise.cli.input.source.NumberText;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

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

  private final List<Line> lines;
  private final int width;
  private final boolean[] numeric;

  /** Takes the first lines that are not blank. */
  TableStart(List<Line> lines, Missing missing) {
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
      onlyTitles &= isTitle(lines.get(i - 1));
      if ((onlyTitles || isSetApart(i)) && couldBeHeader(i)) {
        return i;
      }
      // Above a header of numbers, or above none, only what is plainly no header is passed over.
      start = start == i - 1 && isPlainlyNoHeader(i - 1) ? i : start;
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
      if (NumberText.isNumber(cell)) {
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
      boolean common =
          lines.stream().filter(line -> line.cell(0).equals(first.cell(0))).count()
              > lines.size() / 10 + 1;
      return recurring == texts && common ? FirstLine.DATA : FirstLine.HEADER;
    }
    return (texts > 0 ? recurring > 0 : !couldBeNames(index, numbers))
        ? FirstLine.DATA
        : FirstLine.UNCLEAR;
  }

  /** Returns whether a line that is passed over has as many cells as the table's rows. */
  boolean resemblesRow(Line line) {
    return !isComment(line)
        && line.width() >= width
        && line.cells().stream().anyMatch(NumberText::isNumber);
  }

  /** Numbers that name columns ascend, and unless they are whole they are unlike those below. */
  private boolean couldBeNames(int index, List<Integer> columns) {
    boolean whole = true;
    boolean alike = true;
    double previous = Double.NEGATIVE_INFINITY;
    for (int column : columns) {
      double value = Doubts.value(lines.get(index).cell(column));
      DoubleSummaryStatistics below =
          lines.stream()
              .skip(index + 1L)
              .mapToDouble(line -> Doubts.value(line.cell(column)))
              .filter(Double::isFinite)
              .summaryStatistics();
      double range = below.getMax() - below.getMin();
      if (value <= previous) {
        return false;
      }
      previous = value;
      whole &= value == Math.rint(value);
      alike &= value >= below.getMin() - range / 4 && value <= below.getMax() + range / 4;
    }
    return !alike || (whole && columns.size() > 1);
  }

  private boolean couldBeHeader(int index) {
    Line line = lines.get(index);
    if (isTitle(line)) {
      return false;
    }
    for (int column = 0; column < line.width(); column++) {
      String cell = line.cell(column);
      if (NumberText.isNumber(cell)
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
        || (width > 1 && filled(line) == 1)
        || (line.cell(0).endsWith(":") && line.width() <= 2);
  }

  private boolean isPlainlyNoHeader(int index) {
    Line line = lines.get(index);
    if (isComment(line)) {
      // NumPy and others write the header as the last comment.
      return isComment(lines.get(index + 1)) || line.width() < width || line.width() > width + 1;
    }
    return width > 1 && line.width() == 1 && lines.get(index + 1).number() > line.number() + 1;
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
