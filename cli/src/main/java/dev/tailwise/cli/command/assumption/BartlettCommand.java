package dev.tailwise.cli.command.assumption;

import dev.tailwise.cli.command.option.ConfidenceOption;
import dev.tailwise.cli.command.option.SampleOptions;
import dev.tailwise.cli.command.option.SummaryOption;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.cli.help.Help;
import dev.tailwise.data.table.Header;
import dev.tailwise.inference.assumption.Bartlett;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.Keep;
import java.util.List;
import picocli.CommandLine.Mixin;

/** {@code tailwise bartlett}. */
@Help(
    purpose = "Tests whether the variances of several normal groups differ.",
    examples =
        """
        # Three groups
        tailwise bartlett plant-growth.csv --value weight --group group
        # The same from each group's size, mean and SD
        tailwise bartlett plant-growth-summary.csv --summary
        """,
    common = {"--value", "--group"})
public final class BartlettCommand extends TestCommand {
  @Mixin private final SampleOptions data = new SampleOptions();
  @Mixin private final SummaryOption summary = new SummaryOption();
  @Mixin private final ConfidenceOption confidence = new ConfidenceOption();

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    return Plan.ofSamples(
        summary.isGiven() ? data.summarised(header) : data.grouped(header, taken),
        Keep.IF_SMALL,
        samples ->
            Builders.of(Bartlett.test(samples.data()), options(confidence, samples.subject())));
  }
}
