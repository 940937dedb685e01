package dev.tailwise.data.choice;

import dev.tailwise.data.table.Numerals;
import dev.tailwise.data.table.OpenTable;
import dev.tailwise.message.Message;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import dev.tailwise.rows.scan.Column;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the tests of rows for one file. */
record WhereParser(OpenTable table) {
  /** What joins two tests in other languages. */
  private static final Pattern CONNECTIVE = Pattern.compile("(?i)&&?|\\|\\|?|[,;]| and | or ");

  /** Operators that are easily typed the wrong way round, and those that they stand for. */
  private static final Map<String, String> MISTYPED =
      Map.of("=>", ">=", "=<", "<=", "=!", "!=", "<>", "!=");

  /** Splits at the first operator that follows a column's name, which may itself hold one. */
  Condition.Asked parse(String test) {
    int at = afterColumn(test).orElseGet(() -> operators(test).findFirst().orElse(-1));
    Refusal.unless(
        at >= 0,
        Message.of(Setting.WHERE.to(test), " compares nothing"),
        Message.either(
            "Write it as COL=A,B or COL>=5.",
            "Write it as COL=A,B, or in quotes as 'COL>=5', so that the shell leaves < and > alone."));
    Condition.Asked asked = parse(test, at);
    List<String> cells = table.header().firstCells(asked.column());
    if (asked.values().stream().noneMatch(asked.list().exact()::contains)
        && !cells.containsAll(asked.values())) {
      requireOneTest(test, at);
      if (!cells.contains(asked.values().get(0))) {
        requireKnownOperator(test, at);
      }
    }
    return asked;
  }

  /** Returns a test that was made for another file, unless this one lacks its column. */
  Optional<Condition.Asked> parseIfColumnExists(String test) {
    return afterColumn(test).stream().mapToObj(at -> parse(test, at)).findFirst();
  }

  private Condition.Asked parse(String test, int at) {
    Operator operator = operatorAt(test, at).orElseThrow();
    Column column = table.header().findForFilter(test.substring(0, at));
    Numerals numerals = table.numerals(column);
    String rest = test.substring(at + operator.symbol.length());
    AskedValues values =
        operator.takesList()
            ? AskedValues.split(rest, table.header().firstCells(column), numerals)
            : AskedValues.bound(rest);
    return new Condition.Asked(
        Setting.WHERE.to(test),
        column,
        numerals,
        operator,
        (column.numeric() ? values.withMissingWordsEmpty() : values).distinct());
  }

  private void requireOneTest(String test, int at) {
    Matcher connective = CONNECTIVE.matcher(test).region(at, test.length());
    while (connective.find()) {
      String second = test.substring(connective.end()).strip();
      if (afterColumn(second).isPresent()) {
        boolean either =
            connective.group().startsWith("|") || connective.group().equalsIgnoreCase(" or ");
        throw new Refusal(
            Message.of(Setting.WHERE.to(test), " has more than one test"),
            either
                ? Message.of(
                    "Tests cannot be joined by \"or\". For any of several values of one column, list them: COL=A,B.")
                : Message.of(
                    "Repeat ",
                    Setting.WHERE,
                    " for each, and all must hold: ",
                    Setting.WHERE.to(test.substring(0, connective.start()).strip()).typed(),
                    Message.either(".", " "),
                    Setting.WHERE.to(second).typed()));
      }
    }
  }

  private static void requireKnownOperator(String test, int at) {
    String typed = test.substring(at, Math.min(at + 2, test.length()));
    String meant = MISTYPED.get(typed);
    if (meant != null) {
      throw new Refusal(
          Message.of("in ", Setting.WHERE.to(test), ", ", typed, " is not an operator"),
          Message.of(
              "Did you mean ",
              Setting.WHERE.to(test.substring(0, at) + meant + test.substring(at + 2)).typed(),
              "?",
              typed.startsWith("=")
                  ? " A label that starts with " + typed.charAt(1) + " goes in double quotes."
                  : ""));
    }
  }

  /** Returns the place of the first operator that follows a column's name. */
  private OptionalInt afterColumn(String test) {
    return operators(test).filter(at -> table.header().has(test.substring(0, at))).findFirst();
  }

  private static IntStream operators(String test) {
    return IntStream.range(1, test.length()).filter(at -> operatorAt(test, at).isPresent());
  }

  private static Optional<Operator> operatorAt(String test, int at) {
    return Stream.of(Operator.values())
        .filter(operator -> test.startsWith(operator.symbol, at))
        .findFirst();
  }
}
