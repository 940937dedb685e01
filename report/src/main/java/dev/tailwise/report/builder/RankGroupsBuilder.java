package dev.tailwise.report.builder;

import dev.tailwise.inference.Adjustment;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.anova.PostHoc;
import dev.tailwise.inference.counts.BinomialTest;
import dev.tailwise.inference.rank.DunnComparison;
import dev.tailwise.inference.rank.FriedmanResult;
import dev.tailwise.inference.rank.KruskalWallisResult;
import dev.tailwise.inference.rank.RankGroup;
import dev.tailwise.message.Names;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Figures;
import dev.tailwise.report.option.Options;
import dev.tailwise.report.plot.Captions;
import dev.tailwise.report.plot.Group;
import dev.tailwise.report.plot.GroupPlot;
import dev.tailwise.report.plot.PairMarks;
import dev.tailwise.report.plot.SharePlots;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Summary;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The documents of the rank tests of several groups or conditions. */
record RankGroupsBuilder(Options options) {
  /** With fewer values in a group, or of all subjects together, a rank sum is far from normal. */
  private static final int FEWEST_IN_GROUP = 5;

  private static final int FEWEST_OF_SUBJECTS = 30;

  private record Line(DunnComparison pair, Interval interval) {
    String name() {
      return pair.first() + " - " + pair.second();
    }
  }

  Document of(KruskalWallisResult result) {
    GroupedData data = result.data();
    Document report =
        Builders.start(result, Builders.subject(data), options)
            .data("exact", Value.flag(result.isExact()))
            .data("n", Value.count(result.count()))
            .data("effect_sizes.epsilon_squared", Value.number(result.epsilonSquared()))
            .data(
                "effect_sizes.adjusted_epsilon_squared",
                Value.number(result.adjustedEpsilonSquared()))
            .data(
                "effect_size_intervals.epsilon_squared",
                AnovaTable.shares(result.epsilonSquaredInterval(options.confidence())))
            .table(RankTable.of("Group", result.groups()))
            .figure(
                "groups",
                () ->
                    boxes(data, result.groups(), result::dunn)
                        .figure(Captions.of(result, options)));
    followUp(
        report,
        result,
        result.groups().size(),
        result::dunn,
        result.groups().stream().anyMatch(group -> group.count() < FEWEST_IN_GROUP));
    return report;
  }

  Document of(FriedmanResult result) {
    Document report =
        Builders.start(result, Digits.count(result.subjectCount(), "subject"), options)
            .data("exact", Value.flag(result.isExact()))
            .data("n", Value.count(result.subjectCount() * result.conditions().size()))
            .data("subjects", Value.count(result.subjectCount()))
            .data("subjects_dropped", Value.count(0))
            .data("effect_sizes.kendall_w", Value.number(result.kendallW()))
            .data("effect_sizes.adjusted_kendall_w", Value.number(result.adjustedKendallW()));
    report
        .data(
            "effect_size_intervals.kendall_w",
            AnovaTable.shares(result.kendallWInterval(options.confidence())))
        .figure(
            "subjects",
            () ->
                result.isBinary()
                    ? shares(result)
                    : boxes(result.data(), result.conditions(), result::dunn)
                        .withSubjects(Builders.subjects(report))
                        .figure(Captions.of(result, options)));
    Table<RankGroup> conditions = RankTable.of("Condition", result.conditions());
    if (result.isBinary()) {
      Map<String, Summary> sums = result.data().summaries();
      Function<RankGroup, Summary> sum = group -> Objects.requireNonNull(sums.get(group.label()));
      report
          .table(
              conditions
                  .column("proportion", null, group -> Value.number(sum.apply(group).mean()))
                  .hidden())
          .table(
              Table.forPeople(result.conditions())
                  .column(null, "Condition", group -> Value.text(group.label()))
                  .column(null, "n", group -> Value.count(group.count()))
                  .column(null, "1s", group -> Value.count(sum.apply(group).sum().longValue()))
                  .column(null, "Share", group -> Value.percent(sum.apply(group).mean()))
                  .column(null, "Mean rank", group -> Value.fixed(group.meanRank(), 2)));
    } else {
      report.table(conditions);
    }
    followUp(
        report,
        result,
        result.conditions().size(),
        result::dunn,
        result.subjectCount() * result.conditions().size() < FEWEST_OF_SUBJECTS);
    return report;
  }

