package dev.tailwise.inference.multivariate;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Covariance;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.Means;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.VectorSummary;
import dev.tailwise.text.Digits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * Hotelling's T² = dᵀV⁻¹d, where d is a vector of means, or of their differences, less its null
 * value, and V is the estimated covariance of d on ν degrees of freedom. With p variables, T²·(ν −
 * p + 1)/(νp) is F on p and ν − p + 1. Immutable.
 *
 * <p>Arrays have a row for each observation. If a variable is constant or linearly dependent on the
 * others, the exception's message names it.
 */
public final class HotellingTest {
  enum Variant {
    ONE_SAMPLE("One-sample"),
    PAIRED("Paired"),
    POOLED("Two-sample"),
    UNEQUAL("Unequal-covariance");

    final String name;

    Variant(String kind) {
      name = kind + " Hotelling's T²";
    }
  }

  private final Variant variant;
  private final List<BigDecimal> nullValue;

  private HotellingTest(Variant variant, List<BigDecimal> nullValue) {
    this.variant = variant;
    this.nullValue = nullValue;
  }

  /**
   * {@return the test of one sample's means} V = S/n and ν = n − 1, so it needs more rows than
   * variables.
   */
  public static HotellingTest oneSample() {
    return new HotellingTest(Variant.ONE_SAMPLE, List.of());
  }

  /** {@return the test of the differences within pairs: two arrays, or the differences alone} */
  public static HotellingTest paired() {
    return new HotellingTest(Variant.PAIRED, List.of());
  }

  /**
   * {@return the test of two samples that share one covariance matrix} With the pooled covariance
   * S, V = S·(1/n₁ + 1/n₂) and ν = n₁ + n₂ − 2, which must be at least p.
   */
  public static HotellingTest pooled() {
    return new HotellingTest(Variant.POOLED, List.of());
  }

  /**
   * {@return Krishnamoorthy and Yu's (2004) test of two samples whose covariances may differ} V =
   * S₁/n₁ + S₂/n₂ and ν = (p + p²) / Σ((tr Aᵢ² + (tr Aᵢ)²)/(nᵢ − 1)), where Aᵢ = (Sᵢ/nᵢ)·V⁻¹. Each
   * sample needs more rows than variables.
   */
  public static HotellingTest unequalCovariances() {
    return new HotellingTest(Variant.UNEQUAL, List.of());
  }

  /**
   * {@return this test with the means, or differences, of the null hypothesis; zeros by default}
   *
   * @param values one for each variable; their number is checked when the test is run
   * @throws IllegalArgumentException if a value is not finite
   */
  public HotellingTest withNullValue(double... values) {
    return withNullValue(Decimals.exact(values));
  }

  /**
   * {@return this test with the means, or differences, of the null hypothesis; zeros by default}
   *
   * @param values one for each variable; their number is checked when the test is run
   * @throws IllegalArgumentException if a value is beyond the limits of a {@link
   *     dev.tailwise.summary.Summary}
   */
  public HotellingTest withNullValue(BigDecimal... values) {
    return new HotellingTest(variant, Arrays.stream(values).map(Decimals::bounded).toList());
  }

  /**
   * Tests one sample, or paired differences.
   *
   * @param sample a row for each observation or pair
   * @return the result
   * @throws DegenerateDataException if there are no more rows than variables, or a variable is
   *     constant or linearly dependent
   * @throws IllegalArgumentException if the rows differ in length, a value is not finite, or as
   *     {@link #test(VectorSummary)} does
   */
  public HotellingResult test(double[][] sample) {
    requireRows(sample);
    return test(VectorSummary.of(sample));
  }

  /**
   * Tests one sample, or paired differences as {@link VectorSummary#pairedDifferences} gives them.
   *
   * @param sample the observations or differences
   * @return the result
   * @throws DegenerateDataException if there are no more rows than variables, or a variable is
   *     constant or linearly dependent
   * @throws IllegalArgumentException if this is a test of two independent samples, or the null
   *     value has the wrong length
   */
  public HotellingResult test(VectorSummary sample) {
    Require.that(
        variant == Variant.ONE_SAMPLE || variant == Variant.PAIRED, "this test needs two samples");
    Covariance covariance = Covariance.pooled(List.of(sample), "");
    List<BigDecimal> origin = nullValue(sample);
    List<VariableEstimate> variables = new ArrayList<>();
    BigDecimal[] excess = new BigDecimal[sample.dimension()];
    double df = (double) (sample.count() - 1);
    for (int i = 0; i < excess.length; i++) {
      excess[i] = Means.difference(sample.variable(i), origin.get(i));
      BigDecimal variance = Decimals.divide(covariance.entry(i, i), sample.count());
      variables.add(
          new VariableEstimate(
              sample, i, sample.variable(i).decimalMean(), origin.get(i), variance, df));
    }
    BigDecimal distance = covariance.squaredLength(excess);
    return new HotellingResult(
        variant,
        Decimals.times(distance, sample.count()),
        df,
        distance,
        variables,
        Map.of("1", sample));
  }

  /**
   * Tests two samples, or the two halves of pairs row by row.
   *
   * @param first the rows of the first sample, or the first half of each pair
   * @param second the rows of the second sample, or the second half of each pair
   * @return the result
   * @throws DegenerateDataException if there are too few rows for this variant, or a variable is
   *     constant or linearly dependent
   * @throws IllegalArgumentException if the rows or the null value differ in length, a value is not
   *     finite, paired arrays differ in length, or this is the one-sample test
   */
  public HotellingResult test(double[][] first, double[][] second) {
    if (variant != Variant.PAIRED) {
      return test(Groups.ofRows(first, second), "1", "2");
    }
    Require.that(
        first.length == second.length,
        "pairs need rows in equal numbers, but there are "
            + first.length
            + " and "
            + second.length);
    requireRows(first);
    VectorSummary differences = VectorSummary.empty(first[0].length);
    for (int row = 0; row < first.length; row++) {
      BigDecimal[] values = Decimals.exact(first[row]);
      BigDecimal[] others = Decimals.exact(second[row]);
      Require.that(values.length == others.length, "the two halves of a pair differ in length");
      Arrays.setAll(values, i -> values[i].subtract(others[i]));
      differences.add(values);
    }
    return test(differences);
  }

