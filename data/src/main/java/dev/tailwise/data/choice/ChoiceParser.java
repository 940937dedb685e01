package dev.tailwise.data.choice;

import dev.tailwise.data.table.Header;
import dev.tailwise.data.table.NameList;
import dev.tailwise.data.table.Numerals;
import dev.tailwise.data.table.OpenTable;
import dev.tailwise.data.text.NumberText;
import dev.tailwise.message.Change;
import dev.tailwise.message.Given;
import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Timestamp;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Turns the user's choices into tests of one table's rows. */
record ChoiceParser(OpenTable table) {
  private static final String NO_ORDER = "Labels have no order: list them, as in COL=A,B.";

  /** Fewer cells of text than this, as at the start of a pipe, may be bad rows among numbers. */
  private static final int FEWEST_LABELS = 3;

  /**
   * Takes the dropped columns, and those that a test holds to one value, out of the header's
   * choices. Sets the rows of summaries aside, unless a choice names them.
   */
  void narrowColumns(Choices choices) {
    Set<String> named = new HashSet<>();
    for (String levels : choices.levels()) {
      named.addAll(NameList.split(levels.substring(levels.indexOf('=') + 1), name -> false));
    }
    for (String test : choices.tests()) {
      Condition.Asked asked = new WhereParser(table).parse(test);
      named.addAll(asked.values());
      if (asked.operator().takesList() && asked.operator().holds(0) && asked.values().size() == 1) {
        table.header().pin(asked.column());
      }
    }
    table.setSummariesAside(named);
    table.header().drop(choices.dropped());
  }

  /** Returns the choice of rows, given the columns whose labels make the groups. */
  RowChoice rows(Choices choices, List<Column> factors) {
    List<LabelCondition> ordered =
        choices.levels().stream().map(argument -> levels(argument, factors)).toList();
    Refusal.unless(
        ordered.stream().map(condition -> condition.asked.column()).distinct().count()
            == ordered.size(),
        Message.of(Setting.LEVELS, " is given twice for one column"),
        Message.of("List all its labels in one, as in ", Setting.LEVELS.to("A,B,C"), "."));
    List<Condition> conditions = new ArrayList<>();
    for (String test : choices.tests()) {
      Condition.Asked asked = new WhereParser(table).parse(test);
      List<String> cells = table.firstValues(asked.column());
      requireScale(asked);
      conditions.add(
          asked.operator().takesList()
              ? membership(asked, cells)
              : order(asked, cells, conditions.isEmpty()));
    }
    return new RowChoice(conditions, ordered);
  }

  /** Refuses a number that may be a percentage without its sign, or the reverse. */
  private void requireScale(Condition.Asked asked) {
    List<String> cells = table.header().firstCells(asked.column());
    for (String text : asked.values()) {
      BigDecimal value = asked.numerals().number(text);
      if (value != null && !cells.contains(text)) {
        table
            .percentages()
            .requireScale(
                asked.given(), value, NumberText.hasPercentSign(text), asked.column(), false);
      }
    }
  }

  /** Returns the test of a list, given the column's first cells that are not missing. */
  private static Condition membership(Condition.Asked asked, List<String> cells) {
    List<String> values = asked.values().stream().filter(value -> !value.isEmpty()).toList();
    if (asked.list().exact().isEmpty()
        && values.stream().allMatch(value -> asked.numerals().number(value) != null)
        && !cells.isEmpty()
        && asked.column().numeric()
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
    Refusal.unless(!bound.isEmpty(), Message.of(asked.given(), " has no bound"), "");

    String column = "the column " + Names.quote(asked.column().name());
    boolean numbers = cells.stream().anyMatch(NumberText::isNumber);
    boolean times = cells.stream().anyMatch(Timestamp::isTimestamp);
    Refusal.unless(
        numbers || times || !seesAllRows || cells.size() < FEWEST_LABELS,
        asked.fault(column + " holds labels, and a label is not a number, a date or a time"),
        NO_ORDER);
    if (Timestamp.isTimestamp(bound)) {
      Refusal.unless(
          times || !numbers,
          asked.fault("the bound is a date or a time, but " + column + " holds numbers"),
          "Give a number as the bound.");
      return new TimeCondition(asked, Timestamp.orderOf(cells));
    }
    Refusal.unless(
        numbers || !times,
        asked.fault("the bound is not a date or a time, which " + column + " holds"),
        "Write a day as 2026-03-01, a month as 2026-03, or a time as 14:30. A year runs from its month 01 to its month 12.");
    if (asked.numerals().number(bound) != null) {
      return new NumberCondition(asked);
    }
    String point = NumberText.plain(bound, '.');
    String comma = NumberText.plain(bound, ',');
    Refusal.unless(
        point == null || comma == null || point.equals(comma),
        asked.fault(
            "the bound could be "
                + point
                + " or "
                + comma
                + ": nothing tells a decimal mark from a separator of thousands"),
        Message.of(
            "Write thousands without a separator, or say which is the decimal mark: ",
            Setting.DECIMAL_MARK.to("point"),
            " or ",
            Setting.DECIMAL_MARK.to("comma"),
            "."));
    throw new Refusal(
        asked.fault("the bound is not a number, a date or a time"),
        numbers ? "Give one number as the bound." : NO_ORDER);
  }

  private LabelCondition levels(String argument, List<Column> factors) {
    Header header = table.header();
    Given given = Setting.LEVELS.to(argument);
    int equals = argument.indexOf('=');
    boolean named =
        equals > 0 && (header.has(argument.substring(0, equals)) || factors.size() != 1);
    Column column =
        named
            ? header.findForFilter(argument.substring(0, equals))
            : factor(argument, header, factors);
    Numerals numerals = table.numerals(column);
    List<String> cells = header.firstCells(column);
    AskedValues list =
        AskedValues.split(named ? argument.substring(equals + 1) : argument, cells, numerals)
            .preferringSpellingsIn(cells);
    List<String> labels = list.values();
    Refusal.unless(
        Set.copyOf(labels).size() == labels.size() && !labels.contains(""),
        Message.of(given, " has a label twice, or an empty one"),
        "");
    return new LabelCondition(new Condition.Asked(given, column, numerals, Operator.EQUAL, list));
  }

  private static Column factor(String labels, Header header, List<Column> factors) {
    if (factors.isEmpty()) {
      Message inCommands =
          NameList.split(labels, header::has).stream().allMatch(header::has)
              ? Change.to("To choose and order columns")
                  .drop(Setting.LEVELS, Setting.VALUE)
                  .set(Setting.COLUMNS.to(labels))
              : Message.of(
                  "Name that column with ",
                  Setting.GROUP,
                  ", or write ",
                  Setting.LEVELS.to("COL=A,B"),
                  ". Groups that each have a column are chosen by ",
                  Setting.COLUMNS,
                  " alone.");
      throw new Refusal(
          Message.of(
              Setting.LEVELS, " chooses among groups, and this analysis has no column of them"),
          Message.either(
              Message.of("Name a column, as in ", Setting.LEVELS.to("COL=A,B"), "."), inCommands));
    }
    List<Column> fitting =
        factors.stream()
            .filter(factor -> factors.size() == 1 || areAmong(labels, header.firstCells(factor)))
            .toList();
    Refusal.unless(
        fitting.size() == 1,
        Message.of("it is not clear which factor ", Setting.LEVELS.to(labels), " is for"),
        Message.of("Write it as ", Setting.LEVELS.to("COL=A,B"), "."));
    return fitting.get(0);
  }

  private static boolean areAmong(String labels, List<String> cells) {
    return cells.containsAll(NameList.split(labels, cells::contains));
  }
}