  private GroupPlot boxes(
      GroupedData data, List<RankGroup> groups, Function<Adjustment, List<DunnComparison>> dunn) {
    List<String> descending =
        groups.stream()
            .sorted(Comparator.comparingDouble(RankGroup::meanRank).reversed())
            .map(RankGroup::label)
            .toList();
    return GroupPlot.of(data, Group.of(data), options)
        .withBoxes()
        .withPairs(
            options
                .rankComparisons()
                .map(
                    method ->
                        PairMarks.ofRanks(
                            "Dunn, " + method.title(),
                            dunn.apply(method),
                            descending,
                            options.alpha())));
  }

  private Figure shares(FriedmanResult result) {
    List<SharePlots.Share> shares = new ArrayList<>();
    result
        .data()
        .summaries()
        .forEach(
            (label, sum) -> {
              long ones = sum.sum().longValue();
              shares.add(
                  new SharePlots.Share(
                      label,
                      ones,
                      sum.count(),
                      BinomialTest.oneSample()
                          .test(ones, sum.count())
                          .interval(options.confidence()),
                      Double.NaN));
            });
    return new SharePlots(options)
        .bars("Share of 1s", result.data().factors().get(0), shares, Captions.of(result, options));
  }

  /** Adds the comparisons of pairs, or advises them. */
  private void followUp(
      Document report,
      TestResult result,
      int groups,
      Function<Adjustment, List<DunnComparison>> dunn,
      boolean few) {
    if (options.rankComparisons().isPresent()) {
      List<Agreement.Estimate> pairs =
          addComparisons(report, dunn.apply(options.rankComparisons().get()));
      if (few) {
        new Agreement(options).check(report, pairs);
        report.warning(
            "The comparisons use the normal approximation, which is rough for so few values. Trust them only where the overall test rejects.");
      } else {
        new Agreement(options).checkPairs(report, result.pValue(), pairs);
      }
    } else if (groups > 2
        && groups <= PostHoc.MAX_GROUPS
        && result.pValue().isBelow(options.alpha())) {
      report.advise(Advice.DUNN);
    }
  }

  private List<Agreement.Estimate> addComparisons(Document report, List<DunnComparison> pairs) {
    Adjustment method = options.rankComparisons().orElseThrow();
    List<Line> lines =
        pairs.stream().map(pair -> new Line(pair, pair.interval(options.confidence()))).toList();
    String title = "Dunn's comparisons of mean ranks";
    String heading = Builders.interval(options.confidence());
    report
        .data("posthoc", Value.text("Dunn"))
        .alsoFind(() -> new FollowUps(options).ofRanks(pairs, method))
        .data(
            "posthoc_adjust",
            Value.text(method == Adjustment.BENJAMINI_HOCHBERG ? "bh" : Names.word(method)))
        .mainTable(
            Table.of("comparisons", lines)
                .withCaption(
                    title
                        + ", adjusted for "
                        + Digits.count(lines.size(), "pair")
                        + " (p by "
                        + method.title()
                        + ", intervals by Bonferroni)")
                .column(null, "Pair", line -> Value.text(line.name()))
                .column("a", null, line -> Value.text(line.pair().first()))
                .column("b", null, line -> Value.text(line.pair().second()))
                .column(
                    "difference",
                    "Difference",
                    line -> Value.estimate(line.pair().difference(), line.interval()))
                .column(
                    "conf_int",
                    heading,
                    line -> Value.interval(line.pair().difference(), line.interval()))
                .column("statistic", "z", line -> Value.fixed(line.pair().statistic(), 2))
                .column("p_value", "p", line -> Value.probability(line.pair().pValue()))
                .column(
                    "p_unadjusted",
                    null,
                    line -> Value.probability(line.pair().unadjustedPValue())))
        .figure(
            "comparisons",
            () ->
                Figures.estimates(
                    title,
                    "Difference, with its " + heading,
                    lines.stream().map(this::drawn).toList(),
                    BigDecimal.ZERO));
    return lines.stream()
        .map(
            line ->
                new Agreement.Estimate(
                    line.name(), line.pair().pValue(), line.interval(), BigDecimal.ZERO))
        .toList();
  }

  private Figures.Estimate drawn(Line line) {
    return new Figures.Estimate(
        line.name(),
        BigDecimal.valueOf(line.pair().difference()),
        line.interval(),
        line.pair().pValue().isBelow(options.alpha()));
  }
}
