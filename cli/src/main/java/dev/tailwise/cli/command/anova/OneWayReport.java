package dev.tailwise.cli.command.anova;

import dev.tailwise.cli.command.ConfidenceOption;
import dev.tailwise.cli.command.GroupTable;
import dev.tailwise.cli.command.OriginalScale;
import dev.tailwise.cli.input.sink.Samples;
import dev.tailwise.cli.report.Report;
import dev.tailwise.cli.report.Value;
import dev.tailwise.cli.report.figure.Figure;
import dev.tailwise.cli.report.figure.Figures;
import dev.tailwise.distribution.FisherF;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.anova.AnovaResult;
import dev.tailwise.inference.anova.OneWayAnova;
import dev.tailwise.inference.anova.PostHoc;
import dev.tailwise.inference.anova.VarianceComponents;
import dev.tailwise.inference.anova.WelchAnova;
import dev.tailwise.inference.anova.WelchAnovaResult;
import dev.tailwise.inference.assumption.NormalQuantiles;
import dev.tailwise.summary.Summary;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The reports of one-way analyses. */
record OneWayReport(
    double alpha,
    ConfidenceOption confidence,
    PostHocOptions postHoc,
    Optional<OriginalScale> original) {
  Report ofMeanSquares(AnovaResult result) {
    Report report =
        Report.of(result, "from mean squares", alpha)
            .data("n", Value.count(result.count()))
            .mainTable(AnovaTable.of(result.table(), result.betweenGroups().source()))
            .figure(() -> tail(result));
    return withEffectSizes(report, result.etaSquared(), result.omegaSquared());
  }

  Report classical(Samples samples) {
    AnovaResult result = OneWayAnova.test(samples.data());
    VarianceComponents components = result.varianceComponents().orElseThrow();
    Report report =
        start(result, samples, result.groups())
            .mainTable(AnovaTable.of(result.table(), samples.layout().factor()));
    withEffectSizes(report, result.etaSquared(), result.omegaSquared())
        .field(
            "variance_components.between",
            "Variance between groups",
            Value.number(components.decimalBetweenGroups()))
        .field(
            "variance_components.within",
            "Variance within groups",
            Value.number(components.decimalWithinGroups()))
        .data(
            "variance_components.intraclass_correlation",
            Value.number(components.intraclassCorrelation()));
    boolean unequal =
        result.notes().stream()
            .anyMatch(note -> note.text().startsWith("The variances look unequal"));
    return finish(
        report, result, samples, unequal ? Advice.GAMES_HOWELL : Advice.TUKEY, result.residuals());
  }

  Report welch(Samples samples) {
    WelchAnovaResult result = WelchAnova.test(samples.data());
    Report report =
        withEffectSizes(
            start(result, samples, result.groups()), result.etaSquared(), result.omegaSquared());
    if (postHoc.poolsVariances()) {
      report.note(
          Note.warning("These comparisons assume equal variances, which Welch's test does not.")
              .withAdvice(Advice.GAMES_HOWELL));
    }
    return finish(report, result, samples, Advice.GAMES_HOWELL, result.residuals());
  }

  private Report start(TestResult result, Samples samples, List<GroupMean> groups) {
    Report report =
        Report.of(result, samples.subject(), alpha)
            .data("n", Value.count(samples.count()))
            .table(GroupTable.of(groups, confidence));
    original.ifPresent(scale -> scale.addMeans(report, groups, confidence));
    return report.figure(
        () -> Figures.groupMeans(samples.layout().measurement(), groups, confidence.level()));
  }

  private Report finish(
      Report report,
      TestResult result,
      Samples samples,
      Advice comparisons,
      Optional<NormalQuantiles> residuals) {
    Map<String, Summary> groups = samples.data().summaries();
    postHoc
        .test(List.copyOf(groups.keySet()))
        .ifPresent(
            test ->
                new PostHocReport(alpha, confidence, original)
                    .add(report, test.compare(groups), samples.layout().factor(), result.pValue()));
    if (!postHoc.isGiven()
        && groups.size() > 2
        && groups.size() <= PostHoc.MAX_GROUPS
        && result.pValue().isBelow(alpha)) {
      report.advise(comparisons);
    }
    residuals.ifPresent(points -> report.figure(() -> Figures.normalQuantiles(points)));
    return report;
  }

  private static Report withEffectSizes(Report report, double etaSquared, double omegaSquared) {
    return report
        .field("effect_sizes.eta_squared", "η²", Value.number(etaSquared))
        .field("effect_sizes.omega_squared", "ω²", Value.number(omegaSquared));
  }

  private static Figure tail(AnovaResult result) {
    double[] df = result.degreesOfFreedom();
    return Figures.tail(
        "F if the means were equal; the shaded tail is p = " + result.pValue(),
        "F",
        FisherF.of(df[0], df[1]),
        result.statistic(),
        Alternative.GREATER);
  }
}
