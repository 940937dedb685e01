package dev.tailwise.rows.scan;

import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Spelling;
import dev.tailwise.text.CellText;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The columns of some rows, and the one rule by which they are found. */
public class Columns {
  private final String source;
  private final List<Column> all;

  /** Takes what messages call the rows, and every column in order. One without a name has "". */
  public Columns(String source, List<Column> all) {
    this.source = source;
    this.all = List.copyOf(all);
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

  /** Returns every column, with those that have no name or are not on offer. */
  public final List<Column> all() {
    return all;
  }

  /** Returns the columns that are on offer. */
  public List<Column> columns() {
    return withNames();
  }

  /** Returns the names of the columns that are on offer. */
  public final List<String> names() {
    return columns().stream().map(Column::name).toList();
  }

  /** Returns the columns that are on offer, less the given ones. */
  public final List<Column> columnsExcept(Collection<Column> taken) {
    return columns().stream().filter(column -> !taken.contains(column)).toList();
  }

  /** Returns whether a column has the name. */
  public final boolean has(String name) {
    return !matches(name).isEmpty();
  }

  /** Returns the column of that name in any letter case, or else of that number, or refuses. */
  public Column find(String name) {
    List<Column> matches = matches(name);
    if (matches.isEmpty()) {
      return numbered(name).orElseThrow(() -> unknown(name));
    }
    Refusal.unless(
        matches.size() == 1,
        place() + ": " + matches.size() + " columns are called " + Names.quote(name),
        "Rename the duplicates, or ask for one by its number: "
            + matches.stream()
                .map(column -> Integer.toString(column.index() + 1))
                .collect(Collectors.joining(" or "))
            + ".");
    return matches.get(0);
  }

  /**
   * Returns the text by which {@link #find} finds a column: its name, unless another has that too.
   */
  public final String nameOrNumber(Column column) {
    return matches(column.name()).size() == 1
        ? column.name()
        : Integer.toString(column.index() + 1);
  }

  /** Returns where the names stand, for a message. */
  protected String place() {
    return source;
  }

  /** Returns the column whose number, from 1, is this text. */
  protected Optional<Column> numbered(String text) {
    for (Column column : all) {
      String number = Integer.toString(column.index() + 1);
      if (text.strip().equals(number)) {
        return Optional.of(
            column.name().isEmpty()
                ? new Column(column.index(), number, column.numeric())
                : column);
      }
    }
    return Optional.empty();
  }

  /** Words the lack of a column. */
  protected Refusal unknown(String name) {
    return new Refusal(
        source + " has no column " + Names.quote(name), Spelling.suggest(name, names()));
  }

  private List<Column> withNames() {
    return all.stream().filter(column -> !column.name().isEmpty()).toList();
  }

  private List<Column> matches(String name) {
    String exact = CellText.canonical(name);
    List<Column> named = withNames();
    List<Column> same = named.stream().filter(column -> column.name().equals(exact)).toList();
    String folded = Labels.folded(name);
    return same.isEmpty()
        ? named.stream()
            .filter(column -> List.of(folded, "#" + folded).contains(Labels.folded(column.name())))
            .toList()
        : same;
  }
}
