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
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The exact and simulated tests of tables, against sums over every table. */
class ExactTablesTest {
  private static final Simulation DRAWS = Simulation.of(2000);

  @Test
  void fishersTestSumsEveryTableThatIsNoLikelier() {
    Random random = new Random(1);
    int[][] shapes = {
      {2, 3, 30}, {3, 3, 6}, {4, 2, 8}, {2, 7, 4}, {3, 5, 2}, {4, 4, 2}, {2, 3, 150}
    };
    for (int trial = 0; trial < 42; trial++) {
      int[] shape = shapes[trial % shapes.length];
      long[][] table =
          Stream.generate(() -> random.longs(shape[1], 0, shape[2]).toArray())
              .limit(shape[0])
              .toArray(long[][]::new);
      // A band of ones leaves no row or column empty.
      IntStream.range(0, Math.max(shape[0], shape[1]))
          .forEach(i -> table[i % shape[0]][i % shape[1]]++);
      double expected = byEnumeration(table);
      Closeness.assertClose(Independence.exact().test(table).pValue().value(), expected, 1e-11);
      Enumeration.assertSimulates(Independence.exact().withSimulation(DRAWS).test(table), expected);
    }
  }

  @Test
  void aTinyPValueKeepsItsLogarithm() {
    // The only other table that is as unlikely has its rows exchanged.
    double logTables =
        IntStream.rangeClosed(1, 800).mapToDouble(i -> Math.log((800.0 + i) / i)).sum();
    Closeness.assertClose(
        Independence.exact().test(new long[][] {{800, 0, 0}, {0, 300, 500}}).pValue().log(),
        Math.log(2) - logTables,
        1e-13);
  }

  @Test
  void rareEventsInHugeGroupsAreNearlyMultinomial() {
    long[][] table = {{3, 9, 1}, {2_000_000_000_000L, 1_000_000_000_000L, 3_100_000_000_000L}};
    Closeness.assertClose(
        Independence.exact().test(table).pValue().value(),
        GoodnessOfFit.exact().withExpected(2, 1, 3.1).test(3, 9, 1).pValue().value(),
        1e-9);
  }

  @Test
  void whatIsTooCostlyIsRefusedWithASimulationThatWorks() {
    long[][] large =
        Stream.generate(() -> new long[] {20, 31, 2, 40, 25, 18}).limit(6).toArray(long[][]::new);
    Refusals.assertRefused("Simulation", () -> Independence.exact().test(large));
    assertThat(Independence.pearson().test(large).notes().get(0).advice())
        .contains(Advice.SIMULATION);
    assertThat(Independence.exact().withSimulation(DRAWS).test(large).pValue().value())
        .isEqualTo(1);
    Refusals.assertRefused("2×2", () -> Independence.barnard().test(large));
    Refusals.assertRefused(
        "one-sided", () -> Independence.exact().withAlternative(Alternative.LESS).test(large));
    Refusals.assertRefused("Fisher", () -> Independence.boschloo().withSimulation(DRAWS));
    Refusals.assertRefused("exact", () -> GoodnessOfFit.pearson().withSimulation(DRAWS));
    Refusals.assertRefused(
        "50000", () -> Independence.barnard().test(new long[][] {{50_000, 1}, {1, 1}}));
  }

  @Test
  void theMultinomialAndFourfoldTestsSimulateTheirExactPValues() {
    GoodnessOfFit fit = GoodnessOfFit.exact().withExpected(1, 2, 3, 4);
    Enumeration.assertSimulates(
        fit.withSimulation(DRAWS).test(9, 7, 20, 14), fit.test(9, 7, 20, 14).pValue().value());
    for (Alternative side : Alternative.values()) {
      Independence test = Independence.exact().withAlternative(side);
      long[][] table = {{30, 41}, {52, 40}};
      Enumeration.assertSimulates(
          test.withSimulation(DRAWS).test(table), test.test(table).pValue().value());
    }
  }

  @Test
  void barnardsTestGivesEquivalentTablesOnePValue() {
    // 7 of 15 against 12 of 15 has the same z as 3 against 8, so each counts the other.
    Independence less = Independence.barnard().withAlternative(Alternative.LESS);
    Closeness.assertClose(
        less.test(new long[][] {{7, 8}, {12, 3}}).pValue().value(), 0.0341091546615973, 1e-12);
    Closeness.assertClose(
        less.test(new long[][] {{3, 12}, {8, 7}}).pValue().value(), 0.0341091546615973, 1e-12);
  }

