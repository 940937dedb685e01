package dev.tailwise.cli.command.anova;

import dev.tailwise.cli.command.option.ConfidenceOption;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Help;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.Header;
import dev.tailwise.inference.anova.LinearModelResult;
import dev.tailwise.inference.anova.OneWayAnova;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.option.Options;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Gathered;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise anova}: fits the design that the flags spell. */
@Help(
    purpose = "Tests whether means differ: between groups, by several factors, or within subjects.",
    examples =
        """
        # Three groups, and which of them differ
        tailwise anova plant-growth.csv --value weight --group group --posthoc tukey
        # Two factors and their interaction
        tailwise anova tooth-growth.csv --value len --group supp,dose
        # Repeated measures
        tailwise anova indomethacin.csv --value conc --group time --subject Subject
        # Any linear model, here a split plot
        tailwise anova oats.csv --model 'Y ~ V*N + Error(B/V)'
        """,
    common = {"--value", "--group", "--subject", "--posthoc"},
    reworded =
        @Help.Reworded(
            flag = "--group",
            as = "The column that labels the groups. Several, with commas, are factors."))
public final class AnovaCommand extends TestCommand {

  @Mixin private final DesignOptions design = new DesignOptions();
  @Mixin private final FollowUpOptions followUp = new FollowUpOptions();
  @Mixin private final ConfidenceOption confidence = new ConfidenceOption();

  @Option(
      names = "--mean-squares",
      paramLabel = "B,W",
      split = ",",
      description = "The mean squares between and within groups, as in 1164.5,528.5.")
  private @Under(Heading.NO_FILE) List<BigDecimal> meanSquares = new ArrayList<>();

  @Option(
      names = "--df",
      paramLabel = "B,W",
      split = ",",
      description = "Their degrees of freedom, as in 2,14.")
  private @Under(Heading.NO_FILE) List<Long> df = new ArrayList<>();

  @Override
  protected Optional<Document> reportFromFlags() {
    followUp.check();
    design.check();
    if (meanSquares.isEmpty() && df.isEmpty()) {
      return Optional.empty();
    }
    Refusal.unless(
        meanSquares.size() == 2 && df.size() == 2,
        "--mean-squares and --df each need two numbers, between and within groups",
        "For example: --mean-squares 1164.5,528.5 --df 2,14");
    Refusal.unless(
        !(design.isGiven() || followUp.isGiven()),
        "mean squares allow the plain F test only",
        "Give a file, or leave out the flags that need one.");
    return Optional.of(
        Builders.of(
            OneWayAnova.testMeanSquares(
                meanSquares.get(0), meanSquares.get(1), df.get(0), df.get(1)),
            options()));
  }

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    List<DesignOptions.Chosen> designs = design.choose(header, taken);
    return new Plan<>(
        designs.stream()
            .map(
                chosen ->
                    new Plan.Part<>(
                        chosen.measurement(),
                        Gathered.of(
                            chosen.design(),
                            chosen.columns(),
                            designs.size() > Plan.MOST_SURVEYED
                                ? List.of()
                                : header.columnsExcept(
                                    Stream.concat(
                                            taken.stream(),
                                            designs.stream()
                                                .flatMap(
                                                    own ->
                                                        own.columns().equals(header)
                                                            ? Stream.empty()
                                                            : own.columns().all().stream()))
                                        .toList()))))
            .toList(),
        rows -> report(rows.fit(), designs.get(0).factors(), header));
  }

  private Document report(LinearModelResult fit, List<String> named, Header header) {
    List<String> factors =
        Stream.of(named, fit.factors(), fit.withinFactors())
            .flatMap(List::stream)
            .distinct()
            .toList();
    FollowUpOptions.Analysis analysis = new FollowUpOptions.Analysis(fit, factors);
    Options options = options().withConfidence(confidence.level());
    Document report = Builders.of(fit, followUp.addTo(options, analysis, header));
    followUp.simpleEffects(analysis, options.alpha()).map(call()::word).ifPresent(report::note);
    design.hint(fit).ifPresent(report::note);
    return report;
  }
}
