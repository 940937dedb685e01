package dev.tailwise.chart.explaining;

import dev.tailwise.chart.estimating.Fitting;
import dev.tailwise.chart.estimating.ProcessFit;
import dev.tailwise.chart.estimating.RareMoves;
import dev.tailwise.chart.limits.FittedTail;
import dev.tailwise.chart.limits.Settings;
import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.inference.Note;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Lazy;
import dev.tailwise.text.Digits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Says what a study cannot see.
 *
 * @param shifts the smallest shift of each variable that signals
 */
record PowerCheck(Settings chart, Fitting fitting, Lazy<double[]> shifts) {
  /**
   * A chart is blind to a variable if it takes so many times the shift that known parameters would.
   */
  private static final double BLIND = 3;

  /** Tells where the baseline is wider than its data, and what that costs. */
  List<Note> allowances() {
    List<Note> notes = new ArrayList<>();
    List<Integer> unseen = new ArrayList<>();
    List<Integer> seen = new ArrayList<>();
    fitting
        .widening()
        .rare()
        .forEach(
            (i, farthest) ->
                (shifts.get()[i]
                            > farthest
                                * fitting.fit().scaling().unit()[i]
                                / Math.sqrt(fitting.fit().usualSize())
                        ? unseen
                        : seen)
                    .add(i));
    if (!unseen.isEmpty()) {
      notes.add(
          Note.warning(
              "The chart does not see the rare moves of "
                  + names(unseen)
                  + ". The SDs are widened to take them in, so that they do not set the limit for the rest, and it takes a shift of "
                  + shifted(unseen)
                  + " to signal."));
    }
    if (!seen.isEmpty()) {
      notes.add(
          Note.of(
              "The SDs are widened to take in the rare moves of "
                  + names(seen)
                  + ", which signal only if what goes with them does not move too."));
    }
    if (!fitting.widening().tied().isEmpty()) {
      notes.add(
          Note.of(
              "The other variables predict "
                  + names(fitting.widening().tied())
                  + " all but exactly. Each is allowed about a tenth of its SD beside that, so that rounding does not signal."));
    }
    if (!fitting.still().isEmpty()) {
      notes.add(
          Note.of(
              "Any move of "
                  + SelfCheck.few(fitting.still())
                  + " will signal, for want of one in the past. The SD shown is a hundredth of that over all levels."));
    }
    return notes;
  }

  /** Names the variables that would have to shift far beyond their usual variation to signal. */
  Optional<Note> blindness(RareMoves rare, int rows) {
    ProcessFit fit = fitting.fit();
    double ideal =
        Math.sqrt(ChiSquared.of(fit.dimension()).upperQuantile(chart.alpha()) / fit.usualSize());
    Map<Integer, Double> blind = new LinkedHashMap<>();
    for (int i = 0; !chart.kind().isOfOneVariable() && i < shifts.get().length; i++) {
      double whole = Decimals.sqrt(fit.covariance(i, i)).doubleValue();
      double bulk = rare.rough().unit()[i];
      // Only among enough rows is the bulk's spread known better than by half.
      double usual =
          rows >= 2 * FittedTail.FEWEST
                  && 2 * bulk < whole
                  && !fitting.still().contains(fit.names().get(i))
              ? bulk
              : whole;
      if (!rare.isResting(i) && shifts.get()[i] > BLIND * ideal * usual) {
        blind.put(i, shifts.get()[i] / usual);
      }
    }
    return blind.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Note.warning(
                "The chart can hardly see some variables. To signal, it takes a shift of "
                    + shifted(blind.keySet())
                    + ", which is "
                    + (blind.size() > 1 ? "at least " : "")
                    + Digits.significant(Collections.min(blind.values()), 2)
                    + " times the usual spread. Give it more past data, fewer variables, or data without faults."));
  }

  private String names(Collection<Integer> variables) {
    return SelfCheck.few(variables.stream().map(fitting.fit().names()::get).toList());
  }

  private String shifted(Collection<Integer> variables) {
    return SelfCheck.few(
        variables.stream()
            .map(
                i -> fitting.fit().names().get(i) + " by " + Digits.significant(shifts.get()[i], 3))
            .toList());
  }
}
