package dev.tailwise.inference.correlation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.Closeness;
import dev.tailwise.NullRate;
import dev.tailwise.Refusals;
import dev.tailwise.distribution.Hypergeometric;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Enumeration;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.rank.PValueMethod;
import dev.tailwise.summary.Pairs;
import dev.tailwise.summary.VectorSummary;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CorrelationTest {
  private static final double[] RISING = {1, 2, 3, 4, 5, 6};

  @Test
  void theRankTestsCountEveryPairing() {
    Random random = new Random(1);
    int[] bounds = {3, 4, 1000};
    for (int trial = 0; trial < 45; trial++) {
      double[] x = Enumeration.whole(random, 7, bounds[trial % 3]);
      double[] y = Enumeration.whole(random, 7, bounds[trial / 3 % 3]);
      Alternative side = Alternative.values()[trial / 9 % 3];
      double[] xRanks = Enumeration.ranks(x);
      double spearman =
          Enumeration.upperTail(
              Enumeration.ranks(y),
              order ->
                  Enumeration.towards(
                      side,
                      IntStream.range(0, 7)
                          .mapToDouble(i -> (xRanks[i] - 4) * (order[i] - 4))
                          .sum()));
      double kendall =
          Enumeration.upperTail(
              y,
              order ->
                  Enumeration.towards(
                      side,
                      IntStream.range(0, 49)
                          .mapToDouble(
                              k ->
                                  Math.signum(
                                      (x[k / 7] - x[k % 7]) * (order[k / 7] - order[k % 7])))
                          .sum()));
      Map.of(Correlation.spearman(), spearman, Correlation.kendall(), kendall)
          .forEach(
              (test, expected) -> {
                CorrelationResult result = test.withAlternative(side).test(x, y);
                assertThat(result.isExact()).isTrue();
                Closeness.assertClose(result.pValue().value(), expected, 1e-13);
                Enumeration.assertSimulates(
                    test.withAlternative(side).withSimulation(Simulation.of(2000)).test(x, y),
                    expected);
              });
    }
  }

  @Test
  void aPerfectOrderHasTheChanceOfThatOrderAtAnySize() {
    double[] x = IntStream.range(0, 200).asDoubleStream().toArray();
    double logFactorial = IntStream.rangeClosed(1, 200).mapToDouble(Math::log).sum();
    CorrelationResult result =
        Correlation.spearman().test(x, Arrays.stream(x).map(Math::sqrt).toArray());
    Closeness.assertClose(result.pValue().log(), Math.log(2) - logFactorial, 1e-14);
    assertThat(result.interval(0.95)).isEmpty();
    assertThat(Correlation.spearman().withAlternative(Alternative.LESS).test(x, x).pValue().value())
        .isEqualTo(1);
    double[] uneven = {1, 1, 2, 3};
    Closeness.assertClose(
        Correlation.kendall().test(uneven, uneven).pValue().value(), 2 / 24.0, 1e-14);
  }

  @Test
  void pointsOnALineGiveAVerdict() {
    CorrelationResult result = Correlation.pearson().test(RISING, new double[] {9, 7, 5, 3, 1, -1});
    assertThat(List.of(result.estimate(), result.statistic(), result.pValue().value()))
        .containsExactly(-1.0, Double.NEGATIVE_INFINITY, 0.0);
    assertThat(result.interval(0.95).orElseThrow().upper()).isEqualTo(-1);
    assertThat(result.conclusion(0.05)).contains("negatively correlated", "r(4) = -1.00");
    assertThat(result.warnings()).singleElement().asString().contains("on a line");
  }

  @Test
  void pearsonKeepsItsDigitsNearOneAndUnderAnOffset() {
    // With x = −1, 0, 1 and y = x + e·(1, −2, 1), t is 1/(√3·e).
    BigDecimal offset = new BigDecimal("1e13");
    BigDecimal e = new BigDecimal("1e-20");
    CorrelationResult result =
        Correlation.pearson()
            .test(
                List.of(offset.subtract(BigDecimal.ONE), offset, offset.add(BigDecimal.ONE)),
                List.of(
                    e.subtract(BigDecimal.ONE),
                    e.multiply(BigDecimal.valueOf(-2)),
                    e.add(BigDecimal.ONE)));
    Closeness.assertClose(result.statistic(), 1e20 / Math.sqrt(3), 1e-15);
    assertThat(result.interval(0.95)).isEmpty();
  }

  @Test
  void pearsonStreamsFromSummaries() {
    double[] y = {2, 1, 4, 3, 7, 5};
    Pairs pairs = Pairs.empty("a", "b").keepSummariesOnly().add(RISING, y);
    VectorSummary three = VectorSummary.empty(List.of("b", "other", "a"));
    IntStream.range(0, 6).forEach(i -> three.add(y[i], i * i, RISING[i]));
    assertThat(three.select("a", "b")).isEqualTo(pairs.summary());
    // Σxy = 16, Σx² = 17.5 and Σy² = 70/3, about the means.
    Closeness.assertClose(
        Correlation.pearson().test(pairs).estimate(), 16 / Math.sqrt(17.5 * 70 / 3), 1e-15);
    Refusals.assertRefused("single values", () -> Correlation.kendall().test(pairs));
    Refusals.assertRefused("single values", () -> Correlation.kendall().test(pairs.summary()));
    Refusals.assertRefused("2 variables", () -> Correlation.pearson().test(three));
    Refusals.assertRefused("no variable", () -> three.select("a", "c"));
  }

  @Test
  void decimalsThatADoubleCannotTellApartAreNotTied() {
    List<BigDecimal> x =
        Stream.of(
                "1.00000000000000000003",
                "1.00000000000000000001",
                "1.00000000000000000002",
                "0.0",
                "0")
            .map(BigDecimal::new)
            .toList();
    List<BigDecimal> y = Stream.of(5, 3, 4, 1, 1).map(BigDecimal::valueOf).toList();
    assertThat(Correlation.spearman().test(x, y).estimate()).isEqualTo(1);
  }

  @Test
  void theDefaultCountsSmallSamplesAndWarnsWhereItCannot() {
    Random random = new Random(2);
    BiFunction<Correlation, Integer, CorrelationResult> run =
        (test, n) -> test.test(NullRate.normal(random, n, 0, 1), NullRate.normal(random, n, 0, 1));
    assertThat(run.apply(Correlation.kendall(), 49).isExact()).isTrue();
    assertThat(run.apply(Correlation.kendall(), 50).isExact()).isFalse();
    assertThat(run.apply(Correlation.spearman(), 12).isExact()).isTrue();
    assertThat(run.apply(Correlation.spearman(), 25).notes()).isEmpty();
    assertThat(
            run.apply(Correlation.spearman().withMethod(PValueMethod.ASYMPTOTIC), 6)
                .notes()
                .get(0)
                .advice())
        .contains(Advice.EXACT_P_VALUE);
    Refusals.assertRefused(
        "Simulation", () -> run.apply(Correlation.spearman().withMethod(PValueMethod.EXACT), 25));
  }

  @Test
  void rareEventsAreCountedAtAnySizeAndGetNoInterval() {
    double[] x = IntStream.range(0, 5000).mapToDouble(i -> i < 10 ? 1 : 0).toArray();
    double[] y = IntStream.range(0, 5000).mapToDouble(i -> i >= 9 && i < 19 ? 1 : 0).toArray();
    CorrelationResult result = Correlation.spearman().test(x, y);
    Closeness.assertClose(result.pValue().value(), Hypergeometric.of(5000, 10, 10).sf(0), 1e-12);
    assertThat(result.interval(0.95)).isEmpty();
  }

  @Test
  void kendallsIntervalAllowsForTies() {
    NullRate.assertMissesAt(
        0.05,
        2000,
        6,
        0,
        r ->
            Correlation.kendall()
                .test(Enumeration.whole(r, 100, 3), Enumeration.whole(r, 100, 3))
                .interval(0.95)
                .orElseThrow());
  }

  @Test
  void badInputIsRefusedByItsCause() {
    Refusals.assertRefused(
        "\"y\" does not vary", () -> Correlation.pearson().test(RISING, new double[6]));
    Refusals.assertRefused(
        "\"dose\" does not vary",
        () -> Correlation.kendall().withVariables("dose", "y").test(new double[6], RISING));
    Refusals.assertRefused(
        "3 complete pairs",
        () -> Correlation.spearman().test(new double[] {1, 2}, new double[] {1, 2}));
    Refusals.assertRefused(
        "equal lengths", () -> Correlation.spearman().test(RISING, new double[5]));
    Refusals.assertRefused("from t", () -> Correlation.pearson().withMethod(PValueMethod.EXACT));
  }

  @ParameterizedTest
  @EnumSource(Coefficient.class)
  void theTestsAndIntervalsHoldTheirLevels(Coefficient coefficient) {
    Correlation test = Correlation.of(coefficient);
    NullRate.assertRejectsAt(
        0.05,
        2000,
        3,
        r -> test.test(NullRate.normal(r, 60, 0, 1), Enumeration.whole(r, 60, 5)).pValue());
    NullRate.assertRejectsAtMost(
        0.05,
        2000,
        4,
        r -> test.test(NullRate.normal(r, 6, 0, 1), NullRate.normal(r, 6, 0, 1)).pValue());
    // For normal pairs with the correlation 0.6, Spearman's and Kendall's are Moran's and
    // Greiner's.
    double truth =
        new double[] {0.6, 6 / Math.PI * Math.asin(0.3), 2 / Math.PI * Math.asin(0.6)}
            [coefficient.ordinal()];
    NullRate.assertMissesAt(
        0.05,
        1500,
        5,
        truth,
        r -> {
          double[] x = NullRate.normal(r, 60, 0, 1);
          return test.test(x, Arrays.stream(x).map(v -> 0.6 * v + 0.8 * r.nextGaussian()).toArray())
              .interval(0.95)
              .orElseThrow();
        });
  }
}
