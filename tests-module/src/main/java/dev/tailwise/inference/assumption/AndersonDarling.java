package dev.tailwise.inference.assumption;

import dev.tailwise.distribution.Normal;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.Observations;
import dev.tailwise.inference.internal.exact.Arrangements;
import dev.tailwise.inference.internal.exact.FoundPValue;
import dev.tailwise.inference.internal.exact.PValueChoice;
import dev.tailwise.summary.GroupedData;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Anderson and Darling's (1954) test of normality, with the mean and the SD estimated, for any
 * number of values from 3: A² = −n − Σ(2i − 1)(log uᵢ + log(1 − uₙ₊₁₋ᵢ))/n, where uᵢ is the normal
 * probability of the i-th smallest standardised value. Immutable.
 *
 * <p>The p-value is by the formulas of D'Agostino and Stephens (1986), as in Minitab and R's
 * nortest. They need 8 values, so for fewer it is simulated, from 100,000 draws. The mean is
 * subtracted exactly, and a double counts as the binary number that it is.
 */
public final class AndersonDarling {
  /** The tables behind the formulas end about here. */
  static final double LEAST_FITTED = 5e-4;

  private static final int FEWEST_FOR_FORMULAS = 8;
  private static final Simulation FOR_FEW_VALUES = Simulation.of(100_000);

  /** The last formula turns upwards in the end, so beyond this its tangent is followed. */
  private static final double LAST_CURVED = 16;

  private static final double VALUE_COST = 200;

  private final @Nullable Simulation simulation;

  private AndersonDarling(@Nullable Simulation simulation) {
    this.simulation = simulation;
  }

  /** {@return the test of normality} */
  public static AndersonDarling normal() {
    return new AndersonDarling(null);
  }

  /**
   * {@return this test with its p-value simulated from normal samples of the same sizes}
   *
   * @param draws the number of draws, and their seed
   */
  public AndersonDarling withSimulation(Simulation draws) {
    return new AndersonDarling(Objects.requireNonNull(draws));
  }

  /**
   * Tests one sample, or the deviations of several groups from their own means.
   *
   * @param groups the observations of each group
   * @return the result
   * @throws DegenerateDataException if there are fewer than 3 values, or none deviates
   * @throws IllegalArgumentException if a value is not finite
   */
  public AndersonDarlingResult test(double[]... groups) {
    return run(Groups.numbered(Arrays.stream(groups).map(Observations::exact).toList()));
  }

  /**
   * Tests the deviations from the groups' means of data that kept their values. Among several
   * groups, one of a single value is left out.
   *
   * @param data one group or more
   * @return the result
   * @throws DegenerateDataException if there are fewer than 3 values, or none deviates
   * @throws IllegalArgumentException if only summaries were kept
   */
  public AndersonDarlingResult test(GroupedData data) {
    return run(Groups.values(data));
  }

  private AndersonDarlingResult run(Map<String, List<BigDecimal>> groups) {
    Deviations deviations = new Deviations(groups);
    long n = deviations.count();
    Degenerate.unless(
        n >= 3,
        Reason.TOO_FEW_OBSERVATIONS,
        "the Anderson–Darling test needs at least 3 " + deviations.noun() + "s, but has " + n);
    double statistic = statistic(deviations.sorted());
    FoundPValue found =
        simulation == null && n >= FEWEST_FOR_FORMULAS
            ? FoundPValue.approximate(
                approximation(statistic * (1 + (0.75 + 2.25 / (double) n) / (double) n)))
            : PValueChoice.simulate(
                sampler(deviations, statistic),
                Objects.requireNonNullElse(simulation, FOR_FEW_VALUES));
    return new AndersonDarlingResult(statistic, found, deviations);
  }

  /**
   * Returns A² of sorted deviations. Each term takes its own part of n, so that the sum keeps its
   * digits.
   */
  private static double statistic(double[] sorted) {
    int n = sorted.length;
    double scale = Math.sqrt((n - 1) / Arrays.stream(sorted).map(d -> d * d).sum());
    return IntStream.range(0, n)
        .mapToDouble(
            i ->
                -((2.0 * i + 1) * Normal.standard().logCdf(scale * sorted[i])
                            + (2.0 * (n - i) - 1) * Normal.standard().logSf(scale * sorted[i]))
                        / n
                    - 1)
        .sum();
  }

  /** D'Agostino and Stephens (1986), table 4.9. */
  private static PValue approximation(double adjusted) {
    double a = Math.min(adjusted, LAST_CURVED);
    if (a < 0.2) {
      return PValue.of(-Math.expm1(-13.436 + a * (101.14 - 223.73 * a)));
    } else if (a < 0.34) {
      return PValue.of(-Math.expm1(-8.318 + a * (42.796 - 59.938 * a)));
    } else if (a < 0.6) {
      return PValue.ofLog(0.9177 - a * (4.279 + 1.38 * a));
    }
    return PValue.ofLog(
        1.2937 - a * (5.709 - 0.0186 * a) - (adjusted - a) * (5.709 - 2 * 0.0186 * a));
  }

  private static Arrangements.Sampler sampler(Deviations deviations, double observed) {
    double[] drawn = new double[(int) deviations.count()];
    return new Arrangements.Sampler(
        drawn.length * VALUE_COST,
        random -> {
          Arrays.setAll(drawn, i -> random.nextGaussian());
          int start = 0;
          for (List<BigDecimal> group : deviations.groups()) {
            double mean = Arrays.stream(drawn, start, start + group.size()).sum() / group.size();
            for (int end = start + group.size(); start < end; start++) {
              drawn[start] -= mean;
            }
          }
          Arrays.sort(drawn);
          return statistic(drawn) >= observed;
        });
  }
}
