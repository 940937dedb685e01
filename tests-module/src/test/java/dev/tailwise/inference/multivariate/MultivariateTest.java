package dev.tailwise.inference.multivariate;

import static dev.tailwise.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.NullRate;
import dev.tailwise.inference.TestResult;
import dev.tailwise.summary.VectorSummary;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultivariateTest {
  private static double[][] normal(Random random, int rows, double deviation) {
    double[][] sample = new double[rows][];
    Arrays.setAll(
        sample, i -> new double[] {deviation * random.nextGaussian(), random.nextGaussian()});
    return sample;
  }

  /** The four points (±1, ±1) + (1, 2) have covariance 4/3 times I, so T² = 4·5·3/4. */
  @ParameterizedTest
  @CsvSource({"1, 0, 1, 0", "1e170, 0, 1e-170, 0", "0.1, 0, 1e9, 1e13", "1, 1, 0.00001, 0"})
  void aLinearMapOfTheVariablesChangesNothing(
      BigDecimal a, BigDecimal b, BigDecimal c, BigDecimal offset) {
    VectorSummary sample = VectorSummary.empty(2);
    for (int corner = 0; corner < 4; corner++) {
      BigDecimal x = BigDecimal.valueOf(corner % 2 * 2);
      BigDecimal y = BigDecimal.valueOf(corner / 2 * 2 + 1);
      sample.add(a.multiply(x).add(offset), b.multiply(x).add(c.multiply(y)));
    }
    assertThat(
            HotellingTest.oneSample()
                .withNullValue(offset, BigDecimal.ZERO)
                .test(sample)
                .statistic())
        .isEqualTo(15);
  }

  @Test
  void pairedArraysAreTheirDifferences() {
    double[][] first = {{1, 5}, {3, 5}, {1, 7}, {4, 9}};
    double[][] second = {{1, 4}, {1, 4}, {1, 4}, {2, 6}};
    assertThat(HotellingTest.paired().test(first, second).statistic()).isEqualTo(15);
  }

  @Test
  void pillaisFKeepsItsDigitsWhenGroupsAreFarApart() {
    double[][] near = normal(new Random(1), 6, 1);
    double[][] far =
        Arrays.stream(normal(new Random(2), 6, 1))
            .map(row -> new double[] {row[0] + 1e10, row[1]})
            .toArray(double[][]::new);
    assertClose(
        Manova.pillai().test(near, far).f(), HotellingTest.pooled().test(near, far).f(), 1e-14);
  }

  @Test
  void eachTestHoldsItsLevel() {
    List<Function<Random, TestResult>> tests =
        List.of(
            random -> HotellingTest.oneSample().test(normal(random, 5, 1)),
            random -> HotellingTest.pooled().test(normal(random, 4, 1), normal(random, 6, 1)),
            random ->
                HotellingTest.unequalCovariances()
                    .test(normal(random, 8, 4), normal(random, 16, 1)),
            random ->
                Manova.wilks()
                    .test(normal(random, 5, 1), normal(random, 5, 1), normal(random, 5, 1)),
            random -> BoxM.test(normal(random, 10, 1), normal(random, 12, 1)));
    tests.forEach(test -> NullRate.assertRejectsAt(0.1, 800, 1, test.andThen(TestResult::pValue)));
  }
}
