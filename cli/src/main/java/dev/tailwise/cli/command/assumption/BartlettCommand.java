package dev.tailwise.cli.command.assumption;

import dev.tailwise.cli.command.ConfidenceOption;
import dev.tailwise.cli.command.Plan;
import dev.tailwise.cli.command.SampleOptions;
import dev.tailwise.cli.command.SummaryOption;
import dev.tailwise.cli.command.TestCommand;
import dev.tailwise.cli.input.Column;
import dev.tailwise.cli.input.Header;
import dev.tailwise.cli.input.sink.Keep;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.assumption.Bartlett;
import dev.tailwise.inference.assumption.EqualVarianceResult;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code tailwise bartlett}. */
@Command(
    description = "Tests whether the variances of several normal groups differ.",
    footer = {
      "  tailwise bartlett plant-growth.csv --value weight --group group",
      "  tailwise bartlett plant-growth-summary.csv --summary"
    })
public final class BartlettCommand extends TestCommand {
  @Mixin private final SampleOptions data = new SampleOptions();
  @Mixin private final SummaryOption summary = new SummaryOption();
  @Mixin private final ConfidenceOption confidence = new ConfidenceOption();

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    return Plan.ofSamples(
        summary.isGiven() ? data.summarised(header) : data.grouped(header, taken),
        Keep.NOTHING,
        samples -> {
          EqualVarianceResult result = Bartlett.test(samples.data());
          boolean leveneWouldDo =
              !summary.isGiven() && result.groups().stream().allMatch(group -> group.count() > 3);
          return SpreadReport.of(result, samples.subject(), alpha(), confidence)
              .note(
                  Note.of("This test trusts the data to be normal.")
                      .withAdvice(leveneWouldDo ? Advice.LEVENE : null));
        });
  }
}
