package dev.tailwise.report.builder;

import dev.tailwise.inference.Interval;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.anova.AnovaRow;
import dev.tailwise.inference.anova.Comparisons;
import dev.tailwise.inference.anova.FittedValues;
import dev.tailwise.inference.anova.LinearEstimate;
import dev.tailwise.inference.anova.LinearModelResult;
import dev.tailwise.inference.anova.MarginalMeans;
import dev.tailwise.inference.anova.RegressionResult;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Figures;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.report.option.Options;
import dev.tailwise.report.plot.Captions;
import dev.tailwise.report.plot.GroupPlot;
import dev.tailwise.report.plot.ModelPlots;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The documents of a linear model: as an analysis of variance, or as a regression. */
record ModelBuilder(Options options) {
  private static final String SMALLEST_P =
      "the overall p (the smallest of the effects' p-values, times their number)";

  Document of(LinearModelResult result) {
    boolean repeated = !result.withinFactors().isEmpty();
    List<PValue> pValues =
        result.effects().stream().map(effect -> result.conclusionPValue(effect.source())).toList();
    boolean severalErrors =
        repeated
            || result.table().stream()
                .anyMatch(row -> row.f().isEmpty() && row.source().startsWith("Residual ("));
    Document report =
        Builders.start(result, subject(result), options)
            .withPValueName(severalErrors ? SMALLEST_P : "the whole model's p")
            .data("n", Value.count(result.count()))
            .data("model", Value.text(result.formula().toString()))
            .data("ss_type", Value.count(result.sumsOfSquares().number()));
    if (repeated) {
      report
          .data("subjects", Value.count(result.rowCount()))
          .data("subjects_dropped", Value.count(0))
          .field(
              "between",
              result.factors().isEmpty() ? null : "Between subjects",
              names(result.factors()))
          .field("within", "Within subjects", names(result.withinFactors()));
    }
    report.mainTable(table(result));
    SphericitySection.add(
        report,
        result.effects(),
        effect ->
            effect.variables().stream()
                .anyMatch(v -> result.withinFactors().contains(v) && result.levels(v).size() > 2));
    addMeans(report, result);
    new ModelPlots(report, options).add(result, false);
    options
        .comparisons()
        .ifPresent(
            pairs ->
                new PostHocSection(options)
                    .add(
                        report,
                        pairs,
                        overall(result.effects(), pairs).map(result::conclusionPValue)));
    new MeansSection(options).addContrasts(report);
    addResiduals(report, result);
    noteOverall(report, result, pValues);
    noteInteractions(
        report,
        result.effects(),
        effect -> result.conclusionPValue(effect.source()).isBelow(options.alpha()));
    return report;
  }

  Document of(RegressionResult result) {
    LinearModelResult analysis = result.analysisOfVariance();
    boolean manyColumns =
        analysis.effects().stream().anyMatch(effect -> effect.degreesOfFreedom() > 1);
    Document report =
        Builders.start(result, subject(analysis), options)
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
            .table(manyColumns ? table(analysis) : table(analysis).hidden());
    new ModelPlots(report, options).add(analysis, true);
    if (report.figures().isEmpty()) {
      report.figure("coefficients", () -> coefficientFigure(result));
    }
    addResiduals(report, analysis);
    return report;
  }

  /** Returns the effect whose F test asks the same as some comparisons, if there is one. */
  static Optional<String> overall(List<AnovaRow> effects, Comparisons pairs) {
    return effects.stream()
        .map(AnovaRow::source)
        .filter(source -> pairs.at().isEmpty() && source.equals(pairs.factor()))
        .findAny();
  }

  /** Explains why a result does not reject although one of its effects does. */
  void noteOverall(Document report, TestResult result, Collection<PValue> effects) {
    double alpha = options.alpha();
    if (!result.pValue().isBelow(alpha) && effects.stream().anyMatch(p -> p.isBelow(alpha))) {
      report.note(
          "An effect is significant by itself, but "
              + report.pValueName()
              + " is "
              + result.pValue().toStringBeside(alpha)
              + ". A summary of several tests and the exit status go by that.");
    }
  }

  static void noteInteractions(
      Document report, List<AnovaRow> effects, Predicate<AnovaRow> rejects) {
    Set<List<String>> all = effects.stream().map(AnovaRow::variables).collect(Collectors.toSet());
    // A nested term, whose inner factor has no line of its own, is no interaction.
    if (effects.stream()
        .anyMatch(
            e ->
                e.variables().size() > 1
                    && rejects.test(e)
                    && e.variables().stream().allMatch(v -> all.contains(List.of(v))))) {
      report.note(
          "With an interaction, one effect depends on the other's level, and a main effect is only an average.");
    }
  }

  private Table<AnovaRow> table(LinearModelResult result) {
    return AnovaTable.withEffectSizes(result.table(), options.confidence())
        .withCaption("Type " + result.sumsOfSquares().number() + " sums of squares");
  }

  private void addMeans(Document report, LinearModelResult result) {
    MeansSection section = new MeansSection(options);
    Map<String, Integer> levels = new LinkedHashMap<>();
    Stream.concat(result.factors().stream(), result.withinFactors().stream())
        .forEach(factor -> levels.put(factor, result.levels(factor).size()));
    List<MarginalMeans> means = section.choose(levels, result::means);
    section.addMeans(
        report,
        means,
        result.covariates().isEmpty()
            ? "Marginal means"
            : "Adjusted means, at the mean of " + String.join(", ", result.covariates()));
  }

  /** Draws the coefficients in standard errors, since their units differ. */
  private Figure coefficientFigure(RegressionResult result) {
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
        .withNote("Single values were not kept. " + Captions.of(result));
  }

  private void addResiduals(Document report, LinearModelResult result) {
    result
        .fittedValues()
        .ifPresent(
            values ->
                report.figure(
                    "residuals",
                    () ->
                        residualFigure(
                            GroupPlot.axis(result.formula().response(), options), values)));
    Builders.addQuantiles(report, result.residuals());
  }

  private static Figure residualFigure(String measurement, FittedValues values) {
    Axis axis = Axis.around("Fitted " + measurement, values.fitted());
    return new Figure(
        "Residuals against fitted values",
        axis,
        Axis.numeric("Residual"),
        List.of(
            new Layer.Level("", Role.REFERENCE, 0),
            new Layer.Points(
                "",
                Role.OBSERVED,
                values.fitted().stream().mapToDouble(axis::position).toArray(),
                values.residuals().stream().mapToDouble(BigDecimal::doubleValue).toArray(),
                List.of())));
  }

  private static String subject(LinearModelResult result) {
    return result.withinFactors().isEmpty()
        ? result.formula() + " (" + Digits.count(result.count(), "observation") + ")"
        : result.formula().response() + " (" + Digits.count(result.rowCount(), "subject") + ")";
  }

  private static Value names(List<String> names) {
    return new Value.Worded(
        String.join(", ", names), new Value.Sequence(names.stream().map(Value::text).toList()));
  }
}
