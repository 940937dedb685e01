package dev.tailwise.cli.command.rank;

import dev.tailwise.cli.command.Plan;
import dev.tailwise.cli.command.SampleOptions;
import dev.tailwise.cli.command.TestCommand;
import dev.tailwise.cli.command.TwoGroups;
import dev.tailwise.cli.input.Column;
import dev.tailwise.cli.input.Header;
import dev.tailwise.cli.input.sink.Keep;
import dev.tailwise.cli.input.sink.Samples;
import dev.tailwise.cli.report.Report;
import dev.tailwise.inference.rank.MannWhitney;
import dev.tailwise.inference.rank.ShiftResult;
import dev.tailwise.summary.GroupedData;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code tailwise mannwhitney}. */
@Command(
    description = "Tests whether one of two independent groups tends to have larger values.",
    footer = "  tailwise mannwhitney tooth-growth.csv --value len --group supp")
public final class MannWhitneyCommand extends TestCommand {
  @Mixin private final SampleOptions data = new SampleOptions();
  @Mixin private final ShiftOptions shift = new ShiftOptions();

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    MannWhitney test =
        MannWhitney.twoSample()
            .withNullValue(shift.nullValue())
            .withAlternative(shift.alternative())
            .withMethod(shift.method());
    return Plan.ofSamples(
        data.grouped(header, taken), Keep.EVERYTHING, samples -> report(test, samples));
  }

  private Report report(MannWhitney test, Samples samples) {
    GroupedData groups = samples.data();
    List<String> labels = groups.labels();
    TwoGroups.require(labels, "kruskal");
    ShiftResult result = test.test(groups, labels.get(0), labels.get(1));
    Report report =
        Report.of(result, samples.subject(), alpha()).table(RankTable.of("Group", result.groups()));
    return shift
        .addEstimate(report, result, String.join(" - ", labels), alpha())
        .figure(() -> RankTable.figure(samples.layout().measurement(), result.groups()));
  }
}
