package dev.tailwise.cli.command.rank;

import dev.tailwise.cli.command.AdjustmentWord;
import dev.tailwise.cli.command.Agreement;
import dev.tailwise.cli.command.ConfidenceOption;
import dev.tailwise.cli.command.Converters;
import dev.tailwise.cli.message.Change;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.cli.report.Report;
import dev.tailwise.cli.report.Table;
import dev.tailwise.cli.report.Value;
import dev.tailwise.cli.report.figure.Figure;
import dev.tailwise.cli.report.figure.Figures;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.rank.DunnComparison;
import dev.tailwise.inference.rank.KruskalWallisResult;
import dev.tailwise.internal.Digits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that ask which groups differ in rank, and the comparisons that follow them. */
final class DunnOptions {
  private enum Method {
    DUNN
  }

  private record Line(DunnComparison pair, Interval interval) {
    String name() {
      return pair.first() + " - " + pair.second();
    }

    BigDecimal difference() {
      return BigDecimal.valueOf(pair.difference());
    }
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

  boolean isGiven() {
    return method != null;
  }

  void check() {
    Refusal.unless(
        adjustment == null || isGiven(),
        "--posthoc-adjust needs --posthoc dunn",
        Change.to("To compare the groups").add("--posthoc", "dunn"));
  }

  void addComparisons(Report report, KruskalWallisResult result, double alpha) {
    AdjustmentWord chosen = Objects.requireNonNullElse(adjustment, AdjustmentWord.HOLM);
    List<Line> lines =
        result.dunn(chosen.adjustment()).stream()
            .map(pair -> new Line(pair, pair.interval(confidence.level())))
            .toList();
    String title = "Dunn's comparisons of mean ranks";
    report
        .data("posthoc", Value.text("Dunn"))
        .data("posthoc_adjust", Value.text(Converters.word(chosen)))
        .mainTable(
            Table.of("comparisons", lines)
                .withCaption(
                    title
                        + ", adjusted for "
                        + Digits.count(lines.size(), "pair")
                        + " (p by "
                        + chosen.title()
                        + ", intervals by Bonferroni)")
                .column(null, "Pair", line -> Value.text(line.name()))
                .column("a", null, line -> Value.text(line.pair().first()))
                .column("b", null, line -> Value.text(line.pair().second()))
                .column(
                    "difference",
                    "Difference",
                    line -> Value.estimate(line.pair().difference(), line.interval()))
                .column(
                    "conf_int",
                    confidence.heading(),
                    line -> Value.interval(line.pair().difference(), line.interval()))
                .column("statistic", "z", line -> Value.fixed(line.pair().statistic(), 2))
                .column("p_value", "p", line -> Value.probability(line.pair().pValue()))
                .column(
                    "p_unadjusted",
                    null,
                    line -> Value.probability(line.pair().unadjustedPValue())))
        .figure(() -> figure(title, lines, alpha));
    new Agreement(alpha, confidence.level())
        .checkPairs(
            report,
            result.pValue(),
            lines.stream()
                .map(
                    line ->
                        new Agreement.Estimate(
                            line.name(), line.pair().pValue(), line.interval(), BigDecimal.ZERO))
                .toList());
  }

  private Figure figure(String title, List<Line> lines, double alpha) {
    List<Figures.Estimate> estimates =
        lines.stream()
            .map(
                line ->
                    new Figures.Estimate(
                        line.name(),
                        line.difference(),
                        line.interval(),
                        line.pair().pValue().isBelow(alpha)))
            .toList();
    return Figures.estimates(
        title, "Difference, with its " + confidence.heading(), estimates, BigDecimal.ZERO);
  }
}
