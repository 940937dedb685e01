package dev.tailwise.inference.rank;

import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.Observations;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.summary.GroupedData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Friedman's (1937) test of k conditions that were each measured on the same subjects or blocks.
 * Values are ranked within each subject, and χ² = (k − 1)·Σ(Rⱼ − R̄)² / Σ(r − r̄)², which allows
 * for ties, has k − 1 degrees of freedom.
 *
 * <p>Ties are judged on exact decimals, and if all of each subject's values are tied, p is 1.
 */
public final class Friedman {
  private Friedman() {}

  /**
   * Tests a row for each subject, with conditions labelled 1, 2 and so on, taking each double as
   * the shortest decimal that prints it.
   *
   * @param subjects a row for each subject, with a value for each condition
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 subjects or conditions
   * @throws IllegalArgumentException if the rows differ in length, or a value is not finite
   */
  public static FriedmanResult test(double[][] subjects) {
    int conditions = subjects.length == 0 ? 0 : subjects[0].length;
    return test(
        Arrays.stream(subjects).map(Observations::shortest).toList(),
        IntStream.rangeClosed(1, conditions).mapToObj(Integer::toString).toList());
  }

  /**
   * Tests conditions whose values were kept, each with the subjects in the same order.
   *
   * @param conditions a group for each condition
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 subjects or conditions
   * @throws IllegalArgumentException if the groups differ in size, or only summaries were kept
   */
  public static FriedmanResult test(GroupedData conditions) {
    return test(Groups.subjects(conditions), conditions.labels());
  }

  /**
   * Tests a row for each subject, whose values are in the order of the conditions.
   *
   * @param subjects a row for each subject
   * @param conditions the names of the conditions
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 subjects or conditions
   * @throws IllegalArgumentException if a name occurs twice, or unless each row has one value for
   *     each condition, within the limits of a {@link dev.tailwise.summary.Summary}
   */
  public static FriedmanResult test(List<List<BigDecimal>> subjects, List<String> conditions) {
    int n = subjects.size();
    int k = conditions.size();
    Require.that(Set.copyOf(conditions).size() == k, "a condition is named twice: " + conditions);
    Degenerate.unless(
        n >= 2,
        Reason.TOO_FEW_OBSERVATIONS,
        "Friedman's test needs at least 2 complete subjects, but has " + n);
    Degenerate.unless(
        k >= 2,
        Reason.WRONG_NUMBER_OF_GROUPS,
        "Friedman's test needs at least 2 conditions, but has " + k);
    BigDecimal[][] columns = new BigDecimal[k][n];
    long[] doubledSums = new long[k];
    BigDecimal total = BigDecimal.ZERO;
    int row = 0;
    long informative = 0;
    for (List<BigDecimal> subject : subjects) {
      if (subject.size() != k) {
        throw new IllegalArgumentException(
            "subject "
                + (row + 1)
                + " needs a value for each of "
                + k
                + " conditions, but has "
                + subject.size());
      }
      BigDecimal[] values = Observations.checked(subject);
      Ranking ranking = new Ranking(Arrays.stream(values).map(v -> new BigDecimal[] {v}).toList());
      for (int j = 0; j < k; j++) {
        columns[j][row] = values[j];
        doubledSums[j] += ranking.doubledSum(j);
      }
      total = total.add(ranking.scaledSumOfSquares());
      informative += ranking.scaledSumOfSquares().signum();
      row++;
    }

    List<RankGroup> ranked = new ArrayList<>();
    BigDecimal between = BigDecimal.ZERO;
    for (int j = 0; j < k; j++) {
      Arrays.sort(columns[j]);
      ranked.add(new RankGroup(conditions.get(j), columns[j], doubledSums[j]));
      between = between.add(ranked.get(j).squaredExcess(k));
    }
    // Both sums of squares are scaled: that between conditions by 4, and the total by 12.
    return new FriedmanResult(
        informative == 0 ? 0 : Decimals.ratio(Decimals.times(between, 3L * (k - 1)), total),
        ranked,
        informative);
  }
}
