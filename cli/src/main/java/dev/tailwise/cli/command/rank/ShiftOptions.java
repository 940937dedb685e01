package dev.tailwise.cli.command.rank;

import dev.tailwise.cli.command.Agreement;
import dev.tailwise.cli.command.AlternativeOption;
import dev.tailwise.cli.command.ConfidenceOption;
import dev.tailwise.cli.command.Converters;
import dev.tailwise.cli.command.NullValueOption;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.cli.report.Report;
import dev.tailwise.cli.report.Value;
import dev.tailwise.cli.report.figure.Figures;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.rank.PValueMethod;
import dev.tailwise.inference.rank.ShiftResult;
import dev.tailwise.internal.Digits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that the Mann–Whitney and Wilcoxon tests share, and the report that follows them. */
final class ShiftOptions {
  @Mixin private final NullValueOption mu = new NullValueOption();
  @Mixin private final AlternativeOption alternative = new AlternativeOption();
  @Mixin private final ConfidenceOption confidence = new ConfidenceOption();

  @Option(
      names = "--asymptotic",
      description =
          "Use the normal approximation, with continuity correction, for small samples too.")
  private boolean asymptotic;

  @Option(names = "--exact", description = "Find the exact p-value for large samples too.")
  private boolean exact;

  BigDecimal nullValue() {
    return mu.value();
  }

  Alternative alternative() {
    return alternative.value();
  }

  PValueMethod method() {
    Refusal.unless(
        !(exact && asymptotic),
        "--exact and --asymptotic exclude each other",
        "Use one or the other.");
    return exact
        ? PValueMethod.EXACT
        : asymptotic ? PValueMethod.ASYMPTOTIC : PValueMethod.AUTOMATIC;
  }

  /** Adds the estimate of what the label names, its interval, and how the test was made. */
  Report addEstimate(Report report, ShiftResult result, String label, double alpha) {
    BigDecimal estimate = result.decimalEstimate();
    Interval interval = result.interval(confidence.level());
    String heading = heading(interval);
    if (interval.confidence() < confidence.level()) {
      report.warning(
          "There are too few values for a "
              + confidence.heading()
              + "; the widest is shown, a "
              + heading
              + ".");
    }
    new Agreement(alpha, confidence.level()).check(report, result.pValue(), interval, nullValue());
    List<Figures.Estimate> drawn = List.of(new Figures.Estimate(label, estimate, interval, false));
    return report
        .data("exact", Value.flag(result.isExact()))
        .data("alternative", Value.text(Converters.word(alternative())))
        .data("mu", Value.given(nullValue()))
        .data("n", Value.count(result.count()))
        .field("estimate", "Hodges–Lehmann (" + label + ")", Value.estimate(estimate, interval))
        .field("conf_int", heading, Value.interval(estimate, interval))
        .data("confidence", Value.number(interval.confidence()))
        .field("effect_sizes.rank_biserial", "Rank-biserial r", Value.number(result.rankBiserial()))
        .figure(
            () ->
                Figures.estimates(
                    "The estimate with its " + heading,
                    "Hodges–Lehmann estimate",
                    drawn,
                    nullValue()));
  }

  private String heading(Interval interval) {
    BigDecimal reached = BigDecimal.valueOf(interval.confidence()).setScale(4, RoundingMode.DOWN);
    return interval.confidence() < confidence.level()
        ? Digits.percent(reached.doubleValue()) + " interval"
        : confidence.heading();
  }
}
