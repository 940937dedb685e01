package dev.tailwise.cli.command.assumption;

import dev.tailwise.cli.command.option.SampleOptions;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.Header;
import dev.tailwise.inference.TestResult;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.report.document.Document;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.Keep;
import dev.tailwise.summary.GroupedData;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * A test of normality: of one sample, of the residuals of groups, or of the differences of pairs.
 */
abstract class NormalityCommand extends TestCommand {
  /** The details in each such command's help. */
  static final String GROUPS =
      "With --group it tests the residuals from the groups' means; for a test of each group, use --by.";

  @Mixin private final SampleOptions data = new SampleOptions();

  @Option(names = "--paired", description = "Test the differences of two columns, row by row.")
  private @Under(Heading.REPEATED) boolean paired;

  abstract TestResult test(GroupedData samples);

  @Override
  protected final Plan<?> plan(Header header, List<Column> taken) {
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
    return Builders.of(
        test(samples),
        options().withSubject((samples.labels().size() > 1 ? "residuals of " : "") + subject));
  }
}
