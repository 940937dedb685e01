package dev.tailwise.inference.rank;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.exact.Arrangements;
import dev.tailwise.inference.internal.exact.FoundPValue;
import dev.tailwise.inference.internal.exact.PValueChoice;
import dev.tailwise.inference.rank.internal.TwoGroupArrangements;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Keys;
import dev.tailwise.summary.GroupedData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Kruskal and Wallis's (1952) test of whether some of several independent groups tend to have
 * larger values: H = (N − 1)·Σnᵢ(R̄ᵢ − R̄)² / Σ(r − R̄)², which allows for ties.
 *
 * <p>H is referred to χ² on k − 1 degrees of freedom, in time n log n. If a group has fewer than 5
 * values, the p-value is exact instead, unless counting would take more than some seconds. Ties are
 * judged on exact decimals, and if all values are tied, p is 1.
 */
public final class KruskalWallis {
  private static final int MIN_GROUP_SIZE = 5;

  /**
   * With heavy ties, the smallest group needs this effective size for χ² to be a good
   * approximation.
   */
  private static final int MIN_EFFECTIVE_SIZE = 10;

  private KruskalWallis() {}

  /**
   * Tests groups labelled 1, 2 and so on, taking each double as the shortest decimal that prints
   * it.
   *
   * @param groups the observations of each group
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 groups, or one is empty
   * @throws IllegalArgumentException if a value is not finite
   */
  public static KruskalWallisResult test(double[]... groups) {
    return run(Groups.numbered(Arrays.stream(groups).map(Keys::shortest).toList()));
  }

  /**
   * Tests grouped data that kept their values. With several factors, each cell is a group.
   *
   * @param data the groups
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 groups, or one is empty
   * @throws IllegalArgumentException if only summaries were kept
   */
  public static KruskalWallisResult test(GroupedData data) {
    return test(data, PValueMethod.AUTOMATIC);
  }

  /**
   * Tests grouped data that kept their values, by a chosen method.
   *
   * @param data the groups
   * @param method exact, asymptotic, or chosen from the data
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 groups, one is empty, or {@link
   *     PValueMethod#EXACT} would take too long
   * @throws IllegalArgumentException if only summaries were kept
   */
  public static KruskalWallisResult test(GroupedData data, PValueMethod method) {
    return run(data.copy(), PValueChoice.of(method.mayCount(), method.mayApproximate()));
  }

  /**
   * Tests grouped data that kept their values, with a simulated p-value.
   *
   * @param data the groups
   * @param simulation the number of draws, and their seed
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 groups, one is empty, or the draws
   *     would take more than some minutes
   * @throws IllegalArgumentException if only summaries were kept
   */
  public static KruskalWallisResult test(GroupedData data, Simulation simulation) {
    return run(data.copy(), PValueChoice.of(simulation));
  }

  /**
   * Tests labelled groups, in the map's order.
   *
   * @param groups the observations, by label
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 groups, or one is empty
   * @throws IllegalArgumentException if a value is beyond the limits of a {@link
   *     dev.tailwise.summary.Summary}
   */
  public static KruskalWallisResult test(Map<String, List<BigDecimal>> groups) {
    return run(Groups.ofValues(groups), PValueChoice.AUTOMATIC);
  }

  private static KruskalWallisResult run(Map<String, List<BigDecimal>> groups) {
    return run(groups, () -> Groups.ofValues(groups), PValueChoice.AUTOMATIC);
  }

  private static KruskalWallisResult run(GroupedData data, PValueChoice method) {
    return run(Groups.values(data), data::copy, method);
  }

  private static KruskalWallisResult run(
      Map<String, List<BigDecimal>> groups, Supplier<GroupedData> data, PValueChoice method) {
    Groups.requireSeveral(groups.keySet());
    groups.forEach((label, values) -> Groups.requireCount(label, values.size(), 1));
    Ranking ranking = new Ranking(List.copyOf(groups.values()));
    BigDecimal total = ranking.scaledSumOfSquares();
    List<RankGroup> ranked = new ArrayList<>();
    BigDecimal between = BigDecimal.ZERO;
    for (String label : groups.keySet()) {
      int i = ranked.size();
      RankGroup group = new RankGroup(label, ranking.sorted(i), ranking.doubledSum(i));
      between = between.add(Decimals.divide(group.squaredExcess(ranking.size()), group.count()));
      ranked.add(group);
    }
    // Both sums of squares are scaled: that between groups by 4, and the total by 12.
    BigDecimal rankVariance = Decimals.divide(total, 12 * (ranking.size() - 1L));
    double h = total.signum() == 0 ? 0 : Decimals.ratio(between, Decimals.times(rankVariance, 4));
    long[] sizes = ranked.stream().mapToLong(RankGroup::count).toArray();
    long smallest = Arrays.stream(sizes).min().orElseThrow();
    Optional<Note> roughness = approximationWarning(ranking, smallest);
    Supplier<PValue> approximation = () -> PValue.upperTail(ChiSquared.of(sizes.length - 1), h);
    Arrangements arrangements =
        sizes.length == 2
            ? new TwoGroupArrangements(
                ranking.doubledRanks(),
                (int) sizes[0],
                ranking.doubledSum(0),
                Alternative.TWO_SIDED)
            : Arrangements.onDemand(() -> new GroupArrangements(ranking, sizes));
    FoundPValue found =
        method.find(
            arrangements, smallest < MIN_GROUP_SIZE ? PValueChoice.MAX_COST : 0, approximation);
    Optional<Note> note =
        ranking
            .allTied()
            .or(
                () ->
                    roughness
                        .filter(warning -> found.isApproximate())
                        .map(warning -> warning.withAdvice(PValueChoice.cure(arrangements))));
    return new KruskalWallisResult(
        data, ranking, h, found, ranked, rankVariance, note.stream().toList());
  }

  private static Optional<Note> approximationWarning(Ranking ranking, long smallest) {
    ApproximationQuality quality = ApproximationQuality.of(ranking, smallest);
    if (quality.heavyTies() && quality.effectiveSize() < MIN_EFFECTIVE_SIZE) {
      return Optional.of(quality.warning());
    }
    return smallest < MIN_GROUP_SIZE
        ? Optional.of(
            Note.warning(
                "A group has fewer than "
                    + MIN_GROUP_SIZE
                    + " values, so the χ² approximation is rough."))
        : Optional.empty();
  }
}
