package dev.tailwise.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShewhartTest {
  private static final Baseline STANDARD =
      Baseline.known(List.of("x"), new double[1], new double[][] {{1}});

  /** Only the last point completes each pattern. */
  @ParameterizedTest
  @CsvSource({
    "BEYOND_LIMITS, 3 -3 -3.01",
    "NINE_ON_ONE_SIDE, -1 .1 .1 .1 .1 .1 .1 .1 .1 .1",
    "EIGHT_ON_ONE_SIDE, -.1 0 -.1 -.1 -.1 -.1 -.1 -.1 -.1 -.1",
    "TREND, 1 1 .8 .5 0 -.1 -.2",
    "ALTERNATING, 0 0 1 0 1 0 1 0 1 0 1 0 1 0 1",
    "TWO_OF_THREE, -2.1 2.1 0 0 2.1 -1 2.1",
    "FOUR_OF_FIVE, 1.1 1.1 1.1 0 -1.1 1.1 1.1 0 1.1 1.1",
    "NEAR_THE_CENTRE, 1 0 0 0 0 0 0 0 0 0 0 0 0 0 0 .9",
    "AWAY_FROM_THE_CENTRE, 2 2 2 2 2 2 2 2 -2"
  })
  void eachRuleSignalsWhereItsPatternEnds(Rule rule, String values) {
    Monitor monitor =
        STANDARD
            .withChart(ControlChart.of(ControlChart.Type.INDIVIDUALS).withRules(Set.of(rule)))
            .monitor();
    List<ChartPoint> points =
        Stream.of(values.split(" "))
            .map(value -> monitor.observe(Double.parseDouble(value)))
            .toList();
    assertThat(points.subList(0, points.size() - 1)).allMatch(point -> point.rules().isEmpty());
    assertThat(points.get(points.size() - 1).rules()).containsExactly(rule);
    assertThat(points.get(points.size() - 1).reading())
        .contains("x is ", "(rule " + rule.number() + ")");
  }

  @ParameterizedTest
  @CsvSource({
    "INDIVIDUALS, 1, false",
    "INDIVIDUALS, 1, true",
    "XBAR_R, 8, false",
    "XBAR_S, 4, false",
    "XBAR_S, 4, true",
    "EWMA, 1, false"
  })
  void theStatedRateHolds(ControlChart.Type type, int size, boolean rules) {
    ControlChart chart =
        ControlChart.of(type).withAlpha(0.02).withRules(rules ? Rule.nelson() : Set.of());
    Monitor monitor = STANDARD.withChart(chart).monitor();
    Random random = new Random(17);
    int points = type.isAveraged() ? 150_000 : 30_000;
    for (int i = 0; i < points; i++) {
      monitor.observe(
          Subgroup.of(
              "",
              Stream.generate(() -> new double[] {Math.rint(4096 * random.nextGaussian()) / 4096})
                  .limit(size)
                  .toArray(double[][]::new)));
    }
    assertThat(monitor.signalCount() / (double) points)
        .isCloseTo(chart.falseAlarmRate(size), within(0.12 * chart.falseAlarmRate(size)));
  }

  @Test
  void aBaselineAndItsRunsSurviveARestart(@TempDir Path folder) throws IOException {
    Baseline baseline =
        ControlChart.of(ControlChart.Type.INDIVIDUALS)
            .withRules(Rule.westernElectric())
            .study(new double[][] {{1}, {3}, {2}, {4}, {0}}, "x")
            .baseline();
    assertThat(baseline.toJson()).contains("\"format_version\": 2");
    Monitor first = baseline.monitor();
    IntStream.range(0, 7).forEach(i -> first.observe(2.5));
    first.save(folder.resolve("s.json"));
    ChartPoint eighth =
        Baseline.parse(baseline.toJson()).resume(folder.resolve("s.json")).observe(3);
    assertThat(eighth.rules()).containsExactly(Rule.EIGHT_ON_ONE_SIDE);
    assertThat(eighth.companion().orElseThrow().statistic()).isCloseTo(0.5, within(1e-14));
    assertThatThrownBy(() -> baseline.withChart(ControlChart.tSquared()))
        .hasMessageContaining("one variable");
  }

  @Test
  void noMovingRangeSpansAnExcludedPoint() {
    ChartResult result =
        ControlChart.of(ControlChart.Type.INDIVIDUALS)
            .withExcluded(List.of("3"))
            .study(new double[][] {{1}, {2}, {99}, {7}, {8}}, "x");
    assertThat(result.baseline().covariance(0, 0).doubleValue())
        .isCloseTo(Math.PI / 4, within(1e-14));
    assertThat(result.points().get(3).companion()).isEmpty();
  }
}
