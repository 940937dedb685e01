package dev.tailwise.inference.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tailwise.Closeness;
import dev.tailwise.NullRate;
import dev.tailwise.Refusals;
import dev.tailwise.inference.Adjustment;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Enumeration;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.Simulation;
import dev.tailwise.summary.GroupedData;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The exact and simulated p-values of several groups or conditions, against their definitions. */
class ExactGroupsTest {
  private static final Simulation DRAWS = Simulation.of(2000);

  @Test
  void kruskalWallisCountsEveryDealOfTheRanks() {
    Random random = new Random(1);
    int[][] designs = {
      {1, 2, 3}, {2, 2, 2}, {3, 4}, {2, 2, 2, 2}, {1, 1, 3, 3}, {3, 2, 3}, {1, 1, 1, 2, 2}
    };
    for (int trial = 0; trial < 42; trial++) {
      int[] sizes = designs[trial % designs.length];
      double[] labels =
          IntStream.range(0, sizes.length)
              .flatMap(j -> IntStream.generate(() -> j).limit(sizes[j]))
              .asDoubleStream()
              .toArray();
      double[] values = Enumeration.whole(random, labels.length, new int[] {2, 4, 1000}[trial % 3]);
      double[] ranks = Enumeration.ranks(values);
      double expected =
          Enumeration.upperTail(
              labels,
              order -> {
                double[] sums = new double[sizes.length];
                IntStream.range(0, order.length).forEach(i -> sums[(int) order[i]] += ranks[i]);
                return IntStream.range(0, sizes.length)
                    .mapToDouble(j -> sums[j] * sums[j] / sizes[j])
                    .sum();
              });
      GroupedData data = GroupedData.empty();
      IntStream.range(0, labels.length).forEach(i -> data.add("g" + labels[i], values[i]));
      KruskalWallisResult result = KruskalWallis.test(data);
      assertThat(result.isExact()).isTrue();
      Closeness.assertClose(result.pValue().value(), expected, 1e-13);
      Enumeration.assertSimulates(KruskalWallis.test(data, DRAWS), expected);
    }
  }

  @Test
  void friedmanCountsEveryOrderWithinEachSubject() {
    Random random = new Random(2);
    for (int trial = 0; trial < 36; trial++) {
      int k = 2 + trial % 3;
      int bound = new int[] {2, 3, 1000, 5}[trial % 4];
      List<double[]> subjects =
          Stream.generate(() -> Enumeration.whole(random, k, bound)).limit(11 - 2L * k).toList();
      List<double[]> sums = List.of(new double[k]);
      double[] observed = new double[k];
      for (double[] subject : subjects) {
        double[] ranks = Enumeration.ranks(subject);
        Arrays.setAll(observed, j -> observed[j] + ranks[j]);
        sums =
            sums.stream()
                .flatMap(sum -> Enumeration.orders(ranks).stream().map(order -> plus(sum, order)))
                .toList();
      }
      double expected =
          (double) sums.stream().filter(sum -> squares(sum) >= squares(observed)).count()
              / sums.size();
      GroupedData data = GroupedData.empty();
      subjects.forEach(
          subject -> IntStream.range(0, k).forEach(j -> data.add("c" + j, subject[j])));
      Closeness.assertClose(
          Friedman.test(data, PValueMethod.EXACT).pValue().value(), expected, 1e-13);
      Enumeration.assertSimulates(Friedman.test(data, DRAWS), expected);
    }
  }

  @Test
  void fourPairsThatAgreeAreNotSignificant() {
    FriedmanResult result = Friedman.test(new double[][] {{1, 2}, {3, 5}, {2, 9}, {4, 6}});
    assertThat(result.pValue().value()).isCloseTo(0.125, within(1e-15));
    assertThat(result.conclusion(0.05)).contains("do not show", "exact p = 0.125");
  }

  @Test
  void theDefaultIsExactOnlyWhereTheApproximationIsUnfit() {
    Random random = new Random(3);
    IntFunction<double[]> values = n -> NullRate.normal(random, n, 0, 1);
    assertThat(KruskalWallis.test(values.apply(4), values.apply(9), values.apply(9)).isExact())
        .isTrue();
    assertThat(KruskalWallis.test(values.apply(5), values.apply(5), values.apply(5)).isExact())
        .isFalse();
    BiFunction<Integer, Integer, Boolean> exact =
        (n, k) ->
            Friedman.test(Stream.generate(() -> values.apply(k)).limit(n).toArray(double[][]::new))
                .isExact();
    assertThat(List.of(exact.apply(9, 3), exact.apply(10, 3), exact.apply(3, 4)))
        .containsExactly(true, false, false);
  }

  @Test
  void whatIsTooCostlyToCountIsRefusedOrWarnedOfWithASimulation() {
    Random random = new Random(4);
    GroupedData data = GroupedData.empty();
    IntStream.range(0, 8).forEach(j -> data.add("g" + j, NullRate.normal(random, 4, 0, 1)));
    assertThat(KruskalWallis.test(data).notes())
        .singleElement()
        .extracting(Note::advice)
        .isEqualTo(Optional.of(Advice.SIMULATION));
    Refusals.assertRefused("Simulation", () -> KruskalWallis.test(data, PValueMethod.EXACT));
    Refusals.assertRefused(
        "Simulation", () -> Friedman.test(data.add("g8", 1, 2, 3, 4), PValueMethod.EXACT));
    Refusals.assertRefused("at most", () -> KruskalWallis.test(data, Simulation.of(1_000_000_000)));
    Refusals.assertRefused("draws", () -> Simulation.of(0));
  }

