package dev.tailwise.inference.anova;

import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.Subjects;
import dev.tailwise.text.Digits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives each column of wide data its level of each factor within subjects. */
record WideLayout(List<String> factors, List<Subjects.Reading> readings) {
  /**
   * Takes a single factor, whose levels may be the columns' names, or several with their levels.
   *
   * @param chosen whether the user named the columns; if not, the levels may pick some of them
   */
  static WideLayout of(
      List<String> factors, Map<String, List<String>> given, List<Column> columns, boolean chosen) {
    Refusal.unless(
        columns.size() >= 2,
        Message.of(Setting.WITHIN, " needs a column for each of at least 2 conditions"),
        Message.of("Name them with ", Setting.COLUMNS.to("A,B,C"), "."));
    Refusal.unless(
        factors.stream().noneMatch(String::isBlank)
            && (factors.size() == 1 || given.keySet().containsAll(factors)),
        Message.of("each of several ", Setting.WITHIN, " needs a name and its levels"),
        Message.either(
            "",
            Message.of(
                "For example: ",
                Setting.WITHIN.to("dose=low,high"),
                " ",
                Setting.WITHIN.to("hour=1,2,3"))));
    List<List<String>> levels =
        factors.stream()
            .map(factor -> given.getOrDefault(factor, RowDesign.names(columns)))
            .toList();
    double conditions = levels.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    if (conditions > columns.size() || (chosen && conditions < columns.size())) {
      throw mismatch(conditions, columns);
    }
    List<List<String>> inOrder = List.of(List.of());
    for (List<String> own : levels) {
      Refusal.unless(
          Set.copyOf(own).size() == own.size() && !own.contains(""),
          Message.of("each level of ", Setting.WITHIN, " needs a name of its own"),
          "");
      inOrder =
          inOrder.stream()
              .flatMap(
                  start ->
                      own.stream()
                          .map(level -> Stream.concat(start.stream(), Stream.of(level)).toList()))
              .toList();
    }
    List<Column> matched = byName(inOrder, columns).orElse(columns);
    if (matched.size() != inOrder.size()) {
      throw mismatch(conditions, columns);
    }
    List<Subjects.Reading> readings = new ArrayList<>();
    inOrder.forEach(
        condition -> readings.add(new Subjects.Reading(matched.get(readings.size()), condition)));
    return new WideLayout(factors, readings);
  }

  /**
   * Says which columns were taken if they were not named, and how they were read unless they name
   * their own levels.
   */
  List<String> notes(boolean unnamed) {
    List<String> notes = new ArrayList<>();
    if (readings.stream()
        .anyMatch(reading -> !reading.levels().equals(List.of(reading.value().name())))) {
      notes.add(
          "The columns were read as "
              + Names.list(
                  readings.stream()
                      .map(
                          reading ->
                              reading.value().name() + " = " + String.join(" ", reading.levels()))
                      .toList())
              + ".");
    }
    if (unnamed) {
      notes.add(
          "The columns taken as conditions are "
              + Names.list(readings.stream().map(reading -> reading.value().name()).toList())
              + ".");
    }
    return notes;
  }

  /** Returns each condition's column, if exactly one column's name holds its levels as words. */
  private static Optional<List<Column>> byName(
      List<List<String>> conditions, List<Column> columns) {
    List<List<String>> names = columns.stream().map(column -> words(column.name())).toList();
    Set<Column> matched = new LinkedHashSet<>();
    for (List<String> condition : conditions) {
      List<List<String>> wanted = condition.stream().map(WideLayout::words).toList();
      int[] found =
          IntStream.range(0, names.size())
              .filter(
                  i ->
                      wanted.stream()
                          .allMatch(level -> Collections.indexOfSubList(names.get(i), level) >= 0))
              .toArray();
      if (found.length > 1) {
        // Of "pre" and "pre_age", the level pre means the one that holds nothing else.
        int length = wanted.stream().mapToInt(List::size).sum();
        found = IntStream.of(found).filter(i -> names.get(i).size() == length).toArray();
      }
      if (found.length != 1 || !matched.add(columns.get(found[0]))) {
        return Optional.empty();
      }
    }
    return Optional.of(List.copyOf(matched));
  }

  private static Refusal mismatch(double conditions, List<Column> columns) {
    return new Refusal(
        Message.of(
            Setting.WITHIN,
            " makes "
                + Digits.degreesOfFreedom(conditions)
                + " conditions, but there are "
                + columns.size()
                + " columns: "
                + Names.list(RowDesign.names(columns))),
        Message.of("Name a column for each condition with ", Setting.COLUMNS.to("A,B,C"), "."));
  }

  private static List<String> words(String name) {
    return Pattern.compile("\\p{L}+|\\p{N}+")
        .matcher(name.toLowerCase(Locale.ROOT))
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
