package dev.tailwise.data.table;

import dev.tailwise.data.table.TableStart.FirstLine;
import dev.tailwise.data.text.Line;
import dev.tailwise.data.text.NumberText;
import dev.tailwise.message.Change;
import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Columns;
import dev.tailwise.text.CellText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/** A file's columns, with what its first rows show of them and what the user has said of them. */
public final class Header extends Columns {
  private final String fileName;
  private final long line;
  private final FirstLine firstLine;
  private final List<Line> below;
  private final Set<Column> named = new HashSet<>();
  private final Set<Column> dropped = new HashSet<>();
  private final Set<Column> pinned = new HashSet<>();
  private boolean foundByName;

  Header(String fileName, List<Column> columns, long line, FirstLine firstLine, List<Line> below) {
    super(fileName, columns);
    this.below = below;
    this.fileName = fileName;
    this.line = line;
    this.firstLine = firstLine;
  }

  /** Returns the columns that have a name, and were neither dropped nor pinned. */
  @Override
  public List<Column> columns() {
    return super.columns().stream()
        .filter(column -> !dropped.contains(column) && !pinned.contains(column))
        .toList();
  }

  /** Takes columns out of use. Each argument is as for {@link #findAll}. */
  public void drop(List<String> arguments) {
    dropped.addAll(findAll(arguments));
  }

  /** Takes a column that a filter holds to one value out of every choice that is left open. */
  public void pin(Column column) {
    pinned.add(column);
  }

  @Override
  public Column find(String name) {
    Column column = findForFilter(name);
    Refusal.unless(
        !dropped.contains(column),
        Message.of(
            "the column ",
            Names.quote(column.name()),
            " is needed, but ",
            Setting.DROP,
            " leaves it out"),
        "");
    named.add(column);
    return column;
  }

  /** Finds a column that chooses rows. That does not count as naming it for a role. */
  public Column findForFilter(String name) {
    Column column = super.find(name);
    foundByName |= has(name);
    return column;
  }

  /** Finds the columns of some arguments, each a name or a list of names with commas. */
  public List<Column> findAll(List<String> arguments) {
    List<Column> found = new ArrayList<>();
    for (String argument : arguments) {
      for (String name : NameList.split(argument, this::has)) {
        found.add(find(name));
      }
    }
    requireDistinct(found);
    return found;
  }

  /** Returns the cells of a column in the first rows. */
  public List<String> firstCells(Column column) {
    return below.stream().map(row -> CellText.canonical(row.cell(column.index()))).toList();
  }

  /** Returns whether a column has a name such as ID or Subject. */
  public boolean isNamedAsIdentifier(Column column) {
    return ColumnUse.isNamedAsIdentifier(column);
  }

  /** Returns the line of the header, or nothing if the file has none. */
  public OptionalLong line() {
    return firstLine == FirstLine.DATA ? OptionalLong.empty() : OptionalLong.of(line);
  }

  /** Returns the first column if it has no name, as R and pandas write the names of rows. */
  public Optional<Column> rowNames() {
    return Optional.of(all().get(0)).filter(column -> column.name().isEmpty());
  }

  /** Returns a refusal's cure, followed by a sentence that lists the columns. */
  public Message listedAfter(String cure) {
    return Message.of(cure, "The columns are ", Names.list(names()), ".", hint());
  }

  /** Returns whether a column was asked for by its name or number. */
  boolean wasNamed(Column column) {
    return named.contains(column);
  }

  /** Refuses to guess about a first line of numbers, unless the call used them as names. */
  void requireSettled() {
    if (!isSettled()) {
      throw Refusal.at(
          fileName,
          line,
          "this could be a header or a row of data",
          Message.of("Say which, with ", Setting.HEADER, " or ", Setting.NO_HEADER, "."));
    }
  }

  boolean isSettled() {
    return firstLine != FirstLine.UNCLEAR || foundByName;
  }

  @Override
  protected String place() {
    return fileName + ", line " + line;
  }

  @Override
  protected Optional<Column> numbered(String text) {
    return firstLine == FirstLine.UNCLEAR ? Optional.empty() : super.numbered(text);
  }

  @Override
  protected Refusal unknown(String name) {
    Refusal plain = super.unknown(name);
    for (Line row : below) {
      if (firstLine != FirstLine.DATA
          && !NumberText.isNumber(name)
          && row.cells().contains(name)
          && row.cells().stream().noneMatch(NumberText::isNumber)) {
        return new Refusal(
            Message.of(plain.reason(), " in its header on line ", line),
            Change.to("If the header is on line " + row.number())
                .add(Setting.SKIP.to(row.number() - 1))
                .after(plain.cure()));
      }
    }
    return new Refusal(plain.reason(), Message.of(plain.cure(), hint()));
  }

  private Message hint() {
    return switch (firstLine) {
      case DATA ->
          Message.of(
              " Line ",
              line,
              " was read as data, so the columns go by number; if it is a header, add ",
              Setting.HEADER,
              ".");
      case UNCLEAR ->
          Message.of(
              " If line ",
              line,
              " is data, add ",
              Setting.NO_HEADER,
              ", and give the columns by number.");
      case HEADER ->
          all().size() == 1
              ? Message.of(
                  " If there are more, give ",
                  Setting.DELIMITER,
                  ", or ",
                  Setting.SKIP,
                  " the lines above the header.")
              : Message.of();
    };
  }
}
