package dev.tailwise.cli.command.ttest;

import dev.tailwise.cli.command.Agreement;
import dev.tailwise.cli.command.ConfidenceOption;
import dev.tailwise.cli.command.Converters;
import dev.tailwise.cli.command.GroupTable;
import dev.tailwise.cli.command.OriginalScale;
import dev.tailwise.cli.report.Report;
import dev.tailwise.cli.report.Value;
import dev.tailwise.cli.report.figure.Figure;
import dev.tailwise.cli.report.figure.Figures;
import dev.tailwise.cli.report.figure.Layer;
import dev.tailwise.cli.report.figure.Role;
import dev.tailwise.distribution.StudentT;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.ttest.EquivalenceResult;
import dev.tailwise.inference.ttest.TTestResult;
import dev.tailwise.internal.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reports a t-test, or the test of equivalence that was made from one. */
record TTestReport(
    TTestResult result,
    String subject,
    double alpha,
    ConfidenceOption confidence,
    Optional<OriginalScale> original,
    boolean paired) {
  Report difference(BigDecimal nullValue, Alternative alternative) {
    Interval interval = result.interval(confidence.level());
    Report report =
        Report.of(result, subject, alpha)
            .data("alternative", Value.text(Converters.word(alternative)))
            .data("mu", Value.given(nullValue))
            .figure(() -> figure(interval, nullValue));
    new Agreement(alpha, confidence.level()).checkLevels(report);
    StudentT distribution = StudentT.of(result.degreesOfFreedom()[0]);
    return addEstimate(report, interval)
        .figure(
            () ->
                Figures.tail(
                    "t under the null hypothesis",
                    "t",
                    distribution,
                    result.statistic(),
                    alternative));
  }

  Report equivalence(EquivalenceResult tests) {
    // The interval that lies between the bounds just when both tests reject.
    Interval interval =
        tests.interval(BigDecimal.ONE.subtract(BigDecimal.valueOf(2 * alpha)).doubleValue());
    Report report = Report.of(tests, subject, alpha).figure(() -> figure(interval, tests));
    addEstimate(report, interval);
    addBound(
        report, "equivalence.lower", "p for above ", tests.decimalLowerBound(), tests.aboveLower());
    addBound(
        report, "equivalence.upper", "p for below ", tests.decimalUpperBound(), tests.belowUpper());
    return report;
  }

  private Report addEstimate(Report report, Interval interval) {
    BigDecimal estimate = result.decimalEstimate();
    boolean twoGroups = result.groups().size() == 2;
    // With one group, the table already shows the mean and its two-sided interval.
    boolean tabled =
        !twoGroups
            && interval.confidence() == confidence.level()
            && interval.decimalLower().isPresent()
            && interval.decimalUpper().isPresent();
    report
        .data("n", Value.count(result.count()))
        .table(GroupTable.of(result.groups(), confidence))
        .field(
            "estimate",
            twoGroups ? "Difference (" + name() + ")" : null,
            Value.estimate(estimate, interval))
        .field(
            "conf_int",
            tabled ? null : Digits.percent(interval.confidence()) + " interval",
            Value.interval(estimate, interval))
        .data("confidence", Value.number(interval.confidence()))
        .field("standard_error", "Standard error", Value.number(result.decimalStandardError()))
        .field("effect_sizes.cohen_d", "Cohen's d", Value.number(result.cohenD()))
        .field(
            "effect_sizes.hedges_g",
            result.hedgesG().isPresent() ? "Hedges' g" : null,
            Value.number(result.hedgesG()));
    original
        .filter(scale -> !paired)
        .ifPresent(scale -> scale.addMeans(report, result.groups(), confidence));
    original
        .filter(scale -> paired || twoGroups)
        .ifPresent(scale -> scale.addRatio(report, name(), result.estimate(), interval));
    if (twoGroups) {
      report.figure(() -> Figures.groupMeans("Mean", result.groups(), confidence.level()));
    }
    result.residuals().ifPresent(points -> report.figure(() -> Figures.normalQuantiles(points)));
    return report;
  }

  private static void addBound(
      Report report, String key, String label, BigDecimal bound, TTestResult test) {
    report
        .data(key + ".bound", Value.given(bound))
        .data(key + ".statistic", Value.number(test.statistic()))
        .field(key + ".p_value", label + Digits.given(bound), Value.probability(test.pValue()));
  }

  private Figure figure(Interval interval, BigDecimal nullValue) {
    return Figures.estimates(
        "The estimate with its " + Digits.percent(interval.confidence()) + " interval",
        result.groups().size() == 2 ? "Difference in means" : "Mean",
        List.of(new Figures.Estimate(name(), result.decimalEstimate(), interval, false)),
        nullValue);
  }

  private Figure figure(Interval interval, EquivalenceResult tests) {
    Figure lowerOnly = figure(interval, tests.decimalLowerBound());
    List<Layer> layers = new ArrayList<>(lowerOnly.layers());
    layers.add(new Layer.Boundary("", Role.REFERENCE, tests.decimalUpperBound().doubleValue()));
    return new Figure(lowerOnly.title() + ", and the bounds", lowerOnly.x(), lowerOnly.y(), layers);
  }

  private String name() {
    return result.groups().stream().map(GroupMean::label).collect(Collectors.joining(" - "));
  }
}
