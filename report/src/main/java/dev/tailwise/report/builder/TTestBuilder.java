package dev.tailwise.report.builder;

import dev.tailwise.distribution.StudentT;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.ttest.EquivalenceResult;
import dev.tailwise.inference.ttest.TTestResult;
import dev.tailwise.internal.Decimals;
import dev.tailwise.message.Names;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Figures;
import dev.tailwise.report.option.Options;
import dev.tailwise.report.plot.Captions;
import dev.tailwise.report.plot.Difference;
import dev.tailwise.report.plot.Group;
import dev.tailwise.report.plot.GroupPlot;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Pairs;
import dev.tailwise.summary.Sample;
import dev.tailwise.summary.Summary;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reports a t-test, or the test of equivalence that was made from one. */
record TTestBuilder(TTestResult result, Options options) {
  Document difference() {
    BigDecimal nullValue = result.decimalNullValue();
    Alternative alternative = result.alternative();
    Interval interval = result.interval(options.confidence());
    Document report =
        start(result)
            .data("alternative", Value.text(Names.word(alternative)))
            .data("mu", Value.given(nullValue));
    report.figure("groups", () -> figure(report, result, interval, List.of(nullValue)));
    new Agreement(options).checkLevels(report);
    StudentT distribution = StudentT.of(result.degreesOfFreedom()[0]);
    return addEstimate(report, interval)
        .figure(
            "tail",
            () ->
                Figures.tail(
                    "t under the null hypothesis",
                    "t",
                    distribution,
                    result.statistic(),
                    alternative));
  }

  static Document of(EquivalenceResult tests, Options options) {
    return new TTestBuilder(tests.difference(), options).equivalence(tests);
  }

  private Document equivalence(EquivalenceResult tests) {
    // The interval that lies between the bounds just when both tests reject.
    Interval interval =
        tests.interval(
            BigDecimal.ONE.subtract(BigDecimal.valueOf(2 * options.alpha())).doubleValue());
    Document report = start(tests).withConfidence(interval.confidence());
    report.figure(
        "groups",
        () ->
            figure(
                report,
                tests,
                interval,
                List.of(tests.decimalLowerBound(), tests.decimalUpperBound())));
    addEstimate(report, interval);
    addBound(
        report, "equivalence.lower", "p for above ", tests.decimalLowerBound(), tests.aboveLower());
    addBound(
        report, "equivalence.upper", "p for below ", tests.decimalUpperBound(), tests.belowUpper());
    return report;
  }

  private Document addEstimate(Document report, Interval interval) {
    BigDecimal estimate = result.decimalEstimate();
    boolean twoGroups = result.groups().size() == 2;
    // With one group, the table already shows the mean and its two-sided interval.
    boolean tabled =
        !twoGroups
            && interval.confidence() == options.confidence()
            && interval.decimalLower().isPresent()
            && interval.decimalUpper().isPresent();
    report.data("n", Value.count(result.count()));
    addGroups(report);
    report
        .field(
            "estimate",
            twoGroups ? "Difference (" + name() + ")" : null,
            Value.estimate(estimate, interval))
        .field(
            "conf_int",
            tabled ? null : Digits.percent(interval.confidence()) + " interval",
            Value.interval(estimate, interval))
        .data("confidence", Value.number(interval.confidence()))
        .field("standard_error", "Standard error", Value.number(result.decimalStandardError()));
    addEffectSizes(report, interval);
    Optional<OriginalScale> original = OriginalScale.of(options);
    original
        .filter(scale -> !result.isPaired())
        .ifPresent(scale -> scale.addMeans(report, result.groups(), options.confidence()));
    original
        .filter(scale -> result.isPaired() || twoGroups)
        .ifPresent(
            scale -> scale.addRatio(report, compared().labels(), result.estimate(), interval));
    original.ifPresent(
        scale ->
            report.changeFindings(
                all ->
                    List.of(
                        all.get(0)
                            .withSize(
                                scale.size(
                                    result.isPaired() || twoGroups
                                        ? "ratio of geometric means"
                                        : "geometric mean",
                                    all.get(0).sizes().get(0))))));

    Builders.addQuantiles(report, result.residuals());
    return report;
  }

