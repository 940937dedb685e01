package dev.tailwise.inference.ttest;

import dev.tailwise.distribution.StudentT;
import dev.tailwise.inference.AbstractTestResult;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Finding;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.Quantity;
import dev.tailwise.inference.assumption.NormalQuantiles;
import dev.tailwise.inference.assumption.internal.Diagnosis;
import dev.tailwise.inference.internal.Claims;
import dev.tailwise.inference.internal.EffectSizeIntervals;
import dev.tailwise.inference.internal.SymmetricTails;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Lazy;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Pairs;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;

/** The result of a {@link TTest}. The statistic is t. */
public final class TTestResult extends AbstractTestResult {

  private final HypothesisedValue nullValue;
  private final Alternative alternative;
  private final Supplier<TestedData> data;
  private final Lazy<Diagnosis> diagnosis;

  TTestResult(
      String name,
      double t,
      double df,
      Supplier<TestedData> data,
      HypothesisedValue nullValue,
      Alternative alternative) {
    super(
        name,
        "t",
        t,
        new double[] {df},
        SymmetricTails.pValue(StudentT.of(df), t, alternative),
        List.of());
    this.data = data;
    this.diagnosis = new Lazy<>(() -> data.get().diagnosis());
    this.nullValue = nullValue;
    this.alternative = alternative;
  }

  /** Returns the result of exact arithmetic, and refuses one whose t or d is beyond a double. */
  static TTestResult of(
      String name, TestedData data, HypothesisedValue nullValue, Alternative alternative) {
    MeanEstimate estimate = data.estimate();
    double t = estimate.t(nullValue.exact());
    TTestResult result =
        new TTestResult(name, t, estimate.degreesOfFreedom(), () -> data, nullValue, alternative);
    if (Math.abs(t) >= QuickT.GREATEST) {
      estimate.d(nullValue.exact());
    }
    return result;
  }

  /** {@return the number of observations in all, or of pairs} */
  public long count() {
    return meanEstimate().count();
  }

  /** {@return the two groups, the one sample, or the differences of the pairs} */
  public List<GroupMean> groups() {
    return meanEstimate().groups();
  }

  /** {@return a copy of the two groups, the one sample, or the differences of the pairs} */
  public GroupedData data() {
    return data.get().data().copy();
  }

  /** {@return a copy of the pairs, if they were given and not their differences alone} */
  public Optional<Pairs> pairs() {
    return Optional.ofNullable(data.get().pairs()).map(Pairs::copy);
  }

  /** {@return whether this is a test of pairs} */
  public boolean isPaired() {
    return data.get().variant() == TTest.Variant.PAIRED;
  }

  /** {@return the alternative hypothesis} */
  public Alternative alternative() {
    return alternative;
  }

  /** {@return the mean or difference under the null hypothesis, as it was written} */
  public BigDecimal decimalNullValue() {
    return nullValue.written();
  }

  /** {@return the mean, or the first mean less the second; the null value is not subtracted} */
  public double estimate() {
    return decimalEstimate().doubleValue();
  }

  /** {@return the estimate, for data with more digits than a double} */
  public BigDecimal decimalEstimate() {
    return meanEstimate().value();
  }

  /** {@return the standard error of the estimate} */
  public double standardError() {
    return decimalStandardError().doubleValue();
  }

  /** {@return the standard error as a decimal, which holds it beyond the range of a double too} */
  public BigDecimal decimalStandardError() {
    return Decimals.reported(meanEstimate().standardError());
  }

  /**
   * {@return the interval estimate ± t·(standard error), with an open end if the test is one-sided}
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if the level is out of range
   */
  public Interval interval(double confidence) {
    return meanEstimate().interval(alternative, confidence);
  }

  /**
   * Returns Cohen's d = (estimate − null value) / SD. The SD is pooled for two samples, in Welch's
   * test too, and is that of the differences for pairs.
   */
  public double cohenD() {
    return meanEstimate().d(nullValue.exact());
  }

  /**
   * Returns the interval for the population's d, which is two-sided whatever the alternative. It
   * excludes 0 just when the two-sided test rejects at 1 − confidence.
   *
   * <p>For one sample, pairs and the pooled test it is exact for normal data: each end is δ·d/t,
   * where δ is the noncentrality at which t cuts off (1 − confidence)/2 of a noncentral t.
   *
   * <p>In Welch's test the population's SD pools the two variances as d does, with weights nᵢ − 1.
   * The interval is then approximate: it joins Welch's interval for the difference to the modified
   * large-sample interval for that SD, by the method of variance estimates recovery (MOVER).
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if the level is out of range
   */
  public Interval cohenDInterval(double confidence) {
    return data.get().variant() == TTest.Variant.WELCH
        ? WelchEffectSize.interval(
            cohenD(), meanEstimate(), data.get().data().summaries().values(), confidence)
        : EffectSizeIntervals.cohenD(
            statistic(),
            meanEstimate().degreesOfFreedom(),
            meanEstimate().standardizedError(),
            confidence);
  }

  /**
   * Returns Hedges' (1981) unbiased g = d·Γ(m/2) / (√(m/2)·Γ((m − 1)/2)), where the SD has m
   * degrees of freedom. There is none for m = 1, where d has no mean.
   */
  public OptionalDouble hedgesG() {
    double m = (double) (count() - groups().size());
    if (m < 2) {
      return OptionalDouble.empty();
    }
    // The t density at 0 holds the same ratio of gammas, computed without cancellation.
    double correction = StudentT.of(m - 1).density(0) * Math.sqrt(2 * Math.PI * (m - 1) / m);
    return OptionalDouble.of(cohenD() * correction);
  }

