package dev.tailwise.cli.command.counts;

import dev.tailwise.cli.command.option.ConfidenceOption;
import dev.tailwise.cli.command.option.SimulationOptions;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.plan.Positions;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Help;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.Header;
import dev.tailwise.inference.counts.CellCount;
import dev.tailwise.inference.counts.FittedFamily;
import dev.tailwise.inference.counts.GoodnessOfFit;
import dev.tailwise.inference.counts.GoodnessOfFitResult;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.report.document.Document;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.sink.Categories;
import dev.tailwise.summary.Counts;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise chisq}. */
@Help(
    purpose = "Tests whether counts fit expected shares, or values fit a distribution.",
    details = "For a table of two classifications, use tailwise crosstab.",
    examples =
        """
        # Counts against the ratio 9:3:3:1
        tailwise chisq --observed 315,108,101,32 --expected 9,3,3,1
        # How often each category occurs in a column
        tailwise chisq cars.csv --value cyl --expected 4=1,6=1,8=2
        # A table of frequencies against a Poisson distribution
        tailwise chisq horse-kicks.csv --value deaths --count years --fit poisson
        """,
    common = {"--value", "--observed", "--expected", "--fit"})
@Under(Heading.ANALYSIS)
public final class ChiSquaredCommand extends TestCommand {
  private enum Family {
    NORMAL,
    POISSON,
    BINOMIAL
  }

  @Mixin private final CategoryOptions data = new CategoryOptions();

  @Option(
      names = "--observed",
      paramLabel = "N1,N2",
      split = ",",
      description = "The counts, instead of a file.")
  private @Under(Heading.NO_FILE) List<Long> observed = new ArrayList<>();

  @Option(
      names = "--expected",
      paramLabel = "VALUES",
      description =
          "Counts, probabilities or ratios, as 9,3,3,1 or red=3,white=1; or a column of them (default: equal).")
  private @Nullable String expected;

  @Option(
      names = "--fit",
      paramLabel = "FAMILY",
      description = "Fit a distribution to the values: normal, poisson or binomial.")
  private @Nullable Family family;

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "With --fit binomial, the number of trials.")
  private @Nullable Long trials;

  @Option(names = "--g-test", description = "Use the likelihood ratio G in place of Pearson's χ².")
  private boolean likelihoodRatio;

  @Option(names = "--exact", description = "Use the exact multinomial test.")
  private @Under(Heading.P_VALUE) boolean exact;

  @Mixin private final SimulationOptions simulation = new SimulationOptions();
  @Mixin private final ConfidenceOption confidence = new ConfidenceOption();

  @Override
  protected Optional<Document> reportFromFlags() {
    Refusal.unless(
        !(isExact() && likelihoodRatio),
        (exact ? "--exact" : "--simulate") + " and --g-test are different tests",
        "Choose one.");
    Refusal.unless(
        family == null || (expected == null && !isExact()),
        "--fit does not go with --expected, --exact or --simulate",
        "");
    Refusal.unless(
        (family == Family.BINOMIAL) == (trials != null),
        "--fit binomial and --trials go together",
        "For example: --fit binomial --trials 12");
    if (observed.isEmpty()) {
      return Optional.empty();
    }
    Refusal.unless(
        !data.isGiven(), "--observed gives the counts, so there are no columns to name", "");
    long[] typed = observed.stream().mapToLong(Long::longValue).toArray();
    Counts counts = expected == null ? Counts.of(typed) : new Expectation(expected).label(typed);
    String subject = Digits.count(counts.count(), "observation");
    if (family == null) {
      return Optional.of(report(given().test(counts), subject));
    }
    Refusal.unless(
        family != Family.NORMAL, "--fit normal needs the values", "Give a file, with --value COL.");
    Map<BigDecimal, Long> frequencies = new HashMap<>();
    observed.forEach(times -> frequencies.put(BigDecimal.valueOf(frequencies.size()), times));
    return Optional.of(
        report(test().test(frequencies, fitted(family)), subject)
            .note("Took the counts as those of 0, 1, 2 and so on."));
  }

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    if (family != null) {
      FittedFamily fitted = fitted(family);
      return data.planFrequencies(
          header,
          taken,
          values -> {
            GoodnessOfFitResult result = test().test(values.asMap(), fitted);
            return report(
                result, values.name() + " (" + Digits.count(result.count(), "observation") + ")");
          });
    }
    Column column = expected == null ? null : new Expectation(expected).column(header);
    return data.plan(header, taken, column, categories -> report(categories, column != null));
  }

  @Override
  protected Set<String> namesOfCounts() {
    return CategoryOptions.NAMES_OF_COUNTS;
  }

  private Document report(Categories categories, boolean expectedInFile) {
    Counts counts = categories.counts();
    GoodnessOfFitResult result =
        (expectedInFile ? test().withExpected(categories.expected()) : given()).test(counts);
    Document report = report(result, categories.subject());
    if (!expectedInFile
        && expected != null
        && !new Expectation(expected).isByName()
        && !categories.isOrdered()
        && isOrderInDoubt(result, categories.hasRepeats())) {
      report.warning(
          "The expected values were matched in the order in which the categories first appear: "
              + Names.list(counts.labels())
              + ". To be safe, write --expected NAME=VALUE,…");
    }
    List<String> unseen =
        result.cells().stream()
            .skip(counts.categoryCount())
            .map(cell -> cell.labels().get(0))
            .toList();
    return unseen.isEmpty()
        ? report
        : report.warning(
            "Expected but never observed, so counted as 0: " + Names.list(unseen) + ".");
  }

  /**
   * Rows of observations have their categories in an order of chance. A table shows its order,
   * which is doubted only if the expected values fit in another and not in this.
   */
  private boolean isOrderInDoubt(GoodnessOfFitResult result, boolean byChance) {
    List<Double> shares = result.cells().stream().map(CellCount::expected).toList();
    double alpha = options().alpha();
    if (Set.copyOf(shares).size() == 1 || !(byChance || result.pValue().isBelow(alpha))) {
      return false;
    }
    long[] counts = result.cells().stream().mapToLong(CellCount::observed).toArray();
    List<Double> best =
        Positions.bestFitting(shares, LongStream.of(counts).asDoubleStream().toArray());
    return byChance
        || (!best.equals(shares)
            && !GoodnessOfFit.pearson()
                .withExpected(best.stream().mapToDouble(Double::doubleValue).toArray())
                .test(counts)
                .pValue()
                .isBelow(alpha));
  }

  private Document report(GoodnessOfFitResult result, String subject) {
    return Builders.of(result, options(confidence, subject));
  }

  private GoodnessOfFit given() {
    return expected == null ? test() : new Expectation(expected).applyTo(test());
  }

  private GoodnessOfFit test() {
    return isExact()
        ? simulation.applyTo(GoodnessOfFit.exact(), GoodnessOfFit::withSimulation)
        : likelihoodRatio ? GoodnessOfFit.likelihoodRatio() : GoodnessOfFit.pearson();
  }

  private boolean isExact() {
    return exact || simulation.isGiven();
  }

  private FittedFamily fitted(Family chosen) {
    return switch (chosen) {
      case NORMAL -> FittedFamily.normal();
      case POISSON -> FittedFamily.poisson();
      case BINOMIAL -> FittedFamily.binomial(Objects.requireNonNull(trials));
    };
  }
}
