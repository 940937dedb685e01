package dev.tailwise.report.figure.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.BarsLayer;
import dev.tailwise.report.figure.Extent;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.LevelLayer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.report.figure.draw.Scale;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScalesTest {
  @ParameterizedTest
  @CsvSource({
    "0, 10, 7, 0 2 4 6 8 10",
    "0, 10, 4, 0 5 10",
    "0.1, 0.35, 7, 0.10 0.15 0.20 0.25 0.30 0.35",
    "-0.3, 0.3, 5, -0.2 0.0 0.2",
    "0, 3e-7, 5, 0 1e-7 2e-7 3e-7",
    "-1.5e308, 1.5e308, 5, -1e308 0 1e308"
  })
  void numbersAreMarkedAtRoundValues(double from, double to, int most, String expected) {
    assertThat(String.join(" ", labels(numbers(from, to), most))).isEqualTo(expected);
  }

  @Test
  void everyTickStandsAtTheValueOfItsLabel() {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      double unit = Math.pow(10, random.nextInt(-20, 20));
      double from = unit * random.nextDouble(-50, 50);
      double length = unit * random.nextDouble(0.1, 10);
      int most = random.nextInt(4, 12);
      Scale scale = numbers(from, from + length);
      assertThat(scale.share(from + length / 2)).isCloseTo(0.5, within(1e-9));
      assertThat(scale.ticks(most))
          .hasSizeBetween(1, most)
          .allSatisfy(
              tick -> {
                // There is a margin of 5% at each end.
                double value = from + (1.1 * tick.share() - 0.05) * length;
                assertThat(Double.parseDouble(tick.label()))
                    .isCloseTo(value, within(1e-9 * length));
              });
    }
  }

  @Test
  void countsAreNotMarkedAtFractionsAndBarsStartOnTheAxis() {
    Layer bars = new BarsLayer("", Role.DATA, new double[] {0}, new double[] {3});
    Scale scale = new NumberScale(Extent.vertical(List.of(bars)), BigDecimal.ZERO);
    assertThat(labels(scale, 11)).containsExactly("0", "1", "2", "3");
    assertThat(scale.share(0)).isZero();
  }

  @Test
  void valuesThatDoublesCannotTellApartAreCountedFromAnOffset() {
    List<BigDecimal> values =
        List.of(new BigDecimal("1000000000000000000.1"), new BigDecimal("1000000000000000000.4"));
    Axis axis = Axis.around("", values);
    double[] at = axis.positions(values);
    Scale scale = Scales.of(axis, Extent.between(at[0], at[1]));
    assertThat(labels(scale, 5)).containsExactly("0.1", "0.2", "0.3", "0.4");
    assertThat(scale.qualifier()).contains("1e18");
    assertThat(axis.describe(at[1])).isEqualTo("1000000000000000000.4");
  }

  @Test
  void anInfinityFallsOnAnEnd() {
    for (Scale scale : List.of(numbers(1, 9), new LogScale(Extent.between(1, 9)))) {
      assertThat(scale.share(Double.NEGATIVE_INFINITY)).isZero();
      assertThat(scale.share(Double.POSITIVE_INFINITY)).isOne();
    }
  }

  @Test
  void aShortLogScaleSpacesRatiosEvenlyAndMarksTwosAndFives() {
    Scale scale = new LogScale(Extent.between(0.2, 5));
    assertThat(labels(scale, 7)).containsExactly("0.2", "0.5", "1", "2", "5");
    assertThat(scale.share(1)).isCloseTo(0.5, within(1e-12));
    assertThat(scale.ticks(7).get(3).share()).isCloseTo(scale.share(2), within(1e-12));
  }

  @Test
  void categoriesStandInTheMiddleOfEqualSlotsAndAreThinnedToRoundCounts() {
    assertThat(new CategoryScale(List.of("a", "b", "c", "d")).ticks(4))
        .extracting(Scale.Tick::share)
        .containsExactly(0.125, 0.375, 0.625, 0.875);
    List<String> many = IntStream.rangeClosed(1, 40).mapToObj(Integer::toString).toList();
    assertThat(labels(new CategoryScale(many), 5)).containsExactly("10", "20", "30", "40");
  }

  @Test
  void weeksStartOnMondays() {
    assertThat(labels(time("2026-03-01T00:00", "2026-03-20T00:00"), 4))
        .containsExactly("2 Mar\n2026", "9 Mar", "16 Mar");
  }

  @Test
  void rowsAreMarkedAtOneAndAtRoundNumbers() {
    assertThat(labels(new RowScale(new Range(-100, 350), 1), 5))
        .containsExactly("1", "100", "200", "300");
  }

  @Test
  void aLogScaleIsMarkedAtPowersOfTen() {
    Extent extent =
        Extent.vertical(
            List.of(new LevelLayer("", Role.DATA, 50), new LevelLayer("", Role.DATA, 2e5)));
    assertThat(labels(new LogScale(extent), 7)).containsExactly("100", "1000", "10000", "1e5");
  }

  @Test
  void hoursCarryTheirDateWhereItChanges() {
    assertThat(labels(time("2026-03-01T17:00", "2026-03-02T07:00"), 3))
        .containsExactly("18:00\n1 Mar 2026", "00:00\n2 Mar 2026", "06:00");
  }

  @Test
  void monthsAndYearsFollowTheCalendar() {
    assertThat(labels(time("2025-09-10T00:00", "2026-05-01T00:00"), 3))
        .containsExactly("Oct\n2025", "Jan\n2026", "Apr");
    assertThat(labels(time("2003-01-01T00:00", "2021-01-01T00:00"), 4))
        .containsExactly("2005", "2010", "2015", "2020");
  }

  private static Scale numbers(double from, double to) {
    return new NumberScale(Extent.between(from, to), BigDecimal.ZERO);
  }

  private static Scale time(String from, String to) {
    return new TimeScale(new Range(seconds(from), seconds(to)), true);
  }

  private static double seconds(String minute) {
    return (double) Instant.parse(minute + ":00Z").getEpochSecond();
  }

  private static List<String> labels(Scale scale, int most) {
    return scale.ticks(most).stream()
        .map(tick -> (tick.label() + "\n" + tick.context()).strip())
        .toList();
  }
}
