package dev.tailwise.inference.counts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tailwise.Closeness;
import dev.tailwise.NullRate;
import dev.tailwise.Refusals;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Enumeration;
import dev.tailwise.inference.Interval;
import dev.tailwise.inference.Simulation;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MantelHaenszelTest {
  private static final long[][] FIRST = {{8, 3}, {4, 7}};
  private static final long[][] SECOND = {{2, 6}, {1, 9}};
  private static final long[][] WIDE = {{5, 1, 2}, {1, 4, 3}};

  @Test
  void oneStratumGivesFishersTestAndPearsonsStatisticScaled() {
    for (Alternative side : Alternative.values()) {
      Closeness.assertClose(
          MantelHaenszel.exact().withAlternative(side).test(FIRST).pValue().value(),
          Independence.exact().withAlternative(side).test(FIRST).pValue().value(),
          1e-13);
    }
    Closeness.assertClose(
        MantelHaenszel.pearson().test(WIDE).statistic(),
        Independence.pearson().test(WIDE).statistic() * 15 / 16,
        1e-14);
  }

  @Test
  void oneStratumGetsCornfieldsInterval() {
    for (Alternative side : Alternative.values()) {
      Interval expected =
          Independence.exact()
              .withAlternative(side)
              .test(FIRST)
              .oddsRatioInterval(0.9)
              .orElseThrow();
      Interval found =
          MantelHaenszel.exact()
              .withAlternative(side)
              .test(FIRST)
              .oddsRatioInterval(0.9)
              .orElseThrow();
      Closeness.assertClose(found.lower(), expected.lower(), 1e-13);
      Closeness.assertClose(1 / found.upper(), 1 / expected.upper(), 1e-13);
    }
  }

  @Test
  void matchedPairsGiveMcNemarsTest() {
    long[][][] pairs =
        Stream.of(
                Collections.nCopies(9, new long[][] {{1, 0}, {0, 1}}),
                Collections.nCopies(2, new long[][] {{0, 1}, {1, 0}}),
                Collections.nCopies(4, new long[][] {{1, 0}, {1, 0}}))
            .flatMap(List::stream)
            .toArray(long[][][]::new);
    MantelHaenszelResult result = MantelHaenszel.pearson().test(pairs);
    Closeness.assertClose(result.statistic(), 49 / 11.0, 1e-14);
    assertThat(result.oddsRatio()).hasValue(4.5);
    assertThat(result.notes().get(0).text()).contains("4 of 15");
    assertThat(result.homogeneity().orElseThrow().warnings()).isNotEmpty();
    double exact = 2 * (1 + 11 + 55) / 2048.0;
    Closeness.assertClose(MantelHaenszel.exact().test(pairs).pValue().value(), exact, 1e-13);
    Enumeration.assertSimulates(
        MantelHaenszel.exact().withSimulation(Simulation.of(4000)).test(pairs), exact);
  }

  @Test
  void largerTablesAreSimulatedByTheirStatistic() {
    long[][] table = {{50, 40, 30}, {35, 45, 40}};
    MantelHaenszelResult simulated =
        MantelHaenszel.exact().withSimulation(Simulation.of(4000)).test(table, WIDE);
    assertThat(simulated.pValue().value())
        .isCloseTo(MantelHaenszel.pearson().test(table, WIDE).pValue().value(), within(0.015));
    assertThat(MantelHaenszel.pearson().test(WIDE).notes().get(0).advice())
        .contains(Advice.SIMULATION);
    assertThat(MantelHaenszel.pearson().test(SECOND).notes().get(0).advice())
        .contains(Advice.EXACT_P_VALUE);
  }

  @Test
  void aRowThatOnlyUninformativeStrataHaveAddsNoDegreeOfFreedom() {
    MantelHaenszelResult result =
        MantelHaenszel.pearson()
            .test(new long[][] {{8, 3}, {4, 7}, {0, 0}}, new long[][] {{0, 0}, {0, 0}, {40, 50}});
    assertThat(result.degreesOfFreedom()).containsExactly(1);
    Closeness.assertClose(
        result.statistic(), MantelHaenszel.pearson().test(FIRST).statistic(), 1e-13);
  }

  @Test
  void degenerateStrataStillGiveAVerdict() {
    MantelHaenszelResult none =
        MantelHaenszel.yates().test(new long[][] {{3, 4}, {0, 0}}, new long[][] {{0, 0}, {2, 5}});
    assertThat(none.pValue().value()).isEqualTo(1);
    assertThat(none.oddsRatio()).isEmpty();
    MantelHaenszelResult infinite =
        MantelHaenszel.exact()
            .withFactors("arm", "cure")
            .test(new long[][] {{5, 0}, {1, 4}}, new long[][] {{3, 2}, {0, 6}});
    assertThat(infinite.oddsRatio()).hasValue(Double.POSITIVE_INFINITY);
    assertThat(infinite.oddsRatioInterval(0.95).orElseThrow().lower()).isGreaterThan(1);
    assertThat(infinite.homogeneity()).isEmpty();
    assertThat(infinite.conclusion(0.05))
        .contains("odds of cure = 1 are greater for arm = 1", "within strata");
  }

  @Test
  void badInputIsRefusedByItsCause() {
    Refusals.assertRefused("2×3", () -> MantelHaenszel.yates().test(WIDE));
    Refusals.assertRefused("Simulation", () -> MantelHaenszel.exact().test(WIDE));
    Refusals.assertRefused(
        "one-sided", () -> MantelHaenszel.pearson().withAlternative(Alternative.LESS).test(WIDE));
    Refusals.assertRefused(
        "exact", () -> MantelHaenszel.pearson().withSimulation(Simulation.of(9)));
    Refusals.assertRefused("too many", () -> MantelHaenszel.pearson().test(new long[60][60]));
  }

  @Test
  void theTestsAndTheIntervalHoldTheirLevels() {
    NullRate.assertRejectsAt(
        0.05,
        2000,
        1,
        r ->
            MantelHaenszel.pearson()
                .test(
                    ExactTablesTest.groups(r, 30, 0.2, 10, 0.2),
                    ExactTablesTest.groups(r, 10, 0.7, 30, 0.7))
                .pValue());
    NullRate.assertRejectsAt(
        0.05,
        2000,
        2,
        r ->
            MantelHaenszel.pearson()
                .test(
                    ExactTablesTest.independent(r, 3, 3, 40),
                    ExactTablesTest.independent(r, 3, 3, 50))
                .pValue());
    NullRate.assertRejectsAtMost(
        0.05,
        2000,
        3,
        r ->
            MantelHaenszel.exact()
                .test(
                    ExactTablesTest.groups(r, 6, 0.3, 6, 0.3),
                    ExactTablesTest.groups(r, 5, 0.6, 7, 0.6))
                .pValue());
    // Both strata have the odds ratio 3.
    Function<Random, MantelHaenszelResult> common =
        r ->
            MantelHaenszel.pearson()
                .test(
                    ExactTablesTest.groups(r, 80, 0.5, 80, 0.25),
                    ExactTablesTest.groups(r, 60, 0.75, 90, 0.5));
    NullRate.assertRejectsAt(
        0.05, 2000, 4, r -> common.apply(r).homogeneity().orElseThrow().pValue());
    NullRate.assertMissesAt(
        0.05, 2000, 5, 3, r -> common.apply(r).oddsRatioInterval(0.95).orElseThrow());
  }
}
