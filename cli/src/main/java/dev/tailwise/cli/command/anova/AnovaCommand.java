package dev.tailwise.cli.command.anova;

import dev.tailwise.cli.command.option.ConfidenceOption;
import dev.tailwise.cli.command.option.SampleOptions;
import dev.tailwise.cli.command.option.SubjectOption;
import dev.tailwise.cli.command.option.SummaryOption;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.cli.input.Column;
import dev.tailwise.cli.input.Header;
import dev.tailwise.cli.input.sink.Cells;
import dev.tailwise.cli.input.sink.Keep;
import dev.tailwise.cli.input.sink.Layout;
import dev.tailwise.cli.input.sink.Samples;
import dev.tailwise.cli.input.sink.Subjects;
import dev.tailwise.cli.message.Change;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.anova.Comparisons;
import dev.tailwise.inference.anova.FactorialAnova;
import dev.tailwise.inference.anova.FactorialResult;
import dev.tailwise.inference.anova.OneWayAnova;
import dev.tailwise.inference.anova.RepeatedMeasuresAnova;
import dev.tailwise.inference.anova.RepeatedMeasuresResult;
import dev.tailwise.inference.anova.SphericityCorrection;
import dev.tailwise.inference.anova.WelchAnova;
import dev.tailwise.report.ReportOptions;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.report.document.Document;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise anova}: chooses the design from the flags. */
@Command(
    description =
        "Tests whether means differ: between groups, by several factors, or within subjects.",
    footer = {
      "  tailwise anova plant-growth.csv --value weight --group group --posthoc tukey",
      "  tailwise anova tooth-growth.csv --value len --group supp,dose",
      "  tailwise anova indomethacin.csv --value conc --group time --subject Subject",
      "  tailwise anova --mean-squares 1164.548096,528.474854 --df 2,14"
    })
public final class AnovaCommand extends TestCommand {
  private enum Correction {
    GG(SphericityCorrection.GREENHOUSE_GEISSER),
    HF(SphericityCorrection.HUYNH_FELDT);

    private final SphericityCorrection method;

    Correction(SphericityCorrection method) {
      this.method = method;
    }
  }

  @Mixin private final SampleOptions data = new SampleOptions();
  @Mixin private final SummaryOption summary = new SummaryOption();
  @Mixin private final SubjectOption subject = new SubjectOption();
  @Mixin private final PostHocOptions postHoc = new PostHocOptions();
  @Mixin private final ConfidenceOption confidence = new ConfidenceOption();

  @Option(names = "--welch", description = "Do not assume equal variances.")
  private boolean welch;

  @Option(
      names = "--ss",
      paramLabel = "TYPE",
      description = "With several factors (--group A,B), the sums of squares: 1, 2 (default) or 3.")
  private long type = 2;

  @Option(
      names = "--additive",
      description = "With several factors, leave out interactions, as for blocks.")
  private boolean additive;

  @Option(
      names = "--correction",
      paramLabel = "METHOD",
      description = "With --subject, correct the p-value for sphericity: gg or hf.")
  private @Nullable Correction correction;

  @Option(
      names = "--mean-squares",
      paramLabel = "B,W",
      split = ",",
      hideParamSyntax = true,
      description = "Test the mean squares between and within groups instead of a file.")
  private List<BigDecimal> meanSquares = new ArrayList<>();

  @Option(
      names = "--df",
      paramLabel = "B,W",
      split = ",",
      hideParamSyntax = true,
      description = "The degrees of freedom of the mean squares.")
  private List<Long> df = new ArrayList<>();

