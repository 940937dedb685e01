package dev.tailwise.cli.command.distribution;

import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give the parameters of the usual continuous distributions. */
@Under(Heading.PARAMETERS)
final class ContinuousParameters {
  @Option(
      names = "--df",
      paramLabel = "N[,N]",
      split = ",",
      description =
          "Degrees of freedom: one number for t, chisq, nct, ncchisq and range, two for f and ncf; for t2, the variables and the observations.")
  private List<BigDecimal> df = new ArrayList<>();

  @Option(
      names = "--mean",
      paramLabel = "M",
      description = "Mean of normal (default 0), exponential or poisson.")
  private @Nullable BigDecimal mean;

  @Option(names = "--sd", paramLabel = "S", description = "SD of normal (default 1).")
  private @Nullable BigDecimal sd;

  @Option(
      names = "--shape",
      paramLabel = "A[,B]",
      split = ",",
      description = "Shape of gamma; the two shapes of beta.")
  private List<BigDecimal> shape = new ArrayList<>();

  @Option(names = "--scale", paramLabel = "S", description = "Scale of gamma (default 1).")
  private @Nullable BigDecimal scale;

  @Option(
      names = "--ends",
      paramLabel = "A,B",
      split = ",",
      description = "Ends of uniform (default 0,1).")
  private List<BigDecimal> ends = new ArrayList<>();

  boolean isGiven() {
    return byFlag(Family.T).values().stream().anyMatch(given -> !given.isEmpty());
  }

  /** Returns the numbers of every flag, given or not, with the family's defaults filled in. */
  Map<String, List<BigDecimal>> byFlag(Family family) {
    boolean normal = family == Family.NORMAL;
    Map<String, List<BigDecimal>> flags = new LinkedHashMap<>();
    flags.put("--df", df);
    flags.put("--mean", listed(mean == null && normal ? BigDecimal.ZERO : mean));
    flags.put("--sd", listed(sd == null && normal ? BigDecimal.ONE : sd));
    flags.put("--shape", shape);
    flags.put("--scale", listed(scale == null && family == Family.GAMMA ? BigDecimal.ONE : scale));
    flags.put(
        "--ends",
        ends.isEmpty() && family == Family.UNIFORM
            ? List.of(BigDecimal.ZERO, BigDecimal.ONE)
            : ends);
    return flags;
  }

  static List<BigDecimal> listed(@Nullable BigDecimal value) {
    return Stream.ofNullable(value).toList();
  }
}
