package dev.tailwise.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tailwise.inference.Note;
import dev.tailwise.summary.VectorSummary;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Episodes, absent and frozen sensors, and a state that survives a restart. */
class MonitorTest {
  private final Random random = new Random(3);

  private List<Subgroup> rows(int count, int variables, BiConsumer<Integer, double[]> fault) {
    List<Subgroup> points = new ArrayList<>();
    for (int t = 1; t <= count; t++) {
      double common = random.nextGaussian();
      double[] row =
          IntStream.range(0, variables).mapToDouble(i -> common + random.nextGaussian()).toArray();
      fault.accept(t, row);
      points.add(Subgroup.withGaps(Integer.toString(t), row));
    }
    return points;
  }

  private Baseline baseline(ControlChart chart, int count, int variables) {
    return chart
        .study(rows(count, variables, (t, row) -> {}), VectorSummary.empty(variables).names())
        .baseline();
  }

  @Test
  void theGravestEpisodeLeadsAndBlamesOneVariableAmongMany() {
    List<Episode> episodes =
        baseline(ControlChart.tSquared().withAlpha(1e-4), 400, 60)
            .judge(
                rows(
                    100,
                    60,
                    (t, row) -> {
                      row[4] += t == 10 ? 30 : 0;
                      row[17] -= t > 50 && t <= 80 && t != 60 ? 20 : 0;
                      row[30] += t >= 90 ? 20 * Math.pow(-1, t) : 0;
                    }))
            .episodes();
    assertThat(episodes)
        .extracting(Episode::toString)
        .containsExactly("51 to 80: x18 low", "90 to 100: x31 swinging", "10: x5 high");
    assertThat(episodes.get(0).signalCount()).isEqualTo(29);
  }

  @Test
  void componentsBlameTheVariableThatLeavesThem() {
    ChartPoint point =
        baseline(ControlChart.tSquared().withComponents(1), 40, 80)
            .monitor()
            .observe(rows(1, 80, (t, row) -> row[9] += 25).get(0));
    assertThat(point.companion().orElseThrow().isOut()).isTrue();
    assertThat(point.blamed()).containsExactly("x10");
  }

  @Test
  void absentAndFrozenSensorsAreReportedAndBlindNothing() {
    ChartResult result =
        baseline(ControlChart.mewma(0.3).withAlpha(1e-5), 300, 3)
            .judge(
                rows(
                    40,
                    3,
                    (t, row) -> {
                      row[0] = Double.NaN;
                      row[1] = 0.25;
                      row[2] += t == 40 ? 56 : 0;
                    }));
    assertThat(result.signals())
        .singleElement()
        .satisfies(point -> assertThat(point.blamed()).containsExactly("x3"));
    assertThat(result.notes())
        .extracting(Note::text)
        .anyMatch(text -> text.contains("x1 from 40 points"))
        .anyMatch(text -> text.contains("x2 for 40 points"));
  }

  @Test
  void anIncompleteRowOfASubgroupIsDroppedUnlessItHoldsTheFault() {
    Monitor monitor =
        Baseline.known(List.of("a", "b"), new double[2], new double[][] {{1, 0}, {0, 1}}).monitor();
    ChartPoint quiet =
        monitor.observe(Subgroup.withGaps("1", new double[] {1, 2}, new double[] {1, Double.NaN}));
    assertThat(quiet.statistic()).isEqualTo(5);
    ChartPoint loud =
        monitor.observe(Subgroup.withGaps("2", new double[] {1, 2}, new double[] {19, Double.NaN}));
    assertThat(loud.statistic()).isCloseTo(200, within(1e-10));
    assertThat(loud.absent()).containsExactly("b");
  }

  @Test
  void aRobustEstimateFindsOutliersThatHideEachOther() {
    List<Subgroup> past = rows(60, 3, (t, row) -> row[1] = t % 10 == 0 ? -9999 : row[1]);
    List<String> names = List.of("a", "b", "c");
    ChartResult plain = ControlChart.tSquared().study(past, names);
    assertThat(plain.notes())
        .anyMatch(
            note -> note.text().contains("hide each other: ") && note.text().contains("50, 60"));
    for (ControlChart chart :
        List.of(
            ControlChart.tSquared(),
            ControlChart.tSquared().withLags(1),
            ControlChart.tSquared().withComponents(1))) {
      assertThat(chart.withRobustEstimate().study(past, names).signals())
          .extracting(ChartPoint::label)
          .contains("10", "20", "30", "40", "50", "60")
          .hasSizeLessThan(9);
    }
  }

