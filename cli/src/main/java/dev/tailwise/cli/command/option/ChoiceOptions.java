package dev.tailwise.cli.command.option;

import dev.tailwise.data.choice.AskedValues;
import dev.tailwise.data.table.CellRules;
import dev.tailwise.data.choice.Condition;
import dev.tailwise.data.table.Header;
import dev.tailwise.data.choice.LabelCondition;
import dev.tailwise.data.table.NameList;
import dev.tailwise.data.table.Notation;
import dev.tailwise.data.choice.NumberCondition;
import dev.tailwise.data.table.Numerals;
import dev.tailwise.data.choice.Operator;
import dev.tailwise.data.choice.RowChoice;
import dev.tailwise.data.choice.TimeCondition;
import dev.tailwise.data.choice.WhereParser;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.data.text.NumberText;
import dev.tailwise.message.Change;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Names;
import dev.tailwise.rows.scan.Timestamp;
import dev.tailwise.summary.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose rows, groups, columns and the scale. */
final class ChoiceOptions {
  private static final String NO_ORDER = "Labels have no order: list them, as in COL=A,B.";

  /** Fewer cells of text than this, as at the start of a pipe, may be bad rows among numbers. */
  private static final int FEWEST_LABELS = 3;

  @Option(
      names = "--where",
      order = 124,
      paramLabel = "TEST",
      description = "Keep the rows where COL=A,B; also !=, <, <=, > and >=. May be repeated.")
  private List<String> tests = new ArrayList<>();

  @Option(
      names = "--levels",
      order = 125,
      paramLabel = "A,B",
      description = "Keep these groups, in this order. With several factors: COL=A,B.")
  private List<String> levels = new ArrayList<>();

  @Option(
      names = "--drop",
      order = 126,
      paramLabel = "A,B",
      description = "Leave these columns out of every choice.")
  private List<String> dropped = new ArrayList<>();

  @Option(
      names = "--transform",
      order = 127,
      paramLabel = "SCALE",
      description = "Analyse the measurements' log, log10, sqrt or logit.")
  private @Nullable Transform transform;

  boolean isGiven() {
    return !tests.isEmpty() || !levels.isEmpty() || !dropped.isEmpty() || transform != null;
  }

  Optional<Transform> transform() {
    return Optional.ofNullable(transform);
  }

  /**
   * Takes the dropped columns, and those that a test holds to one value, out of the header's
   * choices.
   */
  void applyTo(Header header, Notation notation) {
    for (String test : tests) {
      Condition.Asked asked = new WhereParser(header, notation).parse(test);
      if (asked.operator().takesList() && asked.operator().holds(0) && asked.values().size() == 1) {
        header.pin(asked.column());
      }
    }
    header.drop(dropped);
  }

  /** Returns the choice of rows, given the columns whose labels make the groups. */
  RowChoice rows(Header header, CellRules rules, List<Column> factors) {
    List<LabelCondition> ordered =
        levels.stream()
            .map(argument -> levels(argument, header, rules.notation(), factors))
            .toList();
    Refusal.unless(
        ordered.stream().map(condition -> condition.asked.column()).distinct().count()
            == ordered.size(),
        "--levels is given twice for one column",
        "List all its labels in one, as in --levels A,B,C.");
    List<Condition> conditions = new ArrayList<>();
    for (String test : tests) {
      Condition.Asked asked = new WhereParser(header, rules.notation()).parse(test);
      List<String> cells =
          header.firstCells(asked.column()).stream()
              .filter(cell -> !rules.missing().isMeasurement(cell))
              .toList();
      conditions.add(
          asked.operator().takesList()
              ? membership(asked, cells)
              : order(asked, cells, conditions.isEmpty()));
    }
    return new RowChoice(conditions, ordered);
  }

  /** Returns the test of a list, given the column's first cells that are not missing. */
  private static Condition membership(Condition.Asked asked, List<String> cells) {
    List<String> values = asked.values().stream().filter(value -> !value.isEmpty()).toList();
    if (asked.list().exact().isEmpty()
        && values.stream().allMatch(value -> asked.numerals().number(value) != null)
        && !cells.isEmpty()
        && cells.stream().allMatch(NumberText::isNumber)) {
      return new NumberCondition(asked);
    } else if (!values.isEmpty()
        && values.stream().allMatch(Timestamp::isTimestamp)
        && cells.stream().allMatch(Timestamp::isTimestamp)
        && !cells.containsAll(values)) {
      return new TimeCondition(asked, Timestamp.orderOf(cells));
    }
    return new LabelCondition(asked);
  }

