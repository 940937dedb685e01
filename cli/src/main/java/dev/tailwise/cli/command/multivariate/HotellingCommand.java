package dev.tailwise.cli.command.multivariate;

import dev.tailwise.cli.command.Agreement;
import dev.tailwise.cli.command.ConfidenceOption;
import dev.tailwise.cli.command.Plan;
import dev.tailwise.cli.command.TestCommand;
import dev.tailwise.cli.command.TwoGroups;
import dev.tailwise.cli.input.Column;
import dev.tailwise.cli.input.Header;
import dev.tailwise.cli.input.sink.Vectors;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.cli.report.Report;
import dev.tailwise.cli.report.Table;
import dev.tailwise.cli.report.Value;
import dev.tailwise.cli.report.figure.Figure;
import dev.tailwise.cli.report.figure.Figures;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.multivariate.HotellingResult;
import dev.tailwise.inference.multivariate.HotellingTest;
import dev.tailwise.inference.multivariate.VariableEstimate;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.VectorSummary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise hotelling}. */
@Command(
    description = "Tests the means of several variables at once, and shows which of them differ.",
    footer = {
      "  tailwise hotelling iris-two.csv --group Species",
      "  tailwise hotelling iris.csv --columns Sepal.Length,Sepal.Width --mu 5.8,3",
      "  tailwise hotelling iris.csv --columns Sepal.Length,Sepal.Width,Petal.Length,Petal.Width --paired"
    })
public final class HotellingCommand extends TestCommand {
  /** Box's M rejects readily, so it is customary to act on it only at this level. */
  static final double BOX_LEVEL = 0.001;

  private record Line(VariableEstimate variable, Interval interval) {}

  @Mixin private final VectorOptions data = new VectorOptions();
  @Mixin private final ConfidenceOption confidence = new ConfidenceOption();

  @Option(
      names = "--mu",
      paramLabel = "M1,M2",
      split = ",",
      hideParamSyntax = true,
      description = "The means, or their differences, under the null hypothesis.")
  private List<BigDecimal> mu = new ArrayList<>();

  @Option(
      names = "--paired",
      description = "Test the first half of the columns less the second half.")
  private boolean paired;

  @Option(
      names = "--unequal-covariance",
      description = "Do not assume that two groups share a covariance matrix.")
  private boolean unequal;

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    boolean twoSamples = data.hasGroup() || unequal || (!paired && mu.isEmpty());
    Refusal.unless(
        !(paired && twoSamples), "--paired does not go with --group or --unequal-covariance", "");
    if (!twoSamples) {
      return data.plan(header, taken, null, this::oneSample);
    }
    String cure = "Name it with --group COL, or test one sample with --mu or --paired.";
    return data.plan(header, taken, data.groupColumn(header, taken, cure), this::twoSamples);
  }

  private Report oneSample(Vectors vectors) {
    VectorSummary all = vectors.summaries().values().iterator().next();
    HotellingResult result =
        withMu(paired ? HotellingTest.paired() : HotellingTest.oneSample())
            .test(paired ? all.pairedDifferences() : all);
    return report(result, vectors, paired ? "Difference" : "Mean");
  }

  private Report twoSamples(Vectors vectors) {
    List<String> labels = List.copyOf(vectors.summaries().keySet());

    TwoGroups.require(labels, "manova");
    HotellingResult result =
        withMu(unequal ? HotellingTest.unequalCovariances() : HotellingTest.pooled())
            .test(vectors.summaries(), labels.get(0), labels.get(1));
    Report report = report(result, vectors, labels.get(0) + " - " + labels.get(1));
    result.boxM().ifPresent(test -> report.sideTest("box_m", test));
    if (!unequal && result.boxM().filter(test -> test.pValue().isBelow(BOX_LEVEL)).isPresent()) {
      report.note(
          Note.of("The covariances seem to differ.").withAdvice(Advice.UNEQUAL_COVARIANCES));
    }
    return report;
  }

  private HotellingTest withMu(HotellingTest test) {
    return test.withNullValue(mu.toArray(BigDecimal[]::new));
  }

  private Report report(HotellingResult result, Vectors vectors, String estimated) {
    String first = vectors.summaries().keySet().iterator().next();
    List<Line> lines =
        result.variables().stream().map(v -> new Line(v, v.interval(confidence.level()))).toList();
    Table<Line> table =
        Table.of("variables", lines)
            .withCaption("Simultaneous intervals")
            .column("variable", "Variable", line -> Value.text(line.variable().name()))
            .column(
                "mu",
                mu.isEmpty() ? null : "Null",
                line -> Value.given(line.variable().decimalNullValue()))
            .column(
                "estimate",
                estimated,
                line -> Value.estimate(line.variable().decimalEstimate(), line.interval()))
            .column(
                "conf_int",
                confidence.heading(),
                line -> Value.interval(line.variable().decimalEstimate(), line.interval()))
            .column("p_value", "p", line -> Value.probability(line.variable().pValue()));
    Report report =
        Report.of(result, vectors.subject(), alpha())
            .data("f", Value.number(result.f()))
            .data("n", Value.count(result.count()))
            .table(table)
            .field(
                "effect_sizes.mahalanobis_d",
                "Mahalanobis D",
                Value.number(result.mahalanobisDistance()))
            .figure(() -> figure(lines));
    new Agreement(alpha(), confidence.level()).checkLevels(report);
    List<String> differing =
        result.variables().stream()
            .filter(v -> v.pValue().isBelow(alpha()))
            .map(
                v ->
                    v.name()
                        + (v.statistic() > 0 ? " (greater" : " (less")
                        + (estimated.contains(" - ") && mu.isEmpty()
                            ? " in " + first + ")"
                            : " than the null value)"))
            .toList();
    if (!differing.isEmpty()) {
      report.note("Significant by themselves: " + String.join(", ", differing) + ".");
    } else if (result.pValue().isBelow(alpha())) {
      report.note(
          "No variable is significant by itself: the difference lies in a combination of them.");
    }
    return report;
  }

  /** Draws each interval in units of its own margin, since the variables' units may differ. */
  private Figure figure(List<Line> lines) {
    List<Figures.Estimate> estimates = new ArrayList<>();
    for (Line line : lines) {
      VariableEstimate variable = line.variable();
      BigDecimal margin =
          line.interval().decimalUpper().orElseThrow().subtract(variable.decimalEstimate());
      double centre =
          Decimals.ratio(variable.decimalEstimate().subtract(variable.decimalNullValue()), margin);
      estimates.add(
          new Figures.Estimate(
              variable.name(),
              BigDecimal.valueOf(centre),
              Interval.of(centre - 1, centre + 1, confidence.level()),
              variable.pValue().isBelow(alpha())));
    }
    return Figures.estimates(
        "Simultaneous " + confidence.heading() + "s",
        "Distance from the null value, in margins of error",
        estimates,
        BigDecimal.ZERO);
  }
}
