package dev.tailwise.chart;

import static dev.tailwise.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.Note;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault of a study's simulated past data gets its own note, and sound data get none. */
class SelfCheckTest {
  private static final ControlChart CHART = ControlChart.tSquared();

  @Test
  void soundDataGetNoNote() {
    assertThat(CHART.study(rows(300, 3, Random::nextGaussian)).notes()).isEmpty();
    assertThat(CHART.study(rows(9000, 3, Random::nextGaussian)).notes()).isEmpty();
    assertThat(CHART.study(Simulated.points(new Random(1), 60, 4, 3), Simulated.names(3)).notes())
        .isEmpty();
    assertThat(ControlChart.mewma(0.1).study(rows(300, 3, Random::nextGaussian)).notes()).isEmpty();
  }

  @Test
  void aClusterOfOutliersIsNamedThoughItHidesItself() {
    double[][] rows = rows(60, 2, Random::nextGaussian);
    IntStream.range(10, 19).forEach(i -> rows[i][0] += 40);
    assertThat(withAdvice(CHART.study(rows), Advice.ROBUST_ESTIMATE))
        .contains("9 points far from the rest", ": 11, 12, 13, 14, 15, 16 and more.");
    assertThat(CHART.withRobustEstimate().study(rows).notes())
        .extracting(Note::text)
        .containsExactly("The robust estimate leaves out 9 points.");
  }

  @Test
  void outliersThatOnlyBreakARelationAreFoundToo() {
    double[][] rows = rows(80, 2, Random::nextGaussian);
    IntStream.range(0, 80)
        .forEach(i -> rows[i][1] = rows[i][0] + rows[i][1] / 50 + (i >= 70 ? 1 : 0));
    assertThat(withAdvice(CHART.study(rows), Advice.ROBUST_ESTIMATE))
        .contains("hide each other: 71, ");
  }

  @Test
  void oneGrossOutlierIsSaidToWidenTheEstimate() {
    double[][] rows = rows(60, 2, Random::nextGaussian);
    rows[30][1] = -9999;
    assertThat(withAdvice(CHART.study(rows), Advice.ROBUST_ESTIMATE)).startsWith("A gross outlier");
  }

  @ParameterizedTest
  @CsvSource({"2, ': 11, 12.'", "6, '15, 16.'"})
  void upToSixHiddenOutliersAreAllNamed(int count, String end) {
    double[][] rows = rows(8 * count + 4, 2, Random::nextGaussian);
    IntStream.range(10, 10 + count).forEach(i -> rows[i][0] += 400);
    assertThat(withAdvice(CHART.study(rows), Advice.ROBUST_ESTIMATE)).endsWith(end);
  }

  @Test
  void outliersThatAllSignalHideNothing() {
    double[][] rows = rows(300, 2, Random::nextGaussian);
    IntStream.of(10, 50, 90).forEach(i -> rows[i][0] += 12);
    assertThat(CHART.study(rows).notes()).isEmpty();
    assertThat(CHART.withComponents(1).study(rows).notes()).isEmpty();
  }

  @Test
  void signalsAtManySeparatePlacesGiveTheirRate() {
    double[][] rows = rows(2000, 2, random -> random.nextDouble());
    IntStream.range(0, 40).forEach(i -> rows[50 * i][i % 2] = i % 4 < 2 ? 2.2 : -1.2);
    assertThat(withAdvice(CHART.study(rows), Advice.CALIBRATION))
        .contains("at 40 separate places", "about 2.0% false alarms");
    double[][] together = rows(2000, 2, random -> random.nextDouble());
    IntStream.range(0, 40).forEach(i -> together[500 + i][i % 2] = i % 4 < 2 ? 2.2 : -1.2);
    assertThat(CHART.study(together).notes()).isEmpty();
  }

  @Test
  void dependenceWithinSubgroupsCallsForLags() {
    double[][] rows = rows(800, 2, Random::nextGaussian);
    IntStream.range(1, 800).forEach(i -> rows[i][0] += 0.6 * rows[i - 1][0]);
    List<Subgroup> subgroups =
        IntStream.range(0, 200)
            .mapToObj(i -> Subgroup.of("" + i, Arrays.copyOfRange(rows, 4 * i, 4 * i + 4)))
            .toList();
    assertThat(withAdvice(CHART.study(subgroups, Simulated.names(2)), Advice.LAGS))
        .startsWith("Rows depend on the rows before them (x1 has")
        .contains("each tenth");
  }