  @Test
  void perfectSeparationHasTheChanceOfOneTable() {
    // Its probability πᵐ(1 − π)ⁿ is greatest at π = m/(m + n).
    for (Independence test : List.of(Independence.barnard(), Independence.boschloo())) {
      PValue p =
          test.withAlternative(Alternative.GREATER)
              .test(new long[][] {{900, 0}, {0, 600}})
              .pValue();
      Closeness.assertClose(p.log(), 900 * Math.log(0.6) + 600 * Math.log(0.4), 1e-13);
      assertThat(test.test(new long[][] {{4, 4}, {3, 3}}).pValue().value())
          .isCloseTo(1, within(1e-14));
    }
  }

  @Test
  void theScoreIntervalsAgreeWithPearsonsTest() {
    Random random = new Random(2);
    for (int trial = 0; trial < 300; trial++) {
      IndependenceResult result =
          Independence.pearson()
              .test(
                  new long[][] {
                    {random.nextInt(9), 1 + random.nextInt(9)},
                    {1 + random.nextInt(9), random.nextInt(9)}
                  });
      Interval ratio = result.riskRatioInterval(0.9).orElseThrow();
      Interval difference = result.riskDifferenceInterval(0.9).orElseThrow();
      assertThat(ratio.lower() > 1 || ratio.upper() < 1)
          .isEqualTo(difference.lower() > 0 || difference.upper() < 0)
          .isEqualTo(result.pValue().isBelow(0.1));
    }
  }

  @Test
  void theTestsHoldTheirLevels() {
    NullRate.assertRejectsAtMost(
        0.05, 1500, 3, r -> Independence.exact().test(independent(r, 3, 4, 25)).pValue());
    for (Independence test : List.of(Independence.barnard(), Independence.boschloo())) {
      NullRate.assertRejectsAtMost(
          0.05, 1000, 4, r -> test.test(groups(r, 12, 0.4, 8, 0.4)).pValue());
    }
    NullRate.assertMissesAt(
        0.05,
        2000,
        5,
        2,
        r ->
            Independence.pearson()
                .test(groups(r, 60, 0.5, 80, 0.25))
                .riskRatioInterval(0.95)
                .orElseThrow());
    NullRate.assertMissesAt(
        0.05,
        2000,
        6,
        0.25,
        r ->
            Independence.pearson()
                .test(groups(r, 60, 0.5, 80, 0.25))
                .riskDifferenceInterval(0.95)
                .orElseThrow());
  }

  /** Draws a table of equally likely cells. */
  static long[][] independent(Random random, int rows, int columns, int count) {
    long[][] table = new long[rows][columns];
    random.ints(count, 0, rows * columns).forEach(cell -> table[cell / columns][cell % columns]++);
    return table;
  }

  /** Draws two binomial groups. */
  static long[][] groups(Random random, int first, double chance, int second, double otherChance) {
    long a = random.doubles(first).filter(u -> u < chance).count();
    long c = random.doubles(second).filter(u -> u < otherChance).count();
    return new long[][] {{a, first - a}, {c, second - c}};
  }

  private static double byEnumeration(long[][] table) {
    long[] rows = Arrays.stream(table).mapToLong(row -> Arrays.stream(row).sum()).toArray();
    long[] columns =
        IntStream.range(0, table[0].length)
            .mapToLong(j -> Arrays.stream(table).mapToLong(row -> row[j]).sum())
            .toArray();
    double[] logFactorials = new double[1000];
    IntStream.range(1, 1000).forEach(k -> logFactorials[k] = logFactorials[k - 1] + Math.log(k));
    double observed =
        Arrays.stream(table)
            .flatMapToLong(Arrays::stream)
            .mapToDouble(count -> logFactorials[(int) count])
            .sum();
    double[] sums = new double[2];
    fill(rows, columns, 0, observed, logFactorials, sums);
    return sums[0] / (sums[0] + sums[1]);
  }

  /**
   * Adds each table's probability, over the observed one's, to the first sum if it is at most 1.
   */
  private static void fill(
      long[] rows, long[] columns, int cell, double log, double[] logFactorials, double[] sums) {
    if (cell == rows.length * columns.length) {
      sums[log < 1e-9 ? 0 : 1] += Math.exp(log);
      return;
    }
    int i = cell / columns.length;
    int j = cell % columns.length;
    long least =
        Math.max(j == columns.length - 1 ? rows[i] : 0, i == rows.length - 1 ? columns[j] : 0);
    for (long count = least; count <= Math.min(rows[i], columns[j]); count++) {
      rows[i] -= count;
      columns[j] -= count;
      fill(rows, columns, cell + 1, log - logFactorials[(int) count], logFactorials, sums);
      rows[i] += count;
      columns[j] += count;
    }
  }
}
