package dev.tailwise.cli.input;

import dev.tailwise.cli.input.source.NumberText;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.summary.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose rows, groups, columns and the scale. */
final class ChoiceOptions {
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
  void applyTo(Header header) {
    for (String test : tests) {
      Condition.Asked asked = parse(test, header);
      if (asked.operator().takesList() && asked.operator().holds(0) && asked.values().size() == 1) {
        header.pin(asked.column());
      }
    }
    header.drop(dropped);
  }

  /** Returns the choice of rows, given the columns whose labels make the groups. */
  RowChoice rows(Header header, List<Column> factors) {
    List<LabelCondition> ordered =
        levels.stream().map(argument -> levels(argument, header, factors)).toList();
    Header.requireDistinct(ordered.stream().map(condition -> condition.asked.column()).toList());
    return new RowChoice(
        tests.stream().map(test -> condition(parse(test, header), header)).toList(), ordered);
  }

  /** Splits at the first operator that follows a column's name, which may itself hold one. */
  private static Condition.Asked parse(String test, Header header) {
    int first = -1;
    for (int at = 1; at < test.length(); at++) {
      if (operatorAt(test, at).isPresent()) {
        if (header.has(test.substring(0, at))) {
          return parse(test, at, header);
        }
        first = first < 0 ? at : first;
      }
    }
    Refusal.unless(
        first >= 0,
        "--where " + test + " compares nothing",
        "Write it as COL=A,B, or in quotes as 'COL>=5', so that the shell leaves < and > alone.");
    return parse(test, first, header);
  }

  private static Condition.Asked parse(String test, int at, Header header) {
    Operator operator = operatorAt(test, at).orElseThrow();
    Column column = header.findForFilter(test.substring(0, at));
    String rest = test.substring(at + operator.symbol.length());
    List<String> values =
        operator.takesList() ? values(rest, header, column) : List.of(Labels.canonical(rest));
    // Where a column has numbers, NA and the like mean a missing cell.
    return new Condition.Asked(
        "--where " + test,
        column,
        operator,
        values.stream()
            .map(value -> column.numeric() && Missing.isUsualWord(value) ? "" : value)
            .distinct()
            .toList());
  }

  private static Optional<Operator> operatorAt(String test, int at) {
    return Stream.of(Operator.values())
        .filter(operator -> test.startsWith(operator.symbol, at))
        .findFirst();
  }

  private static List<String> values(String list, Header header, Column column) {
    return NameList.split(list, Set.copyOf(header.firstCells(column))::contains);
  }

  private static Condition condition(Condition.Asked asked, Header header) {
    List<String> values = asked.values().stream().filter(value -> !value.isEmpty()).toList();
    List<String> cells =
        header.firstCells(asked.column()).stream()
            .filter(cell -> !cell.isEmpty() && !Missing.isUsualWord(cell))
            .toList();
    boolean list = asked.operator().takesList();
    Refusal.unless(list || !values.isEmpty(), asked.flag() + " has no bound", "");
    if (values.stream().allMatch(value -> NumberCondition.number(value) != null)
        && (!list || (!cells.isEmpty() && cells.stream().allMatch(NumberText::isNumber)))) {
      return new NumberCondition(asked);
    } else if (!values.isEmpty()
        && values.stream().allMatch(Timestamp::isTimestamp)
        && (!list
            || (cells.stream().allMatch(Timestamp::isTimestamp) && !cells.containsAll(values)))) {
      return new TimeCondition(asked, Timestamp.orderOf(cells));
    }
    Refusal.unless(
        list,
        "in " + asked.flag() + ", the bound is not a number, a date or a time",
        "Labels have no order: list them, as in COL=A,B.");
    return new LabelCondition(asked);
  }

  private static LabelCondition levels(String argument, Header header, List<Column> factors) {
    int equals = argument.indexOf('=');
    boolean named =
        equals > 0 && (header.has(argument.substring(0, equals)) || factors.size() != 1);
    Column column =
        named
            ? header.findForFilter(argument.substring(0, equals))
            : factor(argument, header, factors);
    List<String> labels = values(named ? argument.substring(equals + 1) : argument, header, column);
    Refusal.unless(
        Set.copyOf(labels).size() == labels.size() && !labels.contains(""),
        "--levels " + argument + " has a label twice, or an empty one",
        "");
    return new LabelCondition(
        new Condition.Asked("--levels " + argument, column, Operator.EQUAL, labels));
  }

  private static Column factor(String labels, Header header, List<Column> factors) {
    Refusal.unless(
        !factors.isEmpty(),
        "--levels chooses among groups, and this analysis has no column of them",
        "Name that column with --group, or write --levels COL=A,B. If each group has a column, use --columns A,B.");
    List<Column> fitting =
        factors.stream()
            .filter(
                factor ->
                    factors.size() == 1
                        || header.firstCells(factor).containsAll(values(labels, header, factor)))
            .toList();
    Refusal.unless(
        fitting.size() == 1,
        "it is not clear which factor --levels " + labels + " is for",
        "Write it as --levels COL=A,B.");
    return fitting.get(0);
  }
}