  /**
   * Returns the interval that goes with Hedges' g, if there is a g. Both d and g estimate the
   * population's d, so this is {@link #cohenDInterval}. Its ends are not multiplied by g/d, which
   * would make it cover less often than its level says.
   *
   * @param confidence the confidence level, strictly between 0 and 1
   * @throws IllegalArgumentException if the level is out of range
   */
  public Optional<Interval> hedgesGInterval(double confidence) {
    return Optional.of(cohenDInterval(confidence)).filter(interval -> hedgesG().isPresent());
  }

  /**
   * Tests whether the mean or difference lies within a margin of the null value, by two one-sided
   * t-tests. This test's alternative plays no part.
   *
   * @param margin the largest distance that counts as equivalent, in the data's units
   * @return the result
   * @throws IllegalArgumentException unless the margin is positive and within the range of a double
   */
  public EquivalenceResult equivalence(double margin) {
    return within(HypothesisedValue.of(margin, "the margin"));
  }

  /**
   * Tests whether the mean or difference lies within a margin of the null value, by two one-sided
   * t-tests. This test's alternative plays no part.
   *
   * @param margin the largest distance that counts as equivalent, in the data's units
   * @return the result
   * @throws IllegalArgumentException unless the margin is positive and within the range of a double
   */
  public EquivalenceResult equivalence(BigDecimal margin) {
    return within(HypothesisedValue.of(margin));
  }

  /**
   * Tests whether the mean or difference lies between two bounds, by two one-sided t-tests. This
   * test's null value and alternative play no part.
   *
   * @param lower the lower bound, in the data's units
   * @param upper the upper bound
   * @return the result
   * @throws IllegalArgumentException unless lower is below upper, and both are within the range of
   *     a double
   */
  public EquivalenceResult equivalence(double lower, double upper) {
    return between(
        HypothesisedValue.of(lower, "the lower bound"),
        HypothesisedValue.of(upper, "the upper bound"));
  }

  /**
   * Tests whether the mean or difference lies between two bounds, by two one-sided t-tests. This
   * test's null value and alternative play no part.
   *
   * @param lower the lower bound, in the data's units
   * @param upper the upper bound
   * @return the result
   * @throws IllegalArgumentException unless lower is below upper, and both are within the range of
   *     a double
   */
  public EquivalenceResult equivalence(BigDecimal lower, BigDecimal upper) {
    return between(HypothesisedValue.of(lower), HypothesisedValue.of(upper));
  }

  /**
   * {@return the standardised residuals beside their normal scores, if single values were given}
   */
  public Optional<NormalQuantiles> residuals() {
    return diagnosis.get().residuals();
  }

  @Override
  protected List<Note> diagnose() {
    return diagnose(true);
  }

  List<Note> diagnose(boolean suggestRankTest) {
    return data.get().notes(diagnosis.get(), suggestRankTest);
  }

  @Override
  protected String finding() {
    return data.get().claim(alternative, nullValue);
  }

  @Override
  protected Optional<String> direction() {
    return alternative == Alternative.TWO_SIDED
        ? Optional.of(data.get().claim(Claims.side(statistic()), nullValue))
        : Optional.empty();
  }

  String quantity() {
    return data.get().quantity();
  }

  @Override
  protected Finding describe(Finding plain) {
    boolean shifted = (isPaired() || groups().size() == 2) && decimalNullValue().signum() != 0;
    return describe(plain, "difference", this::interval)
        .withSize(
            Quantity.of(
                    shifted ? "d from the null value" : "d", Quantity.Kind.STANDARDIZED, cohenD())
                .withInterval(level -> Optional.of(cohenDInterval(level))))
        .withEvidence(plain.evidence().withAlternative(alternative))
        .withNullValue(decimalNullValue());
  }

  /** Adds what was compared, and the estimate with the interval that goes with a test of it. */
  Finding describe(Finding plain, String noun, DoubleFunction<Interval> interval) {
    GroupedData compared = pairs().map(Pairs::conditions).orElseGet(this::data);
    boolean ofTwo = compared.labels().size() == 2;

    return plain
        .withDescription(
            alpha -> ofTwo ? Claims.in(noun, compared.measurement()) : noun + " of the mean")
        .withGroups(compared.labels())
        .withCount(count(), isPaired() ? "pair" : "observation")
        .withSize(
            Quantity.of(
                    ofTwo || isPaired() ? "mean difference" : "M",
                    Quantity.Kind.MEASURED,
                    decimalEstimate())
                .withInterval(level -> Optional.of(interval.apply(level))));
  }

  private EquivalenceResult within(HypothesisedValue margin) {
    Require.that(
        margin.exact().signum() > 0,
        "the margin of equivalence must be positive, but is " + margin);
    return between(nullValue.minus(margin), nullValue.plus(margin));
  }

  private EquivalenceResult between(HypothesisedValue lower, HypothesisedValue upper) {
    Require.that(
        lower.exact().compareTo(upper.exact()) < 0,
        "the lower bound of equivalence must be below the upper, but they are "
            + lower
            + " and "
            + upper);
    return EquivalenceResult.of(
        this,
        of(name(), data.get(), lower, Alternative.GREATER),
        of(name(), data.get(), upper, Alternative.LESS));
  }

  MeanEstimate meanEstimate() {
    return data.get().estimate();
  }

  HypothesisedValue nullValue() {
    return nullValue;
  }
}
