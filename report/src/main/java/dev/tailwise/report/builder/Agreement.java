package dev.tailwise.report.builder;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.message.Names;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.option.Options;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.List;

/** Says so where a test and its interval could seem to contradict each other. */
record Agreement(double alpha, double confidence) {
  Agreement(Options options) {
    this(options.alpha(), options.confidence());
  }

  /** A test of an estimate, the estimate's interval, and the value under the null hypothesis. */
  record Estimate(String name, PValue pValue, Interval interval, BigDecimal nullValue) {
    boolean excludesNull() {
      return interval.decimalLower().filter(end -> end.compareTo(nullValue) > 0).isPresent()
          || interval.decimalUpper().filter(end -> end.compareTo(nullValue) < 0).isPresent();
    }
  }

  /** Adds a line if the levels differ, or else if the test and the interval disagree. */
  void check(Document report, PValue pValue, Interval interval, BigDecimal nullValue) {
    Estimate estimate = new Estimate("", pValue, interval, nullValue);
    if (checkLevels(report) && disagrees(estimate)) {
      String value = Digits.given(nullValue);
      report.note(
          (estimate.excludesNull()
                  ? "The interval leaves out " + value + ", but the test does not reject"
                  : "The test rejects, but the interval includes " + value)
              + (interval.confidence() < confidence
                  ? ": the interval falls short of its level"
                  : ": they come from different methods")
              + ". The verdict is the test's.");
    }
  }

  /** Does the same for a table of estimates. */
  void check(Document report, List<Estimate> estimates) {
    List<String> names = estimates.stream().filter(this::disagrees).map(Estimate::name).toList();
    if (checkLevels(report) && !names.isEmpty()) {
      report.note(
          "The p-values and the intervals come from different methods, and disagree on "
              + Names.list(names)
              + ". The p-values have more power.");
    }
  }

  /** Adds a line if the overall test and the comparisons of pairs seem to disagree. */
  void checkPairs(Document report, PValue overall, List<Estimate> pairs) {
    check(report, pairs);
    boolean anyPair = pairs.stream().anyMatch(pair -> pair.pValue().isBelow(alpha));
    if (anyPair != overall.isBelow(alpha)) {
      report.note(
          anyPair
              ? "A pair differs although the overall test does not reject. The comparisons hold their level without it."
              : "None of the pairs compared differs by itself: the overall test draws on all the groups together.");
    }
  }

  /** Returns whether the levels match, and adds a line if they do not. */
  boolean checkLevels(Document report) {
    boolean match = levelsMatch();
    if (!match) {
      report.note(
          Note.of(
                  "A "
                      + Digits.percent(confidence)
                      + " interval and a test at the "
                      + Digits.percent(alpha)
                      + " level can disagree, as their levels differ.")
              .withAdvice(Advice.MATCHING_CONFIDENCE));
    }
    return match;
  }

  boolean levelsMatch() {
    return BigDecimal.valueOf(alpha).add(BigDecimal.valueOf(confidence)).compareTo(BigDecimal.ONE)
        == 0;
  }

  private boolean disagrees(Estimate estimate) {
    return estimate.excludesNull() != estimate.pValue().isBelow(alpha);
  }
}
