package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.ControlChart;
import dev.tailwise.cli.command.option.Converters;
import dev.tailwise.cli.message.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose a chart and its limit. */
final class ChartOptions {
  private static final double DEFAULT_LAMBDA = 0.1;

  @Option(
      names = "--type",
      paramLabel = "TYPE",
      description = "t2 (default), mewma for small shifts, or generalized-variance for the spread.")
  private ControlChart.@Nullable Type type;

  @Option(
      names = "--alpha",
      paramLabel = "LEVEL",
      converter = Converters.Level.class,
      description = "The false-alarm rate of each point (default 0.0027).")
  private @Nullable Double alpha;

  @Option(
      names = "--run-length",
      paramLabel = "N",
      description = "Instead: the average number of points to a false alarm.")
  private @Nullable Double runLength;

  @Option(
      names = "--lambda",
      paramLabel = "WEIGHT",
      description = "For mewma, the weight of each new point (default 0.1).")
  private @Nullable Double lambda;

  /** Returns a chart with what the flags say, and otherwise the settings of another. */
  ControlChart applyTo(ControlChart usual) {
    ControlChart.Type chosen = type == null ? usual.type() : type;
    Refusal.unless(
        alpha == null || runLength == null,
        "--alpha and --run-length both set the limit",
        "Give one of them.");
    Refusal.unless(
        lambda == null || chosen == ControlChart.Type.MEWMA,
        "--lambda is for a MEWMA chart",
        "Add --type mewma.");
    ControlChart chart =
        switch (chosen) {
          case T2 -> ControlChart.tSquared();
          case GENERALIZED_VARIANCE -> ControlChart.generalizedVariance();
          case MEWMA ->
              ControlChart.mewma(
                  lambda != null
                      ? lambda
                      : usual.type() == chosen ? usual.lambda() : DEFAULT_LAMBDA);
        };
    return runLength != null
        ? chart.withRunLength(runLength)
        : chart.withAlpha(alpha != null ? alpha : usual.alpha());
  }
}
