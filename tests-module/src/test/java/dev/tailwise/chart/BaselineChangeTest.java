package dev.tailwise.chart;

import static dev.tailwise.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.summary.Transform;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A baseline that is given another chart, cut to one variable, or followed by new points. */
class BaselineChangeTest {
  private static final ControlChart CHART = ControlChart.tSquared();
  private static final List<Subgroup> PAST = Simulated.points(new Random(1), 60, 1, 3);
  private static final List<Subgroup> LATER = Simulated.points(new Random(2), 40, 1, 3);

  private static Baseline studied(ControlChart chart) {
    return chart.study(PAST, Simulated.names(3)).baseline();
  }

  static Stream<ControlChart> studies() {
    return Stream.of(
        CHART.withSuccessiveDifferences(),
        CHART.withExcluded(List.of("7")),
        CHART.withRobustEstimate(),
        CHART.withLags(1),
        CHART.withComponents(2),
        CHART.withCalibration());
  }

  @ParameterizedTest
  @MethodSource("studies")
  void anOptionOfTheStudyIsTakenOnlyByABaselineThatHadIt(ControlChart chart) {
    assertThat(studied(chart).withChart(chart.withAlpha(0.01)).chart().alpha()).isEqualTo(0.01);
    assertRefused("a new study", () -> studied(CHART).withChart(chart));
  }

  @Test
  void norMayItsValueDiffer() {
    Baseline components = studied(CHART.withComponents(2));
    assertThat(components.withChart(CHART.withComponents()).components()).isEqualTo(2);
    assertRefused("a new study", () -> components.withChart(CHART.withComponents(1)));
    assertRefused("a new study", () -> studied(CHART.withLags(1)).withChart(CHART.withLags(2)));
    assertRefused(
        "a new study",
        () ->
            studied(CHART.withExcluded(List.of("7"))).withChart(CHART.withExcluded(List.of("8"))));
    assertRefused("a new study", () -> studied(CHART).withChart(CHART.withExcluded(List.of("x"))));
    assertRefused("its own type of chart", () -> components.withChart(ControlChart.mewma(0.2)));
    assertRefused(
        "its own type of chart",
        () -> studied(CHART.withCalibration()).withChart(ControlChart.mewma(0.2)));
  }

  @Test
  void aBaselineCanBeCalibratedAfterItsStudy() {
    for (ControlChart chart : List.of(CHART, CHART.withComponents(1))) {
      assertThat(studied(chart).withChart(CHART.withCalibrationOn(LATER)))
          .matches(Baseline::isCalibrated)
          .extracting(baseline -> baseline.monitor().observe(1, 2, 3))
          .isEqualTo(studied(chart.withCalibrationOn(LATER)).monitor().observe(1, 2, 3));
    }
  }

  @Test
  void oneVariableKeepsItsMeanAndVariance() {
    Baseline all =
        Baseline.known(
                List.of("a", "b", "c"),
                new double[] {1, 2, 3},
                new double[][] {{1, 0.5, 0}, {0.5, 4, 1}, {0, 1, 9}})
            .assumingScale(Transform.SQRT);
    Baseline one = all.select("b");
    assertThat(one.variables()).containsExactly("b");
    assertThat(one.monitor().observe(64).statistic()).isEqualTo(9);
    assertThat(Baseline.parse(one.toJson()).transform()).contains(Transform.SQRT);
    assertThat(studied(CHART).select("x3").mean(0)).isEqualTo(studied(CHART).mean(2));
    assertRefused("no variable \"d\"", () -> all.select("d"));
    assertRefused("a study of its own", () -> studied(CHART.withLags(1)).select("x1"));
    assertRefused("a study of its own", () -> studied(CHART.withComponents(1)).select("x1"));
  }

  @Test
  void newPointsFollowThePastOnesInOneResult() {
    ChartResult past = CHART.study(PAST, Simulated.names(3));
    ChartResult all =
        past.followedBy(
            List.of(
                Subgroup.of("new", new double[] {0, 0, 0}),
                Subgroup.of("far", new double[] {0, 40, 0})));
    assertThat(past.followedBy(List.of())).isSameAs(past);
    assertThat(past.toString()).contains("Phase I: ", "60 points");
    assertThat(all.pastCount()).isEqualTo(60);
    assertThat(all.signalCount()).isEqualTo(past.signalCount() + 1);
    assertThat(all.episodes().get(0))
        .extracting(Episode::from, Episode::to, Episode::firstIndex)
        .containsExactly("far", "far", 61L);
  }

  @Test
  void aChartOfTheLatestPointsCountsTheEarlierOnes() {
    Monitor monitor = Simulated.standard(1).monitor();
    assertThat(monitor.lastLabel()).isEmpty();
    List<ChartPoint> points = Stream.of(0, 9, 1, 9).map(x -> monitor.observe(x)).toList();
    assertThat(monitor.lastLabel()).isEqualTo("4");
    ChartResult latest = monitor.chart(points.subList(2, 4));
    assertThat(latest.earlierCount()).isEqualTo(2);
    assertThat(latest.signalCount()).isEqualTo(2);
    assertThat(latest.pointsOfNote()).containsExactly(points.get(3));
    assertThat(
            latest
                .followedBy(List.of(Subgroup.of("", new double[] {99})))
                .episodes()
                .get(0)
                .firstIndex())
        .isEqualTo(4);
    assertRefused("at least 1", () -> monitor.chart(List.of()));
  }
}
