package dev.tailwise.cli.command.rank;

import dev.tailwise.cli.command.option.AdjustmentWord;
import dev.tailwise.cli.command.option.ConfidenceOption;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.inference.Adjustment;
import dev.tailwise.message.Change;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.option.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that ask which groups differ in rank. */
@Under(Heading.COMPARISONS)
final class DunnOptions {
  private enum Method {
    DUNN
  }

  @Mixin private final ConfidenceOption confidence = new ConfidenceOption();

  @Option(
      names = "--posthoc",
      paramLabel = "METHOD",
      description = "Compare the groups in pairs: dunn.")
  private @Nullable Method method;

  @Option(
      names = "--posthoc-adjust",
      paramLabel = "METHOD",
      description = "Adjust the comparisons for their number: holm (default), bonferroni or bh.")
  private @Nullable AdjustmentWord adjustment;

  void check() {
    Refusal.unless(
        adjustment == null || method != null,
        "--posthoc-adjust needs --posthoc dunn",
        Change.to("To compare the groups").add("--posthoc", "dunn"));
  }

  Options applyTo(Options given) {
    Options options = given.withConfidence(confidence.level());
    return method == null
        ? options
        : options.withRankComparisons(
            adjustment == null ? Adjustment.HOLM : adjustment.adjustment());
  }
}
