package dev.tailwise.report.builder;

import dev.tailwise.distribution.FisherF;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.anova.AnovaResult;
import dev.tailwise.inference.anova.Comparisons;
import dev.tailwise.inference.anova.MarginalMeans;
import dev.tailwise.inference.anova.PostHoc;
import dev.tailwise.inference.anova.VarianceComponents;
import dev.tailwise.inference.anova.WelchAnovaResult;
import dev.tailwise.inference.assumption.NormalQuantiles;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.Figures;
import dev.tailwise.report.option.Options;
import dev.tailwise.report.plot.Captions;
import dev.tailwise.report.plot.Group;
import dev.tailwise.report.plot.GroupPlot;
import dev.tailwise.report.plot.PairMarks;
import dev.tailwise.summary.GroupedData;
import java.util.List;
import java.util.Optional;

/** The documents of one-way analyses of variance. */
record OneWayBuilder(Options options) {
  Document classical(AnovaResult result) {
    if (result.groups().isEmpty()) {
      return ofMeanSquares(result);
    }
    GroupedData data = result.data();
    VarianceComponents components = result.varianceComponents().orElseThrow();
    Document report =
        start(result, data, result.groups())
            .mainTable(
                AnovaTable.withErrors(
                    AnovaTable.of(result.table(), String.join(", ", data.factors()))));
    withEffectSizes(report, result)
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
    return finish(report, result, result.means(), result.comparisonAdvice(), result.residuals());
  }

  Document welch(WelchAnovaResult result) {
    Document report =
        withEffectSizes(
            start(result, result.data(), result.groups()),
            result.etaSquared(),
            result.omegaSquared());
    if (options.comparisons().filter(Comparisons::poolsVariances).isPresent()) {
      report.note(
          Note.warning("These comparisons assume equal variances, which Welch's test does not.")
              .withAdvice(Advice.GAMES_HOWELL));
    }
    return finish(report, result, result.means(), Advice.GAMES_HOWELL, result.residuals());
  }

  private Document ofMeanSquares(AnovaResult result) {
    double[] df = result.degreesOfFreedom();
    Document report =
        Builders.start(result, "from mean squares", options)
            .data("n", Value.count(result.count()))
            .mainTable(
                AnovaTable.withErrors(
                    AnovaTable.of(result.table(), result.betweenGroups().source())))
            .figure(
                "tail",
                () ->
                    Figures.tail(
                        "F if the means were equal; the shaded tail is p = " + result.pValue(),
                        "F",
                        FisherF.of(df[0], df[1]),
                        result.statistic(),
                        Alternative.GREATER));
    return withEffectSizes(report, result);
  }

  private Document start(TestResult result, GroupedData data, List<GroupMean> groups) {
    Document report =
        Builders.start(result, Builders.subject(data), options)
            .data("n", Value.count(data.count()))
            .table(
                GroupTable.of(groups, options.confidence())
                    .withFootnote(result instanceof AnovaResult ? GroupTable.POOLED : ""));
    OriginalScale.of(options)
        .ifPresent(scale -> scale.addMeans(report, groups, options.confidence()));
    String pooled = result instanceof AnovaResult ? ", on the pooled variance" : "";
    return report.figure(
        "groups",
        () ->
            GroupPlot.of(data, Group.of(data, groups, options.confidence()), options)
                .withEstimates(GroupPlot.withIntervals("means", options) + pooled)
                .withPairs(options.comparisons().map(pairs -> PairMarks.of(pairs, options.alpha())))
                .figure(Captions.of(result)));
  }

  private Document finish(
      Document report,
      TestResult result,
      MarginalMeans means,
      Advice comparisons,
      Optional<NormalQuantiles> residuals) {
    int groups = means.labels().size();
    if (options.comparisons().isPresent()) {
      new PostHocSection(options)
          .add(report, options.comparisons().get(), Optional.of(result.pValue()));
    } else if (groups > 2
        && groups <= PostHoc.MAX_GROUPS
        && result.pValue().isBelow(options.alpha())) {
      report.advise(comparisons);
    }
    MeansSection section = new MeansSection(options);
    section.addMeans(report, groups <= PostHoc.MAX_GROUPS ? List.of(means) : List.of(), null);
    section.addContrasts(report);
    Builders.addQuantiles(report, residuals);
    return report;
  }

  private Document withEffectSizes(Document report, AnovaResult result) {
    return report
        .field("effect_sizes.eta_squared", "η²", Value.number(result.etaSquared()))
        .field(
            "effect_size_intervals.eta_squared",
            Builders.interval(options.confidence()) + " of η²",
            AnovaTable.shares(
                result
                    .betweenGroups()
                    .partialEtaSquaredInterval(options.confidence())
                    .orElseThrow()))
        .field("effect_sizes.omega_squared", "ω²", Value.number(result.omegaSquared()));
  }

  private static Document withEffectSizes(Document report, double etaSquared, double omegaSquared) {
    return report
        .field("effect_sizes.eta_squared", "η²", Value.number(etaSquared))
        .field("effect_sizes.omega_squared", "ω²", Value.number(omegaSquared));
  }
}