  @Test
  void longTailsGetTheRateThatTheyGive() {
    ChartResult chart =
        CHART.study(
            rows(4000, 3, random -> random.nextGaussian() * Math.exp(random.nextGaussian() / 2)));
    String text = withAdvice(chart, Advice.CALIBRATION);
    Matcher rate = Pattern.compile("about ([\\d.]+)%").matcher(text);
    assertThat(rate.find()).as(text).isTrue();
    double seen = 100.0 * chart.signalCount() / 4000;
    // The check sets aside the points that signal, as they may have causes, so it errs low.
    assertThat(Double.parseDouble(rate.group(1))).isBetween(seen / 2, seen);
    assertThat(
            CHART
                .withCalibration()
                .study(
                    rows(
                        4000,
                        3,
                        random -> random.nextGaussian() * Math.exp(random.nextGaussian() / 2)))
                .notes())
        .noneMatch(note -> note.advice().equals(Optional.of(Advice.CALIBRATION)));
  }

  @Test
  void theVariableThatDependsMostOnItsPastIsNamed() {
    double[][] rows = rows(3000, 3, Random::nextGaussian);
    for (int i = 1; i < rows.length; i++) {
      rows[i][1] += 0.5 * rows[i - 1][1];
      rows[i][2] += 0.25 * rows[i - 1][2];
    }
    assertThat(withAdvice(CHART.study(rows), Advice.LAGS))
        .containsPattern("x2 has an autocorrelation of 0\\.(4[6-9]|5[0-3])\\)")
        .endsWith("come in runs.");
    assertThat(withAdvice(ControlChart.mewma(0.1).study(rows), Advice.LAGS))
        .contains("each tenth", "and not 0.27%");
    assertThat(withAdvice(CHART.withComponents(2).study(rows), Advice.LAGS))
        .contains("more false alarms than stated");
    assertThat(CHART.withLags(1).study(rows).notes()).isEmpty();
  }

  @Test
  void optionsThatDoNotFitTheDataAreRefused() {
    List<Subgroup> subgroups = Simulated.points(new Random(1), 30, 3, 2);
    List<Subgroup> single = Simulated.points(new Random(1), 30, 1, 1);
    ControlChart individuals = ControlChart.of(ControlChart.Type.INDIVIDUALS);
    assertRefused(
        "not subgroups",
        () -> CHART.withSuccessiveDifferences().study(subgroups, Simulated.names(2)));
    assertRefused(
        "robust estimate is for individuals",
        () -> CHART.withRobustEstimate().study(subgroups, Simulated.names(2)));
    assertRefused("one variable", () -> individuals.study(subgroups, Simulated.names(2)));
    assertRefused(
        "takes no subgroups",
        () -> individuals.study(Simulated.points(new Random(1), 30, 3, 1), Simulated.names(1)));
    assertRefused(
        "for T² and MEWMA", () -> individuals.withCalibration().study(single, Simulated.names(1)));
    assertRefused("has 1 values, but there are 2", () -> CHART.study(single, Simulated.names(2)));
    assertRefused(
        "at least 14", () -> CHART.withRobustEstimate().study(rows(13, 3, Random::nextGaussian)));
    assertRefused(
        "too few points to calibrate on",
        () -> CHART.withCalibration().study(rows(19, 2, Random::nextGaussian)));
    assertThatExceptionOfType(DegenerateDataException.class)
        .isThrownBy(() -> CHART.study(rows(20, 30, Random::nextGaussian)))
        .satisfies(refusal -> assertThat(refusal.advice()).contains(Advice.COMPONENTS));
  }

  private static String withAdvice(ChartResult chart, Advice advice) {
    List<Note> notes =
        chart.notes().stream().filter(note -> note.advice().equals(Optional.of(advice))).toList();
    assertThat(notes).as("among %s", chart.notes()).hasSize(1);
    return notes.get(0).text();
  }

  private static double[][] rows(int count, int variables, ToDoubleFunction<Random> value) {
    Random random = new Random(count);
    return Stream.generate(
            () ->
                DoubleStream.generate(() -> value.applyAsDouble(random)).limit(variables).toArray())
        .limit(count)
        .toArray(double[][]::new);
  }
}
