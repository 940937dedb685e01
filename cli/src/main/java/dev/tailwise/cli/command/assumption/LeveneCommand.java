package dev.tailwise.cli.command.assumption;

import dev.tailwise.cli.command.option.ConfidenceOption;
import dev.tailwise.cli.command.option.SampleOptions;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Help;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.Header;
import dev.tailwise.inference.assumption.Levene;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.Keep;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise levene}. */
@Help(
    purpose = "Tests whether the variances of several groups differ; the data need not be normal.",
    examples =
        """
        # Three groups
        tailwise levene plant-growth.csv --value weight --group group
        """,
    common = {"--value", "--group"})
@Under(Heading.ANALYSIS)
public final class LeveneCommand extends TestCommand {
  private enum Centre {
    MEDIAN,
    MEAN
  }

  @Mixin private final SampleOptions data = new SampleOptions();
  @Mixin private final ConfidenceOption confidence = new ConfidenceOption();

  @Option(
      names = {"--center", "--centre"},
      paramLabel = "FROM",
      description = "Measure distances from each group's median (default; Brown–Forsythe) or mean.")
  private Centre centre = Centre.MEDIAN;

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    Levene test = centre == Centre.MEDIAN ? Levene.medianCentred() : Levene.meanCentred();
    return Plan.ofSamples(
        data.grouped(header, taken),
        Keep.EVERYTHING,
        samples -> Builders.of(test.test(samples.data()), options(confidence, samples.subject())));
  }
}
