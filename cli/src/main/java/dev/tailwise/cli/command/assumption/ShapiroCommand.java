package dev.tailwise.cli.command.assumption;

import dev.tailwise.cli.command.option.SampleOptions;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.cli.input.Column;
import dev.tailwise.cli.input.Header;
import dev.tailwise.cli.input.sink.Keep;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.inference.assumption.ShapiroWilk;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.report.document.Document;
import dev.tailwise.summary.GroupedData;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise shapiro}. */
@Command(
    description = {
      "Tests whether from 3 to 5000 values depart from a normal distribution.",
      "With --group it tests the residuals from the groups' means; for a test of each group, use --by."
    },
    footer = {
      "  tailwise shapiro air-quality.csv --value Ozone",
      "  tailwise shapiro plant-growth.csv --value weight --group group",
      "  tailwise shapiro sleep.csv --columns drug1,drug2 --paired"
    })
public final class ShapiroCommand extends TestCommand {
  @Mixin private final SampleOptions data = new SampleOptions();

  @Option(names = "--paired", description = "Test the differences of two columns, row by row.")
  private boolean paired;

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    return paired
        ? data.paired(
            header,
            taken,
            Keep.EVERYTHING,
            columns ->
                report(
                    GroupedData.empty().add("", columns.pairs().differences()), columns.subject()))
        : Plan.ofSamples(
            data.asGiven(header, taken),
            Keep.EVERYTHING,
            samples -> report(samples.data(), samples.subject()));
  }

  private Document report(GroupedData samples, String subject) {
    Refusal.unless(
        samples.count() <= ShapiroWilk.MAX_COUNT,
        "the Shapiro–Wilk test takes at most "
            + ShapiroWilk.MAX_COUNT
            + " values, but there are "
            + samples.count(),
        "Test a random sample of them, or each stratum with --by.");
    return Builders.of(
        ShapiroWilk.testResiduals(samples),
        options().withSubject((samples.labels().size() > 1 ? "residuals of " : "") + subject));
  }
}
