package dev.tailwise.chart;

import static dev.tailwise.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sensors that stop, and subgroups with gaps. */
class SensorsTest {
  private static final double GAP = Double.NaN;

  @Test
  void anAlertComesOnceWhenARunGrowsTooLongAndSurvivesARestart(@TempDir Path folder)
      throws IOException {
    Baseline baseline = Simulated.standard(3);
    Monitor monitor = baseline.monitor();
    Map<Integer, List<String>> alerts = new TreeMap<>();
    for (int t = 1; t <= 60; t++) {
      monitor.observe(Subgroup.withGaps("", new double[] {t > 3 ? GAP : t, 0.5, t % 2}));
      if (!monitor.sensorAlerts().isEmpty()) {
        alerts.put(t, monitor.sensorAlerts());
      }
      if (t == 8) {
        monitor.save(folder.resolve("state.json"));
        monitor = baseline.resume(folder.resolve("state.json"));
      }
    }
    assertThat(alerts)
        .containsExactly(
            Map.entry(13, List.of("x1 has been absent for 10 points.")),
            Map.entry(50, List.of("x2 has not changed for 50 points.")));
  }

  @Test
  void aValueThatUsuallyRepeatsMayLastFourTimesAsLong() {
    double[][] past = new double[80][];
    Arrays.setAll(past, i -> new double[] {i / 8 % 3});
    Monitor monitor = ControlChart.tSquared().study(past).baseline().monitor();
    IntStream.range(0, 32).forEach(i -> monitor.observe(1));
    assertThat(monitor.sensorAlerts()).containsExactly("x1 has not changed for 32 points.");
  }

  @Test
  void aNoteNamesTheFiveThatWereAbsentMost() {
    assertThat(absences(5)).contains("x5 from 5 points, x4 from 4").endsWith("x1 from 1 point.");
    assertThat(absences(7))
        .contains("x7 from 7 points")
        .endsWith("x3 from 3 points and 2 more variables.");
  }

  private static String absences(int variables) {
    List<Subgroup> points =
        IntStream.range(0, variables)
            .mapToObj(
                t ->
                    Subgroup.withGaps(
                        "",
                        IntStream.rangeClosed(0, variables)
                            .mapToDouble(i -> i >= t && i < variables ? GAP : 0)
                            .toArray()))
            .toList();
    return Simulated.standard(variables + 1).judge(points).notes().get(0).text();
  }

  @Test
  void theCompleteRowsOfASubgroupCanBeTakenOut() {
    double[] whole = {1, 2};
    double[] broken = {3, GAP};
    assertThat(Subgroup.withGaps("a", broken, whole).completeRows())
        .contains(Subgroup.of("a", whole));
    assertThat(Subgroup.of("a", whole).completeRows()).contains(Subgroup.of("a", whole));
    assertThat(Subgroup.withGaps("a", broken).completeRows()).isEmpty();
  }

  /** The variable that is left has the variance 9, where its baseline's is 4 or 1. */
  @Test
  void theGeneralizedVarianceGoesOnWithTheVariablesThatArePresent() {
    Monitor monitor =
        Baseline.known(List.of("a", "b"), new double[2], new double[][] {{4, 1}, {1, 1}})
            .withChart(ControlChart.generalizedVariance())
            .monitor();
    Subgroup first = Subgroup.withGaps("", new double[][] {{0, GAP}, {3, GAP}, {6, GAP}});
    Subgroup second = Subgroup.withGaps("", new double[][] {{GAP, 0}, {GAP, 3}, {GAP, 6}});
    assertClose(monitor.observe(first).statistic(), 2.25, 1e-14);
    assertClose(monitor.observe(second).statistic(), 9, 1e-14);
    // Twice the ratio is chi-square on 2 df, whose upper tail is e^(−x/2).
    assertClose(monitor.observe(second).upperLimit(), -Math.log(0.0027), 1e-9);
  }
}
