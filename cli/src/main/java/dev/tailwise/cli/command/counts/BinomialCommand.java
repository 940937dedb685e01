package dev.tailwise.cli.command.counts;

import dev.tailwise.cli.command.option.AlternativeOption;
import dev.tailwise.cli.command.option.ConfidenceOption;
import dev.tailwise.cli.command.option.Converters;
import dev.tailwise.cli.command.plan.Plan;
import dev.tailwise.cli.command.run.TestCommand;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Help;
import dev.tailwise.cli.help.Under;
import dev.tailwise.data.table.Header;
import dev.tailwise.inference.counts.BinomialResult;
import dev.tailwise.inference.counts.BinomialTest;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.message.Spelling;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.report.document.Document;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Outcomes;
import dev.tailwise.rows.sink.Categories;
import dev.tailwise.summary.Counts;
import dev.tailwise.text.CellText;
import dev.tailwise.text.Digits;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tailwise binomial}. */
@Help(
    purpose = "Tests one proportion exactly, and gives its Clopper–Pearson interval.",
    examples =
        """
        # Is 682 of 925 consistent with three quarters?
        tailwise binomial --successes 682 --trials 925 --probability 0.75
        # The share of rows in which am is 1, against a half
        tailwise binomial cars.csv --value am --success 1
        """,
    common = {"--value", "--success", "--probability"},
    reworded =
        @Help.Reworded(
            flag = "--alternative",
            as = "two-sided (default), or less or greater than --probability."))
@Under(Heading.ANALYSIS)
public final class BinomialCommand extends TestCommand {

  @Mixin private final CategoryOptions data = new CategoryOptions();

  @Option(
      names = "--success",
      paramLabel = "LABEL",
      description = "The category whose proportion is tested (default: 1, yes, true or the like).")
  private @Nullable String success;

  @Option(names = "--successes", paramLabel = "K", description = "The number of successes.")
  private @Under(Heading.NO_FILE) @Nullable Long successes;

  @Option(names = "--trials", paramLabel = "N", description = "The number of trials.")
  private @Under(Heading.NO_FILE) @Nullable Long trials;

  @Option(
      names = "--probability",
      paramLabel = "P",
      converter = Converters.Level.class,
      description = "The proportion under the null hypothesis (default 0.5).")
  private double probability = 0.5;

  @Mixin private final AlternativeOption alternative = new AlternativeOption();
  @Mixin private final ConfidenceOption confidence = new ConfidenceOption();

  @Override
  protected Optional<Document> reportFromFlags() {
    if (successes == null && trials == null) {
      return Optional.empty();
    }
    if (successes == null || trials == null || data.isGiven() || success != null) {
      throw new Refusal(
          "--successes and --trials go together, and without columns",
          "For example: --successes 7 --trials 20");
    }
    return Optional.of(
        report(BinomialTest.oneSample(), successes, trials, Digits.count(trials, "trial")));
  }

  @Override
  protected Plan<?> plan(Header header, List<Column> taken) {
    return data.plan(header, taken, null, this::report);
  }

  @Override
  protected Set<String> namesOfCounts() {
    return CategoryOptions.NAMES_OF_COUNTS;
  }

  private Document report(Categories categories) {
    Counts counts = categories.counts();
    List<String> labels = counts.labels();
    String label = success == null ? evidentSuccess(labels) : CellText.canonical(success);
    // With one category, there may truly be no success. With more, the label is mistyped.
    boolean seen = labels.contains(label);
    Refusal.unless(
        seen || labels.size() <= 1,
        "there is no category " + Names.quote(label),
        Spelling.suggest(label, labels));
    Document report =
        report(
            BinomialTest.oneSample().withEvent(label),
            counts.count(label),
            counts.count(),
            Names.quote(label) + " in " + categories.subject());
    if (labels.size() > 2) {
      report.warning(
          "Counted as failures: "
              + Names.list(labels.stream().filter(other -> !other.equals(label)).toList())
              + ".");
    }
    return seen
        ? report
        : report.warning(
            "No row is " + Names.quote(label) + "; all are " + Names.list(labels) + ".");
  }

  private Document report(BinomialTest test, long count, long total, String subject) {
    BinomialResult result =
        test.withNullValue(probability).withAlternative(alternative.value()).test(count, total);
    return Builders.of(result, options(confidence, subject));
  }

  private static String evidentSuccess(List<String> labels) {
    return Outcomes.event(labels)
        .orElseThrow(
            () ->
                new Refusal(
                    "it is not clear which category is a success",
                    "Name it with --success; choose from " + Names.list(labels) + "."));
  }
}
