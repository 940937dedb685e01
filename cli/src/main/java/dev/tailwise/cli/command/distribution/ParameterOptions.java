package dev.tailwise.cli.command.distribution;

import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that give the parameters of any distribution. */
@Under(Heading.PARAMETERS)
final class ParameterOptions {
  @Mixin private final ContinuousParameters continuous = new ContinuousParameters();

  @Option(names = "--trials", paramLabel = "N", description = "Trials of binomial.")
  private @Nullable BigDecimal trials;

  @Option(names = "--population", paramLabel = "N", description = "Population of hypergeometric.")
  private @Nullable BigDecimal population;

  @Option(
      names = "--successes",
      paramLabel = "K",
      description = "Successes to wait for (negbinomial), or in the population (hypergeometric).")
  private @Nullable BigDecimal successes;

  @Option(names = "--draws", paramLabel = "D", description = "Draws of hypergeometric.")
  private @Nullable BigDecimal draws;

  @Option(
      names = "--probability",
      paramLabel = "P",
      description = "Chance of a success in binomial or negbinomial.")
  private @Nullable BigDecimal probability;

  @Option(
      names = "--ncp",
      paramLabel = "NCP",
      description = "Noncentrality of nct, ncf or ncchisq.")
  private @Nullable BigDecimal noncentrality;

  @Option(
      names = "--groups",
      paramLabel = "K",
      description = "Number of means in range, the studentized range.")
  private @Nullable BigDecimal groups;

  /** Returns the numbers of every flag, given or not, with the family's defaults filled in. */
  Map<String, List<BigDecimal>> byFlag(Family family) {

    Map<String, List<BigDecimal>> flags = new LinkedHashMap<>();
    flags.put("--groups", ContinuousParameters.listed(groups));
    flags.putAll(continuous.byFlag(family));
    flags.put("--trials", ContinuousParameters.listed(trials));
    flags.put("--population", ContinuousParameters.listed(population));
    flags.put("--successes", ContinuousParameters.listed(successes));
    flags.put("--draws", ContinuousParameters.listed(draws));
    flags.put("--probability", ContinuousParameters.listed(probability));
    flags.put("--ncp", ContinuousParameters.listed(noncentrality));
    return flags;
  }
}
