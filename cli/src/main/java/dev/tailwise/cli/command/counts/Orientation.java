package dev.tailwise.cli.command.counts;

import dev.tailwise.cli.command.plan.Occasions;
import dev.tailwise.cli.message.Call;
import dev.tailwise.inference.Alternative;
import dev.tailwise.message.Change;
import dev.tailwise.message.Names;
import dev.tailwise.report.document.Document;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Outcomes;
import dev.tailwise.summary.CrossCounts;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Says which way round a file's table was read, and how to turn it.
 *
 * @param factors the columns of the two classifications; a grid has at most that of its rows
 * @param counts the column of counts
 * @param ordered the columns whose levels the user has put in order
 */
record Orientation(List<String> factors, Optional<Column> counts, Set<String> ordered, Call call) {
  /** Returns the column that the user has put first, which is then the event. */
  Optional<String> chosenEvent(CrossCounts table) {
    return isStacked() && ordered.contains(factors.get(1))
        ? table.columnTotals().labels().stream().findFirst()
        : Optional.empty();
  }

  /** Adds to the report of 2×2 tables what was guessed of their outcome. */
  void explain(
      Document report,
      List<String> rows,
      List<String> columns,
      Optional<String> event,
      Alternative side) {
    if (isStacked() && ordered.contains(factors.get(1))) {
      return;
    }
    String shown = event.orElse(columns.get(0));
    String other = columns.get(1 - columns.indexOf(shown));
    boolean outcomeInRows = Outcomes.eventOfTwo(rows).isPresent();
    if (side != Alternative.TWO_SIDED && !shown.equals(columns.get(0))) {
      report.warning(
          call.word(
              putFirst("To test that side for " + level(shown), shown, other)
                  .after(
                      "--alternative "
                          + Names.word(side)
                          + " is about "
                          + level(other)
                          + ", which comes first, so for "
                          + level(shown)
                          + " the opposite side was tested.")));
    } else if (event.isEmpty() || (outcomeInRows && isStacked())) {
      report.note(
          call.word(
              putFirst("For those of " + level(other), other, shown)
                  .after("The ratios are of " + level(shown) + ".")));
    }
    if (outcomeInRows && event.isEmpty() && isStacked()) {
      Change turn =
          Change.to("If " + factors.get(0) + " is the outcome")
              .set("--group", factors.get(1) + "," + factors.get(0));
      // Once the classifications are named, no column of counts is guessed.
      if (counts.isPresent() && !call.has("--count")) {
        turn = turn.add("--count", counts.get().name());
      }
      report.note(call.word(turn.after("The second column was taken for the outcome.")));
    }
  }

  /** Warns of a test of independence whose columns look like the same question, asked twice. */
  void doubtIndependence(Document report, CrossCounts table) {
    if (isStacked()
        && Occasions.differ(factors.get(0), factors.get(1))
        && Outcomes.inOrderOf(table.rowTotals().labels(), table.columnTotals().labels())
            .isPresent()) {
      report.warning(
          call.word(
              Change.to("To test for change")
                  .add("--mcnemar")
                  .drop("--g-test", "--unconditional", "--simulate", "--seed", "--alternative")
                  .after(
                      "The columns look like one outcome at two times. This tests whether they are associated, and not whether it changed.")));
    }
  }

  /** Says how to match paired categories otherwise, where only their positions could match them. */
  void explainPairs(Document report, CrossCounts table) {
    List<String> rows = table.rowTotals().labels();
    List<String> columns = table.columnTotals().labels();
    if (Collections.disjoint(rows, Set.copyOf(columns))
        && Outcomes.inOrderOf(rows, columns).isEmpty()) {
      report.note(
          "To match the categories otherwise, list the columns in the order of the rows, with "
              + (isStacked() ? "--levels COL=A,B." : "--columns A,B."));
    }
  }

  private Change putFirst(String purpose, String first, String second) {
    String both = first + "," + second;
    return isStacked()
        ? Change.to(purpose).add("--levels", factors.get(1) + "=" + both)
        : Change.to(purpose).set("--columns", both);
  }

  private String level(String label) {
    return isStacked() ? factors.get(1) + " = " + label : Names.quote(label);
  }

  private boolean isStacked() {
    return factors.size() == 2;
  }
}
