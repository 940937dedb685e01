package dev.tailwise.report.statement;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.anova.Comparison;
import dev.tailwise.inference.anova.Comparisons;
import dev.tailwise.inference.anova.LinearEstimate;
import dev.tailwise.inference.rank.DunnComparison;
import dev.tailwise.report.document.Statement;
import dev.tailwise.report.option.Options;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The findings of comparisons and contrasts, which follow those of their test. */
public record FollowUps(Options options) {
  private static final int MOST_STATED_WHOLE = 3;

  public List<Statement> of(Comparisons comparisons) {
    return stated(
        comparisons.pairs(),
        Comparison::pValue,
        (test, pair) ->
            new Sentence(test, pair.pValue())
                .words(
                    between(pair.first(), pair.second())
                        + pair.at()
                            .map(level -> " at " + comparisons.at().orElseThrow() + " = " + level)
                            .orElse(""))
                .sided(side(pair.interval(options.confidence())), Statements.group(pair.first()))
                .statistic("t", pair.statistic(), pair.degreesOfFreedom())
                .estimate(
                    "mean difference",
                    pair.decimalDifference(),
                    pair.interval(options.confidence())),
        comparisons.method());
  }

  /** Takes Dunn's comparisons, and the name of their adjustment. */
  public List<Statement> ofRanks(List<DunnComparison> pairs, String adjustment) {
    return stated(
        pairs,
        DunnComparison::pValue,
        (test, pair) ->
            new Sentence(test.isEmpty() ? "" : "Dunn's test", pair.pValue())
                .words(between(pair.first(), pair.second()))
                .statistic("z", pair.statistic()),
        adjustment);
  }

  public List<Statement> ofContrasts(List<LinearEstimate> contrasts) {
    return contrasts.size() > Statements.MOST_FOLLOW_UPS
        ? List.of()
        : contrasts.stream()
            .map(
                contrast ->
                    new Sentence("", contrast.pValue())
                        .words("planned contrast (" + contrast.name() + ")")
                        .statistic("t", contrast.statistic(), contrast.degreesOfFreedom())
                        .estimate(
                            "estimate",
                            contrast.decimalValue(),
                            contrast.interval(options.confidence()))
                        .build())
            .toList();
  }

  /** States all of a few pairs; of more, the significant ones, unless those are many too. */
  private <T> List<Statement> stated(
      List<T> pairs,
      Function<T, PValue> pValue,
      BiFunction<String, T, Sentence> sentence,
      String method) {
    List<T> chosen =
        pairs.stream()
            .filter(
                pair ->
                    pairs.size() <= MOST_STATED_WHOLE
                        || pValue.apply(pair).isBelow(options.alpha()))
            .toList();
    return chosen.size() > Statements.MOST_FOLLOW_UPS
        ? List.of()
        : IntStream.range(0, chosen.size())
            .mapToObj(
                i ->
                    sentence
                        .apply(i == 0 ? "post-hoc test" : "", chosen.get(i))
                        .adjustedBy(method)
                        .build())
            .toList();
  }

  private static String between(String first, String second) {
    return "difference between " + Statements.group(first) + " and " + Statements.group(second);
  }

  private static Alternative side(Interval interval) {
    return interval.decimalLower().isEmpty()
        ? Alternative.LESS
        : interval.decimalUpper().isEmpty() ? Alternative.GREATER : Alternative.TWO_SIDED;
  }
}
