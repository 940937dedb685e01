package dev.tailwise.report.builder;

import dev.tailwise.inference.Adjustment;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.anova.AnovaResult;
import dev.tailwise.inference.multivariate.HotellingResult;
import dev.tailwise.inference.multivariate.ManovaResult;
import dev.tailwise.inference.multivariate.VariableEstimate;
import dev.tailwise.internal.Decimals;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Figures;
import dev.tailwise.report.option.Options;
import dev.tailwise.report.plot.Captions;
import dev.tailwise.report.plot.Group;
import dev.tailwise.report.plot.GroupPlot;
import dev.tailwise.report.plot.VariablePlots;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The documents of Hotelling's test and of MANOVA. */
record MultivariateBuilder(Options options) {

  private record Line(VariableEstimate variable, Interval interval) {}

  Document of(HotellingResult result) {
    List<Line> lines =
        result.variables().stream()
            .map(v -> new Line(v, v.interval(options.confidence())))
            .toList();
    boolean twoSamples = result.groups().size() == 2;
    boolean nullIsZero =
        lines.stream().allMatch(line -> line.variable().decimalNullValue().signum() == 0);
    Table<Line> table =
        Table.of("variables", lines)
            .withCaption("Simultaneous intervals")
            .column("variable", "Variable", line -> Value.text(line.variable().name()))
            .column(
                "mu",
                nullIsZero ? null : "Null",
                line -> Value.given(line.variable().decimalNullValue()))
            .column(
                "estimate",
                twoSamples
                    ? String.join(" - ", result.groups())
                    : result.isPaired() ? "Difference" : "Mean",
                line -> Value.estimate(line.variable().decimalEstimate(), line.interval()))
            .column(
                "conf_int",
                Builders.interval(options.confidence()),
                line -> Value.interval(line.variable().decimalEstimate(), line.interval()))
            .column("p_value", "p", line -> Value.probability(line.variable().pValue()));
    Document report =
        Builders.start(result, Digits.count(result.count(), "observation"), options)
            .data("f", Value.number(result.f()))
            .data("n", Value.count(result.count()))
            .table(table)
            .field(
                "effect_sizes.mahalanobis_d",
                "Mahalanobis D",
                Value.number(result.mahalanobisDistance()));
    VariablePlots plots = new VariablePlots(options);
    if (lines.stream().allMatch(line -> plots.observations(line.variable().name()).isPresent())) {
      report.figure(
          "groups",
          () ->
              plots.stack(
                  variables(result, plots),
                  GroupPlot.withIntervals("means", options) + ", each by itself",
                  result));
    }
    report.figure("intervals", () -> figure(lines).withNote(Captions.of(result, options)));
    new Agreement(options).checkLevels(report);
    String side =
        twoSamples && nullIsZero ? " in " + result.groups().get(0) + ")" : " than the null value)";
    List<String> differing =
        result.variables().stream()
            .filter(v -> v.pValue().isBelow(options.alpha()))
            .map(v -> v.name() + (v.statistic() > 0 ? " (greater" : " (less") + side)
            .toList();
    if (!differing.isEmpty()) {
      report.note("Significant by themselves: " + String.join(", ", differing) + ".");
    } else if (result.pValue().isBelow(options.alpha())) {
      report.note(
          "No variable is significant by itself: the difference lies in a combination of them.");
    }
    result.boxM().ifPresent(test -> report.sideTest("box_m", test));
    return report;
  }

  Document of(ManovaResult result) {
    Map<String, AnovaResult> anovas = result.byVariable();
    List<String> names = List.copyOf(anovas.keySet());
    List<AnovaResult> tests = List.copyOf(anovas.values());
    List<PValue> adjusted =
        Adjustment.HOLM.adjust(tests.stream().map(AnovaResult::pValue).toList());
    Document report =
        Builders.start(result, Digits.count(result.count(), "observation"), options)
            .data("criterion", Value.text(result.criterion()))
            .data("f", Value.number(result.f()))
            .data("n", Value.count(result.count()))
            .table(
                Table.of("variables", IntStream.range(0, names.size()).boxed().toList())
                    .withCaption("Each variable by itself")
                    .column("variable", "Variable", i -> Value.text(names.get(i)))
                    .column("f", "F", i -> Value.number(tests.get(i).statistic()))
                    .column("eta_squared", "η²", i -> Value.fixed(tests.get(i).etaSquared(), 3))
                    .column("p_value", "p", i -> Value.probability(tests.get(i).pValue()))
                    .column("p_adjusted", "p (Holm)", i -> Value.probability(adjusted.get(i))))
            .field(
                "effect_sizes.partial_eta_squared",
                "Partial η²",
                Value.number(result.partialEtaSquared()));
    VariablePlots plots = new VariablePlots(options);
    report.figure(
        "groups",
        () ->
            plots.stack(
                names.stream()
                    .map(name -> variable(name, Objects.requireNonNull(anovas.get(name)), plots))
                    .toList(),
                GroupPlot.withIntervals("means", options) + ", on the pooled variance",
                result));
    result.boxM().ifPresent(box -> report.sideTest("box_m", box));
    return report;
  }

  private List<VariablePlots.Variable> variables(HotellingResult result, VariablePlots plots) {
    return result.variables().stream()
        .map(
            variable ->
                new VariablePlots.Variable(
                    variable.name(),
                    variable.pValue(),
                    Group.withOwnMeans(
                        plots.observations(variable.name()).orElseThrow(), options.confidence()),
                    result.groups().size() == 2 ? null : variable.decimalNullValue()))
        .toList();
  }

  private VariablePlots.Variable variable(String name, AnovaResult test, VariablePlots plots) {
    GroupedData data =
        plots
            .observations(name)
            .filter(given -> given.labels().equals(test.data().labels()))
            .orElseGet(test::data);
    return new VariablePlots.Variable(
        name, test.pValue(), Group.of(data, test.groups(), options.confidence()), null);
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
              Interval.of(centre - 1, centre + 1, options.confidence()),
              variable.pValue().isBelow(options.alpha())));
    }
    return Figures.estimates(
        "Simultaneous " + Builders.interval(options.confidence()) + "s",
        "Distance from the null value, in margins of error",
        estimates,
        BigDecimal.ZERO);
  }
}
