package dev.tailwise.cli.command.anova;

import dev.tailwise.cli.command.ConfidenceOption;
import dev.tailwise.cli.command.GroupTable;
import dev.tailwise.cli.command.Plan;
import dev.tailwise.cli.command.SampleOptions;
import dev.tailwise.cli.command.SummaryOption;
import dev.tailwise.cli.command.TestCommand;
import dev.tailwise.cli.input.Column;
import dev.tailwise.cli.input.Header;
import dev.tailwise.cli.input.sink.Keep;
import dev.tailwise.cli.input.sink.Layout;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.cli.report.Report;
import dev.tailwise.cli.report.Value;
import dev.tailwise.cli.report.figure.Figures;
import dev.tailwise.inference.anova.AnovaResult;
import dev.tailwise.inference.anova.OneWayAnova;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise anova}. */
@Command(
    description = "Tests whether the means of several groups differ.",
    footer = {
      "  tailwise anova plant-growth.csv --value weight --group group",
      "  tailwise anova --mean-squares 1164.548096,528.474854 --df 2,14"
    })
public final class AnovaCommand extends TestCommand {
  @Mixin private final SampleOptions data = new SampleOptions();
  @Mixin private final SummaryOption summary = new SummaryOption();
  @Mixin private final ConfidenceOption confidence = new ConfidenceOption();

  @Option(
      names = "--mean-squares",
      paramLabel = "BETWEEN,WITHIN",
      split = ",",
      hideParamSyntax = true,
      description = "Test two mean squares instead of a file; needs --df.")
  private List<BigDecimal> meanSquares = new ArrayList<>();

  @Option(
      names = "--df",
      paramLabel = "BETWEEN,WITHIN",
      split = ",",
      hideParamSyntax = true,
      description = "The degrees of freedom of the mean squares.")
  private List<Long> df = new ArrayList<>();

  @Override
  protected Optional<Report> reportFromFlags() {
    if (meanSquares.isEmpty() && df.isEmpty()) {
      return Optional.empty();
    }
    Refusal.unless(
        meanSquares.size() == 2 && df.size() == 2,
        "--mean-squares and --df each need two numbers, between and within groups",
        "For example: --mean-squares 1164.5,528.5 --df 2,14");
    AnovaResult result =
        OneWayAnova.testMeanSquares(meanSquares.get(0), meanSquares.get(1), df.get(0), df.get(1));
    return Optional.of(report(result, "mean squares", "Groups"));
  }

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    List<Layout> layouts =
        summary.isGiven() ? data.summarised(header) : data.grouped(header, taken);
    return Plan.ofSamples(
        layouts,
        Keep.IF_SMALL,
        samples ->
            report(
                OneWayAnova.test(samples.summaries()),
                samples.subject(),
                samples.layout().factor()));
  }

  private Report report(AnovaResult result, String subject, String factor) {
    Report report = Report.of(result, subject, alpha()).data("n", Value.count(result.count()));
    if (!result.groups().isEmpty()) {
      report.table(GroupTable.of(result.groups(), confidence));
      report.figure(() -> Figures.groupMeans("Mean", result.groups(), confidence.level()));
    }
    return report
        .mainTable(AnovaTable.of(result.table(), factor))
        .data("effect_sizes.eta_squared", Value.number(result.etaSquared()))
        .data("effect_sizes.omega_squared", Value.number(result.omegaSquared()));
  }
}
