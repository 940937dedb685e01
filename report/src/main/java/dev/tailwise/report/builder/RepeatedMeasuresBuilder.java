package dev.tailwise.report.builder;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.anova.RepeatedMeasuresResult;
import dev.tailwise.inference.anova.Sphericity;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.option.Options;
import dev.tailwise.report.plot.Group;
import dev.tailwise.report.plot.GroupPlot;
import dev.tailwise.report.plot.PairMarks;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.text.Digits;
import java.util.List;
import java.util.Optional;

/** The report of a repeated-measures analysis. */
record RepeatedMeasuresBuilder(Options options) {
  Document of(RepeatedMeasuresResult result) {
    int conditions = result.conditions().size();
    Document report =
        Builders.start(result, Digits.count(result.subjectCount(), "subject"), options)
            .withVerdictPValue(result.conclusionPValue())
            .data("n", Value.count(result.subjectCount() * conditions))
            .data("subjects", Value.count(result.subjectCount()))
            .data("subjects_dropped", Value.count(0))
            .table(GroupTable.of(result.conditions(), options.confidence()))
            .mainTable(AnovaTable.withEffectSizes(result.table(), options.confidence()))
            .data("effect_sizes.partial_eta_squared", Value.number(result.partialEtaSquared()))
            .data("effect_sizes.eta_squared", Value.number(result.etaSquared()))
            .data(
                "effect_size_intervals.partial_eta_squared",
                AnovaTable.shares(
                    result
                        .table()
                        .get(0)
                        .partialEtaSquaredInterval(options.confidence())
                        .orElseThrow()));
    report.figure("subjects", () -> figure(result, report));
    OriginalScale.of(options)
        .ifPresent(scale -> scale.addMeans(report, result.conditions(), options.confidence()));
    addSphericity(report, result.sphericity(), conditions > 2);
    if (options.comparisons().isPresent()) {
      new PostHocSection(options)
          .add(report, options.comparisons().get(), Optional.of(result.conclusionPValue()));
    } else if (conditions > 2 && result.conclusionPValue().isBelow(options.alpha())) {
      report.advise(Advice.HOLM);
    }
    MeansSection section = new MeansSection(options);
    section.addMeans(report, List.of(result.means()), null);
    section.addContrasts(report);
    Builders.addQuantiles(report, result.residuals());
    return report;
  }

  private Figure figure(RepeatedMeasuresResult result, Document report) {
    GroupedData data = result.data();
    String corrected =
        result.conclusionPValue().equals(result.pValue()) ? "" : "Greenhouse–Geisser ";
    return GroupPlot.of(data, Group.of(data, result.conditions(), options.confidence()), options)
        .withSubjects(Builders.subjects(report))
        .withEstimates(GroupPlot.withIntervals("means", options))
        .withPairs(options.comparisons().map(pairs -> PairMarks.of(pairs, options.alpha())))
        .figure(
            result.name()
                + ": "
                + corrected
                + "p = "
                + result.conclusionPValue().toStringBeside(options.alpha())
                + ".");
  }

  private static void addSphericity(Document report, Sphericity sphericity, boolean shown) {
    if (shown) {
      report.table(
          Table.forPeople(List.of(sphericity.greenhouseGeisser(), sphericity.huynhFeldt()))
              .withTitle("Corrections for sphericity")
              .column(null, "Correction", test -> Value.text(test.name()))
              .column(null, "ε", test -> Value.number(test.epsilon()))
              .column(null, "df", Document::degreesOfFreedom)
              .column(null, "p", test -> Value.probability(test.pValue())));
    }
    addCorrection(report, "sphericity.greenhouse_geisser.", sphericity.greenhouseGeisser());
    addCorrection(report, "sphericity.huynh_feldt.", sphericity.huynhFeldt());
    sphericity
        .mauchly()
        .ifPresentOrElse(
            test -> report.sideTest("sphericity.mauchly", test),
            () -> report.data("sphericity.mauchly", Value.EMPTY));
  }

  private static void addCorrection(Document report, String prefix, Sphericity.Correction test) {
    report
        .data(prefix + "epsilon", Value.number(test.epsilon()))
        .data(prefix + "df", Document.degreesOfFreedom(test))
        .data(prefix + "p_value", Value.probability(test.pValue()));
  }
}
