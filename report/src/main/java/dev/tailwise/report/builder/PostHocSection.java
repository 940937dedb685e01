package dev.tailwise.report.builder;

import dev.tailwise.inference.Interval;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.anova.Comparison;
import dev.tailwise.inference.anova.Comparisons;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.Figures;
import dev.tailwise.report.option.Options;
import dev.tailwise.report.plot.GroupPlot;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Adds post-hoc comparisons to a report: the pairs, the grouping letters and their figure. */
record PostHocSection(Options options) {
  private record Line(Comparison pair, Interval interval) {}

  /** Takes the p-value of the F test of the same factor, if there is one. */
  void add(Document report, Comparisons comparisons, Optional<PValue> overall) {
    List<Line> lines =
        comparisons.pairs().parallelStream()
            .map(pair -> new Line(pair, pair.interval(options.confidence())))
            .toList();
    String title =
        comparisons.method()
            + " comparisons ("
            + comparisons.factor()
            + "), adjusted "
            + comparisons
                .at()
                .map(factor -> "within each level of " + factor)
                .orElse("for " + Digits.count(lines.size(), "pair"));
    Table<Line> table =
        Table.of("comparisons", lines)
            .withCaption(title)
            .column(null, "Pair", line -> Value.text(line.pair().name()))
            .column("a", null, line -> Value.text(line.pair().first()))
            .column("b", null, line -> Value.text(line.pair().second()))
            .column(
                "difference",
                "Difference",
                line -> Value.estimate(line.pair().decimalDifference(), line.interval()))
            .column(
                "conf_int",
                Builders.interval(options.confidence()),
                line -> Value.interval(line.pair().decimalDifference(), line.interval()))
            .column("statistic", "t", line -> Value.fixed(line.pair().statistic(), 2))
            .column("df", null, line -> Value.degreesOfFreedom(line.pair().degreesOfFreedom()[0]))
            .column("p_value", "p", line -> Value.probability(line.pair().pValue()));
    comparisons
        .at()
        .ifPresent(
            factor -> table.column("at", null, line -> Value.text(line.pair().at().orElseThrow())));
    OriginalScale.of(options)
        .ifPresent(
            scale ->
                table
                    .column(
                        "ratio",
                        "Ratio",
                        line -> scale.estimate(line.pair().difference(), line.interval()))
                    .column(
                        "ratio_conf_int",
                        Builders.interval(options.confidence()),
                        line -> scale.interval(line.pair().difference(), line.interval())));
    report
        .data("posthoc", Value.text(comparisons.method()))
        .mainTable(table)
        .alsoFind(() -> new FollowUps(options).of(comparisons))
        .figure("comparisons", () -> figure(title, lines));
    addLetters(report, comparisons, lines.get(0));
    comparisons.notes().forEach(report::note);
    List<Agreement.Estimate> estimates =
        lines.stream()
            .map(
                line ->
                    new Agreement.Estimate(
                        line.pair().name(), line.pair().pValue(), line.interval(), BigDecimal.ZERO))
            .toList();
    Agreement agreement = new Agreement(options);
    overall.ifPresentOrElse(
        p -> agreement.checkPairs(report, p, estimates), () -> agreement.check(report, estimates));
  }

  private void addLetters(Document report, Comparisons comparisons, Line typical) {
    Map<String, String> letters = comparisons.letters(options.alpha());
    if (letters.isEmpty()) {
      return;
    }
    BigDecimal margin =
        typical
            .interval()
            .decimalUpper()
            .orElseThrow()
            .subtract(typical.pair().decimalDifference());
    Map<String, BigDecimal> means = comparisons.decimalMeans();
    report.table(
        Table.of("letters", List.copyOf(letters.entrySet()))
            .withCaption(
                "Groups that share no letter differ at the "
                    + Digits.percent(options.alpha())
                    + " level")
            .column("group", "Group", group -> Value.text(group.getKey()))
            .column(
                "mean",
                "Mean",
                group -> Value.resolved(Objects.requireNonNull(means.get(group.getKey())), margin))
            .column("letters", "Letters", group -> Value.text(group.getValue())));
  }

  private Figure figure(String title, List<Line> lines) {
    List<Figures.Estimate> estimates = new ArrayList<>();
    for (Line line : lines) {
      Comparison pair = line.pair();
      estimates.add(
          new Figures.Estimate(
              pair.name(),
              pair.decimalDifference(),
              line.interval(),
              pair.pValue().isBelow(options.alpha())));
    }
    return Figures.estimates(
        title,
        GroupPlot.axis("Difference, with its " + Builders.interval(options.confidence()), options),
        estimates,
        BigDecimal.ZERO);
  }
}
