package dev.tailwise.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tailwise.inference.Note;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Simulated past data whose limits would mislead, and sound data that must pass in silence. */
class AwkwardPastTest {
  private final Random random = new Random(7);

  @Test
  void soundValuesAreRarelyWarnedOf() {
    assertThat(
            IntStream.range(0, 200)
                .filter(trial -> !notes(20 + trial, i -> random.nextGaussian()).isEmpty())
                .count())
        .isLessThanOrEqualTo(2);
  }

  @Test
  void aCoarseGaugeIsNamedAndNotTakenForDependence() {
    assertThat(notes(500, i -> 10 + Math.rint(0.3 * random.nextGaussian())))
        .contains("steps of 1")
        .doesNotContain("autocorrelation");
  }

  @Test
  void skewnessIsNamedButOneFaultIsNone() {
    assertThat(notes(200, i -> Math.exp(random.nextGaussian()))).contains("skewed to the right");
    assertThat(notes(200, i -> i == 70 ? 9 : random.nextGaussian())).isEmpty();
  }

  @Test
  void codesThatWidenTheLimitsAreNamed() {
    assertThat(notes(200, i -> i % 10 == 3 ? -9999 : random.nextGaussian()))
        .contains("widened by 20 points");
  }

  @Test
  void aSensorThatSticksInThePastIsNamed() {
    assertThat(notes(100, i -> i < 20 ? random.nextGaussian() : 0))
        .contains("x for 80 points up to 100");
  }

  @Test
  void aCodeAmongTheDataToCalibrateOnIsRefused() {
    List<Subgroup> further = new ArrayList<>(Simulated.points(random, 200, 1, 2));
    further.add(Subgroup.of("noon", new double[] {0, -9999}));
    List<Subgroup> past = Simulated.points(random, 100, 1, 2);
    assertThatThrownBy(
            () ->
                ControlChart.tSquared().withCalibrationOn(further).study(past, Simulated.names(2)))
        .hasMessageContaining("their point noon");
  }

  @Test
  void theResidualLimitIsThatOfTheVariablesThatArePresent() {
    Baseline baseline =
        ControlChart.tSquared()
            .withAlpha(0.1)
            .withComponents(1)
            .study(
                IntStream.range(0, 500).mapToObj(i -> factorRow(0)).toList(), Simulated.names(40))
            .baseline();
    long above =
        baseline
            .judge(IntStream.range(0, 1000).mapToObj(i -> factorRow(20)).toList())
            .points()
            .stream()
            .map(point -> point.companion().orElseThrow())
            .filter(residual -> residual.statistic() > residual.upperLimit())
            .count();
    // The residual has half of the rate: 50 in 1,000.
    assertThat(above).isBetween(15L, 80L);
  }

  private Subgroup factorRow(int absent) {
    double factor = random.nextGaussian();
    return Subgroup.withGaps(
        "",
        IntStream.range(0, 40)
            .mapToDouble(i -> i < absent ? Double.NaN : factor + 0.5 * random.nextGaussian())
            .toArray());
  }

  private static String notes(int count, IntToDoubleFunction value) {
    List<Subgroup> points =
        IntStream.range(0, count)
            .mapToObj(i -> Subgroup.of("" + (i + 1), new double[] {value.applyAsDouble(i)}))
            .toList();
    return ControlChart.of(ControlChart.Type.INDIVIDUALS)
        .study(points, List.of("x"))
        .notes()
        .stream()
        .map(Note::text)
        .collect(Collectors.joining(" "));
  }
}
