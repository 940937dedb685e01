package dev.tailwise.inference.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tailwise.Closeness;
import dev.tailwise.NullRate;
import dev.tailwise.Refusals;
import dev.tailwise.distribution.Normal;
import dev.tailwise.distribution.Poisson;
import dev.tailwise.distribution.Uniform;
import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.Enumeration;
import dev.tailwise.inference.Note;
import dev.tailwise.inference.Simulation;
import dev.tailwise.inference.rank.PValueMethod;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KolmogorovSmirnovTest {
  private static final KolmogorovSmirnov TWO = KolmogorovSmirnov.twoSample();
  private static final KolmogorovSmirnov UNIFORM = KolmogorovSmirnov.against(Uniform.of(0, 1));

  @Test
  void twoSamplesCountEveryDealWithTheirTies() {
    Random random = new Random(1);
    for (int trial = 0; trial < 36; trial++) {
      int m = 2 + trial % 4;
      double[] values = Enumeration.whole(random, 10, trial % 2 == 0 ? 4 : 1000);
      Alternative side = Alternative.values()[trial % 3];
      double[] weights =
          IntStream.range(0, 10).mapToDouble(i -> i < m ? -1.0 / m : 1.0 / (10 - m)).toArray();
      ToDoubleFunction<double[]> distance =
          order ->
              Arrays.stream(values)
                  .map(
                      v ->
                          Enumeration.towards(
                              side,
                              IntStream.range(0, 10)
                                  .filter(i -> values[i] <= v)
                                  .mapToDouble(i -> order[i])
                                  .sum()))
                  .max()
                  .orElseThrow();
      double[][] samples = {Arrays.copyOf(values, m), Arrays.copyOfRange(values, m, 10)};
      KolmogorovSmirnovResult result = TWO.withAlternative(side).test(samples);
      assertThat(result.statistic()).isCloseTo(distance.applyAsDouble(weights), within(1e-15));
      Closeness.assertClose(
          result.pValue().value(), Enumeration.upperTail(weights, distance), 1e-13);
      Enumeration.assertSimulates(
          TWO.withAlternative(side).withSimulation(Simulation.of(2000)).test(samples),
          result.pValue().value());
    }
  }

  @Test
  void samplesThatDoNotOverlapKeepTheLogarithmOfTheirPValue() {
    double[] low = IntStream.range(0, 700).asDoubleStream().toArray();
    double logPaths =
        IntStream.rangeClosed(1, 700).mapToDouble(i -> Math.log((700.0 + i) / i)).sum();
    KolmogorovSmirnovResult result = TWO.test(low, Arrays.stream(low).map(v -> v + 1000).toArray());
    Closeness.assertClose(result.pValue().log(), Math.log(2) - logPaths, 1e-13);
    assertThat(result.location()).isEqualByComparingTo("699");
  }

  @Test
  void aSampleFarOutInATailHasTheChanceThatAllLieThere() {
    KolmogorovSmirnov normal = KolmogorovSmirnov.against(Normal.standard());
    double expected = Math.log(2) + 3 * Normal.standard().logSf(50);
    Closeness.assertClose(normal.test(new double[] {50, 51, 52}).pValue().log(), expected, 1e-14);
    Closeness.assertClose(
        normal.test(new double[] {-50, -51, -52}).pValue().log(), expected, 1e-14);
    assertThat(UNIFORM.test(new double[] {2, 3}).pValue().value()).isZero();
    assertThat(UNIFORM.test(new double[] {0.2, 3}).warnings())
        .singleElement()
        .asString()
        .contains("cannot give 1");
    assertThat(UNIFORM.test(new double[] {0.25, 0.75}).pValue().value()).isEqualTo(1);
  }

  @Test
  void oneSampleSimulatesItsExactPValue() {
    double[] sample = {0.1, 0.15, 0.3, 0.32, 0.5, 0.55, 0.9};
    for (Alternative side : Alternative.values()) {
      KolmogorovSmirnov test = UNIFORM.withAlternative(side);
      Enumeration.assertSimulates(
          test.withSimulation(Simulation.of(4000)).test(sample),
          test.test(sample).pValue().value());
    }
    assertThat(UNIFORM.withAlternative(Alternative.LESS).test(sample).conclusion(0.5))
        .contains("are less than those of the stated");
  }

  @Test
  void itWarnsOfFittedParametersRoundingAndLostDigits() {
    double[] sample = {-1, 0, 1};
    assertThat(KolmogorovSmirnov.against(Normal.of(0, 1)).test(sample).notes())
        .singleElement()
        .extracting(Note::advice)
        .isEqualTo(Optional.of(Advice.ANDERSON_DARLING));
    assertThat(KolmogorovSmirnov.against(Normal.of(0.3, 1)).test(sample).notes()).isEmpty();
    assertThat(
            KolmogorovSmirnov.against(Normal.of(2, 3))
                .test(Enumeration.whole(new Random(2), 100, 5))
                .warnings())
        .singleElement()
        .asString()
        .contains("Only 5");
    assertThat(
            KolmogorovSmirnov.against(Normal.of(1e13, 2))
                .test(new double[] {1e13, 1e13 + 1})
                .warnings())
        .singleElement()
        .asString()
        .contains("Subtract");
    assertThat(TWO.withMethod(PValueMethod.ASYMPTOTIC).test(sample, new double[] {4, 5}).warnings())
        .singleElement()
        .asString()
        .contains("small");
    Random random = new Random(3);
    assertThat(
            TWO.withMethod(PValueMethod.ASYMPTOTIC)
                .test(Enumeration.whole(random, 200, 3), Enumeration.whole(random, 200, 3))
                .warnings())
        .singleElement()
        .asString()
        .contains("tied");
  }

  @Test
  void badInputIsRefusedByItsCause() {
    Refusals.assertRefused("continuous", () -> KolmogorovSmirnov.against(Poisson.of(2)));
    Refusals.assertRefused("2 samples", () -> TWO.test(new double[] {1}));
    Refusals.assertRefused("1 sample", () -> UNIFORM.test(new double[] {1}, new double[] {1}));
    Refusals.assertRefused("at least 1", () -> TWO.test(new double[] {1}, new double[0]));
    Random random = new Random(4);
    Refusals.assertRefused(
        "Simulation",
        () ->
            TWO.withMethod(PValueMethod.EXACT)
                .test(random.doubles(60_000).toArray(), random.doubles(60_000).toArray()));
  }

  @Test
  void theTestsHoldTheirLevels() {
    NullRate.assertRejectsAt(0.05, 3000, 5, r -> UNIFORM.test(r.doubles(15).toArray()).pValue());
    NullRate.assertRejectsAt(
        0.05, 2000, 6, r -> TWO.test(r.doubles(41).toArray(), r.doubles(30).toArray()).pValue());
    NullRate.assertRejectsAtMost(
        0.05,
        2000,
        7,
        r -> TWO.test(Enumeration.whole(r, 20, 4), Enumeration.whole(r, 25, 4)).pValue());
  }
}
