package dev.tailwise.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a monitor offers a program that watches a line. */
class WatchingTest {
  private final Baseline baseline = Simulated.standard(2);
  private final List<String> heard = new ArrayList<>();
  private final EpisodeListener listener =
      new EpisodeListener() {
        @Override
        public void started(Episode episode) {
          heard.add("start " + episode);
        }

        @Override
        public void ended(Episode episode) {
          heard.add("end " + episode);
        }
      };

  @TempDir Path folder;

  @Test
  void anEpisodeStartsAndEndsOnceAcrossARestart() throws IOException {
    Monitor before = baseline.monitor();
    before.addListener(listener);
    DoubleStream.of(0, 9, 9).forEach(x -> before.observe(x, 0));
    before.save(folder.resolve("state"));
    Monitor after = baseline.resume(folder.resolve("state"));
    after.addListener(listener);
    DoubleStream.of(9, 0, 0, 0, 0).forEach(x -> after.observe(x, 0));
    after.judge(List.of(Subgroup.of("last", new double[] {0, -9})));
    assertThat(heard)
        .containsExactly("start 2: x1 high", "end 2 to 4: x1 high", "start last: x2 low");
  }

  @Test
  void aListenerThatThrowsLeavesThePointJudged() {
    Monitor monitor = baseline.monitor();
    monitor.addListener(
        episode -> {
          throw new IllegalStateException("no line");
        });
    assertThatThrownBy(() -> monitor.observe(9, 0)).hasMessage("no line");
    assertThat(monitor.observe(9, 0).label()).isEqualTo("2");
    assertThat(monitor.signalCount()).isEqualTo(2);
  }

  @Test
  void theLatestPointsAndThePropertiesSurviveARestart() throws IOException {
    Random random = new Random(1);
    Baseline averaged =
        ControlChart.mewma(0.2)
            .withLags(2)
            .study(Simulated.points(random, 60, 3, 2), Simulated.names(2))
            .baseline();
    Monitor before = averaged.monitor();
    before.keepLatest(40);
    List<ChartPoint> all =
        Simulated.points(random, 137, 3, 2).stream().map(before::observe).toList();
    before.setProperty("offset", "137");
    before.save(folder.resolve("state"));
    Monitor after = averaged.resume(folder.resolve("state"));
    assertThat(after.latest()).isEqualTo(all.subList(97, 137));
    assertThat(after.properties())
        .containsExactly(Map.entry("offset", "137"))
        .isEqualTo(Monitor.readProperties(folder.resolve("state")));
    assertThat(after.observe(1, 2)).isEqualTo(before.observe(1, 2));
  }
}
