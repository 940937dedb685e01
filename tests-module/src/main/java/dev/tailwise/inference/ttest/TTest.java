package dev.tailwise.inference.ttest;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Pairs;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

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
 * it is; give decimal data as decimals. Every {@code test} method throws {@link
 * DegenerateDataException} for too few observations or no variation, and {@link
 * IllegalArgumentException} for a number of samples that does not suit the variant. Immutable.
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

  /** {@return the test of one sample's mean, on n − 1 degrees of freedom} */
  public static TTest oneSample() {
    return of(Variant.ONE_SAMPLE);
  }

  /** {@return the test of the mean difference within pairs, on n − 1 degrees of freedom} */
  public static TTest paired() {
    return of(Variant.PAIRED);
  }

  /** {@return Welch's (1947) test of two independent samples, whose variances may differ} */
  public static TTest welch() {
    return of(Variant.WELCH);
  }

  /** {@return the test of two independent samples that share one variance} */
  public static TTest pooled() {
    return of(Variant.POOLED);
  }

  /** {@return this test against another alternative; the default is two-sided} */
  public TTest withAlternative(Alternative alternative) {
    return new TTest(variant, Objects.requireNonNull(alternative), nullValue);
  }

  /** {@return this test of another value of the mean or difference; the default is 0} */
  public TTest withNullValue(double value) {
    return new TTest(variant, alternative, HypothesisedValue.of(value, "the null value"));
  }

  /** {@return this test of another value of the mean or difference, as an exact decimal} */
  public TTest withNullValue(BigDecimal value) {
    return new TTest(variant, alternative, HypothesisedValue.of(value));
  }

  /** Tests one sample, or the differences of pairs. */
  public TTestResult test(double[] sample) {
    return run(Groups.data(sample), null);
  }

  /** Tests the summary of one sample, or of the differences of pairs. */
  public TTestResult test(Summary sample) {
    return run(Groups.data(Groups.numbered(List.of(sample))), null);
  }

  /** Tests two independent samples, or pairs, which are then subtracted exactly. */
  public TTestResult test(double[] first, double[] second) {
    if (variant != Variant.PAIRED) {
      return run(Groups.data(first, second), null);
    }
    Pairs pairs = Pairs.empty("1", "2").add(first, second);
    return run(GroupedData.empty().add("1", pairs.differences()), pairs);
  }

  /** Tests the summaries of two independent samples. */
  public TTestResult test(Summary first, Summary second) {
    return run(Groups.data(Groups.numbered(List.of(first, second))), null);
  }

  /** Tests pairs, whose names the conclusion uses. */
  public TTestResult test(Pairs pairs) {
    Require.that(variant == Variant.PAIRED, "only the paired t-test takes pairs");
    return run(GroupedData.empty().add(pairs.toString(), pairs.differences()), pairs.copy());
  }

  /** Tests one group of the data as a sample, or as the differences of pairs. */
  public TTestResult test(GroupedData data, String label) {
    return run(data.select(label), null);
  }

  /** Tests two groups of the data. The difference is the first that is named less the second. */
  public TTestResult test(GroupedData data, String first, String second) {
    return run(data.select(first, second), null);
  }

  /** Tests two of the summaries. The difference is the first that is named less the second. */
  public TTestResult test(Map<String, Summary> samples, String first, String second) {
    return run(Groups.data(Groups.select(samples, first, second)), null);
  }

  /**
   * Tests labelled summaries in the map's order: two for independent samples, otherwise one.
   *
   * @deprecated The direction of the test depends on the map's order, which for {@code Map.of}
   *     changes from run to run. Use {@link #test(Map, String, String)}.
   */
  @Deprecated(since = "1.1")
  public TTestResult test(Map<String, Summary> samples) {
    return run(Groups.data(samples), null);
  }

  private TTestResult run(GroupedData samples, @Nullable Pairs pairs) {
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
    return new TTestResult(
        variant.title, new TestedData(variant, samples, pairs), estimate, nullValue, alternative);
  }

  private static TTest of(Variant variant) {
    return new TTest(variant, Alternative.TWO_SIDED, HypothesisedValue.ZERO);
  }
}
