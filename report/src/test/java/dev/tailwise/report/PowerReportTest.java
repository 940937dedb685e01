package dev.tailwise.report;

import static dev.tailwise.report.ShownNumbers.assertShows;
import static dev.tailwise.report.ShownNumbers.json;
import static dev.tailwise.report.ShownNumbers.unescaped;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.power.Power;
import org.junit.jupiter.api.Test;

/**
 * The text, the JSON and the curve of a power calculation agree. The values are from R's
 * power.t.test.
 */
class PowerReportTest {
  @Test
  void theSizeThatIsFoundIsTheOneMarkedOnTheCurve() {
    Report report = Report.of(Power.twoSampleTTest(0.5).resultFor(0.8));
    JsonNode json = json(report);
    assertThat(json.get("n").asInt()).isEqualTo(64);
    assertThat(json.get("n_total").asInt()).isEqualTo(128);
    assertThat(json.get("power").asDouble()).isCloseTo(0.8014596, within(1e-7));
    assertShows(
        report.text(),
        "^n in each group +#\\Rn in all +#\\RPower +#",
        json.get("n"),
        json.get("n_total"),
        json.get("power"));
    assertThat(report.text()).contains("It takes 64 observations in each group", "to reach 80%");
    assertThat(unescaped(report.svg())).contains(">n = 64<", ">Wanted: 80%<");
    assertShows(
        report.html(), "<title>n in each group #, Power #<", json.get("n"), json.get("power"));
  }

  @Test
  void aGivenSizeHasItsSideAndLevelAndNoWantedPower() {
    Report report =
        Report.of(
            Power.pairedTTest(0.5)
                .withAlternative(Alternative.GREATER)
                .withAlpha(0.01)
                .resultAtSize(20));
    JsonNode json = json(report);
    assertThat(json.get("alpha").asDouble()).isEqualTo(0.01);
    assertThat(json.get("power").asDouble()).isCloseTo(0.4018035, within(1e-7));
    assertThat(report.text()).contains("one-sided").doesNotContain("in all");
    assertShows(
        report.text(),
        "With # pairs, the power to detect d = # at the 1% level is #\\.",
        json.get("n"),
        json.get("effect"),
        json.get("power"));
    assertThat(unescaped(report.svg())).contains(">n = 20<").doesNotContain("Wanted");
    assertShows(report.html(), "<title>n #, Power #<", json.get("n"), json.get("power"));
  }
}
