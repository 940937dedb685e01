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
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.exact.FoundPValue;
import dev.tailwise.summary.GroupedData;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The result of a {@link Friedman} test. The statistic is χ², which for 0s and 1s is Cochran's Q.
 */
public final class FriedmanResult extends AbstractTestResult {
  private final GroupedData data;
  private final FoundPValue found;
  private final List<RankGroup> conditions;
  private final BigDecimal rankVariance;
  private final List<Note> notes;
  private final boolean binary;

  /** Takes the variance of the ranks within subjects. */
  FriedmanResult(
      GroupedData data,
      double chiSquared,
      FoundPValue found,
      List<RankGroup> conditions,
      BigDecimal rankVariance,
      List<Note> notes) {
    super(
        isBinary(data) ? "Cochran's Q test" : "Friedman's test",
        "χ²",
        chiSquared,
        new double[] {conditions.size() - 1},
        found.value(),
        List.of());
    this.data = data;
    this.found = found;
    this.conditions = List.copyOf(conditions);
    this.rankVariance = rankVariance;
    this.notes = List.copyOf(notes);
    binary = isBinary(data);
  }

  /** {@return whether the p-value is exact, rather than simulated or from χ²} */
  public boolean isExact() {
    return found.isExact();
  }

  @Override
  public Optional<Simulation> simulation() {
    return found.simulation();
  }

  /** {@return whether every value is 0 or 1, which makes this Cochran's Q test} */
  public boolean isBinary() {
    return binary;
  }

  /** {@return the number of subjects} */
  public long subjectCount() {
    return conditions.get(0).count();
  }

  /** {@return the conditions, with their mean ranks within subjects} */
  public List<RankGroup> conditions() {
    return conditions;
  }

  /** {@return a copy of the data that were tested: a group for each condition} */
  public GroupedData data() {
    return data.copy();
  }

  /**
   * {@return Kendall's W = χ² / (n(k − 1)), which is 1 if all subjects rank the conditions alike}
   */
  public double kendallW() {
    return statistic() / (double) (subjectCount() * (conditions.size() - 1));
  }

  /** {@return W less what chance alone would give: (nW − 1) / (n − 1), and at least 0} */
  public double adjustedKendallW() {
    return RankShares.adjusted(kendallW(), 1, (double) (subjectCount() - 1));
  }

  /**
   * {@return an approximate interval around {@link #adjustedKendallW}} It runs from 0 to 1 if all
   * subjects rank the conditions alike.
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if the level is out of range
   */
  public Interval kendallWInterval(double confidence) {
    return RankShares.ofSubjects(kendallW(), Groups.subjects(data()), confidence);
  }

  /**
   * Compares the mean ranks of every two conditions by Dunn's (1964) method, in the order 1–2, 1–3,
   * …, 2–3, …. The variance is that of the ranks within subjects, which allows for ties.
   *
   * @param adjustment how the p-values are adjusted for the number of comparisons
   * @return the k(k − 1)/2 comparisons
   * @throws DegenerateDataException if there are more than 1,000 conditions
   */
  public List<DunnComparison> dunn(Adjustment adjustment) {
    return DunnComparison.all(conditions, rankVariance, adjustment);
  }

  @Override
  protected String finding() {
    return binary
        ? "the share of 1s differs between conditions"
        : "some conditions tend to have larger values than others";
  }

  @Override
  protected Optional<String> direction() {
    if (!binary || conditions.size() != 2) {
      return RankGroup.direction(conditions);
    }
    return Optional.of(
        Claims.compare(
            "share of 1s",
            conditions.get(0).label(),
            Claims.side(conditions.get(0).meanRankLess(conditions.get(1)).signum()),
            conditions.get(1).label()));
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
                Quantity.of(
                    binary ? "Q" : "χ²",
                    Quantity.Kind.CHI_SQUARED,
                    statistic(),
                    degreesOfFreedom())))
        .withDescription(alpha -> Claims.effect(data))
        .withCount(subjectCount(), "subject")
        .withSize(Quantity.of("W", Quantity.Kind.BOUNDED, kendallW()))
        .withSize(
            Quantity.of("adjusted W", Quantity.Kind.BOUNDED, adjustedKendallW())
                .withInterval(level -> Optional.of(kendallWInterval(level))));
  }

  private static boolean isBinary(GroupedData data) {
    return Groups.values(data).values().stream()
        .allMatch(
            values ->
                values.stream().allMatch(v -> v.signum() == 0 || v.compareTo(BigDecimal.ONE) == 0));
  }
}
