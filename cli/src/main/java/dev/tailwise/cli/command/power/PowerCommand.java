package dev.tailwise.cli.command.power;

import dev.tailwise.cli.command.option.AlphaOption;
import dev.tailwise.cli.command.option.AlternativeOption;
import dev.tailwise.cli.command.option.Converters;
import dev.tailwise.cli.command.option.OutputOptions;
import dev.tailwise.cli.command.run.ExitStatus;
import dev.tailwise.cli.command.run.Subcommand;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Help;
import dev.tailwise.cli.help.Under;
import dev.tailwise.cli.message.Streams;
import dev.tailwise.inference.power.Power;
import dev.tailwise.inference.power.PowerResult;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.builder.PowerBuilder;
import dev.tailwise.report.document.Documents;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tailwise power}. */
@Help(
    purpose = "Finds the power of a test for a sample size, or the smallest size for a power.",
    examples =
        """
        # The power of two groups of 20 to find a difference of 0.8 SD
        tailwise power ttest --effect 0.8 --n 20
        # How many in each of four groups give a power of 90%
        tailwise power anova --groups 4 --effect 0.25 --power 0.9
        # The same questions for counts, and for several variables
        tailwise power chisq --df 3 --effect 0.3 --power 0.8
        tailwise power hotelling --variables 3 --effect 1 --n 15
        """,
    common = {"--effect", "--n", "--power"},
    reworded =
        @Help.Reworded(
            flag = "--alternative",
            as = "For ttest: two-sided (default), less or greater."))
@Under(Heading.DESIGN)
public final class PowerCommand extends Subcommand {

  private enum Test {
    TTEST,
    ANOVA,
    CHISQ,
    HOTELLING
  }

  @Parameters(index = "0", paramLabel = "TEST", description = "ttest, anova, chisq or hotelling.")
  private Test test = Test.TTEST;

  @Option(
      names = "--effect",
      paramLabel = "SIZE",
      required = true,
      description =
          "The effect to detect, which is required: Cohen's d (ttest), f (anova) or w (chisq), or Mahalanobis D (hotelling).")
  private double effect;

  @Option(
      names = "--n",
      paramLabel = "N",
      description = "Find the power with so many in each group; for chisq, in all.")
  private @Under(Heading.ANALYSIS) @Nullable Long size;

  @Option(
      names = "--power",
      paramLabel = "P",
      converter = Converters.Level.class,
      description = "Or find the smallest size with this power, such as 0.8.")
  private @Under(Heading.ANALYSIS) @Nullable Double wanted;

  @Option(
      names = "--groups",
      paramLabel = "K",
      description =
          "The number of groups: any for anova; 1 or 2 (default) for ttest and hotelling.")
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
    PowerResult result =
        size != null
            ? calculation.resultAtSize(size)
            : calculation.resultFor(Objects.requireNonNull(wanted));
    output.check(call(), List.of());
    output.write(Documents.of(PowerBuilder.of(result)), streams);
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
      case TTEST ->
          paired
              ? Power.pairedTTest(effect)
              : groupCount() == 1 ? Power.oneSampleTTest(effect) : Power.twoSampleTTest(effect);
      case ANOVA -> Power.anova(groupCount(), effect);
      case CHISQ -> Power.chiSquared(Objects.requireNonNull(df), effect);
      case HOTELLING ->
          paired
              ? Power.pairedHotelling(Objects.requireNonNull(variables), effect)
              : groupCount() == 1
                  ? Power.oneSampleHotelling(Objects.requireNonNull(variables), effect)
                  : Power.twoSampleHotelling(Objects.requireNonNull(variables), effect);
    };
  }

  private int groupCount() {
    return groups != null ? groups : paired || test == Test.CHISQ ? 1 : 2;
  }
}
