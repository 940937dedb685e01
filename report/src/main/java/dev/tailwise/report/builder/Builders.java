package dev.tailwise.report.builder;

import dev.tailwise.inference.PValue;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.anova.LinearModelResult;
import dev.tailwise.inference.anova.RegressionResult;
import dev.tailwise.inference.assumption.NormalQuantiles;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.Figures;
import dev.tailwise.report.option.Options;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Pairs;
import dev.tailwise.text.Digits;
import java.util.Optional;
import java.util.function.IntFunction;

/** Finds the builder for a result, and holds what all builders share. */
public final class Builders {
  /** A simulated p-value this many standard errors from the level settles the verdict. */
  private static final int CLEAR_OF_LEVEL = 3;

  private Builders() {}

  /** Returns the document of any result. */
  public static Document of(TestResult result, Options asked) {
    Optional<LinearModelResult> fit =
        Optional.of(result)
            .map(
                any ->
                    any instanceof RegressionResult regression
                        ? regression.analysisOfVariance()
                        : any)
            .filter(LinearModelResult.class::isInstance)
            .map(LinearModelResult.class::cast);
    Options options =
        fit.flatMap(LinearModelResult::transform).map(asked::withTransform).orElse(asked);
    Document document = ResultType.of(result.getClass()).build(result, options);
    if (fit.flatMap(LinearModelResult::transform).isPresent()) {
      document.withScaleInFindings();
    }
    return finish(document, options)
        .data("rows_skipped", Value.count(fit.map(LinearModelResult::skippedCount).orElse(0L)));
  }

  /** Applies the options that every kind of document heeds. */
  public static Document finish(Document document, Options options) {
    options.transform().ifPresent(document::withTransform);
    return document.withWording(options::step);
  }

  /** Starts a test's document, with the words for its subject unless the options have others. */
  static Document start(TestResult result, String subject, Options options) {
    Document report =
        Document.of(result, options.subject().orElse(subject), options.alpha())
            .withConfidence(options.confidence());
    result
        .simulation()
        .ifPresent(
            simulation -> addSimulation(report, simulation, result.pValue(), options.alpha()));
    return report;
  }

  /** Adds a simulation's figures, and warns where its draws are too few to settle the verdict. */
  private static void addSimulation(
      Document report, Simulation simulation, PValue p, double alpha) {
    report
        .data("simulation.draws", Value.count(simulation.draws()))
        .data("simulation.seed", Value.count(simulation.seed()))
        .data("simulation.standard_error", Value.number(simulation.standardError(p)));
    if (Math.abs(p.value() - alpha) < CLEAR_OF_LEVEL * simulation.standardError(PValue.of(alpha))
        || (simulation.draws() + 1) * alpha <= 1) {
      report.warning("With so few draws, another seed could change the verdict. Simulate more.");
    }
  }

  /** Returns words such as "weight by group (30 observations)". */
  static String subject(GroupedData data) {
    return data.measurement()
        + (data.labels().size() > 1 ? " by " + String.join(", ", data.factors()) : "")
        + " ("
        + Digits.count(data.count(), "observation")
        + ")";
  }

  static String subject(Pairs pairs) {
    return pairs + " (" + Digits.count(pairs.count(), "pair") + ")";
  }

  /** Returns what names the subject at each position. */
  static IntFunction<String> subjects(Document report) {
    return index -> "Subject " + report.subjectLabel(index);
  }

  /** Adds the normal Q–Q plot of the residuals, where there are any. */
  static void addQuantiles(Document report, Optional<NormalQuantiles> residuals) {
    residuals.ifPresent(points -> report.figure("qq", () -> Figures.normalQuantiles(points)));
  }

  /** Returns the heading of an interval: "95% interval". */
  static String interval(double confidence) {
    return Digits.percent(confidence) + " interval";
  }
}
