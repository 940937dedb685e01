package dev.tailwise.cli.command.power;

import dev.tailwise.cli.command.AlphaOption;
import dev.tailwise.cli.command.AlternativeOption;
import dev.tailwise.cli.command.Converters;
import dev.tailwise.cli.command.ExitStatus;
import dev.tailwise.cli.command.OutputOptions;
import dev.tailwise.cli.command.Streams;
import dev.tailwise.cli.command.Subcommand;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.cli.report.Report;
import dev.tailwise.cli.report.Reports;
import dev.tailwise.cli.report.Value;
import dev.tailwise.cli.report.figure.Axis;
import dev.tailwise.cli.report.figure.Figure;
import dev.tailwise.cli.report.figure.Layer;
import dev.tailwise.cli.report.figure.Role;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.power.Power;
import dev.tailwise.internal.Digits;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tailwise power}. */
@Command(
    description = "Finds the power of a test for a sample size, or the smallest size for a power.",
    footer = {
      "  tailwise power ttest --effect 0.8 --n 20",
      "  tailwise power anova --groups 4 --effect 0.25 --power 0.9",
      "  tailwise power chisq --df 3 --effect 0.3 --power 0.8",
      "  tailwise power hotelling --variables 3 --effect 1 --n 15"
    })
public final class PowerCommand extends Subcommand {
  private static final int CURVE_POINTS = 60;

  private enum Test {
    TTEST("d"),
    ANOVA("f"),
    CHISQ("w"),
    HOTELLING("D");

    private final String effect;

    Test(String effect) {
      this.effect = effect;
    }
  }

  @Parameters(index = "0", paramLabel = "TEST", description = "ttest, anova, chisq or hotelling.")
  private Test test = Test.TTEST;

  @Option(
      names = "--effect",
      paramLabel = "SIZE",
      required = true,
      description = "Cohen's d (ttest), f (anova) or w (chisq), or Mahalanobis D (hotelling).")
  private double effect;

  @Option(
      names = "--n",
      paramLabel = "N",
      description = "Find the power with so many in each group; for chisq, in all.")
  private @Nullable Long size;

  @Option(
      names = "--power",
      paramLabel = "P",
      converter = Converters.Level.class,
      description = "Find the smallest size with this power.")
  private @Nullable Double wanted;

  @Option(
      names = "--groups",
      paramLabel = "K",
      description = "The number of groups: for ttest and hotelling 1 or 2 (default).")
  private @Nullable Integer groups;

  @Option(
      names = "--paired",
      description = "For ttest and hotelling: pairs, with the effect on their differences.")
  private boolean paired;

  @Option(names = "--df", paramLabel = "N", description = "For chisq, the degrees of freedom.")
  private @Nullable Integer df;

  @Option(
      names = "--variables",
      paramLabel = "P",
      description = "For hotelling, the number of variables.")
  private @Nullable Integer variables;

  @Mixin private final AlphaOption alpha = new AlphaOption();
  @Mixin private final AlternativeOption alternative = new AlternativeOption();
  @Mixin private final OutputOptions output = new OutputOptions();

