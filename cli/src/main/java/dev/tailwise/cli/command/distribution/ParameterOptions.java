package dev.tailwise.cli.command.distribution;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give the parameters of any distribution. */
final class ParameterOptions {
  @Option(
      names = "--df",
      paramLabel = "N[,N]",
      split = ",",
      hideParamSyntax = true,
      description = "Degrees of freedom; for t2, the variables and the observations.")
  private List<BigDecimal> df = new ArrayList<>();

  @Option(names = "--mean", paramLabel = "M", description = "Mean of normal (default 0), poisson.")
  private @Nullable BigDecimal mean;

  @Option(names = "--sd", paramLabel = "S", description = "SD of normal (default 1).")
  private @Nullable BigDecimal sd;

  @Option(
      names = "--shape",
      paramLabel = "A[,B]",
      split = ",",
      hideParamSyntax = true,
      description = "Shape of gamma; the two shapes of beta.")
  private List<BigDecimal> shape = new ArrayList<>();

  @Option(names = "--scale", paramLabel = "S", description = "Scale of gamma (default 1).")
  private @Nullable BigDecimal scale;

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
      description = "Chance of a success in binomial, negbinomial.")
  private @Nullable BigDecimal probability;

  @Option(names = "--ncp", paramLabel = "NCP", description = "Noncentrality of nct, ncf, ncchisq.")
  private @Nullable BigDecimal noncentrality;

  @Option(names = "--groups", paramLabel = "K", description = "Number of means in range.")
  private @Nullable BigDecimal groups;

  /** Returns the numbers of every flag, given or not, with the family's defaults filled in. */
  Map<String, List<BigDecimal>> byFlag(Family family) {
    boolean normal = family == Family.NORMAL;
    Map<String, List<BigDecimal>> flags = new LinkedHashMap<>();
    flags.put("--groups", listed(groups));
    flags.put("--df", df);
    flags.put("--mean", listed(mean == null && normal ? BigDecimal.ZERO : mean));
    flags.put("--sd", listed(sd == null && normal ? BigDecimal.ONE : sd));
    flags.put("--shape", shape);
    flags.put("--scale", listed(scale == null && family == Family.GAMMA ? BigDecimal.ONE : scale));
    flags.put("--trials", listed(trials));
    flags.put("--population", listed(population));
    flags.put("--successes", listed(successes));
    flags.put("--draws", listed(draws));
    flags.put("--probability", listed(probability));
    flags.put("--ncp", listed(noncentrality));
    return flags;
  }

  private static List<BigDecimal> listed(@Nullable BigDecimal value) {
    return Stream.ofNullable(value).toList();
  }
}
