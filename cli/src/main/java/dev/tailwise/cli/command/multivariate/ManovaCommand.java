package dev.tailwise.cli.command.multivariate;

import dev.tailwise.cli.command.ConfidenceOption;
import dev.tailwise.cli.command.Converters;
import dev.tailwise.cli.command.Plan;
import dev.tailwise.cli.command.TestCommand;
import dev.tailwise.cli.input.Column;
import dev.tailwise.cli.input.Header;
import dev.tailwise.cli.input.sink.Vectors;
import dev.tailwise.cli.report.Report;
import dev.tailwise.cli.report.Table;
import dev.tailwise.cli.report.Value;
import dev.tailwise.cli.report.figure.Figures;
import dev.tailwise.inference.Adjustment;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.anova.AnovaResult;
import dev.tailwise.inference.anova.OneWayAnova;
import dev.tailwise.inference.multivariate.Manova;
import dev.tailwise.inference.multivariate.ManovaResult;
import dev.tailwise.summary.Summary;
import dev.tailwise.summary.VectorSummary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise manova}. */
@Command(
    description = "Tests whether groups differ in the means of several variables.",
    footer = "  tailwise manova iris.csv --group Species --statistic wilks")
public final class ManovaCommand extends TestCommand {
  private static final int MOST_FIGURES = 12;

  enum Statistic {
    PILLAI,
    WILKS,
    HOTELLING_LAWLEY,
    ROY
  }

  private record Line(String name, AnovaResult anova, PValue adjusted) {}

  @Mixin private final VectorOptions data = new VectorOptions();
  @Mixin private final ConfidenceOption confidence = new ConfidenceOption();

  @Option(
      names = "--statistic",
      paramLabel = "NAME",
      description = "pillai (default), wilks, hotelling-lawley or roy.")
  private Statistic statistic = Statistic.PILLAI;

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    return data.plan(
        header, taken, data.groupColumn(header, taken, "Name it with --group COL."), this::report);
  }

  private Report report(Vectors vectors) {
    Manova test =
        switch (statistic) {
          case PILLAI -> Manova.pillai();
          case WILKS -> Manova.wilks();
          case HOTELLING_LAWLEY -> Manova.hotellingLawley();
          case ROY -> Manova.roy();
        };
    ManovaResult result = test.test(vectors.summaries());
    List<Line> lines = byVariable(vectors.summaries());
    Report report =
        Report.of(result, vectors.subject(), alpha())
            .data("criterion", Value.text(Converters.word(statistic)))
            .data("f", Value.number(result.f()))
            .data("n", Value.count(result.count()))
            .table(
                Table.of("variables", lines)
                    .withCaption("Each variable by itself")
                    .column("variable", "Variable", line -> Value.text(line.name()))
                    .column("f", "F", line -> Value.number(line.anova().statistic()))
                    .column("eta_squared", "η²", line -> Value.fixed(line.anova().etaSquared(), 3))
                    .column("p_value", "p", line -> Value.probability(line.anova().pValue()))
                    .column("p_adjusted", "p (Holm)", line -> Value.probability(line.adjusted())))
            .field(
                "effect_sizes.partial_eta_squared",
                "Partial η²",
                Value.number(result.partialEtaSquared()));
    lines.stream()
        .limit(MOST_FIGURES)
        .forEach(
            line ->
                report.figure(
                    () ->
                        Figures.groupMeans(
                            line.name(), line.anova().groups(), confidence.level())));
    result.boxM().ifPresent(box -> report.sideTest("box_m", box));
    if (result.boxM().filter(box -> box.pValue().isBelow(HotellingCommand.BOX_LEVEL)).isPresent()) {
      report.note(
          "The covariances seem to differ; Pillai's trace bears that best, and more so with groups of equal size.");
    }
    return report;
  }

  private static List<Line> byVariable(Map<String, VectorSummary> groups) {
    List<String> names = groups.values().iterator().next().names();
    List<AnovaResult> results = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Map<String, Summary> single = new LinkedHashMap<>();
      groups.forEach((label, group) -> single.put(label, group.variable(results.size())));
      results.add(OneWayAnova.test(single));
    }
    List<PValue> adjusted =
        Adjustment.HOLM.adjust(results.stream().map(AnovaResult::pValue).toList());
    return IntStream.range(0, names.size())
        .mapToObj(i -> new Line(names.get(i), results.get(i), adjusted.get(i)))
        .toList();
  }
}
