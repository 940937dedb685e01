package dev.tailwise.inference.rank;

import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.Observations;
import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Kruskal and Wallis's (1952) test of whether some of several independent groups tend to have
 * larger values: H = (N − 1)·Σnᵢ(R̄ᵢ − R̄)² / Σ(r − R̄)², which allows for ties, against χ² on k −
 * 1 degrees of freedom.
 *
 * <p>Ties are judged on exact decimals. Every method takes time n log n, and throws {@link
 * IllegalArgumentException} for fewer than two groups, an empty group, or values that are all
 * equal.
 */
public final class KruskalWallis {
  private KruskalWallis() {}

  /**
   * Tests groups labelled 1, 2 and so on, taking each double as the shortest decimal that prints
   * it.
   */
  public static KruskalWallisResult test(double[]... groups) {
    return test(Groups.numbered(Arrays.stream(groups).map(Observations::shortest).toList()));
  }

  /** Tests labelled groups, in the map's order. */
  public static KruskalWallisResult test(Map<String, List<BigDecimal>> groups) {
    Groups.requireSeveral(groups.keySet());
    groups.forEach((label, values) -> Groups.requireCount(label, values.size(), 1));
    List<BigDecimal[]> sorted = groups.values().stream().map(Observations::sorted).toList();
    Ranking ranking = new Ranking(sorted);
    BigDecimal spread = ranking.requireSpread();
    List<RankGroup> ranked = new ArrayList<>();
    BigDecimal between = BigDecimal.ZERO;
    for (String label : groups.keySet()) {
      int i = ranked.size();
      RankGroup group = new RankGroup(label, sorted.get(i), ranking.doubledSum(i));
      between = between.add(Decimals.divide(group.squaredExcess(ranking.size()), group.count()));
      ranked.add(group);
    }
    // Both sums of squares are scaled: that between groups by 4, and the spread by 12.
    BigDecimal rankVariance = Decimals.divide(spread, 12 * (ranking.size() - 1L));
    return new KruskalWallisResult(
        Decimals.ratio(between, Decimals.times(rankVariance, 4)), ranked, rankVariance);
  }
}
