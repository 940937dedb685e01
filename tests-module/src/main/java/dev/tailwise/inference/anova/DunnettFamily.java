package dev.tailwise.inference.anova;

import dev.tailwise.distribution.Dunnett;
import dev.tailwise.distribution.OneSidedDunnett;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.internal.Covariance;
import dev.tailwise.internal.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The correlations of the differences from a control, as the sizes of independent groups that would
 * give them.
 *
 * <p>That is exact if all the differences share one covariance, as they do for independent means.
 * Adjusted means need not, and then each correlation is taken as a product λᵢλⱼ, fitted in
 * logarithms: the factor-analytic approximation of Hsu (1992).
 *
 * @param sizes the control's and then the treatments'; none if no such sizes exist
 */
record DunnettFamily(List<Double> sizes, boolean exact) {
  private static final int EQUAL_DIGITS = 15;

  static DunnettFamily of(MarginalMeans means, int control) {
    List<Integer> others =
        IntStream.range(0, means.labels().size()).filter(i -> i != control).boxed().toList();
    if (others.size() == 1 || means.kind() == MeanErrors.Kind.SUBJECTS) {
      return new DunnettFamily(Collections.nCopies(others.size() + 1, 1.0), true);
    }
    List<BigDecimal> variances = others.stream().map(i -> variance(means, i, control)).toList();
    BigDecimal[][] twice =
        Covariance.symmetric(
            others.size(),
            (i, j) ->
                variances
                    .get(i)
                    .add(variances.get(j))
                    .subtract(
                        i.equals(j)
                            ? BigDecimal.ZERO
                            : variance(means, others.get(i), others.get(j))));
    BigDecimal common = twice[1][0];
    boolean exact = true;
    for (int i = 0; i < twice.length; i++) {
      for (int j = 0; j < i; j++) {
        if (twice[i][j].signum() <= 0 || twice[i][i].signum() <= 0 || twice[j][j].signum() <= 0) {
          return new DunnettFamily(List.of(), false);
        }
        exact &=
            twice[i][j].subtract(common).abs().scaleByPowerOfTen(EQUAL_DIGITS).compareTo(common)
                < 0;
      }
    }
    List<Double> sizes = new ArrayList<>(List.of(1.0));
    if (exact
        && IntStream.range(0, twice.length).allMatch(i -> twice[i][i].compareTo(common) > 0)) {
      IntStream.range(0, twice.length)
          .forEach(i -> sizes.add(Decimals.ratio(common, twice[i][i].subtract(common))));
      return new DunnettFamily(sizes, true);
    }
    Arrays.stream(logLoadings(twice)).forEach(log -> sizes.add(1 / Math.expm1(-2 * log)));
    return new DunnettFamily(
        sizes.stream().allMatch(size -> size > 0 && Double.isFinite(size)) ? sizes : List.of(),
        others.size() <= 3);
  }

  /** Returns the distribution of the largest t, or Bonferroni's bound where there are no sizes. */
  LargestT largestT(int comparisons, double df, Alternative alternative) {
    if (sizes.isEmpty()) {
      return LargestT.bonferroni(comparisons, df, alternative);
    }
    // Only the ratios of the sizes matter, so a power of two makes them whole.
    double unit = Math.scalb(1.0, 61 - Math.getExponent(Collections.max(sizes)));
    long[] whole = sizes.stream().mapToLong(size -> Math.max(1, Math.round(unit * size))).toArray();
    long[] treatments = Arrays.copyOfRange(whole, 1, whole.length);
    return LargestT.of(
        alternative == Alternative.TWO_SIDED
            ? Dunnett.of(whole[0], treatments, df)
            : OneSidedDunnett.of(whole[0], treatments, df),
        alternative);
  }

  Optional<Note> note() {
    if (sizes.isEmpty()) {
      return Optional.of(
          Note.of(
              "The means are too unevenly correlated for Dunnett's distribution, so Bonferroni's bound is used."));
    }
    return exact
        ? Optional.empty()
        : Optional.of(
            Note.of("The means are correlated, so Dunnett's p-values are by Hsu's approximation."));
  }

  private static double[] logLoadings(BigDecimal[][] covariance) {
    int k = covariance.length;
    double[] sums = new double[k];
    for (int i = 0; i < k; i++) {
      for (int j = 0; j < k; j++) {
        sums[i] +=
            Decimals.log(
                    Decimals.divide(
                        covariance[i][j].pow(2), covariance[i][i].multiply(covariance[j][j])))
                / 2;
      }
    }
    double all = Arrays.stream(sums).sum() / 2;
    return Arrays.stream(sums)
        .map(sum -> k == 2 ? sum / 2 : (sum - all / (k - 1)) / (k - 2))
        .toArray();
  }

  private static BigDecimal variance(MarginalMeans means, int first, int second) {
    return means.variance(Map.of(first, BigDecimal.ONE, second, BigDecimal.ONE.negate()));
  }
}
