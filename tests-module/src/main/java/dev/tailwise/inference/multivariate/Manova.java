package dev.tailwise.inference.multivariate;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.internal.Covariance;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.internal.Decimals;
import dev.tailwise.summary.Summary;
import dev.tailwise.summary.VectorSummary;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * One-way multivariate analysis of variance: do groups share one mean vector? Immutable.
 *
 * <p>Each criterion is a function of the roots λ of E⁻¹H, where H and E are the sums of squares and
 * products between and within the groups. With two groups or one variable all four give the same
 * exact test; otherwise F is an approximation.
 */
public final class Manova {
  private final Criterion criterion;

  private Manova(Criterion criterion) {
    this.criterion = criterion;
  }

  /** {@return the test by Pillai's trace, Σ λ/(1 + λ), which is the most robust} */
  public static Manova pillai() {
    return new Manova(Criterion.PILLAI);
  }

  /** {@return the test by Wilks's lambda, Π 1/(1 + λ), with Rao's F} */
  public static Manova wilks() {
    return new Manova(Criterion.WILKS);
  }

  /** {@return the test by the Hotelling–Lawley trace, Σ λ} */
  public static Manova hotellingLawley() {
    return new Manova(Criterion.HOTELLING_LAWLEY);
  }

  /** {@return the test by Roy's largest root, whose p-value is a lower bound} */
  public static Manova roy() {
    return new Manova(Criterion.ROY);
  }

  /**
   * Tests groups with a row for each observation, which are labelled 1, 2 and so on.
   *
   * @param groups the rows of each group
   * @return the result
   * @throws DegenerateDataException if a group has no rows, or as {@link #test(Map)} does
   * @throws IllegalArgumentException if the rows differ in length, or a value is not finite
   */
  public ManovaResult test(double[][]... groups) {
    return test(Groups.ofRows(groups));
  }

  /**
   * Tests labelled groups, with N observations of p variables in k groups.
   *
   * @param groups the summaries, by label
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 groups, one is empty, N − k is less
   *     than p or too small for the criterion's F approximation, or a variable is constant or
   *     linearly dependent within the groups; the message names such variables
   * @throws IllegalArgumentException if the groups have different variables
   */
  public ManovaResult test(Map<String, VectorSummary> groups) {
    Groups.requireSeveral(groups.keySet());
    groups.forEach((label, group) -> Groups.requireCount(label, group.count(), 1));
    Covariance within = Covariance.pooled(groups.values(), " within the groups");
    VectorSummary all = VectorSummary.empty(groups.values().iterator().next().names());
    groups.values().forEach(all::merge);
    int p = all.dimension();
    int q = groups.size() - 1;
    long df = all.count() - groups.size();
    double[] roots =
        CanonicalRoots.largest(Math.min(p, q), between(groups.values(), all, df), within);
    List<String> warnings =
        criterion == Criterion.ROY && roots.length > 1
            ? List.of(
                "Roy's F is an upper bound, so the true p-value is larger than the one shown.")
            : List.of();
    return new ManovaResult(
        criterion, roots, criterion.form(roots, p, q, (double) df), groups, warnings);
  }

  /** Returns H divided by the error's degrees of freedom, as the covariance is. */
  private static BigDecimal[][] between(
      Collection<VectorSummary> groups, VectorSummary all, long df) {
    int p = all.dimension();
    BigDecimal[][] deviations = new BigDecimal[p][];
    BigDecimal[][] weighted = new BigDecimal[p][];
    List<VectorSummary> list = List.copyOf(groups);
    for (int i = 0; i < p; i++) {
      int variable = i;
      Summary whole = all.variable(i);
      deviations[i] =
          list.stream()
              .map(g -> Means.difference(g.variable(variable), whole))
              .toArray(BigDecimal[]::new);
      weighted[i] = new BigDecimal[list.size()];
      Arrays.setAll(weighted[i], g -> Decimals.times(deviations[variable][g], list.get(g).count()));
    }
    return Covariance.symmetric(
        p, (i, j) -> Decimals.divide(Covariance.dot(weighted[i], deviations[j]), df));
  }
}
