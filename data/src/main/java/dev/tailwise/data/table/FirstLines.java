package dev.tailwise.data.table;

import dev.tailwise.data.table.TableStart.FirstLine;
import dev.tailwise.data.text.Delimiter;
import dev.tailwise.data.text.Limits;
import dev.tailwise.data.text.Line;
import dev.tailwise.data.text.Lines;
import dev.tailwise.data.text.NumberText;
import dev.tailwise.data.text.SheetLines;
import dev.tailwise.message.Change;
import dev.tailwise.message.Message;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.text.CellText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The first lines of a file, from which its header and its notation are learnt. */
final class FirstLines {

  private static final int MOST_CHARACTERS = 500_000;

  /** Once there are so many lines, so many characters will do. */
  private static final int ENOUGH_LINES = 40;

  private static final int ENOUGH_CHARACTERS = 150_000;

  /** The line that Markdown and database shells draw under a header. */
  private static final Pattern RULE = Pattern.compile("[-:=+ ]*(--|==)[-:=+ ]*");

  final List<Line> rows;
  final Header header;
  final List<Message> warnings = new ArrayList<>();

  /** The number of cells in the header, and that up to the last with a name. */
  final int size;

  final int width;

  /** What stopped the sample early. It is reported after the rows before it. */
  final @Nullable Refusal failure;

  /** The number of empty rows that were read after the last of {@link #rows}. */
  long emptyRowsAfter;

  /** Takes whether the user says that there is a header, or null. */
  FirstLines(
      String file, Lines source, int mostLines, Missing missing, @Nullable Boolean hasHeader) {
    List<Line> lines = new ArrayList<>();
    failure = read(source, mostLines, lines);
    if (lines.isEmpty()) {
      throw failure != null ? failure : new Refusal(file + " is empty", "");
    }
    TableStart start = new TableStart(lines, missing, source.delimiter());
    int index = Boolean.FALSE.equals(hasHeader) ? start.indexOfData() : start.index();
    Line first = lines.get(index);
    FirstLine kind =
        hasHeader == null ? start.judge(index) : hasHeader ? FirstLine.HEADER : FirstLine.DATA;
    if (lines.subList(0, index).stream().anyMatch(start::resemblesRow)) {
      warnings.add(
          Message.of(
              "Took the table to start on line "
                  + first.number()
                  + ", and passed over the lines above it."));
    }
    if (kind == FirstLine.DATA && hasHeader == null) {
      warnings.add(
          Change.to("If it is a header")
              .add(Setting.HEADER)
              .after(
                  "Line " + first.number() + " was read as data, and the columns go by number."));
    }
    rows = new ArrayList<>(lines.subList(kind == FirstLine.DATA ? index : index + 1, lines.size()));
    if (kind != FirstLine.DATA
        && !rows.isEmpty()
        && RULE.matcher(String.join(" ", rows.get(0).cells())).matches()) {
      rows.remove(0);
    }
    List<String> names = kind == FirstLine.DATA ? numbers(first) : names(first, source.delimiter());
    // A workbook leaves out empty cells, so its rows cannot have shifted past the header.
    size = source instanceof SheetLines ? Limits.COLUMNS : names.size();
    width = new Line(0, names).width();
    boolean[] numeric = TableStart.numericColumns(rows, names.size(), missing);
    keepLevelsAsLabels(numeric, names);
    header =
        new Header(
            file,
            IntStream.range(0, names.size())
                .mapToObj(i -> new Column(i, names.get(i), numeric[i]))
                .toList(),
            first.number(),
            kind,
            rows);
  }

  private @Nullable Refusal read(Lines source, int mostLines, List<Line> lines) {
    long characters = 0;
    try {
      while (lines.size() < mostLines
          && (lines.size() < 3
              || characters < (lines.size() < ENOUGH_LINES ? MOST_CHARACTERS : ENOUGH_CHARACTERS))
          && (lines.isEmpty() || source.isReady())) {
        Line line = source.next();
        if (line == null) {
          break;
        } else if (line.isEmptyRow()) {
          emptyRowsAfter++;
        } else if (!line.isBlank()) {
          emptyRowsAfter = 0;
          lines.add(line);
          for (String cell : line.cells()) {
            characters += cell.length() + 1;
          }
        }
      }
      return null;
    } catch (Refusal refusal) {
      return refusal;
    }
  }

  /** Beside a column of measurements, a few percentages that recur name groups. */
  private void keepLevelsAsLabels(boolean[] numeric, List<String> names) {
    int[] measured =
        IntStream.range(0, numeric.length)
            .filter(i -> numeric[i] && !Percentages.areLevels(rows, i, false))
            .filter(i -> !ColumnUse.isNamedAsIdentifier(new Column(i, names.get(i), true)))
            .toArray();
    // Beside other percentages, they may be measurements that happen to tie.
    boolean alike =
        IntStream.of(measured)
            .allMatch(i -> rows.stream().anyMatch(row -> NumberText.hasPercentSign(row.cell(i))));
    for (int i = 0; i < numeric.length && measured.length > 0; i++) {
      numeric[i] = numeric[i] && !Percentages.areLevels(rows, i, alike);
    }
  }

  private List<String> numbers(Line first) {
    int[] widths = rows.stream().mapToInt(Line::width).sorted().toArray();
    int named =
        Math.min(
            widths[widths.length - 1], Math.max(first.cells().size(), widths[widths.length / 2]));
    return IntStream.range(0, Math.max(named, first.cells().size()))
        .mapToObj(i -> i < named ? Integer.toString(i + 1) : "")
        .toList();
  }

  private static List<String> names(Line header, Delimiter delimiter) {
    List<String> names = new ArrayList<>(header.cells());
    if (names.get(0).equals("#") && delimiter.is(Delimiter.SPACES) && names.size() > 1) {
      names.remove(0);
    } else if (names.get(0).startsWith("# ")) {
      names.set(0, names.get(0).substring(2));
    }
    names.replaceAll(CellText::canonical);
    return names;
  }
}
