package dev.tailwise.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A baseline for each level judges as a chart of that level's points alone does. */
class LevelsTest {
  private static final List<String> NAMES = Simulated.names(2);
  private static final List<String> LEVELS = List.of("thin", "thick");
  private final Random random = new Random(1);

  private List<Subgroup> mixed(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              int level = random.nextInt(2);
              return Subgroup.of(
                      "p" + i,
                      new double[] {
                        50 * level + random.nextGaussian(), random.nextGaussian(0, 1 + level)
                      })
                  .at(LEVELS.get(level));
            })
        .toList();
  }

  private static List<Subgroup> only(List<Subgroup> points, String level) {
    return points.stream().filter(point -> point.point.level().equals(level)).toList();
  }

  private static List<ControlChart> charts() {
    return List.of(
        ControlChart.tSquared(),
        ControlChart.mewma(0.2),
        ControlChart.tSquared().withLags(1).withCalibration().withRobustEstimate());
  }

  @ParameterizedTest
  @MethodSource("charts")
  void eachLevelIsJudgedByItsOwnBaselineAcrossARestart(ControlChart chart, @TempDir Path folder)
      throws IOException {
    List<Subgroup> past = mixed(200);
    List<Subgroup> later = mixed(40);
    Baseline all =
        Baseline.parse(chart.withLevelsOf("grade").study(past, NAMES).baseline().toJson());
    Monitor before = all.monitor();
    List<ChartPoint> judged = new ArrayList<>(before.judge(later.subList(0, 20)).points());
    before.save(folder.resolve("state.json"));
    later.subList(20, 40).stream()
        .map(all.resume(folder.resolve("state.json"))::observe)
        .forEach(judged::add);
    for (String level : LEVELS) {
      ChartResult own = chart.study(only(past, level), NAMES).baseline().judge(only(later, level));
      assertThat(
              judged.stream()
                  .filter(point -> point.level().equals(level))
                  .map(ChartPoint::statistic))
          .isNotEmpty()
          .containsExactlyElementsOf(own.points().stream().map(ChartPoint::statistic).toList());
    }
  }

  @Test
  void anUnknownLevelIsReportedAndNeverPassed() {
    Baseline baseline =
        ControlChart.tSquared().withLevelsOf("grade").study(mixed(60), NAMES).baseline();
    Subgroup usual = Subgroup.of("new", new double[] {0, 0});
    ChartResult chart = baseline.judge(List.of(usual.at("thin"), usual.at("medium"), usual));
    assertThat(chart.points()).map(ChartPoint::isSignal).containsExactly(false, true, true);
    assertThat(chart.points()).map(ChartPoint::isJudged).containsExactly(true, false, false);
    assertThat(chart.notes().toString()).contains("no grade \"medium\"");
  }

  @Test
  void aLevelWithTooFewPointsIsNamed() {
    List<Subgroup> past = new ArrayList<>(mixed(60));
    past.add(past.get(0).at("trial"));
    assertThatThrownBy(() -> ControlChart.tSquared().withLevelsOf("grade").study(past, NAMES))
        .hasMessageContaining("grade \"trial\"");
  }

  /**
   * The files hold a p chart of two lines, with 20 and 60 faulty items in 400, after two points.
   */
  @Test
  void aBaselineOfVersionThreeAndAStateOfVersionTwoOpen() throws Exception {
    Baseline baseline =
        Baseline.read(Path.of(getClass().getResource("baseline-version-3.json").toURI()));
    assertThat(baseline.levelsOf()).contains("line");
    assertThat(baseline.levels().get("a").mean(0)).isEqualByComparingTo("0.05");
    assertThat(baseline.levels().get("b").mean(0)).isEqualByComparingTo("0.15");
    Monitor monitor =
        baseline.resume(Path.of(getClass().getResource("monitor-version-2.json").toURI()));
    assertThat(monitor.count()).isEqualTo(2);
    assertThat(monitor.openEpisode().orElseThrow().level()).isEqualTo("a");
    assertThat(monitor.observe(Subgroup.of("3", new double[] {20}).among(100).at("b")).isSignal())
        .isFalse();
  }
}
