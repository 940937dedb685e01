package dev.tailwise.cli.command.counts;

import dev.tailwise.cli.command.Agreement;
import dev.tailwise.cli.command.AlternativeOption;
import dev.tailwise.cli.command.ConfidenceOption;
import dev.tailwise.cli.command.Converters;
import dev.tailwise.cli.command.Plan;
import dev.tailwise.cli.command.TestCommand;
import dev.tailwise.cli.input.Column;
import dev.tailwise.cli.input.Header;
import dev.tailwise.cli.message.Change;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.cli.report.Report;
import dev.tailwise.cli.report.Table;
import dev.tailwise.cli.report.Value;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.counts.CellCount;
import dev.tailwise.inference.counts.CountResult;
import dev.tailwise.inference.counts.Independence;
import dev.tailwise.inference.counts.IndependenceResult;
import dev.tailwise.inference.counts.McNemar;
import dev.tailwise.inference.counts.McNemarResult;
import dev.tailwise.internal.Digits;
import dev.tailwise.summary.CrossCounts;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise crosstab}. */
@Command(
    description =
        "Tests whether two classifications are independent, or whether paired counts change.",
    footer = {
      "  tailwise crosstab cars.csv --group vs,am --exact",
      "  tailwise crosstab hair-eye.csv --group Hair,Eye --count Freq",
      "  tailwise crosstab --observed 794,150/86,570 --mcnemar"
    })
public final class CrosstabCommand extends TestCommand {
  @Mixin private final CrossOptions data = new CrossOptions();

  @Option(names = "--yates", description = "Correct a 2×2 table for continuity.")
  private boolean yates;

  @Option(names = "--g-test", description = "Use the likelihood ratio G.")
  private boolean likelihoodRatio;

  @Option(
      names = "--exact",
      description = "For a 2×2 table, use Fisher's test or the exact McNemar test.")
  private boolean exact;

  @Option(
      names = "--mcnemar",
      description = "The two classifications are of the same subjects: test for change.")
  private boolean paired;

  @Mixin private final AlternativeOption alternative = new AlternativeOption();
  @Mixin private final ConfidenceOption confidence = new ConfidenceOption();

  @Override
  protected Optional<Report> reportFromFlags() {
    Refusal.unless(
        Stream.of(yates, likelihoodRatio, exact).filter(given -> given).count() <= 1,
        "--yates, --g-test and --exact are different tests",
        "Choose one.");
    Refusal.unless(
        !(paired && likelihoodRatio),
        "--mcnemar does not go with --g-test",
        Change.to("For paired counts").drop("--g-test"));
    Refusal.unless(
        alternative.value() == Alternative.TWO_SIDED || (exact && !paired),
        "only Fisher's test can be one-sided",
        paired
            ? Change.to("For paired counts").drop("--alternative")
            : Change.to("If the table is 2×2").add("--exact").drop("--yates", "--g-test"));
    return data.typed().map(table -> report(table, "a table of counts", List.of()));
  }

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    return data.plan(
        header,
        taken,
        crossings -> report(crossings.table(), crossings.subject(), crossings.factorNames()));
  }

  @Override
  protected Set<String> namesOfCounts() {
    return call().has("--columns") ? Set.of() : CellTable.NAMES_OF_COUNTS;
  }

  private Report report(CrossCounts table, String what, List<String> factors) {
    String subject =
        what + " (" + Digits.count(table.count(), paired ? "pair" : "observation") + ")";
    return paired ? symmetry(table, subject) : independence(table, subject, factors);
  }

  private Report independence(CrossCounts table, String subject, List<String> factors) {
    String rowFactor = factors.isEmpty() ? "" : factors.get(0);
    Independence test =
        exact
            ? Independence.exact()
            : yates
                ? Independence.yates()
                : likelihoodRatio ? Independence.likelihoodRatio() : Independence.pearson();
    IndependenceResult result =
        (factors.size() == 2 ? test.withFactors(rowFactor, factors.get(1)) : test)
            .withAlternative(alternative.value())
            .test(table);
    Report report =
        CellTable.report(result, subject, alpha())
            .data("alternative", Value.text(Converters.word(alternative.value())))
            .data("n", Value.count(result.count()))
            .table(cells(result).hidden())
            .table(grid(result, "Observed", rowFactor, cell -> Value.count(cell.observed())))
            .table(grid(result, "Expected", rowFactor, CellTable::expected))
            .table(
                grid(
                    result,
                    "Adjusted residuals",
                    rowFactor,
                    cell -> Value.fixed(cell.adjustedResidual(), 2)))
            .field("effect_sizes.cramers_v", "Cramér's V", Value.number(result.cramersV()));
    result
        .oddsRatioInterval(confidence.level())
        .ifPresent(
            interval ->
                addOddsRatio(
                    report,
                    result,
                    "odds of "
                        + named("column", result.columns().get(0))
                        + " in "
                        + named("row", result.rows().get(0))
                        + " / in "
                        + named("row", result.rows().get(1)),
                    result.oddsRatio().orElseThrow(),
                    interval));
    CellTable.noteDepartures(report, result, alpha());
    return report;
  }

  private Report symmetry(CrossCounts table, String subject) {
    McNemarResult result =
        (exact ? McNemar.exact() : yates ? McNemar.yates() : McNemar.pearson()).test(table);
    Report report =
        CellTable.report(result, subject, alpha())
            .data("n", Value.count(result.pairCount()))
            .table(
                result.cells().isEmpty()
                    ? cells(result).hidden()
                    : cells(result).withCaption("Pairs that changed"));
    result
        .oddsRatioInterval(confidence.level())
        .ifPresent(
            interval ->
                addOddsRatio(
                    report,
                    result,
                    String.join(" to ", result.cells().get(0).labels())
                        + " / "
                        + String.join(" to ", result.cells().get(1).labels()),
                    result.oddsRatio().orElseThrow(),
                    interval));
    return report;
  }

  private void addOddsRatio(
      Report report, CountResult result, String meaning, double ratio, Interval interval) {
    report
        .data("effect_sizes.odds_ratio", Value.number(ratio))
        .field("estimate", "Odds ratio (" + meaning + ")", Value.number(ratio))
        .field("conf_int", confidence.heading(), Value.interval(interval));
    new Agreement(alpha(), confidence.level())
        .check(report, result.pValue(), interval, BigDecimal.ONE);
  }

  private static String named(String noun, String label) {
    return label.chars().anyMatch(Character::isLetter) ? label : noun + " " + label;
  }

  private static Table<CellCount> cells(CountResult result) {
    return CellTable.of(result, List.of("row", "column"), List.of("From", "To"));
  }

  private static Table<Integer> grid(
      IndependenceResult result,
      String caption,
      String rowFactor,
      Function<CellCount, Value> shown) {
    int width = result.columns().size();
    Table<Integer> grid =
        Table.forPeople(IntStream.range(0, result.rows().size()).boxed().toList())
            .withCaption(caption)
            .column(null, rowFactor, row -> Value.text(result.rows().get(row)));
    IntStream.range(0, width)
        .forEach(
            j ->
                grid.column(
                    null,
                    result.columns().get(j),
                    row -> shown.apply(result.cells().get(row * width + j))));
    return grid;
  }
}
