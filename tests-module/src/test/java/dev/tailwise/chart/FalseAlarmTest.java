package dev.tailwise.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tailwise.NullRate;
import dev.tailwise.summary.VectorSummary;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded simulations of each chart in control. With -Dtrials=N they run longer and print. */
class FalseAlarmTest {
  private static final int TRIALS = Integer.getInteger("trials", 400);
  private static final int VARIABLES = 3;

  @ParameterizedTest
  @CsvSource({"T2, 20, 1", "T2, 12, 4", "GENERALIZED_VARIANCE, 10, 5"})
  void exactLimitsHoldInBothPhases(ControlChart.Type type, int points, int size) {
    double[] rates = rates(ControlChart.of(type).withAlpha(0.05), points, size);
    assertThat(rates[0]).as("Phase I").isCloseTo(0.05, within(0.01));
    assertThat(rates[1]).as("Phase II").isCloseTo(0.05, within(0.012));
  }

  @ParameterizedTest
  @CsvSource({"20, 0.05", "50, 0.05", "20, 0.0027", "50, 0.0027", "100, 0.0027"})
  void theLimitsForSuccessiveDifferencesAreRoughlyRight(int points, double alpha) {
    double[] rates =
        rates(ControlChart.tSquared().withAlpha(alpha).withSuccessiveDifferences(), points, 1);
    assertThat(rates[0]).isBetween(alpha / 3, alpha * 2);
    assertThat(rates[1]).isBetween(alpha / 4, alpha * 2);
  }

  @Test
  void knownParametersGiveTheStatedRate() {
    Monitor monitor = Simulated.standard(VARIABLES).monitor();
    NullRate.assertRejectsAt(
        0.0027,
        100_000,
        1,
        random -> monitor.observe(NullRate.normal(random, VARIABLES, 0, 1)).pValue());
    Monitor spread =
        Simulated.standard(VARIABLES).withChart(ControlChart.generalizedVariance()).monitor();
    NullRate.assertRejectsAt(
        0.05,
        1500,
        2,
        random -> spread.observe(Simulated.points(random, 1, 5, VARIABLES).get(0)).pValue());
  }

  /** With 0 points the parameters are known. An estimate's own error shortens the runs. */
  @ParameterizedTest
  @CsvSource({"0, 170, 230", "50, 90, 145", "500, 150, 215"})
  void aMewmaChartRunsAsLongAsAsked(int points, double least, double most) {
    Random random = new Random(3);
    ControlChart chart = ControlChart.mewma(0.1).withRunLength(200);
    long steps = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      VectorSummary past = VectorSummary.empty(2);
      IntStream.range(0, points).forEach(i -> past.add(NullRate.normal(random, 2, 0, 1)));
      Monitor monitor =
          (points == 0 ? Simulated.standard(2) : Baseline.ofIndividuals(past))
              .withChart(chart)
              .monitor();
      do {
        steps++;
      } while (!monitor.observe(NullRate.normal(random, 2, 0, 1)).isSignal());
    }
    print("MEWMA from " + points + " points: run length " + (double) steps / TRIALS);
    assertThat((double) steps / TRIALS).isBetween(least, most);
  }

  private static double[] rates(ControlChart chart, int points, int size) {
    Random random = new Random(points);
    double[] rates = new double[2];
    for (int trial = 0; trial < TRIALS; trial++) {
      ChartResult study =
          chart.study(
              Simulated.points(random, points, size, VARIABLES), Simulated.names(VARIABLES));
      Monitor monitor = study.baseline().monitor();
      rates[0] += study.signals().size();
      rates[1] +=
          Simulated.points(random, points, size, VARIABLES).stream()
              .map(monitor::observe)
              .filter(ChartPoint::isSignal)
              .count();
    }
    Arrays.setAll(rates, phase -> rates[phase] / TRIALS / points);
    print(
        chart
            + ", alpha "
            + chart.alpha()
            + ", "
            + points
            + " points of "
            + size
            + ": "
            + Arrays.toString(rates));
    return rates;
  }

  private static void print(String finding) {
    if (System.getProperty("trials") != null) {
      System.out.println(finding);
    }
  }
}
