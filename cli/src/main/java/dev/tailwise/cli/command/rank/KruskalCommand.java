package dev.tailwise.cli.command.rank;

import dev.tailwise.cli.command.option.PValueOptions;
import dev.tailwise.cli.command.option.SampleOptions;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.cli.help.Help;
import dev.tailwise.data.table.Header;
import dev.tailwise.inference.rank.KruskalWallis;
import dev.tailwise.inference.rank.KruskalWallisResult;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.Keep;
import dev.tailwise.summary.GroupedData;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Mixin;

/** {@code tailwise kruskal}. */
@Help(
    purpose =
        "Tests whether some of several independent groups tend to have larger values (Kruskal–Wallis).",
    examples =
        """
        # Three groups, and which of them differ
        tailwise kruskal plant-growth.csv --value weight --group group --posthoc dunn
        """,
    common = {"--value", "--group", "--posthoc"})
public final class KruskalCommand extends TestCommand {
  @Mixin private final SampleOptions data = new SampleOptions();
  @Mixin private final DunnOptions dunn = new DunnOptions();
  @Mixin private final PValueOptions method = new PValueOptions();

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    dunn.check();
    Function<GroupedData, KruskalWallisResult> test =
        method.choose(
            chosen -> groups -> KruskalWallis.test(groups, chosen),
            draws -> groups -> KruskalWallis.test(groups, draws));
    return Plan.ofGroups(
        data.grouped(header, taken),
        Keep.EVERYTHING,
        header.columnsExcept(taken),
        samples ->
            Builders.of(
                test.apply(samples.data()),
                dunn.applyTo(options().withSubject(samples.subject()))));
  }
}
