package dev.tailwise.data.table;

import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Labels;
import dev.tailwise.data.table.TableStart.FirstLine;
import dev.tailwise.data.text.Line;
import dev.tailwise.data.text.NumberText;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Names;
import dev.tailwise.message.Spelling;
import dev.tailwise.text.CellText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;

/** A file's columns, and the ways to ask for them. */
public final class Header {
  private final String fileName;
  private final List<Column> columns;
  private final long line;
  private final FirstLine firstLine;
  private final List<Line> below;
  private final Set<Column> named = new HashSet<>();
  private final Set<Column> dropped = new HashSet<>();
  private final Set<Column> pinned = new HashSet<>();
  private boolean foundByName;

  Header(String fileName, List<Column> columns, long line, FirstLine firstLine, List<Line> below) {
    this.below = below;
    this.fileName = fileName;
    this.columns = List.copyOf(columns);
    this.line = line;
    this.firstLine = firstLine;
  }

  /** Returns the columns that have a name, and were not dropped. */
  public List<Column> columns() {
    return columns.stream()
        .filter(
            column ->
                !column.name().isEmpty() && !dropped.contains(column) && !pinned.contains(column))
        .toList();
  }

  /** Takes columns out of every choice that is made without a flag. */
  void drop(List<String> arguments) {
    dropped.addAll(findAll(arguments));
  }

  /**
   * Takes a column that a filter holds to one value out of every choice that is made without a
   * flag.
   */
  void pin(Column column) {
    pinned.add(column);
  }

  /** Finds a column that chooses rows. That does not count as naming it for a role. */
  Column findForFilter(String name) {
    return lookUp(name);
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

  /** Returns whether a column was asked for by its name or number. */
  boolean wasNamed(Column column) {
    return named.contains(column);
  }

  /** Returns the columns that have a name, less the given ones. */
  public List<Column> columnsExcept(Collection<Column> taken) {
    return columns().stream().filter(column -> !taken.contains(column)).toList();
  }

  /** Returns the first column if it has no name, as R and pandas write the names of rows. */
  public Optional<Column> rowNames() {
    return Optional.of(columns.get(0)).filter(column -> column.name().isEmpty());
  }

  /** Returns whether a column has the name. */
  public boolean has(String name) {
    return !matches(name).isEmpty();
  }

  /** Returns the column of that name in any letter case, or else of that number, or refuses. */
  public Column find(String name) {
    Column column = lookUp(name);
    Refusal.unless(
        !dropped.contains(column),
        "the column " + Names.quote(column.name()) + " is needed, but --drop leaves it out",
        "");
    named.add(column);
    return column;
  }

  private Column lookUp(String name) {
    List<Column> matches = matches(name);
    if (matches.isEmpty()) {
      return numbered(name);
    }
    Refusal.unless(
        matches.size() == 1,
        fileName
            + ", line "
            + line
            + ": "
            + matches.size()
            + " columns are called "
            + Names.quote(name),
        "Rename the duplicates, or ask for one by its number: "
            + matches.stream()
                .map(column -> Integer.toString(column.index() + 1))
                .collect(Collectors.joining(" or "))
            + ".");
    foundByName = true;
    return matches.get(0);
  }

  /** Finds the columns of a flag's arguments, each a name or a list of names with commas. */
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

  /** Refuses a column that is asked for twice, and two that could not be told apart in a report. */
  public static void requireDistinct(List<Column> columns) {
    Map<String, Column> seen = new HashMap<>();
    for (Column column : columns) {
      Column earlier = seen.put(column.name(), column);
      if (earlier != null) {
        throw earlier.equals(column)
            ? new Refusal(
                "the column " + Names.quote(column.name()) + " is asked for twice",
                "Give each column one role.")
            : new Refusal(
                "two of the columns are called " + Names.quote(column.name()),
                "Rename one of them.");
      }
    }
  }

  /** Returns a sentence that lists the columns, for a refusal's cure. */
  public String describe() {
    return "The columns are " + Names.list(names()) + "." + hint();
  }

  /** Returns the number of columns, with those that have no name. */
  int size() {
    return columns.size();
  }

  /** Returns the name of every column, or "" for one without. */
  List<String> allNames() {
    return columns.stream().map(Column::name).toList();
  }

  /** Refuses to guess about a first line of numbers, unless the call used them as names. */
  void requireSettled() {
    if (!isSettled()) {
      throw Refusal.at(
          fileName,
          line,
          "this could be a header or a row of data",
          "Say which, with --header or --no-header.");
    }
  }

  boolean isSettled() {
    return firstLine != FirstLine.UNCLEAR || foundByName;
  }

  private Column numbered(String name) {
    for (Column column : columns) {
      if (firstLine != FirstLine.UNCLEAR
          && name.strip().equals(Integer.toString(column.index() + 1))) {
        return column.name().isEmpty()
            ? new Column(column.index(), name.strip(), column.numeric())
            : column;
      }
    }
    for (Line row : below) {
      if (firstLine != FirstLine.DATA
          && !NumberText.isNumber(name)
          && row.cells().contains(name)
          && row.cells().stream().noneMatch(NumberText::isNumber)) {
        throw new Refusal(
            fileName + " has no column " + Names.quote(name) + " in its header on line " + line,
            Spelling.suggest(name, names())
                + " If the header is on line "
                + row.number()
                + ", add --skip "
                + (row.number() - 1)
                + ".");
      }
    }
    throw new Refusal(
        fileName + " has no column " + Names.quote(name), Spelling.suggest(name, names()) + hint());
  }

  private String hint() {
    return switch (firstLine) {
      case DATA ->
          " Line "
              + line
              + " was read as data, so the columns go by number; if it is a header, add --header.";
      case UNCLEAR ->
          " If line " + line + " is data, add --no-header, and give the columns by number.";
      case HEADER ->
          columns.size() == 1
              ? " If there are more, give --delimiter, or --skip the lines above the header."
              : "";
    };
  }

  private List<String> names() {
    return columns().stream().map(Column::name).toList();
  }

  private List<Column> matches(String name) {
    String exact = CellText.canonical(name);
    List<Column> all = columns.stream().filter(column -> !column.name().isEmpty()).toList();
    List<Column> same = all.stream().filter(column -> column.name().equals(exact)).toList();
    String folded = Labels.folded(name);
    return same.isEmpty()
        ? all.stream()
            .filter(column -> List.of(folded, "#" + folded).contains(Labels.folded(column.name())))
            .toList()
        : same;
  }
}
