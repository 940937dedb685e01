package dev.tailwise.report.figure.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.report.figure.Extent;
import dev.tailwise.report.figure.Layer;
import dev.tailwise.report.figure.Role;
import dev.tailwise.report.figure.draw.Scale;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScalesTest {
  @Test
  void rowsAreMarkedAtOneAndAtRoundNumbers() {
    assertThat(labels(new RowScale(new Range(-100, 350), 1), 5))
        .containsExactly("1", "100", "200", "300");
  }

  @Test
  void aLogScaleIsMarkedAtPowersOfTen() {
    Extent extent =
        Extent.vertical(
            List.of(new Layer.Level("", Role.DATA, 50), new Layer.Level("", Role.DATA, 2e5)));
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
