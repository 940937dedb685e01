package dev.tailwise.cli.command.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.Monitor;
import dev.tailwise.chart.Subgroup;
import dev.tailwise.report.format.Banner;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WallPageTest {
  @Test
  void theBannerTellsThePresentAndNotTheGravestPast() {
    Monitor monitor =
        Baseline.known(List.of("a", "b"), new double[2], new double[][] {{1, 0}, {0, 1}}).monitor();
    monitor.keepLatest(10);
    Pulse pulse = new Pulse(null, Map.of());
    assertThat(WallPage.running(monitor, pulse, false).state()).isEqualTo(Banner.State.NO_DATA);
    DoubleStream.of(90, 0, 0, 0, 0).forEach(a -> monitor.observe(a, 0));
    assertThat(WallPage.running(monitor, pulse, false).words()).isEqualTo("In control");
    assertThat(WallPage.running(monitor, pulse, true).words()).isEqualTo("Alarms not sent");
    IntStream.range(0, 3)
        .forEach(i -> monitor.observe(Subgroup.withGaps("gap", new double[] {Double.NaN, 0})));
    assertThat(WallPage.running(monitor, pulse, false).detail()).startsWith("No value of a");
    monitor.observe(0, 5);
    assertThat(WallPage.running(monitor, pulse, false).detail()).startsWith("9: b high");
  }
}
