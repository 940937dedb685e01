package dev.tailwise.cli.command.rank;

import dev.tailwise.cli.command.Plan;
import dev.tailwise.cli.command.SampleOptions;
import dev.tailwise.cli.command.TestCommand;
import dev.tailwise.cli.input.Column;
import dev.tailwise.cli.input.Header;
import dev.tailwise.cli.input.sink.Keep;
import dev.tailwise.cli.input.sink.Samples;
import dev.tailwise.cli.report.Report;
import dev.tailwise.cli.report.Value;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.anova.PostHoc;
import dev.tailwise.inference.rank.KruskalWallis;
import dev.tailwise.inference.rank.KruskalWallisResult;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code tailwise kruskal}. */
@Command(
    description = "Tests whether some of several independent groups tend to have larger values.",
    footer = "  tailwise kruskal plant-growth.csv --value weight --group group --posthoc dunn")
public final class KruskalCommand extends TestCommand {
  @Mixin private final SampleOptions data = new SampleOptions();
  @Mixin private final DunnOptions dunn = new DunnOptions();

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    dunn.check();
    return Plan.ofSamples(data.grouped(header, taken), Keep.EVERYTHING, this::report);
  }

  private Report report(Samples samples) {
    KruskalWallisResult result = KruskalWallis.test(samples.data());
    Report report =
        Report.of(result, samples.subject(), alpha())
            .data("exact", Value.flag(result.isExact()))
            .data("n", Value.count(result.count()))
            .data("effect_sizes.epsilon_squared", Value.number(result.epsilonSquared()))
            .table(RankTable.of("Group", result.groups()));
    if (dunn.isGiven()) {
      dunn.addComparisons(report, result, alpha());
    } else if (result.groups().size() > 2
        && result.groups().size() <= PostHoc.MAX_GROUPS
        && result.pValue().isBelow(alpha())) {
      report.advise(Advice.DUNN);
    }
    return report.figure(() -> RankTable.figure(samples.layout().measurement(), result.groups()));
  }
}
