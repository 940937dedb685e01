package dev.tailwise.cli.input;

import dev.tailwise.cli.message.Refusal;
import dev.tailwise.cli.message.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A file's columns, and the ways to ask for them. */
public final class Header {
  private final String fileName;
  private final List<Column> columns;

  Header(String fileName, List<Column> columns) {
    this.fileName = fileName;
    this.columns = List.copyOf(columns);
  }

  /** Returns the columns that have a name. */
  public List<Column> columns() {
    return columns.stream().filter(column -> !column.name().isEmpty()).toList();
  }

  /** Returns the columns that have a name, less the given ones. */
  public List<Column> columnsExcept(Collection<Column> taken) {
    return columns().stream().filter(column -> !taken.contains(column)).toList();
  }

  /** Returns whether {@link #find} would find the name. */
  public boolean has(String name) {
    return !matches(name).isEmpty();
  }

  /** Returns the column of that name, or refuses with the nearest name. */
  public Column find(String name) {
    List<Column> matches = matches(name);
    if (matches.isEmpty()) {
      throw new Refusal(
          fileName + " has no column " + Refusal.quote(name),
          Spelling.suggest(name, columns().stream().map(Column::name).toList()));
    }
    Refusal.unless(
        matches.size() == 1,
        fileName + " has " + matches.size() + " columns called " + Refusal.quote(name),
        "Rename one of them.");
    return matches.get(0);
  }

  /** Finds the columns of a flag's arguments, each a name or a list of names with commas. */
  public List<Column> findAll(List<String> arguments) {
    List<Column> found = new ArrayList<>();
    for (String argument : arguments) {
      for (String name : has(argument) ? new String[] {argument} : argument.split(",", -1)) {
        found.add(find(name));
      }
    }
    requireDistinct(found);
    return found;
  }

  /** Refuses a column that is asked for twice. */
  public static void requireDistinct(List<Column> columns) {
    Set<Column> seen = new HashSet<>();
    for (Column column : columns) {
      Refusal.unless(
          seen.add(column),
          "the column " + Refusal.quote(column.name()) + " is asked for twice",
          "Give each column one role.");
    }
  }

  /** Returns a sentence that lists the columns, for a refusal's cure. */
  public String describe() {
    return "The columns are " + Spelling.list(columns().stream().map(Column::name).toList()) + ".";
  }

  private List<Column> matches(String name) {
    return columns().stream().filter(column -> column.name().equals(name.strip())).toList();
  }
}