  @Override
  protected ExitStatus run(Streams streams) throws IOException {
    Refusal.unless(
        (size == null) != (wanted == null),
        "give either --n or --power",
        "With --n it finds the power, and with --power the size.");
    Power calculation = design().withAlpha(alpha.level()).withAlternative(alternative.value());
    long n = size != null ? size : calculation.sizeFor(Objects.requireNonNull(wanted));
    double power = calculation.atSize(n);
    String unit = paired ? "pair" : "observation";
    String sample = Digits.count(n, unit) + (groupCount() > 1 ? " in each group" : "");
    String chance =
        "the power to detect "
            + test.effect
            + " = "
            + Digits.given(BigDecimal.valueOf(effect))
            + " at the "
            + Digits.percent(alpha.level())
            + " level";
    String name =
        paired ? calculation.toString().replace("one-sample", "paired") : calculation.toString();
    Report report =
        Report.titled(
                "Power of a "
                    + name
                    + (alternative.value() == Alternative.TWO_SIDED ? "" : ", one-sided"))
            .data("test", Value.text(name))
            .data("effect", Value.number(effect))
            .data("alpha", Value.number(alpha.level()))
            .field("n", groupCount() > 1 ? "n in each group" : "n", Value.count(n))
            .field(
                "n_total",
                groupCount() > 1 ? "n in all" : null,
                Value.count(Math.multiplyExact(n, groupCount())))
            .field("power", "Power", Value.significant(power, 4))
            .withVerdict(
                wanted == null
                    ? "With " + sample + ", " + chance + " is " + Digits.significant(power, 3) + "."
                    : "It takes "
                        + sample
                        + " for "
                        + chance
                        + " to reach "
                        + Digits.percent(wanted)
                        + ".")
            .figure(() -> curve(calculation, n, power));
    output.write(Reports.of(report), streams, List.of());
    return ExitStatus.RAN;
  }

  private Power design() {
    Refusal.unless(
        (test == Test.CHISQ) == (df != null),
        "power chisq needs --df, and the other tests take none",
        "");
    Refusal.unless(
        (test == Test.HOTELLING) == (variables != null),
        "power hotelling needs --variables, and the other tests take none",
        "");
    Refusal.unless(test != Test.ANOVA || groups != null, "power anova needs --groups", "");
    Refusal.unless(test != Test.CHISQ || groups == null, "power chisq takes no --groups", "");
    boolean oneOrTwo = test == Test.TTEST || test == Test.HOTELLING;
    Refusal.unless(
        !paired || (oneOrTwo && groups == null),
        "--paired is for ttest and hotelling, without --groups",
        "");
    Refusal.unless(
        !oneOrTwo || groupCount() == 1 || groupCount() == 2,
        "this test has 1 or 2 groups",
        "For more, use power anova.");
    Refusal.unless(groupCount() <= 1_000_000, "--groups can be at most 1000000", "");
    return switch (test) {
      case TTEST -> groupCount() == 1 ? Power.oneSampleTTest(effect) : Power.twoSampleTTest(effect);
      case ANOVA -> Power.anova(groupCount(), effect);
      case CHISQ -> Power.chiSquared(Objects.requireNonNull(df), effect);
      case HOTELLING ->
          groupCount() == 1
              ? Power.oneSampleHotelling(Objects.requireNonNull(variables), effect)
              : Power.twoSampleHotelling(Objects.requireNonNull(variables), effect);
    };
  }

  private int groupCount() {
    return groups != null ? groups : paired || test == Test.CHISQ ? 1 : 2;
  }

  private Figure curve(Power calculation, long n, double power) {
    long first = calculation.smallestSize();
    long last = Math.max(first + 10, Math.min(2 * n, Math.max(n, 1_000_000_000_000L)));
    long[] sizes =
        LongStream.rangeClosed(0, CURVE_POINTS)
            .map(i -> first + (last - first) * i / CURVE_POINTS)
            .distinct()
            .toArray();
    List<Layer> layers = new ArrayList<>();
    if (wanted != null) {
      layers.add(new Layer.Level("Wanted: " + Digits.percent(wanted), Role.LIMIT, wanted));
    }
    layers.add(
        new Layer.Line(
            "",
            Role.DATA,
            Arrays.stream(sizes).asDoubleStream().toArray(),
            Arrays.stream(sizes).mapToDouble(calculation::atSize).toArray()));
    layers.add(
        new Layer.Points(
            "", Role.SIGNAL, new double[] {(double) n}, new double[] {power}, List.of("n = " + n)));
    return new Figure(
        "Power by sample size",
        Axis.numeric(groupCount() > 1 ? "n in each group" : "n"),
        Axis.numeric("Power"),
        layers);
  }
}
