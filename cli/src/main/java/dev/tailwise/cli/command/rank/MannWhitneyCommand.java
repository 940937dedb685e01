package dev.tailwise.cli.command.rank;

import dev.tailwise.cli.command.option.SampleOptions;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.plan.TwoGroups;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.cli.help.Help;
import dev.tailwise.data.table.Header;
import dev.tailwise.inference.rank.MannWhitney;
import dev.tailwise.report.document.Document;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.Keep;
import dev.tailwise.rows.sink.Samples;
import dev.tailwise.summary.GroupedData;
import java.util.List;
import picocli.CommandLine.Mixin;

/** {@code tailwise mannwhitney}. */
@Help(
    purpose =
        "Tests whether one of two independent groups tends to have larger values (Mann–Whitney).",
    examples =
        """
        # Two groups
        tailwise mannwhitney tooth-growth.csv --value len --group supp
        """,
    common = {"--value", "--group"},
    reworded = {
      @Help.Reworded(
          flag = "--mu",
          as = "The shift between the groups under the null hypothesis (default 0)."),
      @Help.Reworded(
          flag = "--alternative",
          as = "two-sided (default), less or greater: the first group against the second.")
    })
public final class MannWhitneyCommand extends TestCommand {
  @Mixin private final SampleOptions data = new SampleOptions();
  @Mixin private final ShiftOptions shift = new ShiftOptions();

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    MannWhitney plain =
        MannWhitney.twoSample()
            .withNullValue(shift.nullValue())
            .withAlternative(shift.alternative());
    MannWhitney test = shift.method().choose(plain::withMethod, plain::withSimulation);
    return Plan.ofGroups(
        data.grouped(header, taken),
        Keep.EVERYTHING,
        header.columnsExcept(taken),
        samples -> report(test, samples));
  }

  private Document report(MannWhitney test, Samples samples) {
    GroupedData groups = samples.data();
    List<String> labels = groups.labels();
    TwoGroups.require(labels, "kruskal");
    return shift.report(
        test.test(groups, labels.get(0), labels.get(1)),
        options(shift.confidence(), samples.subject()),
        true);
  }
}
