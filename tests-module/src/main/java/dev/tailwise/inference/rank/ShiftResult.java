package dev.tailwise.inference.rank;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.Observations;
import dev.tailwise.inference.internal.exact.FoundPValue;
import dev.tailwise.internal.Lazy;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Pairs;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The result of a test of a shift in location: {@link MannWhitney}, whose statistic is U, or {@link
 * WilcoxonSignedRank}, whose statistic is V.
 */
public final class ShiftResult extends AbstractTestResult {
  /**
   * A test's name, the symbol of its statistic, and its notes.
   *
   * @param claim states an alternative hypothesis as a clause
   */
  record Wording(
      String name, String symbol, Function<Alternative, String> claim, List<Note> notes) {}

  /**
   * What was tested: two groups, one sample or the differences of pairs, the pairs if they were
   * given, and the null value.
   */
  record Tested(Supplier<GroupedData> data, @Nullable Pairs pairs, BigDecimal nullValue) {}

  /** Twice a statistic that lies from 0 to a maximum, with its p-value. */
  record Statistic(long doubled, long maximum, FoundPValue pValue) {}

  private final Tested tested;
  private final Wording wording;
  private final long doubledStatistic;
  private final long maximum;
  private final FoundPValue found;
  private final Alternative alternative;
  private final HodgesLehmann estimator;
  private final Lazy<List<RankGroup>> groups;
  private final long zeroCount;

  ShiftResult(
      Tested tested,
      Wording wording,
      Statistic statistic,
      Alternative alternative,
      HodgesLehmann estimator,
      Supplier<List<RankGroup>> groups,
      long zeroCount) {
    super(
        wording.name(),
        wording.symbol(),
        (double) statistic.doubled() / 2,
        new double[0],
        statistic.pValue().value(),
        List.of());
    this.tested = tested;
    this.wording = wording;
    this.doubledStatistic = statistic.doubled();
    this.maximum = statistic.maximum();
    this.found = statistic.pValue();
    this.alternative = alternative;
    this.estimator = estimator;
    this.groups = new Lazy<>(groups);
    this.zeroCount = zeroCount;
  }

  /**
   * {@return whether the p-value is exact, rather than simulated or from the normal approximation}
   */
  public boolean isExact() {
    return found.isExact();
  }

  @Override
  public Optional<Simulation> simulation() {
    return found.simulation();
  }

  /** {@return the number of observations in all, or of pairs} */
  public long count() {
    return groups().stream().mapToLong(RankGroup::count).sum();
  }

  /** {@return how many values the signed-rank test left unranked for equalling the null value} */
  public long zeroCount() {
    return zeroCount;
  }

  /** {@return the two groups, the one sample, or the differences of the pairs} */
  public List<RankGroup> groups() {
    return groups.get();
  }

  /** {@return a copy of the two groups, the one sample, or the differences of the pairs} */
  public GroupedData data() {
    return tested.data().get();
  }

  /** {@return a copy of the pairs, if they were given as such} */
  public Optional<Pairs> pairs() {
    return Optional.ofNullable(tested.pairs()).map(Pairs::copy);
  }

  /** {@return the alternative hypothesis} */
  public Alternative alternative() {
    return alternative;
  }

  /** {@return the shift or centre under the null hypothesis} */
  public BigDecimal decimalNullValue() {
    return tested.nullValue();
  }

  /**
   * Returns the Hodges–Lehmann estimate: the median of all differences between the two samples, or
   * of the means of all pairs of values in the one sample. The null value is not subtracted. Values
   * that equal it are left out, as they are in the test.
   */
  public double estimate() {
    return decimalEstimate().doubleValue();
  }

  /** {@return the Hodges–Lehmann estimate, exactly} */
  public BigDecimal decimalEstimate() {
    return estimator.estimate();
  }

  /**
   * Returns the distribution-free interval of the estimate (Bauer, 1972), which has an open end if
   * the test is one-sided. If the samples are too small for the confidence asked for, it is the
   * widest that the data give, and {@link Interval#confidence} is the level that it reaches.
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if the level is out of range
   */
  public Interval interval(double confidence) {
    return estimator.interval(alternative, confidence);
  }

  /** {@return the rank-biserial correlation, from −1 to 1: 2·statistic / its maximum − 1} */
  public double rankBiserial() {
    return maximum == 0 ? 0 : (double) (doubledStatistic - maximum) / (double) maximum;
  }

  @Override
  protected String finding() {
    return wording.claim().apply(alternative);
  }

  @Override
  protected Optional<String> direction() {
    return alternative == Alternative.TWO_SIDED
        ? Optional.of(wording.claim().apply(Claims.side(rankBiserial())))
        : Optional.empty();
  }

  @Override
  protected List<Note> diagnose() {
    return wording.notes();
  }

  @Override
  protected Finding describe(Finding plain) {
    GroupedData compared = pairs().map(Pairs::conditions).orElseGet(this::data);
    Quantity statistic =
        Quantity.of(
            wording.symbol(),
            Quantity.Kind.EXACT,
            Observations.half(BigDecimal.valueOf(doubledStatistic)));
    return plain
        .withEvidence(found.evidence(name(), statistic).withAlternative(alternative))
        .withDescription(
            alpha ->
                compared.labels().size() == 2
                    ? Claims.in("difference", compared.measurement())
                    : "difference")
        .withGroups(compared.labels())
        .withNullValue(decimalNullValue())
        .withCount(count(), tested.pairs() == null ? "observation" : "pair")
        .withSize(
            Quantity.of("Hodges–Lehmann estimate", Quantity.Kind.MEASURED, decimalEstimate())
                .withInterval(level -> Optional.of(interval(level))))
        .withSize(Quantity.of("rank-biserial r", Quantity.Kind.BOUNDED, rankBiserial()));
  }
}
