package dev.tailwise.inference.ttest;

import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.Observations;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Student's test of a mean or of a difference of means: t = (estimate − null value) / standard
 * error. A difference is the first less the second.
 *
 * <pre>{@code
 * TTest.welch().test(first, second);
 * TTest.oneSample().withNullValue(17).withAlternative(Alternative.GREATER).test(values);
 * }</pre>
 *
 * <p>It assumes independent, roughly normal observations. A double counts as the binary number that
 * it is; give decimal data as a {@link Summary} of decimals. Every {@code test} method throws
 * {@link IllegalArgumentException} for a number of samples that does not suit the variant, too few
 * observations, or no variation. Immutable.
 */
public final class TTest {
  private enum Variant {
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
  private final Constant nullValue;

  private TTest(Variant variant, Alternative alternative, Constant nullValue) {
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
    return new TTest(variant, alternative, Constant.of(value, "the null value"));
  }

  /** {@return this test of another value of the mean or difference, as an exact decimal} */
  public TTest withNullValue(BigDecimal value) {
    return new TTest(variant, alternative, Constant.of(value));
  }

  /** Tests one sample, or the differences of pairs. */
  public TTestResult test(double[] sample) {
    return test(Summary.of(sample));
  }

  /** Tests the summary of one sample, or of the differences of pairs. */
  public TTestResult test(Summary sample) {
    return test(Groups.numbered(List.of(sample)));
  }

  /** Tests two independent samples, or pairs, which are then subtracted exactly. */
  public TTestResult test(double[] first, double[] second) {
    if (variant != Variant.PAIRED) {
      return test(Groups.summarised(first, second));
    }
    return test(
        Summary.of(
            Observations.differences(Observations.exact(first), Observations.exact(second))));
  }

  /** Tests the summaries of two independent samples. */
  public TTestResult test(Summary first, Summary second) {
    return test(Groups.numbered(List.of(first, second)));
  }

  /** Tests labelled summaries in the map's order: two for independent samples, otherwise one. */
  public TTestResult test(Map<String, Summary> samples) {
    List<String> labels = List.copyOf(samples.keySet());
    List<Summary> data = List.copyOf(samples.values());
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
          case ONE_SAMPLE ->
              MeanEstimate.single("the mean", "observation", labels.get(0), data.get(0));
          case PAIRED ->
              MeanEstimate.single("the mean difference", "difference", labels.get(0), data.get(0));
          case WELCH -> MeanEstimate.welch(labels, data.get(0), data.get(1));
          case POOLED -> MeanEstimate.pooled(labels, data.get(0), data.get(1));
        };
    return new TTestResult(variant.title, estimate, nullValue, alternative);
  }

  private static TTest of(Variant variant) {
    return new TTest(variant, Alternative.TWO_SIDED, Constant.ZERO);
  }
}
