package dev.tailwise.inference.rank;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.internal.exact.PValueChoice;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The sizes that the manual calls within reach of an exact test are so, and much larger ones are
 * not.
 */
class RankReachTest {
  /** Returns the ranks dealt out in turn to groups of these sizes. */
  private static List<List<BigDecimal>> groups(String sizes) {
    int[] each = Stream.of(sizes.split(" ")).mapToInt(Integer::parseInt).toArray();
    return IntStream.range(0, each.length)
        .mapToObj(
            j ->
                IntStream.range(0, each[j])
                    .mapToObj(i -> BigDecimal.valueOf(i * each.length + j))
                    .toList())
        .toList();
  }

  private static GroupArrangements ofGroups(String sizes) {
    List<List<BigDecimal>> groups = groups(sizes);
    return new GroupArrangements(
        new Ranking(groups), groups.stream().mapToLong(List::size).toArray());
  }

  private static SubjectArrangements ofSubjects(int conditions, int subjects) {
    long[] ranks = LongStream.rangeClosed(1, conditions).map(rank -> 2 * rank).toArray();
    return new SubjectArrangements(
        Collections.nCopies(subjects, ranks),
        LongStream.of(ranks).map(rank -> rank * subjects).toArray());
  }

  @ParameterizedTest
  @CsvSource({"15 15 15, 20 20 20", "6 6 6 6, 8 8 8 8", "4 4 4 4 4, 5 5 5 5 5", "4 20 20, 4 50 50"})
  void kruskalWallis(String within, String beyond) {
    assertThat(PValueChoice.cure(ofGroups(within))).isEqualTo(Advice.EXACT_P_VALUE);
    assertThat(PValueChoice.cure(ofGroups(beyond))).isEqualTo(Advice.SIMULATION);
  }

  @ParameterizedTest
  @CsvSource({"3, 300, 1500", "4, 50, 100", "5, 15, 30", "6, 8, 12"})
  void friedman(int conditions, int within, int beyond) {
    assertThat(PValueChoice.cure(ofSubjects(conditions, within))).isEqualTo(Advice.EXACT_P_VALUE);
    assertThat(PValueChoice.cure(ofSubjects(conditions, beyond))).isEqualTo(Advice.SIMULATION);
  }

  @Test
  void aSimulationThatWouldTakeTooLongIsNotAdvised() {
    assertThat(PValueChoice.cure(ofSubjects(5, 400_000))).isEqualTo(Advice.SIMULATION);
    assertThat(PValueChoice.cure(ofSubjects(5, 600_000))).isNull();
  }
}
