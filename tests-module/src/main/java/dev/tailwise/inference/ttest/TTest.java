package dev.tailwise.inference.ttest;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.internal.Lazy;
import dev.tailwise.internal.QuickMoments;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Pairs;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Student's test of a mean or of a difference of means: t = (estimate − null value) / standard
 * error. A difference is the first less the second.
 *
 * <pre>{@code
 * TTest.welch().test(first, second);
 * TTest.welch().withAlternative(Alternative.GREATER).test(data, "treated", "control");
 * TTest.oneSample().withNullValue(17).test(values);
 * }</pre>
 *
 * <p>It assumes independent, roughly normal observations. A double counts as the binary number that
 * it is; give decimal data as decimals. Immutable.
 */
public final class TTest {
  enum Variant {
    ONE_SAMPLE("One-sample t-test"),
    PAIRED("Paired t-test"),
    WELCH("Welch's t-test"),
    POOLED("Pooled t-test");

    private final String title;

    Variant(String title) {
      this.title = title;
    }
  }

  private final Variant variant;
  private final Alternative alternative;
  private final HypothesisedValue nullValue;

  private TTest(Variant variant, Alternative alternative, HypothesisedValue nullValue) {
    this.variant = variant;
    this.alternative = alternative;
    this.nullValue = nullValue;
  }

  /**
   * {@return the test of one sample's mean} The standard error is s/√n, on n − 1 degrees of
   * freedom. It needs at least 2 observations, not all equal.
   */
  public static TTest oneSample() {
    return of(Variant.ONE_SAMPLE);
  }

  /**
   * {@return the one-sample test of the differences within pairs} It needs at least 2 pairs, whose
   * differences are not all equal.
   */
  public static TTest paired() {
    return of(Variant.PAIRED);
  }

  /**
   * {@return Welch's (1947) test of two independent samples, whose variances may differ}
   *
   * <p>With vᵢ = sᵢ²/nᵢ the standard error is √(v₁ + v₂), on (v₁ + v₂)² / Σ(vᵢ²/(nᵢ − 1)) degrees
   * of freedom. Each sample needs at least 2 observations, and at least one sample must vary.
   */
  public static TTest welch() {
    return of(Variant.WELCH);
  }

  /**
   * {@return the test of two independent samples that share one variance}
   *
   * <p>With the pooled variance s² the standard error is s·√(1/n₁ + 1/n₂), on n₁ + n₂ − 2 degrees
   * of freedom. Neither sample may be empty, and at least one must vary.
   */
  public static TTest pooled() {
    return of(Variant.POOLED);
  }

  /**
   * {@return this test against another alternative; the default is two-sided}
   *
   * @param alternative how the mean or difference compares with the null value
   */
  public TTest withAlternative(Alternative alternative) {
    return new TTest(variant, Objects.requireNonNull(alternative), nullValue);
  }

  /**
   * {@return this test of another value of the mean or difference; the default is 0}
   *
   * @param value the mean or difference under the null hypothesis
   * @throws IllegalArgumentException if it is not finite
   */
  public TTest withNullValue(double value) {
    return new TTest(variant, alternative, HypothesisedValue.of(value, "the null value"));
  }

  /**
   * {@return this test of another value of the mean or difference, as an exact decimal}
   *
   * @param value the mean or difference under the null hypothesis
   * @throws IllegalArgumentException if it is beyond the limits of a {@link Summary}
   */
  public TTest withNullValue(BigDecimal value) {
    return new TTest(variant, alternative, HypothesisedValue.of(value));
  }

  /**
   * Tests one sample, or the differences of pairs.
   *
   * @param sample the observations or differences
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2, or all are equal
   * @throws IllegalArgumentException if a value is not finite, or this is a test of two independent
   *     samples
   */
  public TTestResult test(double[] sample) {
    if (variant == Variant.WELCH || variant == Variant.POOLED) {
      return run(Groups.data(sample));
    }
    QuickT quick =
        QuickT.find(care -> QuickT.single(QuickMoments.of(sample, care), nullValue.exact()));
    double[] x = sample.clone();
    return run(quick, () -> tested(Groups.data(x)));
  }

  /**
   * Tests the summary of one sample, or of the differences of pairs.
   *
   * @param sample the observations or differences
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2, or all are equal
   * @throws IllegalArgumentException if this is a test of two independent samples
   */
  public TTestResult test(Summary sample) {
    return run(Groups.data(Groups.numbered(List.of(sample))));
  }

  /**
   * Tests two independent samples, or pairs, which are then subtracted exactly.
   *
   * @param first the first sample, or the first value of each pair
   * @param second the second sample, or the second value of each pair
   * @return the result
   * @throws DegenerateDataException if there are too few observations for this variant, or no
   *     variation
   * @throws IllegalArgumentException if a value is not finite, paired samples differ in length, or
   *     this is the one-sample test
   */
  public TTestResult test(double[] first, double[] second) {
    if (variant == Variant.ONE_SAMPLE) {
      return run(Groups.data(first, second));
    }
    QuickT quick = QuickT.find(care -> attempt(first, second, care));
    double[] x = first.clone();
    double[] y = second.clone();
    return run(
        quick,
        () ->
            variant == Variant.PAIRED
                ? tested("1", Pairs.empty("1", "2").add(x, y))
                : tested(Groups.data(x, y)));
  }

