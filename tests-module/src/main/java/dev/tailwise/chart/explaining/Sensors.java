package dev.tailwise.chart.explaining;

import dev.tailwise.chart.points.Frame;
import dev.tailwise.chart.points.Points;
import dev.tailwise.chart.points.Runs;
import dev.tailwise.inference.Note;
import dev.tailwise.text.Digits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Notices variables that are absent, or that stay at one value for longer than the baseline did.
 */
public final class Sensors {
  /** An absence of so many points in a row is more than a lost reading. */
  static final int LONG_ABSENCE = 10;

  private static final int FEWEST_FROZEN = 20;
  private static final int FROZEN_WITHOUT_HISTORY = 50;
  private static final int FEWEST_OTHER_RUNS = 10;
  private static final int MOST_NAMED = 5;
  private static final long RESTS = Integer.MAX_VALUE;
  private static final String FROZEN = "Frozen at one value, so the sensor may be dead: ";

  private final List<String> names;
  private final long[] frozenAfter;

  /** Each variable's last value, or NaN if it was absent. */
  public final double[] last;

  /** For how many points in a row it has had that value, or been absent. */
  public final long[] run;

  private final long[] absences;
  private final long[] longestFrozen;
  private final String[] frozenUntil;

  /**
   * Takes each variable's longest run of one value in the baseline, or none if they are unknown.
   */
  public Sensors(List<String> names, List<Long> repeats) {
    this.names = names;
    frozenAfter =
        IntStream.range(0, names.size())
            .mapToLong(
                i -> repeats.isEmpty() ? FROZEN_WITHOUT_HISTORY : frozenAfter(repeats.get(i)))
            .toArray();
    last = new double[names.size()];
    run = new long[last.length];
    absences = new long[last.length];
    longestFrozen = new long[last.length];
    frozenUntil = new String[last.length];
  }

  /** Returns the length from which a run is frozen, given the longest that is usual. */
  private static long frozenAfter(long usual) {
    return Math.max(FEWEST_FROZEN, 4 * usual);
  }

  /** Returns each variable's runs. */
  public static List<Runs> runs(Points points) {
    return IntStream.range(0, points.dimension()).mapToObj(i -> Runs.of(points, i)).toList();
  }

  /**
   * Returns each variable's longest run of one value. A count, or a variable that has hardly ever
   * moved, may rest for good.
   */
  public static List<Long> repeats(List<Runs> runs, boolean counts) {
    return runs.stream()
        .map(
            own ->
                counts || (own.count() <= FEWEST_OTHER_RUNS && own.longest() >= FEWEST_FROZEN)
                    ? RESTS
                    : own.longest())
        .toList();
  }

  /**
   * Warns of a variable that in past data stays at one value for four times as long as in any of
   * its many other runs.
   */
  public static Optional<Note> stuck(List<String> names, Points points, List<Runs> all) {
    List<String> stuck = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Runs runs = all.get(i);
      if (runs.count() > FEWEST_OTHER_RUNS
          && runs.longest() >= frozenAfter(runs.second())
          && !isAtRest(points, i, runs)) {
        stuck.add(
            names.get(i)
                + " for "
                + runs.longest()
                + " points up to "
                + points.label(runs.endOfLongest()));
      }
    }
    return stuck.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Note.warning(
                FROZEN
                    + String.join(", ", stuck.subList(0, Math.min(MOST_NAMED, stuck.size())))
                    + (stuck.size() > MOST_NAMED ? " and more." : ".")
                    + " That makes the limits too tight, so leave those points out."));
  }

  /**
   * Returns whether the longest run is at a value that half the other points have too, as when a
   * pump is idle.
   */
  private static boolean isAtRest(Points points, int variable, Runs runs) {
    double value = points.reading(runs.endOfLongest(), variable);
    long same =
        IntStream.range(0, points.size()).filter(t -> points.reading(t, variable) == value).count();
    return 2 * (same - runs.longest()) >= points.size() - runs.longest();
  }

  /** Takes a point, and the number that labels it if nothing else does. */
  public void add(Frame frame, long number) {
    for (int i = 0; i < last.length; i++) {
      double reading = frame.reading(i);
      run[i] = Double.compare(reading, last[i]) == 0 ? run[i] + 1 : 1;
      last[i] = reading;
      if (Double.isNaN(last[i])) {
        absences[i]++;
      } else if (run[i] >= frozenAfter[i] && run[i] > longestFrozen[i]) {
        longestFrozen[i] = run[i];
        frozenUntil[i] = Objects.requireNonNullElse(frame.label(), Long.toString(number));
      }
    }
  }

  /** Returns a sentence for each variable that has just become long absent, or frozen. */
  public List<String> news() {
    return IntStream.range(0, last.length)
        .filter(i -> run[i] == (Double.isNaN(last[i]) ? LONG_ABSENCE : frozenAfter[i]))
        .mapToObj(
            i ->
                names.get(i)
                    + (Double.isNaN(last[i]) ? " has been absent" : " has not changed")
                    + " for "
                    + run[i]
                    + " points.")
        .toList();
  }

  /** Returns a warning of the absences so far, and one of the frozen sensors. */
  public List<Note> notes() {
    return Stream.of(
            sentence(
                absences,
                i -> " from " + Digits.count(absences[i], "point"),
                "Absent, and so not watched: "),
            sentence(
                longestFrozen,
                i -> " for " + longestFrozen[i] + " points up to " + frozenUntil[i],
                FROZEN))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Note> sentence(long[] counts, IntFunction<String> detail, String start) {
    List<Integer> worst =
        IntStream.range(0, counts.length)
            .filter(i -> counts[i] > 0)
            .boxed()
            .sorted(Comparator.comparingLong(i -> -counts[i]))
            .toList();
    return worst.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Note.warning(
                worst.stream()
                    .limit(MOST_NAMED)
                    .map(i -> names.get(i) + detail.apply(i))
                    .collect(
                        Collectors.joining(
                            ", ",
                            start,
                            worst.size() > MOST_NAMED
                                ? " and " + (worst.size() - MOST_NAMED) + " more variables."
                                : "."))));
  }
}
