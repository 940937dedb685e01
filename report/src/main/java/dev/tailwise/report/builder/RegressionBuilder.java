package dev.tailwise.report.builder;

import dev.tailwise.inference.Interval;
import dev.tailwise.inference.anova.AnovaRow;
import dev.tailwise.inference.anova.LinearEstimate;
import dev.tailwise.inference.anova.LinearModelResult;
import dev.tailwise.inference.anova.RegressionResult;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Figures;
import dev.tailwise.report.option.Options;
import dev.tailwise.report.plot.Captions;
import dev.tailwise.report.plot.ModelPlots;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The document of a design as a regression, which is led by its coefficients. */
record RegressionBuilder(RegressionResult result, Options options) {
  Document build() {
    LinearModelResult analysis = result.analysisOfVariance();
    ModelBuilder model = new ModelBuilder(analysis, options);
    boolean manyColumns =
        analysis.effects().stream().anyMatch(effect -> effect.degreesOfFreedom() > 1);
    Table<AnovaRow> table = model.table(true);
    Document report =
        Builders.start(
                result,
                analysis.formula() + " (" + Digits.count(analysis.count(), "observation") + ")",
                options)
            .data("n", Value.count(analysis.count()))
            .data("model", Value.text(analysis.formula().toString()))
            .mainTable(
                new MeansSection(options)
                    .tests("coefficients", "term", "Term", result.coefficients()))
            .field("r_squared", "R²", Value.number(result.rSquared()))
            .data(
                "r_squared_conf_int",
                AnovaTable.shares(result.rSquaredInterval(options.confidence())))
            .field("adjusted_r_squared", "Adjusted R²", Value.number(result.adjustedRSquared()))
            .field("residual_sd", "Residual SD", Value.number(result.residualStandardDeviation()))
            .table(manyColumns ? table : table.hidden());
    new ModelPlots(report, analysis, options).addOfRegression();
    if (report.figures().isEmpty()) {
      report.figure("coefficients", this::coefficientFigure);
    }
    model.addResiduals(report);
    return report;
  }

  /** Draws the coefficients in standard errors, since their units differ. */
  private Figure coefficientFigure() {
    List<Figures.Estimate> estimates = new ArrayList<>();
    for (LinearEstimate term : result.coefficients()) {
      double margin =
          (term.interval(options.confidence()).upper() - term.value()) / term.standardError();
      Interval interval =
          Interval.of(term.statistic() - margin, term.statistic() + margin, options.confidence());
      estimates.add(
          new Figures.Estimate(
              term.name(),
              BigDecimal.valueOf(term.statistic()),
              interval,
              term.pValue().isBelow(options.alpha())));
    }
    return Figures.estimates(
            "Coefficients",
            "Estimate in standard errors, with its " + Builders.interval(options.confidence()),
            estimates,
            BigDecimal.ZERO)
        .withNote("Single values were not kept. " + Captions.of(result, options));
  }
}
