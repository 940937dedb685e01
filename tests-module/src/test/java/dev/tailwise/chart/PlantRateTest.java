package dev.tailwise.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.inference.Advice;
import dev.tailwise.summary.VectorSummary;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Simulates the false-alarm rate of the options for real processes, over many baselines. With
 * -Dtrials=N it runs more, and prints the rates.
 */
class PlantRateTest {
  private static final int TRIALS = Integer.getInteger("trials", 25);
  private static final double ALPHA = 0.02;
  private static final ControlChart CHART = ControlChart.tSquared().withAlpha(ALPHA);

  private final Random random = new Random(16);

  @Test
  void calibrationHoldsOnIndependentDependentAndLongTailedData() {
    assertRate("calibrated, independent", CHART.withCalibration(), 300, () -> process(4, 0, false));
    assertRate(
        "calibrated, autocorrelated", CHART.withCalibration(), 600, () -> process(6, 0.8, false));
    assertRate("calibrated, long tails", CHART.withCalibration(), 600, () -> process(3, 0, true));
    assertRate(
        "calibrated MEWMA, autocorrelated",
        ControlChart.mewma(0.2).withAlpha(ALPHA).withCalibration(),
        800,
        () -> process(3, 0.6, false));
  }

  @Test
  void calibrationOnFurtherDataHolds() {
    int signals = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Supplier<double[]> process = process(6, 0.8, false);
      List<Subgroup> past = take(process, 100);
      signals +=
          study(CHART.withCalibrationOn(take(process, 800)), past)
              .baseline()
              .judge(take(process, 400))
              .signals()
              .size();
    }
    assertNear("calibrated on further data, autocorrelated", signals / (400.0 * TRIALS));
  }

  @Test
  void lagsHoldOnAutocorrelatedData() {
    assertRate("1 lag, autocorrelated", CHART.withLags(1), 200, () -> process(3, 0.9, false));
    assertRate("5 lags, autocorrelated", CHART.withLags(5), 200, () -> process(3, 0.9, false));
  }

  @Test
  void aRobustEstimateHoldsInBothPhases() {
    assertRate("robust, independent", CHART.withRobustEstimate(), 60, () -> process(3, 0, false));
    int signals = 0;
    for (int trial = 0; trial < 4 * TRIALS; trial++) {
      signals += study(CHART.withRobustEstimate(), take(process(3, 0, false), 60)).signals().size();
    }
    assertNear("robust, Phase I", signals / (240.0 * TRIALS));
  }

  @Test
  void componentsHoldWithMoreVariablesThanPoints() {
    assertRate(
        "1 component of 60 variables", CHART.withComponents(1), 40, () -> process(60, 0, false));
    assertRate(
        "automatic components of 12 variables",
        CHART.withComponents(),
        200,
        () -> process(12, 0, false));
  }

  @Test
  void aPointWithoutOneVariableKeepsTheRate() {
    assertRate(
        "one variable absent",
        CHART,
        40,
        () -> {
          Supplier<double[]> process = process(3, 0, false);
          int[] row = {0};
          return () -> {
            double[] values = process.get();
            values[1] = row[0]++ < 40 ? values[1] : Double.NaN;
            return values;
          };
        });
  }

  @Test
  void theSelfCheckLeavesIndependentDataAloneAndWarnsOfDependentOnes() {
    int[][] shapes = {{25, 2}, {60, 3}, {40, 15}, {300, 10}};
    int noted = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      for (int[] shape : shapes) {
        noted +=
            study(ControlChart.tSquared(), take(process(shape[1], 0, false), shape[0]))
                .notes()
                .size();
      }
    }
    report("studies of independent data with a note", noted / (4.0 * TRIALS));
    assertThat(noted).isLessThanOrEqualTo(1 + TRIALS / 25);
    assertThat(study(CHART, take(process(20, 0.9, false), 300)).notes())
        .anyMatch(note -> note.isWarning() && note.advice().orElseThrow() == Advice.CALIBRATION);
    assertThat(study(ControlChart.mewma(0.1), take(process(2, 0.7, false), 500)).notes())
        .anyMatch(note -> note.isWarning() && note.advice().orElseThrow() == Advice.LAGS);
  }

  /** Returns variables that share one factor, each an autoregression of order 1. */
  private Supplier<double[]> process(int variables, double memory, boolean longTails) {
    double[] state = new double[variables];
    Supplier<double[]> next =
        () -> {
          double common = random.nextGaussian();
          // Student's t on 5 degrees of freedom.
          double scale =
              longTails
                  ? Math.sqrt(
                      5
                          / IntStream.range(0, 5)
                              .mapToDouble(i -> Math.pow(random.nextGaussian(), 2))
                              .sum())
                  : 1;
          Arrays.setAll(state, i -> memory * state[i] + scale * (common + random.nextGaussian()));
          return Arrays.stream(state).map(value -> Math.rint(1024 * value) / 1024).toArray();
        };
    IntStream.range(0, 50).forEach(i -> next.get());
    return next;
  }

  private static List<Subgroup> take(Supplier<double[]> process, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> Subgroup.withGaps(Integer.toString(i), process.get()))
        .toList();
  }

  private static ChartResult study(ControlChart chart, List<Subgroup> past) {
    return chart.study(past, VectorSummary.empty(past.get(0).point.dimension()).names());
  }

  private void assertRate(
      String name, ControlChart chart, int points, Supplier<Supplier<double[]>> processes) {
    int signals = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Supplier<double[]> process = processes.get();
      signals +=
          study(chart, take(process, points)).baseline().judge(take(process, 400)).signals().size();
    }
    assertNear(name, signals / (400.0 * TRIALS));
  }

  private static void assertNear(String name, double rate) {
    report(name, rate);
    assertThat(rate).as(name).isBetween(0.6 * ALPHA, 1.5 * ALPHA);
  }

  private static void report(String name, double rate) {
    if (System.getProperty("trials") != null) {
      System.out.printf(Locale.ROOT, "%s: %.4f%n", name, rate);
    }
  }
}