  @Test
  void mostlyZerosCostOnlyWhatTheOtherValuesDo() {
    GroupedData data =
        GroupedData.empty().add("a", new double[2000]).add("b", new double[3000]).add("c", 0, 0, 5);
    // H is as large only if the one value that is not 0 falls in the group of three.
    Closeness.assertClose(KruskalWallis.test(data).pValue().value(), 3 / 5003.0, 1e-13);
  }

  @Test
  void theShiftTestsSimulateTheirExactPValues() {
    double[] x = {1, 4, 4, 6, 9, 9, 12};
    double[] y = {-2, 0, 4, 5};
    for (Alternative side : Alternative.values()) {
      MannWhitney two = MannWhitney.twoSample().withAlternative(side);
      Enumeration.assertSimulates(
          two.withSimulation(DRAWS).test(x, y), two.test(x, y).pValue().value());
      Enumeration.assertSimulates(
          two.withSimulation(DRAWS).test(y, x), two.test(y, x).pValue().value());
      WilcoxonSignedRank one =
          WilcoxonSignedRank.oneSample().withNullValue(4.5).withAlternative(side);
      Enumeration.assertSimulates(one.withSimulation(DRAWS).test(x), one.test(x).pValue().value());
    }
  }

  @Test
  void aSimulationRepeatsWithItsSeedAndNeverGivesZero() {
    double[] low = IntStream.range(0, 30).asDoubleStream().toArray();
    double[] mixed = Arrays.stream(low).map(v -> v + 3.5).toArray();
    Function<Simulation, PValue> p =
        run -> MannWhitney.twoSample().withSimulation(run).test(low, mixed).pValue();
    assertThat(p.apply(DRAWS))
        .isEqualTo(p.apply(Simulation.of(2000)))
        .isNotEqualTo(p.apply(DRAWS.withSeed(2)));
    ShiftResult apart =
        MannWhitney.twoSample()
            .withNullValue(100)
            .withSimulation(Simulation.of(999))
            .test(low, mixed);
    assertThat(apart.pValue().value()).isEqualTo(0.001);
    assertThat(apart.toString()).contains("none of 999 draws");
    assertThat(DRAWS)
        .isEqualTo(Simulation.of(2000).withSeed(1))
        .hasSameHashCodeAs(Simulation.of(2000))
        .isNotEqualTo(DRAWS.withSeed(2));
  }

  @Test
  void zerosAndOnesMakeItCochransQ() {
    FriedmanResult result =
        Friedman.test(new double[][] {{1, 1, 0}, {1, 0, 0}, {1, 1, 1}, {1, 0, 0}});
    // Q = (k − 1)(kΣC² − N²)/(kN − ΣR²) = 2(3·21 − 49)/(21 − 15)
    Closeness.assertClose(result.statistic(), 14 / 3.0, 1e-15);
    assertThat(result.toString()).startsWith("Cochran's Q test: Q(2)");
    assertThat(Friedman.test(new double[][] {{1, 2, 0}, {1, 0, 0}}).name())
        .isEqualTo("Friedman's test");
  }

  @Test
  void theSmallSampleTestsHoldTheirLevels() {
    NullRate.assertRejectsAtMost(
        0.05,
        2000,
        5,
        r ->
            KruskalWallis.test(
                    Enumeration.whole(r, 3, 6),
                    Enumeration.whole(r, 3, 6),
                    Enumeration.whole(r, 4, 6))
                .pValue());
    NullRate.assertRejectsAtMost(
        0.05, 2000, 6, r -> Friedman.test(subjects(r, 6, 2, 100)).pValue());
    NullRate.assertRejectsAt(0.05, 2000, 7, r -> Friedman.test(subjects(r, 40, 4, 2)).pValue());
    NullRate.assertRejectsAtMost(
        0.05,
        2000,
        8,
        r ->
            Collections.min(
                Friedman.test(subjects(r, 12, 4, 5)).dunn(Adjustment.HOLM).stream()
                    .map(DunnComparison::pValue)
                    .toList()));
    NullRate.assertRejectsAt(
        0.05,
        2000,
        9,
        r ->
            MannWhitney.twoSample()
                .withSimulation(Simulation.of(200).withSeed(r.nextLong()))
                .test(NullRate.normal(r, 20, 0, 1), NullRate.normal(r, 20, 0, 1))
                .pValue());
  }

  private static double[][] subjects(Random random, int count, int conditions, int bound) {
    return Stream.generate(() -> Enumeration.whole(random, conditions, bound))
        .limit(count)
        .toArray(double[][]::new);
  }

  private static double[] plus(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(j -> a[j] + b[j]).toArray();
  }

  private static double squares(double[] sums) {
    return Arrays.stream(sums).map(sum -> sum * sum).sum();
  }
}
