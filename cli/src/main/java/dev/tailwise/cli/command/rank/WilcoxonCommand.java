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
import dev.tailwise.message.Names;
import dev.tailwise.report.document.Document;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.Keep;
import dev.tailwise.summary.GroupedData;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
  /** One missing value at the end of a column may be a subject who dropped out. */
  private static final int FEWEST_UNPAIRED = 2;

  /** A column with more different values than this is no code. */
  private static final int MOST_CODES = 5;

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
          columns -> {
            Document report = report(ofPairs.test(columns.pairs()), columns.subject(), true);
            if (!paired) {
              doubtPairs(header, columns.pairs().labels()).ifPresent(report::inputWarning);
            }
            return report;
          });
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

  /**
   * Doubts two columns that were taken for pairs, if their first rows look like independent groups.
   */
  private Optional<String> doubtPairs(Header header, List<String> names) {
    List<List<String>> cells =
        names.stream().map(header::findForFilter).map(header::firstCells).toList();
    for (int i = 0; i < 2; i++) {
      List<String> own = cells.get(i);
      List<String> other = cells.get(1 - i);
      int length = own.indexOf("");
      Change groups = Change.to("If they are independent groups").run("mannwhitney");
      String start = "The two columns were taken for pairs, but " + Names.quote(names.get(i));
      if (length > 0
          && own.size() - length >= FEWEST_UNPAIRED
          && !other.contains("")
          && own.stream().skip(length).allMatch(String::isEmpty)) {
        return Optional.of(
            call()
                .word(
                    groups
                        .set("--columns", String.join(",", names))
                        .after(start + " is the shorter.")));
      } else if (!data.isWide()
          && Set.copyOf(own).size() == 2
          && Set.copyOf(other).size() > MOST_CODES) {
        return Optional.of(
            call()
                .word(
                    groups
                        .add("--value", names.get(1 - i))
                        .add("--group", names.get(i))
                        .after(start + " has only two values, as labels of groups do.")));
      }
    }
    return Optional.empty();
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
