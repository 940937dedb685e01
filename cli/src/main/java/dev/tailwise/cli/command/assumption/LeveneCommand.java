package dev.tailwise.cli.command.assumption;

import dev.tailwise.cli.command.option.ConfidenceOption;
import dev.tailwise.cli.command.option.SampleOptions;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.data.table.Header;
import dev.tailwise.inference.assumption.Levene;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.Keep;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise levene}. */
@Command(
    description =
        "Tests whether the variances of several groups differ; the data need not be normal.",
    footer = "  tailwise levene plant-growth.csv --value weight --group group")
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
      description = "Measure distances from each group's median (default) or mean.")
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