  /**
   * Tests two independent samples. A difference is the first less the second.
   *
   * @param first the first sample
   * @param second the second sample
   * @return the result
   * @throws DegenerateDataException if there are too few rows for this variant, or a variable is
   *     constant or linearly dependent within the samples
   * @throws IllegalArgumentException if the samples have different variables, the null value has
   *     the wrong length, or this is the one-sample or the paired test
   */
  public HotellingResult test(VectorSummary first, VectorSummary second) {
    return test(Groups.numbered(List.of(first, second)), "1", "2");
  }

  /**
   * Tests two of the summaries. A difference is the first that is named less the second.
   *
   * @param groups the summaries, by label
   * @param firstLabel the label of the first sample
   * @param secondLabel the label of the second
   * @return the result
   * @throws IllegalArgumentException if a label is unknown, the labels are the same, or as {@link
   *     #test(VectorSummary, VectorSummary)} does
   */
  public HotellingResult test(
      Map<String, VectorSummary> groups, String firstLabel, String secondLabel) {
    Map<String, VectorSummary> chosen = Groups.select(groups, firstLabel, secondLabel);
    Require.that(
        variant == Variant.POOLED || variant == Variant.UNEQUAL,
        "this test takes one summary: of the sample, or of the paired differences");
    List<VectorSummary> samples = List.copyOf(chosen.values());
    VectorSummary first = samples.get(0);
    VectorSummary second = samples.get(1);
    Degenerate.unless(
        first.count() > 0 && second.count() > 0,
        Reason.TOO_FEW_OBSERVATIONS,
        "a sample has no observations");
    Covariance pooled = Covariance.pooled(samples, " within the groups");
    Covariance ofDifference =
        Covariance.of(
            first.names(),
            (i, j) -> ofMean(first, pooled, i, j).add(ofMean(second, pooled, i, j)),
            " within the groups");
    double df =
        variant == Variant.POOLED
            ? (double) (first.count() + second.count() - 2)
            : krishnamoorthyYu(samples, pooled, ofDifference);
    List<BigDecimal> origin = nullValue(first);
    List<VariableEstimate> variables = new ArrayList<>();
    BigDecimal[] excess = new BigDecimal[first.dimension()];
    for (int i = 0; i < excess.length; i++) {
      BigDecimal difference = Means.difference(first.variable(i), second.variable(i));
      excess[i] = difference.subtract(origin.get(i));
      variables.add(
          new VariableEstimate(first, i, difference, origin.get(i), ofDifference.entry(i, i), df));
    }
    return new HotellingResult(
        variant,
        ofDifference.squaredLength(excess),
        df,
        pooled.squaredLength(excess),
        variables,
        chosen);
  }

  private static void requireRows(double[][] sample) {
    Degenerate.unless(
        sample.length > 0, Reason.TOO_FEW_OBSERVATIONS, "the sample has no observations");
  }

  /** Returns an entry of the covariance of a sample's mean. */
  private BigDecimal ofMean(VectorSummary sample, Covariance pooled, int i, int j) {
    if (variant == Variant.POOLED) {
      return Decimals.divide(pooled.entry(i, j), sample.count());
    }
    Degenerate.unless(
        sample.count() > sample.dimension(),
        Reason.TOO_FEW_OBSERVATIONS,
        "too few rows: with unequal covariances each sample needs at least "
            + (sample.dimension() + 1)
            + ", but one has "
            + sample.count());
    return Decimals.divide(
        Decimals.divide(sample.sumOfDeviationProducts(i, j), sample.count() - 1), sample.count());
  }

  /**
   * Returns ν = (p + p²) / Σ (tr A² + (tr A)²)/(n − 1), where A is a sample's part of V times V⁻¹.
   */
  private double krishnamoorthyYu(
      List<VectorSummary> samples, Covariance pooled, Covariance total) {
    int p = total.dimension();
    BigDecimal sum = BigDecimal.ZERO;
    for (VectorSummary sample : samples) {
      BigDecimal[][] part = Covariance.symmetric(p, (i, j) -> ofMean(sample, pooled, i, j));
      BigDecimal[][] share = Arrays.stream(part).map(total::solve).toArray(BigDecimal[][]::new);
      BigDecimal trace = BigDecimal.ZERO;
      BigDecimal traceOfSquare = BigDecimal.ZERO;
      for (int i = 0; i < p; i++) {
        trace = trace.add(share[i][i]);
        for (int j = 0; j < p; j++) {
          traceOfSquare = traceOfSquare.add(share[i][j].multiply(share[j][i]), Decimals.WORKING);
        }
      }
      sum = sum.add(Decimals.divide(traceOfSquare.add(trace.pow(2)), sample.count() - 1));
    }
    return Decimals.ratio(BigDecimal.valueOf(p + (long) p * p), sum);
  }

  private List<BigDecimal> nullValue(VectorSummary sample) {
    if (nullValue.isEmpty()) {
      return Collections.nCopies(sample.dimension(), BigDecimal.ZERO);
    }
    Require.that(
        nullValue.size() == sample.dimension(),
        "the null hypothesis has "
            + Digits.count(nullValue.size(), "value")
            + " for "
            + Digits.count(sample.dimension(), "variable"));
    return nullValue;
  }
}