  /** d and g share one interval, which has the level of the estimate's but is always two-sided. */
  private void addEffectSizes(Document report, Interval ofEstimate) {
    double confidence = ofEstimate.confidence();
    Value interval = Value.interval(result.cohenD(), result.cohenDInterval(confidence));
    boolean hasG = result.hedgesG().isPresent();
    boolean oneSided = ofEstimate.decimalLower().isEmpty() || ofEstimate.decimalUpper().isEmpty();
    String label =
        (oneSided ? "Two-sided " : "")
            + Builders.interval(confidence)
            + (hasG ? " of d, g" : " of d");
    report
        .field("effect_sizes.cohen_d", "Cohen's d", Value.number(result.cohenD()))
        .field("effect_sizes.hedges_g", hasG ? "Hedges' g" : null, Value.number(result.hedgesG()))
        .field("effect_size_intervals.cohen_d", label, interval)
        .data("effect_size_intervals.hedges_g", hasG ? interval : new Value.Absent(interval));
  }

  private static void addBound(
      Document report, String key, String label, BigDecimal bound, TTestResult test) {
    report
        .data(key + ".bound", Value.given(bound))
        .data(key + ".statistic", Value.number(test.statistic()))
        .field(key + ".p_value", label + Digits.given(bound), Value.probability(test.pValue()));
  }

  /** People see the two conditions of pairs in one table with their difference. */
  private void addGroups(Document report) {
    Table<?> tested = GroupTable.of("groups", result.groups(), options.confidence());
    List<GroupMean> conditions =
        result.pairs().stream()
            .flatMap(pairs -> pairs.conditions().summaries().entrySet().stream())
            .map(half -> GroupMean.of(half.getKey(), half.getValue()))
            .toList();
    if (conditions.isEmpty()) {
      report.table(tested);
    } else {
      report
          .table(tested.hidden())
          .table(GroupTable.of("conditions", conditions, options.confidence()).hidden())
          .table(
              GroupTable.of(
                  null,
                  Stream.concat(conditions.stream(), result.groups().stream()).toList(),
                  options.confidence()));
    }
  }

  /** Takes the values that the estimate is tested against. */
  private Figure figure(
      Document report, TestResult test, Interval interval, List<BigDecimal> against) {
    GroupedData data = result.data();
    String means = GroupPlot.withIntervals("means", options);
    Group estimate = new Group(name(), Sample.empty(), result.decimalEstimate(), interval);
    Optional<Pairs> pairs = result.pairs();
    GroupPlot plot;
    if (pairs.isPresent()) {
      GroupedData halves = pairs.get().conditions();
      plot =
          GroupPlot.of(halves, Group.withOwnMeans(halves, options.confidence()), options)
              .withSubjects(Builders.subjects(report))
              .withEstimates(means)
              .withDifference(
                  new Difference(
                      "mean difference",
                      new Group(
                          name(), pairs.get().differences(), result.decimalEstimate(), interval),
                      null,
                      against));
    } else if (result.groups().size() == 2) {
      plot =
          GroupPlot.of(data, Group.of(data, result.groups(), options.confidence()), options)
              .withEstimates(means)
              .withDifference(
                  new Difference(
                      "difference in means",
                      estimate,
                      result.groups().get(1).decimalMean(),
                      against));
    } else {
      plot =
          GroupPlot.of(
                  data,
                  List.of(Group.of(data).get(0).with(result.decimalEstimate(), interval)),
                  options)
              .withEstimates(
                  "the mean and its "
                      + Digits.percent(interval.confidence())
                      + " confidence interval");
      against.forEach(value -> plot.withLevel(against.size() == 1 ? "Null" : "Bound", value));
    }
    return plot.figure(Captions.of(test, options));
  }

  private String name() {
    return result.groups().stream().map(GroupMean::label).collect(Collectors.joining(" - "));
  }

  private Document start(TestResult test) {
    return Builders.start(
            test,
            result.pairs().map(Builders::subject).orElseGet(() -> Builders.subject(result.data())),
            options)
        .withDescriptions(this::describe);
  }

  private GroupedData compared() {
    return result.pairs().map(Pairs::conditions).orElseGet(result::data);
  }

  /** A single sample's mean is left out, as it follows with its interval. */
  private Map<String, Value> describe(String group) {
    Map<String, Summary> groups = compared().summaries();
    Summary summary = Objects.requireNonNull(groups.get(group));
    BigDecimal deviation =
        summary.count() < 2 ? BigDecimal.ZERO : Decimals.sqrt(summary.decimalVariance());
    Map<String, Value> numbers = new LinkedHashMap<>();
    if (groups.size() > 1) {
      numbers.put("M", Value.resolved(summary.decimalMean(), deviation));
    }
    if (summary.count() > 1) {
      numbers.put("SD", Value.resolved(deviation, deviation));
    }
    return numbers;
  }
}
