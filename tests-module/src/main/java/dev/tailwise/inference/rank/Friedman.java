package dev.tailwise.inference.rank;

import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.internal.Degenerate;
import dev.tailwise.inference.internal.Groups;
import dev.tailwise.inference.internal.Observations;
import dev.tailwise.inference.internal.exact.Arrangements;
import dev.tailwise.inference.internal.exact.FoundPValue;
import dev.tailwise.inference.internal.exact.PValueChoice;
import dev.tailwise.internal.Decimals;
import dev.tailwise.internal.Require;
import dev.tailwise.internal.SortedValues;
import dev.tailwise.message.Names;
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
 * <p>For 2 or 3 conditions on fewer than 10 subjects the p-value is exact instead. Ties are judged
 * on exact decimals, and if all of each subject's values are tied, p is 1. On values that are all 0
 * or 1 this is Cochran's (1950) Q test, and the result has that name.
 */
public final class Friedman {
  private static final int MOST_CONDITIONS_COUNTED = 3;
  private static final int FEWEST_SUBJECTS_APPROXIMATED = 10;
  private static final int MIN_VALUES_FOR_CHI_SQUARED = 30;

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
    return test(conditions, PValueMethod.AUTOMATIC);
  }

  /**
   * Tests conditions whose values were kept, by a chosen method.
   *
   * @param conditions a group for each condition, each with the subjects in the same order
   * @param method exact, asymptotic, or chosen from the data
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 subjects or conditions, or {@link
   *     PValueMethod#EXACT} would take too long
   * @throws IllegalArgumentException if the groups differ in size, or only summaries were kept
   */
  public static FriedmanResult test(GroupedData conditions, PValueMethod method) {
    return run(conditions.copy(), PValueChoice.of(method.mayCount(), method.mayApproximate()));
  }

  /**
   * Tests conditions whose values were kept, with a simulated p-value.
   *
   * @param conditions a group for each condition, each with the subjects in the same order
   * @param simulation the number of draws, and their seed
   * @return the result
   * @throws DegenerateDataException if there are fewer than 2 subjects or conditions, or the draws
   *     would take more than some minutes
   * @throws IllegalArgumentException if the groups differ in size, or only summaries were kept
   */
  public static FriedmanResult test(GroupedData conditions, Simulation simulation) {
    return run(conditions.copy(), PValueChoice.of(simulation));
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
    int k = conditions.size();
    Require.that(Set.copyOf(conditions).size() == k, "a condition is named twice: " + conditions);
    requireSize(subjects.size(), k);
    GroupedData data = GroupedData.empty(Names.VALUE, "Conditions");
    int row = 0;
    for (List<BigDecimal> subject : subjects) {
      row++;
      if (subject.size() != k) {
        throw new IllegalArgumentException(
            "subject "
                + row
                + " needs a value for each of "
                + k
                + " conditions, but has "
                + subject.size());
      }
      for (int j = 0; j < k; j++) {
        data.add(conditions.get(j), subject.get(j));
      }
    }
    return run(data, PValueChoice.AUTOMATIC);
  }

  private static FriedmanResult run(GroupedData data, PValueChoice method) {
    List<List<BigDecimal>> subjects = Groups.subjects(data);
    int n = subjects.size();
    int k = data.labels().size();
    requireSize(n, k);
    long[] doubledSums = new long[k];
    BigDecimal total = BigDecimal.ZERO;
    List<long[]> informative = new ArrayList<>();
    for (List<BigDecimal> subject : subjects) {
      Ranking ranking = new Ranking(subject.stream().map(List::of).toList());
      Arrays.setAll(doubledSums, j -> doubledSums[j] + ranking.doubledSum(j));
      total = total.add(ranking.scaledSumOfSquares());
      if (ranking.largestTie() < k) {
        informative.add(ranking.doubledRanks());
      }
    }
    List<RankGroup> ranked = new ArrayList<>();
    Groups.values(data)
        .forEach(
            (label, values) ->
                ranked.add(
                    new RankGroup(label, SortedValues.of(values), doubledSums[ranked.size()])));
    BigDecimal between =
        ranked.stream()
            .map(group -> group.squaredExcess(k))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    // Both sums of squares are scaled: that between conditions by 4, and the total by 12.
    double statistic =
        informative.isEmpty() ? 0 : Decimals.ratio(Decimals.times(between, 3L * (k - 1)), total);
    Arrangements arrangements = new SubjectArrangements(informative, doubledSums);
    FoundPValue found =
        method.find(
            arrangements,
            k <= MOST_CONDITIONS_COUNTED && n < FEWEST_SUBJECTS_APPROXIMATED
                ? PValueChoice.MAX_COST
                : 0,
            () -> PValue.upperTail(ChiSquared.of(k - 1), statistic));
    List<Note> notes = new ArrayList<>();
    if (informative.isEmpty()) {
      notes.add(
          Note.of("Each subject's values are all tied, so their ranks say nothing, and p is 1."));
    } else if (found.isApproximate()
        && (long) k * informative.size() < MIN_VALUES_FOR_CHI_SQUARED) {
      notes.add(fewValues(informative.size() < n).withAdvice(PValueChoice.cure(arrangements)));
    }
    return new FriedmanResult(
        data, statistic, found, ranked, Decimals.divide(total, 12L * n * (k - 1)), notes);
  }

  private static void requireSize(int subjects, int conditions) {
    Degenerate.unless(
        subjects >= 2,
        Reason.TOO_FEW_OBSERVATIONS,
        "Friedman's test needs at least 2 complete subjects, but has " + subjects);
    Degenerate.unless(
        conditions >= 2,
        Reason.WRONG_NUMBER_OF_GROUPS,
        "Friedman's test needs at least 2 conditions, but has " + conditions);
  }

  private static Note fewValues(boolean someTied) {
    return Note.warning(
        "There are fewer than "
            + MIN_VALUES_FOR_CHI_SQUARED
            + " values"
            + (someTied ? " apart from subjects that are tied throughout" : "")
            + ", so the χ² approximation is rough.");
  }
}
