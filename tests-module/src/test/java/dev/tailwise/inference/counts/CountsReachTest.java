package dev.tailwise.inference.counts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.internal.exact.PValueChoice;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is within reach of an exact test of counts, by the manual, and what is refused. */
class CountsReachTest {
  private static List<CellCount> cells(String counts) {
    return GoodnessOfFit.pearson()
        .test(Stream.of(counts.split(" ")).mapToLong(Long::parseLong).toArray())
        .cells();
  }

  @ParameterizedTest
  @CsvSource({
    "400 100 250 250, 4000 1000 2500 2500",
    "40 10 5 5 5 5, 200 50 25 25 25 25",
    "10 10 10 10 10 10 10 10 9 11, 50 10 10 10 5 5 5 2 2 1"
  })
  void theMultinomialTestCountsItsOutcomesFirst(String within, String beyond) {
    assertThat(PValueChoice.cure(new Multinomial(cells(within), Multinomial.MAX_VISITS)))
        .isEqualTo(Advice.EXACT_P_VALUE);
    assertThat(PValueChoice.cure(new Multinomial(cells(beyond), 20_000)))
        .isEqualTo(Advice.SIMULATION);
  }

  /**
   * A visit is a start of an outcome, up to its last but two counts, that some likelier outcome
   * has; and the empty start.
   */
  @Test
  void itsBoundIsTheNumberOfVisits() {
    long[] observed = {7, 1, 1, 2, 1};
    Set<List<Long>> starts = new HashSet<>(Set.of(List.of()));
    for (int code = 0; code < 13 * 13 * 13 * 13; code++) {
      long[] x = {code % 13, code / 13 % 13, code / 169 % 13, code / 2197, 0};
      x[4] = 12 - LongStream.of(x).sum();
      if (x[4] >= 0 && factorials(x) < factorials(observed)) {
        starts.addAll(List.of(List.of(x[0]), List.of(x[0], x[1]), List.of(x[0], x[1], x[2])));
      }
    }
    assertThat(new Multinomial(cells("7 1 1 2 1"), starts.size()).cost()).isFinite();
    assertThat(new Multinomial(cells("7 1 1 2 1"), starts.size() - 1).cost()).isInfinite();
  }

  private static long factorials(long[] counts) {
    return LongStream.of(counts)
        .flatMap(n -> LongStream.rangeClosed(1, n))
        .reduce(1, (a, b) -> a * b);
  }

  @Test
  void strataAreCountedUpToABound() {
    Fourfold table = new Fourfold(50, 50, 50, 50);
    assertThat(
            PValueChoice.cure(
                new StratumArrangements(Collections.nCopies(300, table), Alternative.LESS)))
        .isEqualTo(Advice.EXACT_P_VALUE);
    assertThat(
            PValueChoice.cure(
                new StratumArrangements(Collections.nCopies(400, table), Alternative.LESS)))
        .isEqualTo(Advice.SIMULATION);
  }

  @ParameterizedTest
  @ValueSource(longs = {3, 3000})
  void aSimulationOfATableHasAtMostSomeMinutesOfDraws(long each) {
    long[][] table = {{each, each, each}, {each, 1, each}, {each, each, 2}};
    assertThatThrownBy(
            () -> Independence.exact().withSimulation(Simulation.of(1_000_000_000)).test(table))
        .hasMessageFindingMatch(
            each == 3 ? "at most [1-9]\\d{8} draws" : "at most [1-9]\\d{7} draws");
  }
}