  /**
   * Tests the summaries of two independent samples.
   *
   * @param first the first sample
   * @param second the second sample
   * @return the result
   * @throws DegenerateDataException if there are too few observations for this variant, or neither
   *     sample varies
   * @throws IllegalArgumentException unless this is Welch's or the pooled test
   */
  public TTestResult test(Summary first, Summary second) {
    return run(Groups.data(Groups.numbered(List.of(first, second))));
  }

  /**
   * Tests pairs, whose names the conclusion uses.
   *
   * @param pairs the pairs
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 pairs, or all differences are equal
   * @throws IllegalArgumentException unless this is the paired test
   */
  public TTestResult test(Pairs pairs) {
    Require.that(variant == Variant.PAIRED, "only the paired t-test takes pairs");
    return TTestResult.of(
        variant.title, tested(pairs.toString(), pairs.copy()), nullValue, alternative);
  }

  /**
   * Tests one group of the data as a sample, or as the differences of pairs.
   *
   * @param data the groups
   * @param label the group to test
   * @return the result
   * @throws DegenerateDataException if it has fewer than 2 observations, or all are equal
   * @throws IllegalArgumentException if there is no such group, or this is a test of two
   *     independent samples
   */
  public TTestResult test(GroupedData data, String label) {
    return run(data.select(label));
  }

  /**
   * Tests two groups of the data. The difference is the first that is named less the second.
   *
   * @param data the groups
   * @param first the label of the first group
   * @param second the label of the second
   * @return the result
   * @throws DegenerateDataException if there are too few observations for this variant, or neither
   *     group varies
   * @throws IllegalArgumentException if a label is unknown, the labels are the same, or this is not
   *     Welch's or the pooled test
   */
  public TTestResult test(GroupedData data, String first, String second) {
    return run(data.select(first, second));
  }

  /**
   * Tests two of the summaries. The difference is the first that is named less the second.
   *
   * @param samples the summaries, by label
   * @param first the label of the first group
   * @param second the label of the second
   * @return the result
   * @throws DegenerateDataException if there are too few observations for this variant, or neither
   *     group varies
   * @throws IllegalArgumentException if a label is unknown, the labels are the same, or this is not
   *     Welch's or the pooled test
   */
  public TTestResult test(Map<String, Summary> samples, String first, String second) {
    return run(Groups.data(Groups.select(samples, first, second)));
  }

  /**
   * Tests labelled summaries in the map's order: two for independent samples, otherwise one.
   *
   * @deprecated The direction of the test depends on the map's order, which for {@code Map.of}
   *     changes from run to run. Use {@link #test(Map, String, String)}.
   */
  @Deprecated(since = "1.1")
  public TTestResult test(Map<String, Summary> samples) {
    return run(Groups.data(samples));
  }

  private TTestResult run(GroupedData samples) {
    return TTestResult.of(variant.title, tested(samples), nullValue, alternative);
  }

  private QuickT attempt(double[] x, double[] y, QuickMoments.Care care) {
    if (variant == Variant.PAIRED) {
      Require.equalLengths(x.length, y.length);
      return QuickT.single(QuickMoments.ofDifferences(x, y, care), nullValue.exact());
    }
    QuickMoments first = QuickMoments.of(x, care);
    QuickMoments second = QuickMoments.of(y, care);
    return variant == Variant.WELCH
        ? QuickT.welch(first, second, nullValue.exact())
        : QuickT.pooled(first, second, nullValue.exact());
  }

  /** Leaves the exact sums until they are asked for, unless they must decide the statistic. */
  private TTestResult run(QuickT quick, Supplier<TestedData> exact) {
    return quick.isSure()
        ? new TTestResult(
            variant.title,
            quick.statistic(),
            quick.degreesOfFreedom(),
            new Lazy<>(exact),
            nullValue,
            alternative)
        : TTestResult.of(variant.title, exact.get(), nullValue, alternative);
  }

  /** The single differences are worked out only if they are asked for. */
  private TestedData tested(String label, Pairs pairs) {
    Summary differences = pairs.copy().keepSummariesOnly().differences().summary();
    return new TestedData(
        variant,
        new Lazy<>(() -> GroupedData.empty().add(label, pairs.differences())),
        pairs,
        MeanEstimate.single("difference", label, differences));
  }

  private TestedData tested(GroupedData samples) {
    List<String> labels = samples.labels();
    List<Summary> data = List.copyOf(samples.summaries().values());
    boolean independent = variant == Variant.WELCH || variant == Variant.POOLED;
    String wanted =
        independent
            ? "2 samples"
            : variant == Variant.PAIRED ? "one summary, of the differences" : "one sample";
    Require.that(
        data.size() == (independent ? 2 : 1),
        "this t-test needs " + wanted + ", but was given " + data.size());
    MeanEstimate estimate =
        switch (variant) {
          case ONE_SAMPLE -> MeanEstimate.single("observation", labels.get(0), data.get(0));
          case PAIRED -> MeanEstimate.single("difference", labels.get(0), data.get(0));
          case WELCH -> MeanEstimate.welch(labels, data.get(0), data.get(1));
          case POOLED -> MeanEstimate.pooled(labels, data.get(0), data.get(1));
        };
    return new TestedData(variant, () -> samples, null, estimate);
  }

  private static TTest of(Variant variant) {
    return new TTest(variant, Alternative.TWO_SIDED, HypothesisedValue.ZERO);
  }
}
