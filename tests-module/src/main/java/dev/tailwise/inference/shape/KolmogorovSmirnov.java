package dev.tailwise.inference.shape;

import dev.tailwise.distribution.Binomial;
import dev.tailwise.distribution.Distribution;
import dev.tailwise.distribution.Hypergeometric;
import dev.tailwise.distribution.NegativeBinomial;
import dev.tailwise.distribution.Normal;
import dev.tailwise.distribution.Poisson;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.Observations;
import dev.tailwise.inference.internal.TieGroups;
import dev.tailwise.inference.internal.exact.Arrangements;
import dev.tailwise.inference.internal.exact.FoundPValue;
import dev.tailwise.inference.internal.exact.PValueChoice;
import dev.tailwise.inference.rank.PValueMethod;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Summary;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The Kolmogorov–Smirnov test of whether two samples come from one distribution, or one sample from
 * a stated one. D is the greatest distance between the two distribution functions. Immutable.
 *
 * <p>The p-value is exact unless that would take more than about a second, as for two samples of
 * 16,000 or one of 20,000; then it comes from Kolmogorov's limit. For two samples it allows for
 * ties, which are judged on exact decimals.
 */
public final class KolmogorovSmirnov {
  /**
   * A mean and an SD this near the data's own, in standard errors, were probably taken from them.
   */
  private static final double SUSPICIOUSLY_NEAR = 0.06;

  /** The limit is rough where the effective size is below this. */
  private static final int ROUGH_BELOW = 50;

  private static final double COARSE_STEP = 0.2;

  private final Alternative alternative;
  private final PValueChoice method;

  /** The stated distribution, or null for the test of two samples. */
  private final @Nullable Distribution distribution;

  private KolmogorovSmirnov(
      Alternative alternative, PValueChoice method, @Nullable Distribution distribution) {
    this.alternative = Objects.requireNonNull(alternative);
    this.method = method;
    this.distribution = distribution;
  }

  /** {@return the two-sided test of two samples} */
  public static KolmogorovSmirnov twoSample() {
    return new KolmogorovSmirnov(Alternative.TWO_SIDED, PValueChoice.AUTOMATIC, null);
  }

  /**
   * {@return the two-sided test of one sample against a distribution} Its parameters must not come
   * from the same data, or the test would seldom reject.
   *
   * @param distribution a continuous distribution
   * @throws IllegalArgumentException if it is discrete
   */
  public static KolmogorovSmirnov against(Distribution distribution) {
    Require.that(
        !(distribution instanceof Binomial
            || distribution instanceof Poisson
            || distribution instanceof NegativeBinomial
            || distribution instanceof Hypergeometric),
        "the Kolmogorov–Smirnov test needs a continuous distribution");
    return new KolmogorovSmirnov(
        Alternative.TWO_SIDED, PValueChoice.AUTOMATIC, Objects.requireNonNull(distribution));
  }

  /**
   * {@return this test against another alternative}
   *
   * @param side how the values of the first or only sample compare with the others, as in every
   *     other test; R names the side of the distribution function, which is the opposite
   */
  public KolmogorovSmirnov withAlternative(Alternative side) {
    return new KolmogorovSmirnov(side, method, distribution);
  }

  /**
   * {@return this test with another way to find the p-value}
   *
   * @param chosen exact, asymptotic, or chosen from the data
   */
  public KolmogorovSmirnov withMethod(PValueMethod chosen) {
    return new KolmogorovSmirnov(
        alternative, PValueChoice.of(chosen.mayCount(), chosen.mayApproximate()), distribution);
  }

  /**
   * {@return this test with a simulated p-value, in place of any other method}
   *
   * @param simulation the number of draws, and their seed
   */
  public KolmogorovSmirnov withSimulation(Simulation simulation) {
    return new KolmogorovSmirnov(alternative, PValueChoice.of(simulation), distribution);
  }

  /**
   * Tests one sample against the distribution, or two against each other.
   *
   * @param samples the one or two samples, which are labelled 1 and 2
   * @return the result
   * @throws DegenerateDataException as {@link #test(GroupedData)} does
   * @throws IllegalArgumentException if a value is not finite
   */
  public KolmogorovSmirnovResult test(double[]... samples) {
    return test(Groups.data(samples));
  }

  /**
   * Tests one group against the distribution, or the first of two against the second.
   *
   * @param data the groups, with their values; {@link GroupedData#select} chooses among more
   * @return the result
   * @throws DegenerateDataException if the number of groups does not suit the test, one is empty,
   *     or {@link PValueMethod#EXACT} would take too long
   * @throws IllegalArgumentException if only summaries were kept
   */
  public KolmogorovSmirnovResult test(GroupedData data) {
    Map<String, List<BigDecimal>> groups = Groups.values(data);
    int needed = distribution == null ? 2 : 1;
    Degenerate.unless(
        groups.size() == needed,
        Reason.WRONG_NUMBER_OF_GROUPS,
        "this Kolmogorov–Smirnov test needs "
            + Digits.count(needed, "sample")
            + ", but has "
            + groups.size());
    groups.forEach((label, values) -> Groups.requireCount(label, values.size(), 1));
    List<List<BigDecimal>> samples = List.copyOf(groups.values());
    return distribution == null
        ? ofTwo(data.copy(), samples.get(0), samples.get(1))
        : ofOne(data.copy(), samples.get(0), distribution);
  }

