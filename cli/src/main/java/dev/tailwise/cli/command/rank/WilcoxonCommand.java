package dev.tailwise.cli.command.rank;

import dev.tailwise.cli.command.option.SampleOptions;
import dev.tailwise.cli.command.option.SubjectOption;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Help;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.Header;
import dev.tailwise.inference.rank.ShiftResult;
import dev.tailwise.inference.rank.WilcoxonSignedRank;
import dev.tailwise.message.Change;
import dev.tailwise.report.document.Document;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.Keep;
import dev.tailwise.summary.GroupedData;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise wilcoxon}. */
@Help(
    purpose = "Tests the centre of one sample, or of the differences of pairs, by signed ranks.",
    details = "For two independent groups, use tailwise mannwhitney.",
    examples =
        """
        # Pairs
        tailwise wilcoxon sleep.csv --columns drug1,drug2
        # One sample against a stated centre
        tailwise wilcoxon plant-growth.csv --value weight --mu 5
        """,
    common = {"--columns", "--value", "--mu"},
    reworded = {
      @Help.Reworded(flag = "--columns", as = "The two columns of pairs."),
      @Help.Reworded(
          flag = "--group",
          as = "With --subject: the column that labels the two conditions.")
    })
public final class WilcoxonCommand extends TestCommand {
  @Mixin private final SampleOptions data = new SampleOptions();
  @Mixin private final SubjectOption subject = new SubjectOption();
  @Mixin private final ShiftOptions shift = new ShiftOptions();

  @Option(
      names = "--paired",
      description = "Test the differences of pairs. Two --columns imply it.")
  private @Under(Heading.REPEATED) boolean paired;

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    WilcoxonSignedRank ofPairs = configured(WilcoxonSignedRank.paired());
    if (subject.isGiven()) {
      return subject.plan(
          header,
          taken,
          data,
          subjects ->
              report(
                  ofPairs.test(SubjectOption.pairs(subjects, "friedman")),
                  subjects.subject(),
                  true));
    }
    data.requireNoGroup(Change.to("For independent groups").run("mannwhitney").drop("--paired"));
    boolean twoColumns =
        data.isGiven()
            ? data.wideColumns(header).size() > 1
            : header.columnsExcept(taken).stream().filter(Column::numeric).count() == 2;
    if (paired || twoColumns) {
      return data.paired(
          header,
          taken,
          Keep.EVERYTHING,
          columns -> report(ofPairs.test(columns.pairs()), columns.subject(), true));
    }
    WilcoxonSignedRank test = configured(WilcoxonSignedRank.oneSample());
    return Plan.ofSamples(
        data.asGiven(header, taken),
        Keep.EVERYTHING,
        samples -> {
          GroupedData sample = samples.data();
          return report(test.test(sample, sample.labels().get(0)), samples.subject(), false);
        });
  }

  private WilcoxonSignedRank configured(WilcoxonSignedRank test) {
    WilcoxonSignedRank plain =
        test.withNullValue(shift.nullValue()).withAlternative(shift.alternative());
    return shift.method().choose(plain::withMethod, plain::withSimulation);
  }

  private Document report(ShiftResult result, String subject, boolean difference) {
    return shift.report(result, options(shift.confidence(), subject), difference);
  }
}
