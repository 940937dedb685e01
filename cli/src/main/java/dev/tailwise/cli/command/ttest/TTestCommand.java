package dev.tailwise.cli.command.ttest;

import dev.tailwise.cli.command.option.AlternativeOption;
import dev.tailwise.cli.command.option.ConfidenceOption;
import dev.tailwise.cli.command.option.NullValueOption;
import dev.tailwise.cli.command.option.SampleOptions;
import dev.tailwise.cli.command.option.ScaleWarning;
import dev.tailwise.cli.command.option.SubjectOption;
import dev.tailwise.cli.command.option.SummaryOption;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.plan.TwoGroups;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Help;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.Header;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.ttest.TTest;
import dev.tailwise.inference.ttest.TTestResult;
import dev.tailwise.message.Change;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.report.document.Document;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.Keep;
import dev.tailwise.rows.sink.Layout;
import dev.tailwise.rows.sink.Samples;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Pairs;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise ttest}. */
@Help(
    purpose = "Tests two means (Welch's test), one mean, or the mean difference of pairs.",
    examples =
        """
        # Two groups
        tailwise ttest tooth-growth.csv --value len --group supp
        # One sample against a stated mean
        tailwise ttest tooth-growth.csv --value len --mu 17
        # Pairs
        tailwise ttest sleep.csv --columns drug1,drug2 --paired
        # Are the two means within 8 of each other?
        tailwise ttest tooth-growth.csv --value len --group supp --equivalence 8
        """,
    common = {"--value", "--group", "--columns", "--paired", "--mu"},
    reworded =
        @Help.Reworded(
            flag = "--mu",
            as = "The mean, or the difference, under the null hypothesis (default 0)."))
@Under(Heading.ANALYSIS)
public final class TTestCommand extends TestCommand {
  @Mixin private final SampleOptions data = new SampleOptions();
  @Mixin private final SummaryOption summary = new SummaryOption();
  @Mixin private final SubjectOption subject = new SubjectOption();
  @Mixin private final NullValueOption mu = new NullValueOption();
  @Mixin private final AlternativeOption alternative = new AlternativeOption();
  @Mixin private final ConfidenceOption confidence = new ConfidenceOption();

  @Option(names = "--paired", description = "Test the differences of two columns, row by row.")
  private @Under(Heading.REPEATED) boolean paired;

  @Option(
      names = "--equal-variance",
      description = "Pool the variances of the two groups (Student's test).")
  private boolean equalVariance;

  @Option(
      names = "--equivalence",
      paramLabel = "MARGIN|LOW,HIGH",
      split = ",",
      description =
          "Test that the mean or difference is within a margin of --mu, or between bounds.")
  private List<BigDecimal> equivalence = new ArrayList<>();

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    checkFlags();
    if (subject.isGiven()) {
      return subject.plan(
          header,
          taken,
          data,
          subjects -> reportPairs(SubjectOption.pairs(subjects, "anova"), subjects.subject()));
    } else if (paired && !summary.isGiven()) {
      data.requireNoGroup(Change.to("For independent groups").drop("--paired"));
      return data.paired(
          header, taken, Keep.IF_SMALL, columns -> reportPairs(columns.pairs(), columns.subject()));
    }
    return Plan.ofGroups(
        layouts(header, taken), Keep.IF_SMALL, header.columnsExcept(taken), this::reportSamples);
  }

  private void checkFlags() {
    Refusal.unless(
        !equalVariance || !(paired || subject.isGiven()),
        "--equal-variance is for independent groups, not for pairs",
        Change.to("For pairs").drop("--equal-variance"));
    Refusal.unless(
        !(summary.isGiven() && subject.isGiven()),
        "--subject needs single values, not --summary",
        "");
    if (equivalence.isEmpty()) {
      return;
    }
    Refusal.unless(
        equivalence.size() == 1 || (equivalence.size() == 2 && !mu.isGiven()),
        "--equivalence takes one margin around --mu, or two bounds without --mu",
        "For example: --equivalence 0.5, or --equivalence -0.2,0.5");
    Refusal.unless(
        alternative.value() == Alternative.TWO_SIDED,
        "--equivalence tests both sides, so it takes no --alternative",
        "For one bound alone, use --mu with --alternative.");
    Refusal.unless(options().alpha() < 0.5, "--equivalence needs an --alpha below 0.5", "");
  }

  private List<Layout> layouts(Header header, List<Column> taken) {
    if (summary.isGiven()) {
      return data.summarised(header);
    }

    boolean leavesLabels = !data.isGiven() && header.columnsExcept(taken).size() == 2;
    return equalVariance || leavesLabels
        ? data.grouped(header, taken)
        : data.asGiven(header, taken);
  }

  private Document reportSamples(Samples samples) {
    GroupedData groups = samples.data();
    List<String> labels = groups.labels();
    if (paired || isOneSample(samples.layout(), labels.size())) {
      Refusal.unless(
          labels.size() == 1,
          "a paired test cannot be made from the summaries of the two groups",
          "Give one row that summarises the differences, or the pairs themselves.");
      Document report =
          report(
              configured(paired ? TTest.paired() : TTest.oneSample()).test(groups, labels.get(0)),
              samples.subject(),
              paired);
      if (!paired && !mu.isGiven() && equivalence.size() < 2) {
        report.note(
            "The mean was tested against 0. Another value goes in --mu NUMBER, and groups to compare in --group COL.");
      }
      return report;
    }
    TwoGroups.require(labels, "anova");
    return report(
        configured(equalVariance ? TTest.pooled() : TTest.welch())
            .test(groups, labels.get(0), labels.get(1)),
        samples.subject(),
        true);
  }

  /** The flags decide, so that a stratum that lacks a group is refused and not tested alone. */
  private boolean isOneSample(Layout layout, int groups) {
    if (equalVariance) {
      return false;
    } else if (layout instanceof Layout.Stacked stacked) {
      return stacked.group() == null;
    } else if (layout instanceof Layout.Wide wide) {
      return wide.columns().size() == 1;
    }
    boolean oneRow = groups == 1;
    Refusal.unless(
        !oneRow || mu.isGiven() || equivalence.size() == 2,
        "there is only one group",
        "To test its mean against a value, add --mu.");
    return oneRow;
  }

  private Document reportPairs(Pairs pairs, String subject) {
    return report(configured(TTest.paired()).test(pairs), subject, true);
  }

  private TTest configured(TTest test) {
    return test.withNullValue(mu.value()).withAlternative(alternative.value());
  }

  private Document report(TTestResult result, String subject, boolean difference) {
    TestResult tested =
        switch (equivalence.size()) {
          case 0 -> result;
          case 1 -> result.equivalence(equivalence.get(0));
          default -> result.equivalence(equivalence.get(0), equivalence.get(1));
        };
    Document report = Builders.of(tested, options(confidence, subject));
    scaleWarning(difference).ifPresent(report::inputWarning);
    return report;
  }

  private Optional<String> scaleWarning(boolean difference) {
    List<BigDecimal> bounds =
        equivalence.size() == 1
            ? List.of(mu.value().subtract(equivalence.get(0)), mu.value().add(equivalence.get(0)))
            : equivalence;
    return bounds.isEmpty()
        ? mu.scaleWarning(options().transform(), difference)
        : ScaleWarning.of(options().transform(), "Each bound of --equivalence", bounds, difference);
  }
}
