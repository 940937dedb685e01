package dev.tailwise.chart;

import static dev.tailwise.Closeness.assertClose;
import static dev.tailwise.NullRate.normal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.chart.estimating.Components;
import dev.tailwise.chart.estimating.Whitening;
import dev.tailwise.chart.limits.FittedTail;
import dev.tailwise.chart.points.Vectors;
import dev.tailwise.distribution.ChiSquared;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits that are fitted to simulated values, where theory says what they should come to. */
class FittedLimitsTest {
  private static double[] quantiles(int n, DoubleUnaryOperator upperQuantile) {
    return IntStream.range(0, n)
        .mapToDouble(i -> upperQuantile.applyAsDouble((i + 0.5) / n))
        .toArray();
  }

  @Test
  void aScaledChiSquareIsRecoveredFromItsMoments() {
    double[] values = quantiles(4000, p -> 3 * ChiSquared.of(5).upperQuantile(p));
    FittedTail tail = FittedTail.of(values, 0.01);
    assertClose(tail.degreesOfFreedom(), 5, 0.01);
    assertClose(
        tail.scale() * tail.degreesOfFreedom(), DoubleStream.of(values).sum() / 4000, 1e-12);
  }

  /** These values have Pareto's distribution. */
  @ParameterizedTest
  @CsvSource({"0.005, 0.005", "0.0001, 0.004"})
  void aLongerTailIsMatchedAtTwoQuantiles(double alpha, double matched) {
    double[] values = quantiles(2000, p -> Math.pow(p, -0.25));
    Arrays.sort(values);
    FittedTail tail = FittedTail.of(values, alpha);
    int above = (int) Math.round(2000 * matched);
    assertThat(tail.limit(matched)).isBetween(values[1999 - above], values[2000 - above]);
    assertClose(tail.limit(6 * matched), values[2000 - 6 * above], 0.03);
  }

  @Test
  void calibrationOnNormalDataComesNearTheLimitOfTheory() {
    List<Subgroup> past = Simulated.points(new Random(1), 600, 4, 2);
    for (ControlChart chart :
        List.of(
            ControlChart.tSquared(), ControlChart.generalizedVariance(), ControlChart.mewma(0.5))) {
      ControlChart frequent = chart.withAlpha(0.05);
      ChartPoint theory = judged(frequent, past);
      ChartPoint fitted = judged(frequent.withCalibration(), past);
      assertThat(fitted.statistic()).isEqualTo(theory.statistic());
      assertClose(fitted.upperLimit(), theory.upperLimit(), 0.15);
    }
  }

  private static ChartPoint judged(ControlChart chart, List<Subgroup> past) {
    return chart.study(past, Simulated.names(2)).baseline().monitor().observe(past.get(0));
  }

  @Test
  void aCalibratedPointAtItsLimitHasThePValueAlpha() {
    Baseline baseline =
        ControlChart.tSquared()
            .withCalibration()
            .study(Simulated.points(new Random(1), 50, 1, 1), List.of("x"))
            .baseline();
    double limit = baseline.monitor().observe(0).upperLimit();
    double x =
        baseline.mean(0).doubleValue() + Math.sqrt(limit * baseline.covariance(0, 0).doubleValue());
    assertClose(baseline.monitor().observe(x).pValue().value(), 0.0027, 1e-9);
  }

  @Test
  void allTheComponentsTogetherGiveTheCovarianceAndTheTSquaredOfTheMeans() {
    List<Subgroup> past = Simulated.points(new Random(1), 30, 4, 3);
    Baseline components =
        ControlChart.tSquared().withComponents(3).study(past, Simulated.names(3)).baseline();
    Baseline ofMeans =
        ControlChart.tSquared()
            .study(
                past.stream()
                    .map(
                        own ->
                            Subgroup.of(
                                own.label(),
                                IntStream.range(0, 3)
                                    .mapToObj(own.point::mean)
                                    .toArray(BigDecimal[]::new)))
                    .toList(),
                Simulated.names(3))
            .baseline();
    assertClose(
        components.covariance(0, 2).doubleValue(),
        4 * ofMeans.covariance(0, 2).doubleValue(),
        1e-12);
    ChartPoint expected = ofMeans.monitor().observe(1, 2, 3);
    // One row has a quarter of the weight of a usual subgroup.
    assertClose(components.monitor().observe(1, 2, 3).statistic(), expected.statistic() / 4, 1e-12);
    assertClose(
        components.monitor().observe(1, 2, 3).upperLimit(),
        ofMeans
            .withChart(ControlChart.tSquared().withAlpha(0.00135))
            .monitor()
            .observe(1, 2, 3)
            .upperLimit(),
        1e-12);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void asManyComponentsAreChosenAsThereAreFactors(int factors) {
    Random random = new Random(factors);
    double[][] rows = new double[100][];
    for (int t = 0; t < rows.length; t++) {
      double[] common = normal(random, factors, 0, 1);
      rows[t] =
          IntStream.range(0, 40)
              .mapToDouble(i -> common[i % factors] + random.nextGaussian())
              .toArray();
    }
    assertThat(ControlChart.tSquared().withComponents().study(rows).baseline().components())
        .isEqualTo(factors);
  }

  /** One component explains 0.72 of the first two variables and none of the third. */
  @Test
  void theResidualIsSharedOutByWhatTheComponentsLeave() {
    Components one =
        new Components(new double[][] {{0.6, 0.6, 0, Math.sqrt(0.28)}}, new double[] {2});
    BitSet third = new BitSet();
    third.set(2);
    assertClose(one.residualShareWithout(third), 0.5, 1e-14);
    Whitening whitening = one.combined(3, 5);
    double[] first = whitening.whitened(new double[] {1, 0, 0, 0});
    assertClose(whitening.squaredLengths()[0], Vectors.dot(first, first), 1e-14);
    assertClose(whitening.squaredLengths()[0], 3 * 0.36 / 2 + 5 * 0.64, 1e-14);
  }
}
