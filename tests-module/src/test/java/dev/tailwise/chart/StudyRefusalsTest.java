package dev.tailwise.chart;

import static dev.tailwise.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.DegenerateDataException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each limit of a study holds at its very edge, and its refusal names it. */
class StudyRefusalsTest {
  private static final ControlChart CHART = ControlChart.tSquared();

  private static ChartResult study(ControlChart chart, int count, int size, int variables) {
    return chart.study(
        Simulated.points(new Random(1), count, size, variables), Simulated.names(variables));
  }

  private static void assertFewest(int fewest, ControlChart chart, int variables) {
    assertThat(study(chart, fewest, 1, variables).points()).hasSize(fewest);
    assertRefused("at least " + fewest, () -> study(chart, fewest - 1, 1, variables));
  }

  @Test
  void eachOptionNeedsEnoughPoints() {
    assertFewest(15, CHART.withLags(2), 2);
    assertFewest(10, CHART.withComponents(2), 5);
    assertFewest(24, CHART.withComponents(18), 30);
    assertFewest(14, CHART.withRobustEstimate(), 3);
    assertFewest(20, CHART.withCalibration(), 2);
    assertFewest(2, ControlChart.of(ControlChart.Type.INDIVIDUALS), 1);
    assertThat(study(CHART.withCalibration(), 30, 1, 22).baseline().isCalibrated()).isTrue();
    assertRefused("nine tenths", () -> study(CHART.withCalibration(), 30, 1, 23));
    assertRefused("2 subgroups", () -> study(ControlChart.of(ControlChart.Type.XBAR_R), 9, 1, 1));
    assertRefused(
        "subgroups of at least 4",
        () -> study(ControlChart.generalizedVariance().withCalibration(), 30, 3, 3));
  }

  @Test
  void settingsOutOfRangeAreRefusedAtOnce() {
    assertThat(CHART.withLags(0)).isEqualTo(CHART).hasSameHashCodeAs(CHART);
    assertThat(CHART.withLags(50)).isNotEqualTo(CHART);
    assertRefused("from 0 to 50", () -> CHART.withLags(51));
    assertRefused("from 0 to 50", () -> CHART.withLags(-1));
    assertRefused("at least 1", () -> CHART.withComponents(0));
    assertRefused("takes no components", ControlChart.generalizedVariance()::withComponents);
    assertRefused("no points to calibrate on", () -> CHART.withCalibrationOn(List.of()));
    assertRefused("only a moving average", () -> CHART.withLambda(0.5));
    assertRefused("only a Shewhart chart", () -> CHART.withRules(Rule.nelson()));
    assertRefused("at least 1 observation", () -> CHART.falseAlarmRate(0));
    assertRefused("at least 1 variable", () -> Individuals.empty(0));
    assertRefused(
        "needs a scale", () -> Individuals.empty(1).addDecimals("", new long[1], new int[2]));
    assertRefused(
        "no successive differences",
        () -> study(CHART.withComponents(1).withSuccessiveDifferences(), 30, 1, 3));
    assertRefused("needs 2 variables", () -> Simulated.standard(3).controlEllipse(1, 8));
  }

  @Test
  void dataWithoutEnoughVariationAreRefused() {
    double[][] rows = new double[20][];
    Arrays.setAll(rows, i -> new double[] {i * i % 7, i % 3, i * i % 7 + i % 3});
    assertThat(CHART.withComponents(2).study(rows).baseline().components()).isEqualTo(2);
    assertRefused("only 2 components, not 3", () -> CHART.withComponents(3).study(rows));
    assertThatExceptionOfType(DegenerateDataException.class)
        .isThrownBy(() -> CHART.study(rows))
        .satisfies(refusal -> assertThat(refusal.advice()).contains(Advice.COMPONENTS));
    Stream.of(rows).forEach(row -> row[1] = 5);
    assertRefused("\"x2\" cannot be standardised", () -> CHART.withComponents(1).study(rows));
    assertRefused(
        "from one point to the next",
        () -> ControlChart.of(ControlChart.Type.INDIVIDUALS).study(new double[][] {{4}, {4}, {4}}));
  }

  @Test
  void excludedPointsCanLeaveTooLittle() {
    List<String> odd = IntStream.range(0, 20).mapToObj(i -> "" + (2 * i + 1)).toList();
    assertRefused("follow each other", () -> study(CHART.withLags(1).withExcluded(odd), 40, 1, 1));
    assertRefused(
        "no observations", () -> study(CHART.withLags(1).withExcluded(List.of("1", "2")), 2, 1, 1));
  }

  @Test
  void aNewPointMustFitItsChart() {
    Monitor monitor = Simulated.standard(2).monitor();
    assertRefused(
        "no value",
        () -> monitor.observe(Subgroup.withGaps("", new double[] {Double.NaN, Double.NaN})));
    Monitor individuals =
        Simulated.standard(1).withChart(ControlChart.of(ControlChart.Type.INDIVIDUALS)).monitor();
    assertRefused(
        "no subgroups",
        () -> individuals.observe(Subgroup.of("", new double[] {1}, new double[] {2})));
  }

  @ParameterizedTest
  @CsvSource({
    "variances, [], does not fit",
    "lag_rows, 1, lags are out of range",
    "size, 0, a count",
    "points, 3, more points than components"
  })
  void aDamagedBaselineIsRefused(String key, String value, String cause) {
    String json = study(CHART.withComponents(2).withLags(1), 30, 1, 3).baseline().toJson();
    String damaged =
        json.replaceFirst("\"" + key + "\": (\\[[^]]*]|\\d+)", "\"" + key + "\": " + value);
    assertRefused(cause, () -> Baseline.parse(damaged));
  }
}
