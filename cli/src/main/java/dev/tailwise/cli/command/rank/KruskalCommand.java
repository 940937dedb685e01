package dev.tailwise.cli.command.rank;

import dev.tailwise.cli.command.option.SampleOptions;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.cli.input.Column;
import dev.tailwise.cli.input.Header;
import dev.tailwise.cli.input.sink.Keep;
import dev.tailwise.cli.input.sink.Samples;
import dev.tailwise.inference.rank.KruskalWallis;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.report.document.Document;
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

  private Document report(Samples samples) {
    return Builders.of(
        KruskalWallis.test(samples.data()), dunn.applyTo(options().withSubject(samples.subject())));
  }
}
