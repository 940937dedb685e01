package dev.tailwise.report.builder;

import dev.tailwise.inference.PValue;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.anova.AnovaResult;
import dev.tailwise.inference.anova.FactorialResult;
import dev.tailwise.inference.anova.LinearModelResult;
import dev.tailwise.inference.anova.RegressionResult;
import dev.tailwise.inference.anova.RepeatedMeasuresResult;
import dev.tailwise.inference.anova.WelchAnovaResult;
import dev.tailwise.inference.assumption.AndersonDarlingResult;
import dev.tailwise.inference.assumption.EqualVarianceResult;
import dev.tailwise.inference.assumption.NormalQuantiles;
import dev.tailwise.inference.assumption.ShapiroWilkResult;
import dev.tailwise.inference.correlation.CorrelationResult;
import dev.tailwise.inference.counts.BinomialResult;
import dev.tailwise.inference.counts.GoodnessOfFitResult;
import dev.tailwise.inference.counts.IndependenceResult;
import dev.tailwise.inference.counts.MantelHaenszelResult;
import dev.tailwise.inference.counts.McNemarResult;
import dev.tailwise.inference.multivariate.HotellingResult;
import dev.tailwise.inference.multivariate.ManovaResult;
import dev.tailwise.inference.rank.FriedmanResult;
import dev.tailwise.inference.rank.KruskalWallisResult;
import dev.tailwise.inference.rank.ShiftResult;
import dev.tailwise.inference.shape.KolmogorovSmirnovResult;
import dev.tailwise.inference.ttest.EquivalenceResult;
import dev.tailwise.inference.ttest.TTestResult;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.Figures;
import dev.tailwise.report.option.Options;
import dev.tailwise.report.statement.Statements;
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
  public static Document of(TestResult result, Options options) {
    return finish(
            build(result, options).withStatements(() -> Statements.of(result, options)), options)
        .data("rows_skipped", Value.count(0));
  }

  /** Applies the options that every kind of document heeds. */
  public static Document finish(Document document, Options options) {
    options.transform().ifPresent(document::withTransform);
    return document.withWording(options.adviceWording());
  }

  /** Starts a test's document, with the words for its subject unless the options have others. */
  static Document start(TestResult result, String subject, Options options) {
    Document report = Document.of(result, options.subject().orElse(subject), options.alpha());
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

  private static Document build(TestResult result, Options options) {
    if (result instanceof AnovaResult anova) {
      return new OneWayBuilder(options).classical(anova);
    } else if (result instanceof WelchAnovaResult welch) {
      return new OneWayBuilder(options).welch(welch);
    } else if (result instanceof FactorialResult factorial) {
      return new FactorialBuilder(options).of(factorial);
    } else if (result instanceof RepeatedMeasuresResult repeated) {
      return new RepeatedMeasuresBuilder(options).of(repeated);
    } else if (result instanceof LinearModelResult model) {
      return new ModelBuilder(options).of(model);
    } else if (result instanceof RegressionResult regression) {
      return new ModelBuilder(options).of(regression);
    } else if (result instanceof TTestResult t) {
      return new TTestBuilder(t, options).difference();
    } else if (result instanceof EquivalenceResult equivalence) {
      return new TTestBuilder(equivalence.difference(), options).equivalence(equivalence);
    } else if (result instanceof ShiftResult shift) {
      return new ShiftBuilder(shift, options).build();
    } else if (result instanceof KruskalWallisResult kruskal) {
      return new RankGroupsBuilder(options).of(kruskal);
    } else if (result instanceof FriedmanResult friedman) {
      return new RankGroupsBuilder(options).of(friedman);
    } else if (result instanceof GoodnessOfFitResult fit) {
      return new OneWayCountsBuilder(options).of(fit);
    } else if (result instanceof BinomialResult binomial) {
      return new OneWayCountsBuilder(options).of(binomial);
    } else if (result instanceof IndependenceResult table) {
      return new CrosstabBuilder(options).of(table);
    } else if (result instanceof McNemarResult paired) {
      return new CrosstabBuilder(options).of(paired);
    } else if (result instanceof MantelHaenszelResult strata) {
      return new StrataBuilder(strata, options).build();
    } else if (result instanceof CorrelationResult correlation) {
      return new CorrelationBuilder(options).of(correlation);
    } else if (result instanceof KolmogorovSmirnovResult distance) {
      return new DistanceBuilder(distance, options).build();
    } else if (result instanceof AndersonDarlingResult shape) {
      return AssumptionBuilder.of(shape, options);
    } else if (result instanceof HotellingResult hotelling) {
      return new MultivariateBuilder(options).of(hotelling);
    } else if (result instanceof ManovaResult manova) {
      return new MultivariateBuilder(options).of(manova);
    } else if (result instanceof EqualVarianceResult variances) {
      return AssumptionBuilder.of(variances, options);
    } else if (result instanceof ShapiroWilkResult shape) {
      return AssumptionBuilder.of(shape, options);
    }
    return start(result, "", options);
  }
}
