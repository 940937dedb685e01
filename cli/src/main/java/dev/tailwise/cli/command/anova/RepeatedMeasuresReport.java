package dev.tailwise.cli.command.anova;

import dev.tailwise.cli.command.ConfidenceOption;
import dev.tailwise.cli.command.GroupTable;
import dev.tailwise.cli.command.OriginalScale;
import dev.tailwise.cli.input.sink.Subjects;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.cli.report.Report;
import dev.tailwise.cli.report.Table;
import dev.tailwise.cli.report.Value;
import dev.tailwise.cli.report.figure.Figures;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.anova.RepeatedMeasuresAnova;
import dev.tailwise.inference.anova.RepeatedMeasuresResult;
import dev.tailwise.inference.anova.Sphericity;
import dev.tailwise.inference.anova.SphericityCorrection;
import dev.tailwise.summary.VectorSummary;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The report of a repeated-measures analysis. */
record RepeatedMeasuresReport(
    double alpha,
    ConfidenceOption confidence,
    PostHocOptions postHoc,
    @Nullable SphericityCorrection correction,
    Optional<OriginalScale> original) {
  /** The work for each subject grows with the square of this. */
  private static final int MAX_CONDITIONS = 500;

  Report of(Subjects subjects) {
    int conditions = subjects.conditions().size();
    Refusal.unless(
        conditions <= MAX_CONDITIONS,
        "repeated measures take at most "
            + MAX_CONDITIONS
            + " conditions, but there are "
            + conditions,
        "");
    Refusal.unless(conditions > 0, "no row has a subject and a condition", "");
    VectorSummary summary = VectorSummary.empty(subjects.conditions());
    subjects.complete().forEach(values -> summary.add(values.toArray(BigDecimal[]::new)));
    RepeatedMeasuresResult uncorrected = RepeatedMeasuresAnova.test(summary);
    RepeatedMeasuresResult result =
        correction == null ? uncorrected : uncorrected.withCorrection(correction);
    Report report =
        Report.of(result, subjects.subject(), alpha)
            .data("n", Value.count(result.subjectCount() * conditions))
            .data("subjects", Value.count(result.subjectCount()))
            .table(GroupTable.of(result.conditions(), confidence))
            .mainTable(AnovaTable.withEffectSizes(result.table(), subjects.factor()))
            .data("effect_sizes.partial_eta_squared", Value.number(result.partialEtaSquared()))
            .data("effect_sizes.eta_squared", Value.number(result.etaSquared()))
            .figure(() -> Figures.groupMeans("Mean", result.conditions(), confidence.level()));
    original.ifPresent(scale -> scale.addMeans(report, result.conditions(), confidence));
    addSphericity(report, result.sphericity(), conditions > 2);
    PValue leading =
        result.notes().stream()
                .anyMatch(note -> note.advice().equals(Optional.of(Advice.SPHERICITY_CORRECTION)))
            ? result.sphericity().greenhouseGeisser().pValue()
            : result.pValue();
    report.withVerdictPValue(leading);
    postHoc
        .test(subjects.conditions())
        .ifPresent(
            test ->
                new PostHocReport(alpha, confidence, original)
                    .add(report, test.compare(result), subjects.factor(), leading));
    if (!postHoc.isGiven() && conditions > 2 && leading.isBelow(alpha)) {
      report.advise(Advice.HOLM);
    }
    return report;
  }

  private static void addSphericity(Report report, Sphericity sphericity, boolean shown) {
    if (shown) {
      report.table(
          Table.forPeople(List.of(sphericity.greenhouseGeisser(), sphericity.huynhFeldt()))
              .column(null, "Correction", test -> Value.text(test.name()))
              .column(null, "ε", test -> Value.number(test.epsilon()))
              .column(null, "df", Report::degreesOfFreedom)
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

  private static void addCorrection(Report report, String prefix, Sphericity.Correction test) {
    report
        .data(prefix + "epsilon", Value.number(test.epsilon()))
        .data(prefix + "df", Report.degreesOfFreedom(test))
        .data(prefix + "p_value", Value.probability(test.pValue()));
  }
}
