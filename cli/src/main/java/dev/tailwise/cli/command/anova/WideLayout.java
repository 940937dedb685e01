package dev.tailwise.cli.command.anova;

import dev.tailwise.data.table.NameList;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.Subjects;
import dev.tailwise.text.Digits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives each column of wide data its level of each factor of {@code --within}. */
record WideLayout(List<String> factors, List<Subjects.Reading> readings) {
  /**
   * Takes the arguments of {@code --within}: a NAME alone, or NAME=a,b,c for each factor.
   *
   * @param chosen whether the user named the columns; if not, the levels may pick some of them
   */
  static WideLayout of(List<String> arguments, List<Column> columns, boolean chosen) {
    Refusal.unless(
        columns.size() >= 2,
        "--within needs a column for each of at least 2 conditions",
        "Name them with --columns A,B,C.");
    List<String> factors = new ArrayList<>();
    List<List<String>> levels = new ArrayList<>();
    for (String argument : arguments) {
      String[] parts = argument.split("=", 2);
      Refusal.unless(
          !parts[0].isBlank() && (parts.length == 2 || arguments.size() == 1),
          "each of several --within needs a name and its levels",
          "For example: --within dose=low,high --within hour=1,2,3");
      factors.add(parts[0].strip());
      levels.add(
          parts.length == 1
              ? columns.stream().map(Column::name).toList()
              : NameList.split(parts[1], label -> false));
    }
    double conditions = levels.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    if (conditions > columns.size() || (chosen && conditions < columns.size())) {
      throw mismatch(conditions, columns);
    }
    List<List<String>> inOrder = List.of(List.of());
    for (List<String> own : levels) {
      Refusal.unless(
          Set.copyOf(own).size() == own.size() && !own.contains(""),
          "each level of --within needs a name of its own",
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

  /** Returns a sentence that says how the columns were read, unless they name their own levels. */
  Optional<String> note() {
    return Optional.of(readings)
        .filter(
            all ->
                all.stream()
                    .anyMatch(reading -> !reading.levels().equals(List.of(reading.value().name()))))
        .map(
            all ->
                "The columns were read as "
                    + Names.list(
                        all.stream()
                            .map(
                                reading ->
                                    reading.value().name()
                                        + " = "
                                        + String.join(" ", reading.levels()))
                            .toList())
                    + ".");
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
        "--within makes "
            + Digits.degreesOfFreedom(conditions)
            + " conditions, but there are "
            + columns.size()
            + " columns: "
            + Names.list(columns.stream().map(Column::name).toList()),
        "Name a column for each condition with --columns A,B,C.");
  }

  private static List<String> words(String name) {
    return Pattern.compile("\\p{L}+|\\p{N}+")
        .matcher(name.toLowerCase(Locale.ROOT))
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
