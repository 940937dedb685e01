package dev.tailwise.cli.command.counts;

import dev.tailwise.cli.command.option.AlternativeOption;
import dev.tailwise.cli.command.option.ConfidenceOption;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.cli.input.Column;
import dev.tailwise.cli.input.Header;
import dev.tailwise.cli.message.Change;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.counts.Independence;
import dev.tailwise.inference.counts.McNemar;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.report.document.Document;
import dev.tailwise.summary.CrossCounts;
import dev.tailwise.text.Digits;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
  protected Optional<Document> reportFromFlags() {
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
    return call().has("--columns") ? Set.of() : CategoryOptions.NAMES_OF_COUNTS;
  }

  private Document report(CrossCounts table, String what, List<String> factors) {
    String subject =
        what + " (" + Digits.count(table.count(), paired ? "pair" : "observation") + ")";
    return Builders.of(
        paired ? symmetry().test(table) : independence(factors).test(table),
        options(confidence, subject));
  }

  private McNemar symmetry() {
    return exact ? McNemar.exact() : yates ? McNemar.yates() : McNemar.pearson();
  }

  private Independence independence(List<String> factors) {
    Independence test =
        exact
            ? Independence.exact()
            : yates
                ? Independence.yates()
                : likelihoodRatio ? Independence.likelihoodRatio() : Independence.pearson();
    return (factors.isEmpty()
            ? test
            : test.withFactors(factors.get(0), factors.size() > 1 ? factors.get(1) : ""))
        .withAlternative(alternative.value());
  }
}
