package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.ControlChart;
import dev.tailwise.chart.Rule;
import dev.tailwise.cli.command.option.Converters;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose a chart and its limit. */
@Under(Heading.CHART)
final class ChartOptions {

  @Option(
      names = "--type",
      paramLabel = "TYPE",
      description =
          "t2 (default), mewma or generalized-variance; for one variable, individuals, xbar-r, xbar-s or ewma; for counts, p, np, c or u.")
  private ControlChart.@Nullable Type type;

  @Option(
      names = "--alpha",
      paramLabel = "LEVEL",
      converter = Converters.Level.class,
      description =
          "The false-alarm rate of each point (default 0.0027, or for counts three sigma).")
  private @Nullable Double alpha;

  @Option(
      names = "--run-length",
      paramLabel = "N",
      description = "Instead of --alpha: the average number of points to a false alarm.")
  private @Nullable Double runLength;

  @Option(
      names = "--lambda",
      paramLabel = "WEIGHT",
      description = "For mewma and ewma, the weight of each new point (default 0.1).")
  private @Nullable Double lambda;

  @Option(
      names = "--rules",
      paramLabel = "RULES",
      description =
          "For individuals, xbar-r, xbar-s and counts, the run rules: nelson, western-electric, or Nelson's numbers, as in 1,2,5.")
  private @Nullable String rules;

  /** Returns a chart with what the flags say, and otherwise the settings of another. */
  ControlChart applyTo(ControlChart usual) {
    ControlChart.Type chosen = type == null ? usual.type() : type;
    Refusal.unless(
        alpha == null || runLength == null,
        "--alpha and --run-length both set the limit",
        "Give one of them.");
    Refusal.unless(
        lambda == null || chosen.isAveraged(),
        "--lambda is for a MEWMA or EWMA chart",
        "Add --type mewma, or for one variable --type ewma.");
    Refusal.unless(
        rules == null || chosen.spreadName().isPresent() || chosen.isOfCounts(),
        "--rules is for a Shewhart chart",
        "Add --type individuals, xbar-r or xbar-s.");
    ControlChart chart = usual.type() == chosen ? usual : ControlChart.of(chosen);
    chart = lambda == null ? chart : chart.withLambda(lambda);
    chart = rules == null ? chart : chart.withRules(rules(rules));
    double rate = alpha != null ? alpha : usual.alpha();
    // Counts have their limits at three sigma until a rate is asked for.
    return runLength != null
        ? chart.withRunLength(runLength)
        : alpha == null && rate == chart.alpha() ? chart : chart.withAlpha(rate);
  }

  private static Set<Rule> rules(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "nelson" -> Rule.nelson();
      case "western-electric" -> Rule.westernElectric();
      default -> {
        Refusal.unless(
            text.matches("[1-8](, ?[1-8])*"),
            "--rules cannot read " + Names.quote(text),
            "Give nelson, western-electric, or numbers from 1 to 8, as in 1,2,5.");
        yield Rule.nelson().stream()
            .filter(rule -> text.contains(Integer.toString(rule.number())))
            .collect(Collectors.toSet());
      }
    };
  }
}
