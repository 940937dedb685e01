package dev.tailwise.inference.anova;

import dev.tailwise.NullRate;
import dev.tailwise.inference.PValue;
import dev.tailwise.inference.TestResult;
import java.util.Collections;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AnovaNullRateTest {
  private static double[] normal(Random random, int count, double deviation) {
    return DoubleStream.generate(() -> deviation * random.nextGaussian()).limit(count).toArray();
  }

  private static double[][] groups(Random random, double lastDeviation) {
    return new double[][] {
      normal(random, 8, 1), normal(random, 8, 1), normal(random, 8, lastDeviation)
    };
  }

  private static PValue smallest(Comparisons comparisons) {
    return Collections.min(comparisons.pairs().stream().map(Comparison::pValue).toList());
  }

  private static void assertHoldsItsLevel(Function<Random, PValue> test) {
    NullRate.assertRejectsAt(0.1, 1200, 1, test);
  }

  @Test
  void oneWayTestsHoldTheirLevel() {
    assertHoldsItsLevel(random -> OneWayAnova.test(groups(random, 1)).pValue());
    assertHoldsItsLevel(random -> WelchAnova.test(groups(random, 4)).pValue());
  }

  @Test
  void comparisonsHoldTheirLevelAsAFamily() {
    assertHoldsItsLevel(random -> smallest(PostHoc.tukey().compare(groups(random, 1))));
    assertHoldsItsLevel(random -> smallest(PostHoc.gamesHowell().compare(groups(random, 4))));
    assertHoldsItsLevel(random -> smallest(PostHoc.dunnett("1").compare(groups(random, 1))));
  }

  @Test
  void anUnbalancedInteractionHoldsItsLevel() {
    String[] a = "x x x x x y y y y".split(" ");
    String[] b = "u u u v v u v v v".split(" ");
    assertHoldsItsLevel(
        random ->
            FactorialAnova.of("a", "b")
                .test(normal(random, 9, 1), a, b)
                .effects()
                .get(2)
                .pValue()
                .orElseThrow());
  }

  @Test
  void repeatedMeasuresAndMauchlyHoldTheirLevel() {
    Function<Random, RepeatedMeasuresResult> test =
        random ->
            RepeatedMeasuresAnova.test(
                Stream.generate(() -> normal(random, 4, 1)).limit(9).toArray(double[][]::new));
    assertHoldsItsLevel(test.andThen(TestResult::pValue));
    assertHoldsItsLevel(
        test.andThen(result -> result.sphericity().mauchly().orElseThrow().pValue()));
  }
}
