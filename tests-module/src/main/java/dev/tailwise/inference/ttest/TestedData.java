package dev.tailwise.inference.ttest;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.assumption.internal.Diagnosis;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.RoundingError;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Pairs;
import dev.tailwise.summary.Summary;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a t-test was given, from which its result is worded and its assumptions are checked.
 *
 * @param samples two groups, one sample, or the differences of pairs
 * @param pairs the pairs, if they were given and not their differences alone
 */
record TestedData(
    TTest.Variant variant,
    Supplier<GroupedData> samples,
    @Nullable Pairs pairs,
    MeanEstimate estimate) {
  GroupedData data() {
    return samples.get();
  }

  /** Returns what is estimated, as in "the mean of before - after". */
  String quantity() {
    List<String> labels = data().labels();
    if (labels.size() == 2) {
      return "the difference in means ("
          + Claims.group(labels.get(0))
          + " - "
          + Claims.group(labels.get(1))
          + ")";
    } else if (pairs != null) {
      return "the mean difference ("
          + Claims.group(pairs.labels().get(0))
          + " - "
          + Claims.group(pairs.labels().get(1))
          + ")";
    }
    return variant == TTest.Variant.PAIRED ? "the mean difference" : "the mean";
  }

  /** States an alternative hypothesis about the estimate, as a clause. */
  String claim(Alternative side, HypothesisedValue nullValue) {
    List<String> labels = pairs == null ? data().labels() : pairs.labels();
    return labels.size() == 2 && nullValue.exact().signum() == 0
        ? Claims.compare("mean", labels.get(0), side, labels.get(1))
        : quantity() + " " + Claims.against(side, nullValue.toString());
  }

  Diagnosis diagnosis() {
    return Diagnosis.ofGroups(data(), variant != TTest.Variant.WELCH);
  }

  /**
   * Returns the notes on the assumptions. A rank test is suggested only if the caller says that it
   * would answer the same question.
   */
  List<Note> notes(Diagnosis diagnosis, boolean suggestRankTest) {
    boolean twoGroups = data().labels().size() == 2;
    boolean welchIsDefined =
        data().summaries().values().stream().allMatch(group -> group.count() > 1);
    Advice ranks = twoGroups ? Advice.MANN_WHITNEY : Advice.WILCOXON;
    return Stream.of(
            roundingError(),
            diagnosis
                .variances()
                .filter(note -> variant == TTest.Variant.POOLED)
                .map(note -> note.withAdvice(welchIsDefined ? Advice.WELCH_T_TEST : null)),
            diagnosis
                .shape(
                    twoGroups
                        ? "The residuals"
                        : variant == TTest.Variant.PAIRED ? "The differences" : "The values")
                .map(note -> note.withAdvice(suggestRankTest ? ranks : null)))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Note> roundingError() {
    Collection<Summary> groups = data().summaries().values();
    return pairs == null
        ? RoundingError.within(groups)
        : RoundingError.check(
            "The differences",
            Groups.withinSumOfSquares(groups),
            pairs.count() - 1,
            pairs.first().summary().merge(pairs.second().summary()));
  }
}
