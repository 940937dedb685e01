package dev.tailwise.cli.command.option;

import dev.tailwise.cli.message.Call;
import dev.tailwise.distribution.Binomial;
import dev.tailwise.inference.Note;
import dev.tailwise.message.Change;
import dev.tailwise.message.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides from the order of a column's labels what a subgroup is. Labels that come back as whole
 * runs, as shifts do, make a subgroup each time. Labels that take turns, or are in no order, each
 * make one.
 */
public final class LabelRuns {
  /** Rows that follow each other under one label. */
  public record Run(String label, int length) {}

  /** So many runs without a lone row are no accident, whatever their lengths. */
  private static final int MANY_RUNS = 8;

  /** Shortfalls in the number of runs, in standard deviations of that of shuffled rows. */
  private static final double SOME_ORDER = 2;

  private static final double CLEAR_ORDER = 3.5;

  /** Shuffled rows show a stretch of equal runs no more often than this. */
  private static final double STRETCH_LEVEL = 0.001;

  private static final double LONE_LEVEL = 0.01;

  private final List<Run> runs;
  private final Map<String, Integer> rowsByLabel = new HashMap<>();
  private final Set<String> recurring = new HashSet<>();
  private final double rows;
  private final SubgroupBy reading;
  private final boolean settled;

  /** The first label that comes back, or "". */
  private String example = "";

  /** Takes the runs in order, and the reading that was asked for, if one was. */
  public LabelRuns(List<Run> runs, @Nullable SubgroupBy asked) {
    this.runs = runs;
    for (Run run : runs) {
      if (rowsByLabel.merge(run.label(), run.length(), Integer::sum) > run.length()) {
        example = recurring.isEmpty() ? run.label() : example;
        recurring.add(run.label());
      }
    }
    rows = runs.stream().mapToDouble(Run::length).sum();
    if (asked != null || recurring.isEmpty()) {
      reading = Objects.requireNonNullElse(asked, SubgroupBy.LABEL);
      settled = true;
      return;
    }
    boolean whole = comeBackWhole();
    double order = order();
    if (whole && !hasStray()) {
      reading = SubgroupBy.RUN;
      settled = runs.size() >= MANY_RUNS || order > SOME_ORDER || areEqual();
    } else {
      settled =
          order < CLEAR_ORDER
              && !hasStretch()
              && !areMostlyTogether()
              && !(whole && hasFewLoneRows(order));
      reading = whole && !settled ? SubgroupBy.RUN : SubgroupBy.LABEL;
    }
  }

  /** Returns the runs of these labels, passing over rows that have none. */
  public static List<Run> of(List<@Nullable String> labels) {
    List<Run> runs = new ArrayList<>();
    labels.stream().filter(Objects::nonNull).forEach(label -> extend(runs, label));
    return runs;
  }

  /** Adds a row to some runs. */
  public static void extend(List<Run> runs, String label) {
    int last = runs.size() - 1;
    if (last >= 0 && runs.get(last).label().equals(label)) {
      runs.set(last, new Run(label, runs.get(last).length() + 1));
    } else {
      runs.add(new Run(label, 1));
    }
  }

  /** Returns whether a label comes back, and then starts another subgroup. */
  public boolean splitsLabels() {
    return !recurring.isEmpty() && reading == SubgroupBy.RUN;
  }

  /** Returns whether rows that stand apart make one subgroup. */
  public boolean joinsRuns() {
    return !recurring.isEmpty() && reading == SubgroupBy.LABEL;
  }

  /** Returns whether the reading was asked for, or the order of the rows leaves no doubt of it. */
  public boolean isSettled() {
    return settled;
  }

  /** Says how labels that come back were read; as a warning, if the data left that open. */
  public Optional<Note> note(String column, Call call) {
    if (recurring.isEmpty()) {
      return Optional.empty();
    }
    String read =
        "In "
            + Names.quote(column)
            + ", labels such as "
            + Names.quote(example)
            + " come back. "
            + (splitsLabels()
                ? "Each run of rows was taken as a subgroup. " + PointNames.RULE
                : "All the rows with one label were taken as a subgroup.");
    Change byRun = Change.to("For a subgroup of each run").set("--subgroup-by", "run");
    Change byLabel = Change.to("For one of each label").set("--subgroup-by", "label");
    return Optional.of(
        settled
            ? Note.of(read)
            : Note.warning(
                read
                    + " The order of the rows does not settle that, so check their labels. "
                    + call.word(byRun)
                    + " "
                    + call.word(byLabel)));
  }

  /**
   * Returns whether some label has two runs of over half the usual length. The pieces of one
   * subgroup that was split are never both so long.
   */
  private boolean comeBackWhole() {
    int[] lengths = runs.stream().mapToInt(Run::length).filter(n -> n > 1).sorted().toArray();
    if (lengths.length == 0) {
      return false;
    }
    int usual = lengths[lengths.length / 2];
    Set<String> seen = new HashSet<>();
    return runs.stream()
        .filter(run -> 2 * run.length() > usual)
        .anyMatch(run -> !seen.add(run.label()));
  }

  /** A lone row at either end is no stray, since a file may begin or end within a run. */
  private boolean hasStray() {
    return runs.subList(1, runs.size() - 1).stream()
        .anyMatch(run -> run.length() == 1 && recurring.contains(run.label()));
  }

  /** In shuffled rows a run ends after one row unless the next happens to have its label. */
  private boolean hasFewLoneRows(double order) {
    long lone = runs.stream().filter(run -> run.length() == 1).count();
    double expected = runs.stream().mapToDouble(run -> 1 - share(run)).average().orElseThrow();
    return (order > SOME_ORDER && 4 * lone <= runs.size())
        || Binomial.of(runs.size(), expected).cdf((double) lone) < LONE_LEVEL;
  }

  private double share(Run run) {
    return rowsByLabel.getOrDefault(run.label(), 0) / rows;
  }

  private boolean areEqual() {
    return runs.subList(0, runs.size() - 1).stream()
        .allMatch(run -> run.length() == runs.get(0).length());
  }

  /** Returns whether most labels have several rows and one run, so that the rest are strays. */
  private boolean areMostlyTogether() {
    return 2
            * runs.stream()
                .filter(run -> run.length() > 1 && !recurring.contains(run.label()))
                .count()
        >= rowsByLabel.size();
  }

  /**
   * Returns by how many standard deviations there are fewer runs than shuffled rows would have
   * (Barton and David 1957).
   */
  private double order() {
    double n = rows;
    double squares = rowsByLabel.values().stream().mapToDouble(size -> Math.pow(size, 2)).sum();
    double cubes = rowsByLabel.values().stream().mapToDouble(size -> Math.pow(size, 3)).sum();
    double variance =
        (squares * (squares + n * (n + 1)) - 2 * n * cubes - n * n * n) / (n * n * (n - 1));
    // Half a run corrects for continuity.
    return variance > 0 ? (n + 1 - squares / n - runs.size() - 0.5) / Math.sqrt(variance) : 0;
  }

  /** Returns whether a part of the rows comes in equal runs, too many or too long for chance. */
  private boolean hasStretch() {
    double logChance = 0;
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      boolean goesOn = i > 0 && runs.get(i - 1).length() == run.length();

      logChance = (goesOn ? logChance : 0) + (run.length() - 1) * Math.log(share(run));
      if (logChance < Math.log(STRETCH_LEVEL / runs.size())) {
        return true;
      }
    }
    return false;
  }
}
