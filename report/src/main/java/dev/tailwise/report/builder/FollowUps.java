package dev.tailwise.report.builder;

import dev.tailwise.inference.Adjustment;
import dev.tailwise.inference.Evidence;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.anova.Comparison;
import dev.tailwise.inference.anova.Comparisons;
import dev.tailwise.inference.anova.LinearEstimate;
import dev.tailwise.inference.rank.DunnComparison;
import dev.tailwise.report.option.Options;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The findings of comparisons and contrasts, which follow those of their test. */
record FollowUps(Options options) {
  /** More than this are left to their table. */
  static final int MOST = 6;

  private static final int MOST_STATED_WHOLE = 3;

  List<Finding> of(Comparisons comparisons) {
    return stated(
        comparisons.pairs(),
        Comparison::pValue,
        pair -> {
          Finding finding = pair.findings().get(0);
          return adjusted(
              pair.at()
                  .map(
                      level ->
                          finding.withCaveat(
                              "at " + comparisons.at().orElseThrow() + " = " + level))
                  .orElse(finding),
              comparisons.method() + "-adjusted");
        });
  }

  List<Finding> ofRanks(List<DunnComparison> pairs, Adjustment method) {
    return stated(
        pairs,
        DunnComparison::pValue,
        pair ->
            adjusted(
                Finding.of(
                        pair.first() + " - " + pair.second(),
                        "the mean ranks differ",
                        Evidence.of(
                            "Dunn's test",
                            pair.pValue(),
                            Quantity.of("z", Quantity.Kind.STANDARDIZED, pair.statistic())))
                    .withDescription(alpha -> "difference")
                    .withGroups(List.of(pair.first(), pair.second())),
                method.title() + "-adjusted"));
  }

  List<Finding> ofContrasts(List<LinearEstimate> contrasts) {
    return contrasts.size() > MOST ? List.of() : contrasts.stream().map(FollowUps::of).toList();
  }

  private static Finding of(LinearEstimate contrast) {
    return Finding.of(
            contrast.name(),
            "the contrast differs from 0",
            Evidence.of(
                "",
                contrast.pValue(),
                Quantity.of(
                    "t",
                    Quantity.Kind.STANDARDIZED,
                    contrast.statistic(),
                    contrast.degreesOfFreedom())))
        .withDescription(alpha -> "planned contrast (" + contrast.name() + ")")
        .withSize(
            Quantity.of("estimate", Quantity.Kind.MEASURED, contrast.decimalValue())
                .withInterval(level -> Optional.of(contrast.interval(level))));
  }

  private static Finding adjusted(Finding finding, String how) {
    return finding.withEvidence(finding.evidence().withCorrection(how, finding.pValue()));
  }

  /** States all of a few pairs; of more, the significant ones, unless those are many too. */
  private <T> List<Finding> stated(
      List<T> pairs, Function<T, PValue> pValue, Function<T, Finding> finding) {
    List<T> chosen =
        pairs.stream()
            .filter(
                pair ->
                    pairs.size() <= MOST_STATED_WHOLE
                        || pValue.apply(pair).isBelow(options.alpha()))
            .toList();
    return chosen.size() > MOST ? List.of() : chosen.stream().map(finding).toList();
  }
}
