package dev.tailwise.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.inference.Note;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated plants whose odd variables and values must not hide a fault. */
class BlindLimitsTest {
  private static final String[] NAMES = {"heat", "pressure", "pump"};
  private final Random random = new Random(1);

  /** The pump runs in so many rows in a row, of 500. */
  private double[][] withPump(int running) {
    return IntStream.range(0, 500)
        .mapToObj(
            i ->
                new double[] {
                  180 + 2 * random.nextGaussian(),
                  5 + 0.1 * random.nextGaussian(),
                  i >= 100 && i < 100 + running ? 30 + random.nextGaussian() : 0
                })
        .toArray(double[][]::new);
  }

  private static List<ControlChart> charts() {
    ControlChart plain = ControlChart.tSquared();
    return List.of(
        plain.withCalibration(),
        plain.withRobustEstimate(),
        plain.withRobustEstimate().withCalibration(),
        plain.withLags(1).withCalibration(),
        plain.withComponents(2).withCalibration());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 30, 120})
  void aStandbyPumpDoesNotHideAnotherVariable(int running) {
    double[][] past = withPump(running);
    for (ControlChart chart : charts()) {
      Baseline baseline = chart.study(past, NAMES).baseline();
      String which = "chart " + charts().indexOf(chart);
      assertThat(baseline.monitor().observe(180, 5, 0).isSignal()).as(which).isFalse();
      assertThat(baseline.monitor().observe(204, 5, 0).isSignal()).as(which).isTrue();
      assertThat(baseline.smallestShift(0).orElseThrow()).as(which).isLessThan(24);
    }
  }

  @Test
  void theSmallestShiftIsWhereSignalsBegin() {
    double[][] past = withPump(4);
    ControlChart plain = ControlChart.tSquared();
    for (ControlChart chart : List.of(plain, plain.withCalibration(), plain.withComponents(2))) {
      Baseline baseline = chart.study(past, NAMES).baseline();
      for (int variable = 0; variable < NAMES.length; variable++) {
        for (double share : new double[] {0.99, 1.01}) {
          double[] row =
              IntStream.range(0, 3).mapToDouble(i -> baseline.mean(i).doubleValue()).toArray();
          row[variable] += share * baseline.smallestShift(variable).orElseThrow();
          assertThat(baseline.monitor().observe(row).isSignal()).isEqualTo(share > 1);
        }
      }
    }
  }

  @Test
  void aVariableThatAFaultHasWidenedIsWarnedOf() {
    double[][] past = withPump(120);
    past[7][0] = 9999;
    assertThat(ControlChart.mewma(0.2).study(past, NAMES).notes().toString())
        .contains("can hardly see", "heat by");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-9999, 1e200, Double.MAX_VALUE})
  void aWildValueSignalsAndIsSoonForgotten(double wild) {
    for (ControlChart chart : List.of(ControlChart.tSquared(), ControlChart.mewma(0.1))) {
      Monitor monitor = Simulated.standard(2).withChart(chart).monitor();
      assertThat(monitor.observe(wild, 0).blamed()).containsExactly("x1");
      assertThat(IntStream.range(0, 100).filter(i -> monitor.observe(0, 0).isSignal()).count())
          .isLessThan(25);
    }
  }

  @Test
  void aSecondModeIsNamedAndARobustEstimateIsNotAdvised() {
    double[][] past =
        IntStream.range(0, 500)
            .mapToObj(
                i ->
                    new double[] {
                      (i % 100 < 60 ? 100 : 60) + 2 * random.nextGaussian(), random.nextGaussian()
                    })
            .toArray(double[][]::new);
    List<Note> notes = ControlChart.tSquared().withCalibration().study(past).notes();
    assertThat(notes.toString()).contains("two operating modes");
    assertThat(notes).allMatch(note -> note.advice().isEmpty());
    assertThat(ControlChart.tSquared().withRobustEstimate().study(past).notes().toString())
        .contains("second operating mode");
  }
}