  private KolmogorovSmirnovResult ofTwo(
      GroupedData data, List<BigDecimal> first, List<BigDecimal> second) {
    List<BigDecimal> pooled = Stream.concat(first.stream(), second.stream()).toList();
    TieGroups ties = TieGroups.of(pooled);
    LatticePaths paths = new LatticePaths(ties, first.size(), alternative);
    double size = (double) first.size() * second.size() / pooled.size();
    List<Note> notes = new ArrayList<>();
    FoundPValue found = find(paths, paths.statistic(), size, notes);
    if (found.isApproximate() && hasCoarseTies(ties, size)) {
      notes.add(
          Note.warning("Many values are tied, which makes the approximate p-value too large.")
              .withAdvice(PValueChoice.cure(paths)));
    }
    int at =
        IntStream.range(0, pooled.size())
            .filter(i -> ties.group(i) == paths.farthestGroup())
            .findFirst()
            .orElseThrow();
    return new KolmogorovSmirnovResult(
        new KolmogorovSmirnovResult.Tested(data, null, alternative),
        new KolmogorovSmirnovResult.Farthest(paths.statistic(), pooled.get(at)),
        found,
        notes);
  }

  private KolmogorovSmirnovResult ofOne(
      GroupedData data, List<BigDecimal> values, Distribution law) {
    BigDecimal[] sorted = Observations.sorted(values);
    int n = sorted.length;
    double distance = 0;
    int at = 0;
    boolean ahead = alternative == Alternative.LESS;

    for (int i = 0; i < n; i++) {
      double share = law.cdf(sorted[i].doubleValue());
      double above = alternative == Alternative.GREATER ? 0 : (i + 1.0) / n - share;
      double below = alternative == Alternative.LESS ? 0 : share - (double) i / n;
      if (Math.max(above, below) > distance || (above == 1 && i == n - 1)) {
        distance = Math.max(above, below);
        ahead = above >= below;
        at = i;
      }
    }
    double x = sorted[at].doubleValue();
    int beyond = ahead ? n - 1 - at : at;
    double logGap =
        distance < 0.5
            ? Math.log1p(-distance)
            : beyond == 0
                ? (ahead ? law.logCdf(x) : law.logSf(x))
                : Math.log((double) beyond / n + (ahead ? law.cdf(x) : law.sf(x)));
    List<Note> notes = new ArrayList<>();
    FoundPValue found =
        find(
            new UniformSamples(n, distance, logGap, alternative == Alternative.TWO_SIDED),
            distance,
            n,
            notes);
    TieGroups ties = TieGroups.of(Arrays.asList(sorted));
    if (hasCoarseTies(ties, n)) {
      notes.add(
          Note.warning(
              "Only "
                  + ties.sizes().length
                  + " of the values are distinct. The distribution has no ties, so rounding alone can make this test reject. For rounded values, use a chi-square test of fit."));
    }
    long outside =
        Arrays.stream(sorted)
            .mapToDouble(BigDecimal::doubleValue)
            .filter(v -> v < law.quantile(0) || v > law.quantile(1))
            .count();
    if (outside > 0) {
      notes.add(
          Note.warning(
              "The distribution cannot give "
                  + outside
                  + " of the values at all, whatever the p-value. Check those values, and its parameters."));
    }
    if (law.cdf(Math.nextUp(x)) - law.cdf(x) > 1e-9) {
      notes.add(
          Note.warning(
              "The values are too large beside their spread for a double to tell them apart well. Subtract a constant from them."));
    }
    if (looksFitted(data.summaries().values().iterator().next(), law)) {
      notes.add(
          Note.warning(
                  "The stated mean and SD are those of the data. A distribution that was fitted to them makes this p-value far too large.")
              .withAdvice(law instanceof Normal ? Advice.ANDERSON_DARLING : null));
    }
    return new KolmogorovSmirnovResult(
        new KolmogorovSmirnovResult.Tested(data, law, alternative),
        new KolmogorovSmirnovResult.Farthest(distance, sorted[at]),
        found,
        notes);
  }

  private FoundPValue find(
      Arrangements arrangements, double distance, double size, List<Note> notes) {
    FoundPValue found =
        method.find(
            arrangements,
            PValueChoice.MAX_AUTOMATIC_COST,
            () -> KolmogorovLimit.pValue(Math.sqrt(size) * distance, alternative));
    if (found.isApproximate() && size < ROUGH_BELOW) {
      notes.add(
          Note.warning("A sample is small, so the approximate p-value is only rough.")
              .withAdvice(PValueChoice.cure(arrangements)));
    }
    return found;
  }

  /** Returns whether the largest tie is a step that is not small beside the usual size of D. */
  private static boolean hasCoarseTies(TieGroups ties, double size) {
    return (Arrays.stream(ties.sizes()).max().orElseThrow() - 1.0) / ties.count() * Math.sqrt(size)
        > COARSE_STEP;
  }

  private static boolean looksFitted(Summary sample, Distribution law) {
    double tolerance = SUSPICIOUSLY_NEAR / Math.sqrt((double) sample.count());
    double deviation = Math.sqrt(law.variance());
    return sample.count() >= 3
        && Math.abs(sample.mean() - law.mean()) < tolerance * deviation
        && Math.abs(sample.standardDeviation() / deviation - 1) < tolerance;
  }
}
