package dev.tailwise.inference.rank;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Adjustment;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.exact.FoundPValue;
import dev.tailwise.summary.GroupedData;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The result of a {@link KruskalWallis} test. The statistic is H. */
public final class KruskalWallisResult extends AbstractTestResult {

  private final List<Note> notes;
  private final FoundPValue found;
  private final Supplier<GroupedData> data;
  private final Ranking ranking;

  private final List<RankGroup> groups;
  private final BigDecimal rankVariance;

  KruskalWallisResult(
      Supplier<GroupedData> data,
      Ranking ranking,
      double h,
      FoundPValue found,
      List<RankGroup> groups,
      BigDecimal rankVariance,
      List<Note> notes) {
    super(
        "Kruskal–Wallis test", "H", h, new double[] {groups.size() - 1}, found.value(), List.of());
    this.notes = notes;
    this.found = found;
    this.data = data;
    this.ranking = ranking;
    this.groups = List.copyOf(groups);
    this.rankVariance = rankVariance;
  }

  /** {@return whether the p-value is exact, rather than simulated or from χ²} */
  public boolean isExact() {
    return found.isExact();
  }

  @Override
  public Optional<Simulation> simulation() {
    return found.simulation();
  }

  /** {@return the number of observations} */
  public long count() {
    return groups.stream().mapToLong(RankGroup::count).sum();
  }

  /** {@return the groups} */
  public List<RankGroup> groups() {
    return groups;
  }

  /** {@return a copy of the data that were tested} */
  public GroupedData data() {
    return data.get();
  }

  /** {@return ε² = H / (N − 1), the share of the ranks' variation that lies between groups} */
  public double epsilonSquared() {
    return statistic() / (double) (count() - 1);
  }

  /**
   * {@return ε² less what chance alone would give: (H − k + 1) / (N − k) for k groups, and at least
   * 0}
   */
  public double adjustedEpsilonSquared() {
    return RankShares.adjusted(
        epsilonSquared(), groups.size() - 1, (double) (count() - groups.size()));
  }

  /**
   * {@return an approximate interval around {@link #adjustedEpsilonSquared}} It runs from 0 to 1 if
   * the ranks do not vary within groups.
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if the level is out of range
   */
  public Interval epsilonSquaredInterval(double confidence) {
    return RankShares.ofGroups(epsilonSquared(), ranking, groups, confidence);
  }

  /**
   * Compares the mean ranks of every two groups by Dunn's (1964) method, in the order 1–2, 1–3, …,
   * 2–3, ….
   *
   * @param adjustment how the p-values are adjusted for the number of comparisons
   * @return the k(k − 1)/2 comparisons
   * @throws DegenerateDataException if there are more than 1,000 groups
   */
  public List<DunnComparison> dunn(Adjustment adjustment) {
    return DunnComparison.all(groups, rankVariance, adjustment);
  }

  @Override
  protected String finding() {
    return "some groups tend to have larger values than others";
  }

  @Override
  protected Optional<String> direction() {
    return RankGroup.direction(groups);
  }

  @Override
  protected List<Note> diagnose() {
    return notes;
  }

  @Override
  protected Finding describe(Finding plain) {
    return plain
        .withEvidence(
            found.evidence(
                name(),
                Quantity.of("H", Quantity.Kind.STANDARDIZED, statistic(), degreesOfFreedom())))
        .withDescription(alpha -> Claims.effect(data()))
        .withCount(count(), "observation")
        .withSize(Quantity.of("ε²", Quantity.Kind.BOUNDED, epsilonSquared()))
        .withSize(
            Quantity.of("adjusted ε²", Quantity.Kind.BOUNDED, adjustedEpsilonSquared())
                .withInterval(level -> Optional.of(epsilonSquaredInterval(level))));
  }
}
