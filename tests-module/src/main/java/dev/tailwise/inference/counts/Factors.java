package dev.tailwise.inference.counts;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.internal.Require;
import dev.tailwise.message.Names;
import dev.tailwise.rows.scan.Outcomes;
import dev.tailwise.summary.CrossCounts;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the caller has said of a table's two classifications.
 *
 * @param names their names, either of which may be "", or else no names
 * @param chosen the column that is the event, or null to go by the labels
 */
record Factors(List<String> names, @Nullable String chosen) {
  static final Factors UNNAMED = new Factors(List.of(), null);

  Factors named(String rows, String columns) {
    return new Factors(List.of(rows, columns), chosen);
  }

  Factors withEvent(String column) {
    return new Factors(names, Objects.requireNonNull(column));
  }

  /** Refuses a chosen event that the table lacks. */
  void requireEventIn(CrossCounts table) {
    if (chosen != null) {
      Require.that(
          table.columnTotals().labels().contains(chosen),
          "the event " + Names.quote(chosen) + " is no column of the table");
    }
  }

  /** Returns which of two columns is the event, if one was chosen or their labels tell. */
  Optional<String> event(List<String> columns) {
    return chosen == null
        ? Outcomes.eventOfTwo(columns)
        : Optional.of(chosen).filter(columns::contains);
  }

  /** Returns the clause that says that the classifications are associated. */
  String associated() {
    return (!areNamed()
            ? "the two classifications"
            : "the classifications by " + String.join(" and ", names))
        + " are associated";
  }

  /** Returns what the ratios of a 2×2 table compare, as in "better: drug / placebo". */
  String ratio(List<String> rows, List<String> columns) {
    return level(1, columns.get(0)) + ": " + level(0, rows.get(0)) + " / " + level(0, rows.get(1));
  }

  /** Returns the clause that says on which side of 1 the odds ratio of a 2×2 table lies. */
  String odds(List<String> rows, List<String> columns, Alternative side) {
    return "the odds of "
        + level(1, columns.get(0))
        + " are "
        + (side == Alternative.LESS ? "less" : "greater")
        + " for "
        + level(0, rows.get(0))
        + " than for "
        + level(0, rows.get(1));
  }

  /** Returns what is tested, as in "association between arm and outcome". */
  String association() {
    return "association between "
        + (areNamed() ? String.join(" and ", names) : "the rows and the columns");
  }

  /**
   * Returns what an odds ratio compares: "odds of outcome = cured for arm = drug against placebo".
   */
  String odds(List<String> rows, List<String> columns) {
    return "odds of "
        + level(1, columns.get(0))
        + " for "
        + level(0, rows.get(0))
        + " against "
        + rows.get(1);
  }

  private boolean areNamed() {
    return !names.isEmpty() && !names.contains("");
  }

  private String level(int factor, String label) {
    return names.isEmpty() || names.get(factor).isEmpty()
        ? Claims.named(factor == 0 ? "row" : "column", label)
        : names.get(factor) + " = " + label;
  }
}
