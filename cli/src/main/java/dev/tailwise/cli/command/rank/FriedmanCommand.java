package dev.tailwise.cli.command.rank;

import dev.tailwise.cli.command.option.PValueOptions;
import dev.tailwise.cli.command.option.SampleOptions;
import dev.tailwise.cli.command.option.SubjectOption;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.cli.help.Help;
import dev.tailwise.data.table.Header;
import dev.tailwise.inference.rank.Friedman;
import dev.tailwise.inference.rank.FriedmanResult;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.summary.GroupedData;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import picocli.CommandLine.Mixin;

/** {@code tailwise friedman}. */
@Help(
    purpose = "Tests whether conditions measured on the same subjects differ, by ranks.",
    details = "On 0s and 1s it is Cochran's Q.",
    examples =
        """
        # A row for each value, and which conditions differ
        tailwise friedman indomethacin.csv --value conc --group time --subject Subject --posthoc dunn
        # A row for each subject
        tailwise friedman sleep.csv --columns drug1,drug2
        """,
    common = {"--value", "--group", "--subject", "--columns", "--posthoc"},
    refusedFlags = "--count",
    reworded = {
      @Help.Reworded(flag = "--group", as = "The column that labels the conditions."),
      @Help.Reworded(
          flag = "--columns",
          as = "For a file with a row for each subject: the columns of the conditions.")
    })
public final class FriedmanCommand extends TestCommand {
  @Mixin private final SampleOptions data = new SampleOptions();
  @Mixin private final SubjectOption subject = new SubjectOption();
  @Mixin private final DunnOptions dunn = new DunnOptions();
  @Mixin private final PValueOptions method = new PValueOptions();

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    dunn.check();
    Function<GroupedData, FriedmanResult> test =
        method.choose(
            chosen -> conditions -> Friedman.test(conditions, chosen),
            draws -> conditions -> Friedman.test(conditions, draws));
    return subject.plan(
        header,
        taken,
        data,
        subjects ->
            Builders.of(
                test.apply(subjects.data()),
                dunn.applyTo(options().withSubject(subjects.subject()))));
  }

  @Override
  protected Set<String> namesOfCounts() {
    return Set.of();
  }
}