  @Override
  protected Optional<Document> reportFromFlags() {
    postHoc.check();
    Refusal.unless(type >= 1 && type <= 3, "--ss must be 1, 2 or 3", "");
    Refusal.unless(
        correction == null || subject.isGiven(),
        "--correction is for repeated measures",
        Change.to("For independent groups").drop("--correction"));
    if (meanSquares.isEmpty() && df.isEmpty()) {
      return Optional.empty();
    }
    Refusal.unless(
        meanSquares.size() == 2 && df.size() == 2,
        "--mean-squares and --df each need two numbers, between and within groups",
        "For example: --mean-squares 1164.5,528.5 --df 2,14");
    Refusal.unless(
        !(welch
            || additive
            || postHoc.isGiven()
            || data.isGiven()
            || summary.isGiven()
            || subject.isGiven()),
        "mean squares allow the plain F test only",
        "Give a file, or leave out the flags that need one.");
    return Optional.of(
        Builders.of(
            OneWayAnova.testMeanSquares(
                meanSquares.get(0), meanSquares.get(1), df.get(0), df.get(1)),
            options()));
  }

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    List<Column> factors = data.groupColumns(header);
    int compared = postHoc.factor(header, factors);
    if (subject.isGiven()) {
      Refusal.unless(
          !(welch || additive || summary.isGiven()),
          "--subject does not go with --welch, --additive or --summary",
          Change.to("For repeated measures").drop("--welch", "--additive", "--summary"));
      postHoc.requirePooling("independent groups", "holm");
      return subject.plan(header, taken, data, this::repeated);
    }
    if (factors.size() > 1) {
      return factorialPlan(header, taken, factors, compared);
    }
    Refusal.unless(
        !additive, "--additive needs several factors", "Name them as in --group treatment,block.");
    List<Layout> layouts =
        summary.isGiven() ? data.summarised(header) : data.grouped(header, taken);
    return Plan.ofSamples(layouts, Keep.IF_SMALL, this::oneWay);
  }

  private Plan<Cells> factorialPlan(
      Header header, List<Column> taken, List<Column> factors, int compared) {
    Refusal.unless(!welch, "--welch is for one factor", Change.to("For several").drop("--welch"));
    postHoc.requirePooling("the groups of one factor", "tukey");

    List<Layout> layouts =
        summary.isGiven() ? data.summarisedCells(header) : data.ungrouped(header, taken);
    return new Plan<>(
        layouts.stream()
            .map(layout -> new Plan.Part<>(layout.measurement(), () -> new Cells(layout, factors)))
            .toList(),
        cells -> factorial(cells.data(), compared));
  }

  private Document oneWay(Samples samples) {
    GroupedData groups = samples.data();
    TestResult result = welch ? WelchAnova.test(groups) : OneWayAnova.test(groups);
    return report(
        result, samples.subject(), postHoc.test(groups.labels()).map(test -> test.compare(groups)));
  }

  private Document factorial(GroupedData cells, int compared) {
    FactorialResult result =
        FactorialAnova.of(cells.factors().toArray(String[]::new))
            .withSumsOfSquares(List.of(FactorialAnova.SumsOfSquares.values()).get((int) type - 1))
            .withModel(additive ? FactorialAnova.Model.ADDITIVE : FactorialAnova.Model.FULL)
            .test(cells);
    List<String> levels =
        result.cells().keySet().stream().map(labels -> labels.get(compared)).distinct().toList();
    String subject =
        cells.measurement()
            + " by "
            + String.join(", ", cells.factors())
            + " ("
            + Digits.count(result.count(), "observation")
            + ")";
    return report(
        result,
        subject,
        postHoc.test(levels).map(test -> test.compare(result, cells.factors().get(compared))));
  }

  private Document repeated(Subjects subjects) {
    RepeatedMeasuresResult plain = RepeatedMeasuresAnova.test(subjects.data());
    RepeatedMeasuresResult result =
        correction == null ? plain : plain.withCorrection(correction.method);
    return report(
        result,
        subjects.subject(),
        postHoc.test(subjects.conditions()).map(test -> test.compare(result)));
  }

  private Document report(TestResult result, String subject, Optional<Comparisons> comparisons) {
    ReportOptions options = options(confidence, subject);
    return Builders.of(result, comparisons.map(options::withComparisons).orElse(options));
  }
}