  @Test
  void aSavedBaselineAndStateGoOnAsIfNothingHadStopped(@TempDir Path folder) throws IOException {
    ControlChart all = ControlChart.mewma(0.2).withLags(2).withCalibration().withRobustEstimate();
    for (ControlChart chart : List.of(ControlChart.tSquared(), all, all.withComponents(2))) {
      Baseline baseline = baseline(chart, 150, 5);
      Baseline restored = Baseline.parse(baseline.toJson());
      assertThat(restored.toJson())
          .isEqualTo(baseline.toJson())
          .contains("\"format_version\": " + (baseline.lags() == 0 ? 1 : 2));
      List<Subgroup> later = rows(80, 5, (t, row) -> row[2] += t > 30 ? 15 : 0);
      Monitor first = baseline.monitor();
      later.subList(0, 60).forEach(first::observe);
      first.save(folder.resolve("state.json"));
      Monitor second = restored.resume(folder.resolve("state.json"));
      for (Subgroup point : later.subList(60, 80)) {
        assertThat(second.observe(point)).isEqualTo(first.observe(point));
      }
      assertThat(second.openEpisode().orElseThrow()).hasToString("31 to 80: x3 high");
      assertThat(second.count()).isEqualTo(80);
      assertThatThrownBy(() -> baseline(chart, 150, 5).resume(folder.resolve("state.json")))
          .hasMessageContaining("another baseline");
    }
  }

  @Test
  void theStoredFilesOfThisVersionOpen(@TempDir Path folder) throws IOException {
    for (String name : List.of("baseline-version-2-plant.json", "monitor-version-1.json")) {
      try (InputStream in = getClass().getResourceAsStream(name)) {
        Files.copy(in, folder.resolve(name));
      }
    }
    Baseline baseline = Baseline.read(folder.resolve("baseline-version-2-plant.json"));
    assertThat(List.of(baseline.lags(), baseline.components(), baseline.isCalibrated()))
        .isEqualTo(List.of(1, 2, true));
    assertThat(baseline.toJson())
        .isEqualTo(Files.readString(folder.resolve("baseline-version-2-plant.json")));
    Monitor monitor = baseline.resume(folder.resolve("monitor-version-1.json"));
    assertThat(monitor.lastLabel()).isEqualTo("B76");
    // Release 1.1 gave this reading when it wrote the file.
    assertThat(monitor.openEpisode().orElseThrow())
        .hasToString("B73 to B76: thickness low for the others");
  }

  @Test
  @SuppressWarnings("deprecation")
  void aFirstStartResumesFromNothing(@TempDir Path folder) throws IOException {
    Path state = folder.resolve("state.json");
    for (int start = 0; start < 3; start++) {
      Monitor monitor = Simulated.standard(2).resume(state);
      assertThat(monitor.count()).isEqualTo(start);
      monitor.observe(0, 1);
      monitor.save(state);
    }
    assertThat(Simulated.standard(2).monitor(state).count()).isEqualTo(3);
    assertThatThrownBy(() -> Simulated.standard(2).monitor(folder.resolve("none.json")))
        .isInstanceOf(NoSuchFileException.class);
    assertThatThrownBy(() -> Simulated.standard(2).resume(folder)).isInstanceOf(IOException.class);
  }

  @Test
  void aResumedMonitorBlamesItsOpenEpisodeBeforeAnyNewPoint(@TempDir Path folder)
      throws IOException {
    ControlChart plain = ControlChart.tSquared();
    for (ControlChart chart :
        List.of(
            plain,
            plain.withLags(1),
            plain.withComponents(1),
            ControlChart.mewma(0.2),
            ControlChart.mewma(0.2).withComponents(1).withCalibration())) {
      Baseline baseline = baseline(chart, 150, 5);
      Monitor first = baseline.monitor();
      rows(8, 5, (t, row) -> row[3] -= t > 2 ? 30 : 0).forEach(first::observe);
      first.save(folder.resolve("state.json"));
      Episode resumed = baseline.resume(folder.resolve("state.json")).openEpisode().orElseThrow();
      assertThat(resumed.variables()).containsExactly("x4");
      assertThat(resumed).hasToString("3 to 8: x4 low");
    }
  }

  /**
   * The baseline has 20 individuals, each variable has the mean 0 and the variance 20/19, and they
   * are uncorrelated. A variable's own limit for z² is (1 + n/20)·F(1, 19), which is 12.5 for n = 1
   * and 35.6 for n = 40. Here z² = 40·0.9²·19/20 = 30.8, so only the size tells that neither is out
   * by itself.
   */
  @Test
  void theSizeOfTheLastSignalIsKeptForItsBlame(@TempDir Path folder) throws IOException {
    double[][] past =
        IntStream.range(0, 20)
            .mapToObj(i -> new double[] {i % 2 * 2 - 1, i / 2 % 2 * 2 - 1})
            .toArray(double[][]::new);
    Baseline baseline = ControlChart.tSquared().study(past).baseline();
    Monitor first = baseline.monitor();
    first.observe(
        Subgroup.of(
            "lot", Collections.nCopies(40, new double[] {0.9, 0.89}).toArray(double[][]::new)));
    Path state = folder.resolve("state.json");
    first.save(state);
    assertThat(List.of(first, baseline.resume(state)))
        .extracting(monitor -> monitor.openEpisode().orElseThrow().reading())
        .containsOnly("x1 high for the others");
    Files.writeString(state, Files.readString(state).replace("\"size\": 40", "\"size\": 0"));
    assertThatThrownBy(() -> baseline.resume(state)).hasMessageContaining("damaged");
  }
}
