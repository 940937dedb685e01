package dev.tailwise.cli.command.chart;

import dev.tailwise.cli.command.option.LabelRuns;
import dev.tailwise.cli.command.option.PointNames;
import dev.tailwise.cli.command.option.SubgroupBy;
import dev.tailwise.inference.Note;
import dev.tailwise.message.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A watch cannot wait for a label to come back, so each run is a subgroup. This asks of the latest
 * runs whether a file would have been read so too.
 */
final class LiveLabels {
  /** The labels are judged after every so many runs, and at the end. */
  private static final int BETWEEN_CHECKS = 20;

  private static final int MOST_RUNS = 400;

  private final String column;
  private final @Nullable SubgroupBy asked;
  private final List<LabelRuns.Run> runs = new ArrayList<>();
  private volatile Optional<Note> note = Optional.empty();
  private boolean recurring;

  LiveLabels(String column, @Nullable SubgroupBy asked) {
    this.column = column;
    this.asked = asked;
  }

  /** Takes a row's label, and returns a note if there is something new to say. */
  Optional<Note> add(String label) {
    int before = runs.size();
    LabelRuns.extend(runs, label);
    if (runs.size() == before) {
      return Optional.empty();
    }
    recurring =
        recurring || runs.subList(0, before).stream().anyMatch(run -> run.label().equals(label));
    Optional<Note> news =
        before % BETWEEN_CHECKS == 0 ? check(runs.subList(0, before)) : Optional.empty();
    if (before == MOST_RUNS) {
      runs.subList(0, MOST_RUNS / 2).clear();
    }
    return news;
  }

  /** Returns what is new to say when the data end. */
  Optional<Note> end() {
    return check(runs);
  }

  /** Returns whether a label has come back. */
  boolean recur() {
    return recurring;
  }

  /** Returns the gravest note so far. */
  Optional<Note> note() {
    return note;
  }

  private Optional<Note> check(List<LabelRuns.Run> ended) {
    if (!recurring || note.filter(Note::isWarning).isPresent()) {
      return Optional.empty();
    }
    LabelRuns labels = new LabelRuns(ended, asked);
    String read =
        "In "
            + Names.quote(column)
            + ", labels come back. On a pipe each run of rows is a subgroup. "
            + PointNames.RULE;
    if (labels.joinsRuns() || !labels.isSettled()) {
      note =
          Optional.of(
              Note.warning(
                  read
                      + " Rows that stand apart may belong together. If they do, chart them from a file with"
                      + " --subgroup-by label; if not, give --subgroup-by run."));
      return note;
    } else if (note.isEmpty()) {
      note = Optional.of(Note.of(read));
      return note;
    }
    return Optional.empty();
  }
}
