package dev.tailwise.inference.anova;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Note;
import dev.tailwise.message.Message;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Setting;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.LevelNames;
import dev.tailwise.rows.sink.Subjects;
import dev.tailwise.text.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Gives each column of wide data its level of each factor within subjects.
 *
 * @param guessed whether nothing but the order of the columns in the file gave them their levels
 */
record WideLayout(List<String> factors, List<Subjects.Reading> readings, boolean guessed) {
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

    for (List<String> own : levels) {
      Refusal.unless(
          Set.copyOf(own).size() == own.size() && !own.contains(""),
          Message.of("each level of ", Setting.WITHIN, " needs a name of its own"),
          "");
    }
    LevelNames names = new LevelNames(factors, levels, RowDesign.names(columns));
    Optional<List<Integer>> positions =
        given.isEmpty()
            ? Optional.of(IntStream.range(0, columns.size()).boxed().toList())
            : names.positions();
    if (positions.isEmpty()) {
      if (conditions < columns.size()) {
        throw mismatch(conditions, columns);
      }
      names
          .conflictInOrder()
          .ifPresent(
              conflict -> {
                throw new Refusal(
                    conflict,
                    Message.of(
                        "List a column for each condition with ",
                        Setting.COLUMNS,
                        " in the order of the levels, or spell the levels of ",
                        Setting.WITHIN,
                        " as the columns do."));
              });
    }
    List<Column> matched =
        positions.map(own -> own.stream().map(columns::get).toList()).orElse(columns);
    List<Subjects.Reading> readings = new ArrayList<>();
    names
        .conditions()
        .forEach(
            condition ->
                readings.add(new Subjects.Reading(matched.get(readings.size()), condition)));
    return new WideLayout(factors, readings, positions.isEmpty() && !chosen);
  }

  /**
   * Says which columns were taken if they were not named, and how they were read unless they name
   * their own levels.
   */
  List<Note> notes(boolean unnamed) {
    List<String> names = readings.stream().map(reading -> reading.value().name()).toList();
    List<Note> notes = new ArrayList<>();
    if (readings.stream()
        .anyMatch(reading -> !reading.levels().equals(List.of(reading.value().name())))) {
      String read =
          "The columns were read as "
              + Names.list(
                  readings.stream()
                      .map(
                          reading ->
                              reading.value().name() + " = " + String.join(" ", reading.levels()))
                      .toList());
      notes.add(
          guessed
              ? Note.warning(read + ", by their order alone.")
                  .withAdvice(Advice.COLUMN_ORDER, names)
              : Note.of(read + "."));
    }
    if (unnamed && !guessed) {
      notes.add(Note.of("The columns taken as conditions are " + Names.list(names) + "."));
    }
    return notes;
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
}
