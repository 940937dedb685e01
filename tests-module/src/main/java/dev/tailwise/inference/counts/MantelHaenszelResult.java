package dev.tailwise.inference.counts;

import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Evidence;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.exact.FoundPValue;
import dev.tailwise.inference.internal.exact.PValueChoice;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The outcome of {@link MantelHaenszel}. The statistic is χ², whatever gave the p-value. */
public final class MantelHaenszelResult extends AbstractTestResult {
  /** What the test computed. */
  record Outcome(
      String name, double statistic, int degreesOfFreedom, FoundPValue pValue, List<Note> notes) {}

  /** What was tested. */
  record Tables(Factors factors, List<String> rows, List<String> columns, List<Stratum> strata) {}

  private final Outcome outcome;
  private final Tables tables;
  private final CommonOdds odds;
  private final Alternative alternative;

  MantelHaenszelResult(Outcome outcome, Tables tables, CommonOdds odds, Alternative alternative) {
    super(
        outcome.name(),
        "χ²",
        outcome.statistic(),
        new double[] {outcome.degreesOfFreedom()},
        outcome.pValue().value(),
        List.of());
    this.outcome = outcome;
    this.tables = tables;
    this.odds = odds;
    this.alternative = alternative;
  }

  /** {@return whether the p-value is exact, rather than simulated or from χ²} */
  public boolean isExact() {
    return outcome.pValue().isExact();
  }

  @Override
  public Optional<Simulation> simulation() {
    return outcome.pValue().simulation();
  }

  /** {@return the alternative hypothesis} */
  public Alternative alternative() {
    return alternative;
  }

  /** {@return the number of observations in all strata} */
  public long count() {
    return strata().stream().mapToLong(Stratum::count).sum();
  }

  /** {@return the labels of the rows that have observations} */
  public List<String> rows() {
    return tables.rows();
  }

  /** {@return the labels of the columns that have observations} */
  public List<String> columns() {
    return tables.columns();
  }

  /** {@return the names of the two classifications, if they were given} */
  public List<String> factors() {
    return tables.factors().names();
  }

  /** {@return the strata} */
  public List<Stratum> strata() {
    return tables.strata();
  }

  /**
   * {@return for 2×2 tables the column that is the event} It is the one given to {@link
   * MantelHaenszel#withEvent}, or else the 1, yes, true or the like of an outcome with such labels.
   */
  public Optional<String> event() {
    return odds.strata().isEmpty() ? Optional.empty() : tables.factors().event(columns());
  }

  /**
   * {@return the same test with the {@link #event} as its first column, so that its ratios and its
   * alternative are the event's} That is this result, unless the event is the second column. The
   * finding is worded from it.
   */
  public MantelHaenszelResult ofEvent() {
    if (event().map(columns()::indexOf).orElse(0) == 0) {
      return this;
    }
    return new MantelHaenszelResult(
        outcome,
        new Tables(
            tables.factors(),
            rows(),
            List.of(columns().get(1), columns().get(0)),
            strata().stream().map(Stratum::withColumnsSwapped).toList()),
        new CommonOdds(odds.strata().stream().map(Fourfold::withColumnsSwapped).toList()),
        Claims.opposite(alternative));
  }

  /** {@return for 2×2 tables what their ratios compare, as in "better: drug / placebo"} */
  public Optional<String> ratioMeaning() {
    return odds.strata().isEmpty()
        ? Optional.empty()
        : Optional.of(tables.factors().ratio(rows(), columns()));
  }

  /**
   * {@return for 2×2 tables Mantel and Haenszel's common odds ratio, Σ(ad/n) / Σ(bc/n), which may
   * be 0 or infinite}
   */
  public OptionalDouble oddsRatio() {
    return odds.strata().isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(odds.ratio());
  }

  /**
   * {@return the interval of the common odds ratio} It is Cornfield's exact one for an exact test,
   * or for a ratio that is 0 or infinite unless that would take long. Otherwise it rests on the
   * variance of Robins, Breslow and Greenland (1986).
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if there is an interval and the level is out of range
   */
  public Optional<Interval> oddsRatioInterval(double confidence) {
    if (odds.isFinite() && !isExact()) {
      return Optional.of(odds.interval(alternative, confidence));
    }
    return Optional.of(new StratumArrangements(odds.strata(), alternative))
        .filter(
            sums ->
                !odds.strata().isEmpty()
                    && sums.cost()
                        <= (isExact() ? PValueChoice.MAX_COST : PValueChoice.MAX_AUTOMATIC_COST))
        .map(sums -> sums.interval(confidence));
  }

  /**
   * {@return for 2×2 tables Mantel and Haenszel's common risk ratio of the first column, Σ(a(c +
   * d)/n) / Σ(c(a + b)/n), which may be 0 or infinite}
   */
  public OptionalDouble riskRatio() {
    return risks().stream().mapToDouble(CommonRisk::ratio).findAny();
  }

  /**
   * {@return the interval of a {@link #riskRatio} that is neither 0 nor infinite} It rests on the
   * variance of Greenland and Robins (1985).
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if there is an interval and the level is out of range
   */
  public Optional<Interval> riskRatioInterval(double confidence) {
    return risks()
        .filter(risk -> Double.isFinite(Math.log(risk.ratio())))
        .map(risk -> CommonOdds.around(risk.ratio(), risk.variance(), alternative, confidence));
  }

  /**
   * {@return Breslow and Day's test of whether the strata share one odds ratio, with Tarone's
   * correction} It needs two strata that have one, and a common ratio that is neither 0 nor
   * infinite.
   */
  public Optional<TestResult> homogeneity() {
    return odds.isFinite() && odds.strata().size() > 1
        ? Optional.of(odds.homogeneity())
        : Optional.empty();
  }

  @Override
  protected String finding() {
    MantelHaenszelResult shown = ofEvent();
    return shown.claim(shown.alternative);
  }

  @Override
  protected Optional<String> direction() {
    MantelHaenszelResult shown = ofEvent();
    return alternative == Alternative.TWO_SIDED && !odds.strata().isEmpty()
        ? Optional.of(shown.claim(Claims.side(Math.log(shown.odds.ratio()))))
        : Optional.empty();
  }

  @Override
  protected List<Note> diagnose() {
    return outcome.notes();
  }

  @Override
  protected Finding describe(Finding plain) {
    return ofEvent().describeFirstColumn(plain);
  }

  private Finding describeFirstColumn(Finding plain) {
    Evidence evidence =
        outcome.pValue().isApproximate()
            ? Evidence.of(
                name(),
                pValue(),
                Quantity.of("χ²", Quantity.Kind.CHI_SQUARED, statistic(), degreesOfFreedom()))
            : outcome.pValue().evidence(name());
    String association = tables.factors().association() + " within strata";
    Finding finding =
        plain.withEvidence(evidence.withAlternative(alternative)).withCount(count(), "observation");
    return oddsRatio().isEmpty()
        ? finding.withDescription(alpha -> association)
        : finding
            .withDescription(
                alpha -> association + " (" + tables.factors().odds(rows(), columns()) + ")")
            .withSize(
                Quantity.of("common odds ratio", Quantity.Kind.RATIO, odds.ratio())
                    .withInterval(this::oddsRatioInterval));
  }

  private Optional<CommonRisk> risks() {
    return odds.strata().isEmpty() ? Optional.empty() : Optional.of(CommonRisk.of(strata()));
  }

  private String claim(Alternative side) {
    return (side == Alternative.TWO_SIDED || odds.strata().isEmpty()
            ? tables.factors().associated()
            : tables.factors().odds(rows(), columns(), side))
        + " within strata";
  }
}
