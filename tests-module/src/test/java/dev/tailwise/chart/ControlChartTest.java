package dev.tailwise.chart;

import static dev.tailwise.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.tailwise.chart.limits.DeterminantRatioDistribution;
import dev.tailwise.chart.limits.MewmaLimit;
import dev.tailwise.distribution.Beta;
import dev.tailwise.distribution.ChiSquared;
import dev.tailwise.distribution.FisherF;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ControlChartTest {
  private static final Baseline CORRELATED =
      Baseline.known(List.of("a", "b"), new double[] {10, 20}, new double[][] {{1, 0.9}, {0.9, 1}});

  @Test
  void knownParametersGiveChiSquare() {
    ChartPoint point = CORRELATED.monitor().observe(12, 18);
    // (4 + 4 + 2·0.9·4)/(1 − 0.81), and with 2 degrees of freedom the tail is exp(−x/2).
    assertClose(point.statistic(), 80, 1e-14);
    assertClose(point.pValue().log(), -40, 1e-14);
    assertClose(point.upperLimit(), -2 * Math.log(0.0027), 1e-14);
    assertClose(point.contributions().get(0).value(), 80 - 4, 1e-14);
    assertThat(point.contributions())
        .extracting(Contribution::deviation)
        .containsExactly(2.0, -2.0);
  }

  @Test
  void aSignalSaysWhetherAVariableIsOutAloneOrInItsRelation() {
    Monitor monitor = CORRELATED.monitor();
    assertThat(monitor.observe(12, 18.1).reading())
        .isEqualTo("a breaks its usual relation to the others (too high for them)");
    assertThat(monitor.observe(10, 15).reading()).isEqualTo("b is out by itself (low, z = -5.00)");
    assertThat(monitor.observe(10, 20).reading()).isEmpty();
    assertThat(Simulated.standard(3).monitor().observe(2.5, 2.6, 2.5).reading())
        .contains("no one variable", "x2 adds most");
  }

  @Test
  void anOffsetAndUnitsFarApartChangeNothing() {
    Random random = new Random(1);
    List<Subgroup> plain = new ArrayList<>();
    List<Subgroup> shifted = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      BigDecimal x = BigDecimal.valueOf(random.nextInt(100), 1);
      BigDecimal y = x.add(BigDecimal.valueOf(random.nextInt(9), 2));
      plain.add(Subgroup.of("p", new BigDecimal[] {x, y}));
      shifted.add(
          Subgroup.of(
              "p", new BigDecimal[] {x.add(new BigDecimal("1e19")), y.scaleByPowerOfTen(-170)}));
    }
    List<ChartPoint> expected = ControlChart.tSquared().study(plain, Simulated.names(2)).points();
    List<ChartPoint> points = ControlChart.tSquared().study(shifted, Simulated.names(2)).points();
    IntStream.range(0, 30)
        .forEach(i -> assertClose(points.get(i).statistic(), expected.get(i).statistic(), 1e-12));
    // The T² of m individuals sum to (m − 1)p.
    assertClose(points.stream().mapToDouble(ChartPoint::statistic).sum(), 58, 1e-13);
  }

  @Test
  void anExcludedPointHasThePValueThatItHadInside() {
    // This identity holds however gross the outlier, where doubles would put T² at its bound.
    double[][] rows = {{1, 2}, {2, 1}, {3, 5}, {4, 3}, {2, 2}, {5, 6}, {1e9, 3}};
    ChartPoint inside = ControlChart.tSquared().study(rows).points().get(6);
    ChartPoint outside =
        ControlChart.tSquared().withExcluded(List.of("7")).study(rows).points().get(6);
    assertClose(inside.pValue().value(), outside.pValue().value(), 1e-12);
    assertThat(List.of(inside.isSignal(), outside.isSignal(), outside.isExcluded()))
        .containsExactly(true, false, true);
  }

  @Test
  void subgroupsOfUnequalSizeHaveTheirOwnLimits() {
    Random random = new Random(2);
    List<Subgroup> points = new ArrayList<>(Simulated.points(random, 9, 4, 1));
    points.addAll(Simulated.points(random, 1, 14, 1));
    List<ChartPoint> judged =
        ControlChart.tSquared().withAlpha(0.05).study(points, List.of("x")).points();
    double t = 2.021075390306273; // The 97.5% point of t on 40 degrees of freedom.
    assertClose(judged.get(0).upperLimit(), (1 - 4.0 / 50) * t * t, 1e-13);
    assertClose(judged.get(9).upperLimit(), (1 - 14.0 / 50) * t * t, 1e-13);
  }

  /** The limits of Prabhu and Runger (1997), and for λ = 1 that of chi-square. */
  @ParameterizedTest
  @CsvSource({"2, 0.1, 8.64", "4, 0.1, 12.73", "2, 0.2, 9.65", "10, 0.05, 20.72", "2, 1, 10.60"})
  void mewmaLimitsAreThePublishedOnes(int variables, double lambda, double limit) {
    assertThat(MewmaLimit.of(variables, lambda, 200)).isCloseTo(limit, within(0.02));
  }

  @Test
  void mewmaAveragesAndSurvivesABadObservation() {
    Monitor monitor = Simulated.standard(1).withChart(ControlChart.mewma(0.5)).monitor();
    assertClose(monitor.observe(2).statistic(), 3, 1e-15);
    assertThatIllegalArgumentException().isThrownBy(() -> monitor.observe(Double.NaN));
    assertClose(monitor.observe(3).statistic(), 12, 1e-15);
  }

  /** For two variables, the root of a Wishart determinant is a multiple of chi-square. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 0.5, 1, 7, 60})
  void theDeterminantsLawAgreesWithClosedForms(double ratio) {
    double root = Math.sqrt(ratio);
    double known =
        new DeterminantRatioDistribution(2, 4, Double.POSITIVE_INFINITY, false)
            .pValue(ratio)
            .value();
    assertClose(known, ChiSquared.of(6).sf(8 * root), 1e-10);
    assertClose(
        new DeterminantRatioDistribution(2, 4, 40, false).pValue(ratio).value(),
        FisherF.of(6, 78).sf(root * 0.1 * 78 / 6),
        1e-10);
    assertClose(
        new DeterminantRatioDistribution(2, 4, 40, true).pValue(ratio).value(),
        Beta.of(3, 36).sf(root * 0.1),
        1e-10);
    assertClose(
        new DeterminantRatioDistribution(1, 4, 4e7, false).pValue(ratio).value(),
        FisherF.of(4, 4e7).sf(ratio),
        1e-10);
  }

  @Test
  void unusableDataAreRefusedByName() {
    ControlChart chart = ControlChart.tSquared();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> chart.study(new double[][] {{1, 5}, {2, 5}, {4, 5}, {3, 5}}))
        .withMessageContaining("\"x2\" is constant");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> chart.study(new double[][] {{1, 2}, {2, 4}, {4, 8}, {3, 6}}))
        .withMessageContaining("\"x1\", \"x2\" are linearly");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> chart.study(new double[][] {{1, 2}, {2, 1}, {4, 8}}))
        .withMessageContaining("at least 4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CORRELATED.monitor().observe(1, 2, 3))
        .withMessageContaining("[a, b]");
  }
}
