package dev.tailwise.cli.command.ttest;

import dev.tailwise.cli.command.AlternativeOption;
import dev.tailwise.cli.command.ConfidenceOption;
import dev.tailwise.cli.command.Differences;
import dev.tailwise.cli.command.NullValueOption;
import dev.tailwise.cli.command.Plan;
import dev.tailwise.cli.command.SampleOptions;
import dev.tailwise.cli.command.SubjectOption;
import dev.tailwise.cli.command.SummaryOption;
import dev.tailwise.cli.command.TestCommand;
import dev.tailwise.cli.command.TwoGroups;
import dev.tailwise.cli.command.assumption.AssumptionNotes;
import dev.tailwise.cli.input.Column;
import dev.tailwise.cli.input.Header;
import dev.tailwise.cli.input.sink.Keep;
import dev.tailwise.cli.input.sink.Layout;
import dev.tailwise.cli.input.sink.Samples;
import dev.tailwise.cli.input.sink.Subjects;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.cli.report.Report;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.ttest.TTest;
import dev.tailwise.inference.ttest.TTestResult;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise ttest}. */
@Command(
    description = "Tests one mean, the mean difference of pairs, or two means (Welch's test).",
    footer = {
      "  tailwise ttest tooth-growth.csv --value len --group supp",
      "  tailwise ttest tooth-growth.csv --value len --mu 17",
      "  tailwise ttest sleep.csv --columns drug1,drug2 --paired",
      "  tailwise ttest tooth-growth.csv --value len --group supp --equivalence 8"
    })
public final class TTestCommand extends TestCommand {
  @Mixin private final SampleOptions data = new SampleOptions();
  @Mixin private final SummaryOption summary = new SummaryOption();
  @Mixin private final SubjectOption subject = new SubjectOption();
  @Mixin private final NullValueOption mu = new NullValueOption();
  @Mixin private final AlternativeOption alternative = new AlternativeOption();
  @Mixin private final ConfidenceOption confidence = new ConfidenceOption();

  @Option(names = "--paired", description = "Test the differences of two columns, row by row.")
  private boolean paired;

  @Option(names = "--equal-variance", description = "Pool the variances of the two groups.")
  private boolean equalVariance;

  @Option(
      names = "--equivalence",
      paramLabel = "MARGIN|LOW,HIGH",
      split = ",",
      hideParamSyntax = true,
      description =
          "Test that the mean or difference is within a margin of --mu, or between bounds.")
  private List<BigDecimal> equivalence = new ArrayList<>();

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    checkFlags();
    return subject.isGiven()
        ? subject.plan(header, taken, data, this::reportSubjects)
        : Plan.ofSamples(layouts(header, taken), Keep.IF_SMALL, this::reportSamples);
  }

  private void checkFlags() {
    Refusal.unless(
        !equalVariance || !(paired || subject.isGiven()),
        "--equal-variance is for independent groups, not for pairs",
        "Leave it out.");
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
    Refusal.unless(alpha() < 0.5, "--equivalence needs an --alpha below 0.5", "");
  }

  private List<Layout> layouts(Header header, List<Column> taken) {
    if (summary.isGiven()) {
      return data.summarised(header);
    }
    if (paired) {
      Differences.requireNoGroup(data, "leave out --paired");
      return data.paired(header, taken);
    }
    boolean leavesLabels = !data.isGiven() && header.columnsExcept(taken).size() == 2;
    return equalVariance || leavesLabels
        ? data.grouped(header, taken)
        : data.asGiven(header, taken);
  }

  private Report reportSamples(Samples samples) {
    Map<String, Summary> groups = samples.summaries();
    if (paired || isOneSample(samples)) {
      Refusal.unless(
          groups.size() == 1,
          "a paired test cannot be made from the summaries of the two groups",
          "Give one row that summarises the differences, or the pairs themselves.");
      Report report =
          report(paired ? TTest.paired() : TTest.oneSample(), groups, samples.subject());
      if (!paired && !mu.isGiven() && equivalence.size() < 2) {
        report.note("For a mean other than 0, add --mu; to compare groups, add --group.");
      }
      samples
          .values()
          .ifPresent(
              kept ->
                  AssumptionNotes.forOneSample(report, kept.values().iterator().next(), paired));
      return report;
    }
    TwoGroups.require(groups.keySet(), "anova");
    Report report =
        report(equalVariance ? TTest.pooled() : TTest.welch(), groups, samples.subject());
    AssumptionNotes.forTwoSamples(report, samples, !equalVariance);
    return report;
  }

  /** The flags decide, so that a stratum that lacks a group is refused and not tested alone. */
  private boolean isOneSample(Samples samples) {
    if (equalVariance) {
      return false;
    } else if (samples.layout() instanceof Layout.Stacked stacked) {
      return stacked.group() == null;
    } else if (samples.layout() instanceof Layout.Wide wide) {
      return wide.columns().size() == 1;
    }
    boolean oneRow = samples.summaries().size() == 1;
    Refusal.unless(
        !oneRow || mu.isGiven() || equivalence.size() == 2,
        "there is only one group",
        "To test its mean against a value, add --mu.");
    return oneRow;
  }

  private Report reportSubjects(Subjects subjects) {
    Differences differences = Differences.of(subjects);
    Summary sample = Summary.of(differences.values().toArray(BigDecimal[]::new));
    Report report = report(TTest.paired(), Map.of(differences.label(), sample), subjects.subject());
    AssumptionNotes.forOneSample(report, differences.values(), true);
    return report;
  }

  private Report report(TTest test, Map<String, Summary> groups, String subject) {
    TTestResult result =
        test.withNullValue(mu.value()).withAlternative(alternative.value()).test(groups);
    TTestReport maker = new TTestReport(result, subject, alpha(), confidence);
    return switch (equivalence.size()) {
      case 0 -> maker.difference(mu.value(), alternative.value());
      case 1 -> maker.equivalence(result.equivalence(equivalence.get(0)));
      default -> maker.equivalence(result.equivalence(equivalence.get(0), equivalence.get(1)));
    };
  }
}
