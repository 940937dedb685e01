package dev.tailwise.chart;

import static dev.tailwise.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The EWMA of a known standard normal variable, with λ = 0.5, worked out by hand. */
class EwmaTest {
  private static final Baseline BASELINE =
      Simulated.standard(1).withChart(ControlChart.of(ControlChart.Type.EWMA).withLambda(0.5));

  @Test
  void aSubgroupCountsByItsMeanAndItsSize() {
    ChartPoint ofOne = BASELINE.monitor().observe(1);
    ChartPoint ofFour =
        BASELINE.monitor().observe(Subgroup.of("", new double[][] {{0}, {2}, {1}, {1}}));
    assertThat(ofFour.statistic()).isEqualTo(0.5);
    assertClose(ofFour.upperLimit(), ofOne.upperLimit() / 2, 1e-14);
    // Twice the normal tail beyond 2.
    assertClose(ofFour.pValue().value(), 0.04550026389635842, 1e-12);
  }

  @Test
  void aSignalNamesItsSide() {
    assertThat(BASELINE.monitor().observe(9).reading())
        .contains("x1 has a moving average beyond the upper");
    ChartPoint low = BASELINE.monitor().observe(-9);
    assertThat(low.reading()).contains("beyond the lower limit");
    assertThat(low.rules()).containsExactly(Rule.BEYOND_LIMITS);
    assertThat(low.blamed()).containsExactly("x1");
    assertThat(BASELINE.monitor().observe(1).rules()).isEmpty();
  }

  @Test
  void theAverageAndItsEpisodeSurviveARestart(@TempDir Path folder) throws IOException {
    Path state = folder.resolve("state.json");
    Monitor first = BASELINE.monitor();
    first.observe(16);
    first.save(state);
    assertThat(BASELINE.resume(state).openEpisode().orElseThrow().variables())
        .containsExactly("x1");
    ChartPoint next = BASELINE.resume(state).observe(2);
    assertThat(next.statistic()).isEqualTo(5);
    assertThat(next).isEqualTo(first.observe(2));
    String saved = Files.readString(state);
    for (String damaged :
        List.of(
            saved.replaceFirst("\"memory\": \\[", "\"memory\": [1, "),
            saved.replaceFirst("\"signals\": 1", "\"signals\": 2"),
            saved.replace("\"stride\": 1", "\"stride\": 0"))) {
      Files.writeString(state, damaged);
      assertThatThrownBy(() -> BASELINE.resume(state))
          .hasMessageFindingMatch("does not fit|out of range");
    }
  }

  @Test
  void anExcludedPointLeavesTheAverageAsItWas() {
    ChartResult result =
        ControlChart.of(ControlChart.Type.EWMA)
            .withLambda(0.5)
            .withExcluded(List.of("3"))
            .study(new double[][] {{-2}, {1}, {99}, {4}, {-3}}, "x");
    assertThat(result.points().get(3).statistic()).isCloseTo(2, within(1e-14));
  }
}
