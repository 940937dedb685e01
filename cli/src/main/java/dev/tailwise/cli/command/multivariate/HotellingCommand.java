package dev.tailwise.cli.command.multivariate;

import dev.tailwise.cli.command.option.ConfidenceOption;
import dev.tailwise.cli.command.option.ScaleWarning;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.plan.Positions;
import dev.tailwise.cli.command.plan.TwoGroups;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Help;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.Header;
import dev.tailwise.inference.multivariate.HotellingResult;
import dev.tailwise.inference.multivariate.HotellingTest;
import dev.tailwise.message.Change;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.report.document.Document;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.Vectors;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Pairs;
import dev.tailwise.summary.VectorSummary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise hotelling}. */
@Help(
    purpose =
        "Tests the means of several variables at once, and shows which of them differ (Hotelling's T²).",
    examples =
        """
        # Two groups
        tailwise hotelling iris-two.csv --group Species
        # One sample against stated means
        tailwise hotelling iris.csv --columns Sepal.Length,Sepal.Width --mu 5.8,3
        # Pairs: each flower's sepal less its petal
        tailwise hotelling iris.csv --columns Sepal.Length,Sepal.Width,Petal.Length,Petal.Width --paired
        """,
    common = {"--columns", "--group", "--mu", "--paired"})
@Under(Heading.ANALYSIS)
public final class HotellingCommand extends TestCommand {

  @Mixin private final VectorOptions data = new VectorOptions();
  @Mixin private final ConfidenceOption confidence = new ConfidenceOption();

  @Option(
      names = "--mu",
      paramLabel = "M1,M2",
      split = ",",
      description = "The means, or their differences, under the null hypothesis.")
  private List<BigDecimal> mu = new ArrayList<>();

  @Option(
      names = "--paired",
      description = "Pairs: test the first half of the columns less the second half.")
  private @Under(Heading.REPEATED) boolean paired;

  @Option(
      names = "--unequal-covariance",
      description = "Do not assume that two groups share a covariance matrix.")
  private boolean unequal;

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    boolean twoSamples = data.hasGroup() || unequal || (!paired && mu.isEmpty());
    Refusal.unless(
        !(paired && twoSamples), "--paired does not go with --group or --unequal-covariance", "");
    if (!twoSamples) {
      return data.plan(header, taken, null, this::oneSample);
    }
    String cure = "Name it with --group COL, or test one sample with --mu or --paired.";
    return data.plan(header, taken, data.groupColumn(header, taken, cure), this::twoSamples);
  }

  private Document oneSample(Vectors vectors) {
    VectorSummary all = vectors.summaries().values().iterator().next();
    HotellingResult result =
        withMu(paired ? HotellingTest.paired() : HotellingTest.oneSample())
            .test(paired ? all.pairedDifferences() : all);
    Document report = report(result, vectors, paired);
    if (paired) {
      new Halves(all).better().map(this::pairedOtherwise).ifPresent(report::inputWarning);
    } else if (fitsInAnotherOrder(result, all)) {
      report.inputWarning(
          "The values of --mu were matched in order to "
              + Names.list(all.names())
              + ", and would fit in another order. Check theirs, or give that of the variables with --columns A,B.");
    }
    return report;
  }

  private String pairedOtherwise(List<String> columns) {
    return call()
        .word(
            Change.to("To pair them so")
                .set("--columns", String.join(",", columns))
                .after(
                    "The first half of the columns was paired with the second in order, but their names or means suggest "
                        + Names.quote(columns.get(0))
                        + " with "
                        + Names.quote(columns.get(columns.size() / 2))
                        + ", and "
                        + Names.quote(columns.get(1))
                        + " with "
                        + Names.quote(columns.get(columns.size() / 2 + 1))
                        + "."));
  }

  private boolean fitsInAnotherOrder(HotellingResult result, VectorSummary all) {
    double alpha = options().alpha();
    if (mu.size() != all.dimension() || !result.pValue().isBelow(alpha)) {
      return false;
    }
    double[] means =
        IntStream.range(0, mu.size()).mapToDouble(i -> all.variable(i).mean()).toArray();
    List<BigDecimal> best = Positions.bestFitting(mu, means);
    return !best.equals(mu)
        && !HotellingTest.oneSample()
            .withNullValue(best.toArray(BigDecimal[]::new))
            .test(all)
            .pValue()
            .isBelow(alpha);
  }

  private Document twoSamples(Vectors vectors) {
    List<String> labels = List.copyOf(vectors.summaries().keySet());

    TwoGroups.require(labels, "manova");
    HotellingResult result =
        withMu(unequal ? HotellingTest.unequalCovariances() : HotellingTest.pooled())
            .test(vectors.summaries(), labels.get(0), labels.get(1));
    return report(result, vectors, true);
  }

  private Document report(HotellingResult result, Vectors vectors, boolean differences) {
    Document report =
        Builders.of(
            result,
            options(confidence, vectors.subject())
                .withObservations(
                    paired ? differences(vectors.observations()) : vectors.observations()));
    ScaleWarning.of(options().transform(), "--mu", mu, differences).ifPresent(report::inputWarning);
    return report;
  }

  /**
   * Returns the first half of the variables less the second half, under the names that the test
   * gives them.
   */
  private static List<GroupedData> differences(List<GroupedData> variables) {
    int half = variables.size() / 2;
    List<GroupedData> differences = new ArrayList<>();
    for (int i = 0; i < half; i++) {
      Pairs pairs =
          Pairs.empty(variables.get(i).measurement(), variables.get(half + i).measurement());
      Iterator<BigDecimal> seconds = values(variables.get(half + i)).iterator();
      values(variables.get(i)).forEach(first -> pairs.add(first, seconds.next()));
      differences.add(
          GroupedData.empty(pairs.toString(), Names.GROUPS).add("", pairs.differences()));
    }
    return differences;
  }

  private static List<BigDecimal> values(GroupedData ungrouped) {
    return ungrouped.values().orElseThrow().values().iterator().next();
  }

  private HotellingTest withMu(HotellingTest test) {
    return test.withNullValue(mu.toArray(BigDecimal[]::new));
  }
}