  /**
   * Returns the test of a bound, and refuses a bound of another kind than the column's first cells.
   *
   * @param seesAllRows whether no earlier test could leave out those cells' rows
   */
  private static Condition order(Condition.Asked asked, List<String> cells, boolean seesAllRows) {
    String bound = asked.values().get(0);
    Refusal.unless(!bound.isEmpty(), asked.flag() + " has no bound", "");
    String in = "in " + asked.flag() + ", ";
    String column = "the column " + Names.quote(asked.column().name());
    boolean numbers = cells.stream().anyMatch(NumberText::isNumber);
    boolean times = cells.stream().anyMatch(Timestamp::isTimestamp);
    Refusal.unless(
        numbers || times || !seesAllRows || cells.size() < FEWEST_LABELS,
        in + column + " holds labels, and a label is not a number, a date or a time",
        NO_ORDER);
    if (Timestamp.isTimestamp(bound)) {
      Refusal.unless(
          times || !numbers,
          in + "the bound is a date or a time, but " + column + " holds numbers",
          "Give a number as the bound.");
      return new TimeCondition(asked, Timestamp.orderOf(cells));
    }
    Refusal.unless(
        numbers || !times,
        in + "the bound is not a date or a time, which " + column + " holds",
        "Write a day as 2026-03-01, a month as 2026-03, or a time as 14:30. A year runs from its month 01 to its month 12.");
    if (asked.numerals().number(bound) != null) {
      return new NumberCondition(asked);
    }
    String point = NumberText.plain(bound, '.');
    String comma = NumberText.plain(bound, ',');
    Refusal.unless(
        point == null || comma == null || point.equals(comma),
        in
            + "the bound could be "
            + point
            + " or "
            + comma
            + ": nothing tells a decimal mark from a separator of thousands",
        "Write thousands without a separator, or say which is the decimal mark: --decimal point or --decimal comma.");
    throw new Refusal(
        in + "the bound is not a number, a date or a time",
        numbers ? "Give one number as the bound." : NO_ORDER);
  }

  private static LabelCondition levels(
      String argument, Header header, Notation notation, List<Column> factors) {
    int equals = argument.indexOf('=');
    boolean named =
        equals > 0 && (header.has(argument.substring(0, equals)) || factors.size() != 1);
    Column column =
        named
            ? header.findForFilter(argument.substring(0, equals))
            : factor(argument, header, factors);
    Numerals numerals = notation.numerals(column);
    List<String> cells = header.firstCells(column);
    AskedValues list =
        AskedValues.split(named ? argument.substring(equals + 1) : argument, cells, numerals)
            .preferringSpellingsIn(cells);
    List<String> labels = list.values();
    Refusal.unless(
        Set.copyOf(labels).size() == labels.size() && !labels.contains(""),
        "--levels " + argument + " has a label twice, or an empty one",
        "");
    return new LabelCondition(
        new Condition.Asked("--levels " + argument, column, numerals, Operator.EQUAL, list));
  }

  private static Column factor(String labels, Header header, List<Column> factors) {
    if (factors.isEmpty()) {
      String cause = "--levels chooses among groups, and this analysis has no column of them";
      throw NameList.split(labels, header::has).stream().allMatch(header::has)
          ? new Refusal(
              cause,
              Change.to("To choose and order columns")
                  .drop("--levels", "--value")
                  .set("--columns", labels))
          : new Refusal(
              cause,
              "Name that column with --group, or write --levels COL=A,B. Groups that each have a column are chosen by --columns alone.");
    }
    List<Column> fitting =
        factors.stream()
            .filter(factor -> factors.size() == 1 || areAmong(labels, header.firstCells(factor)))
            .toList();
    Refusal.unless(
        fitting.size() == 1,
        "it is not clear which factor --levels " + labels + " is for",
        "Write it as --levels COL=A,B.");
    return fitting.get(0);
  }

  private static boolean areAmong(String labels, List<String> cells) {
    return cells.containsAll(NameList.split(labels, cells::contains));
  }
}
