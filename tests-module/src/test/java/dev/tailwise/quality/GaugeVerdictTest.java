package dev.tailwise.quality;

import static dev.tailwise.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.summary.GroupedData;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The words of a gauge study. Its numbers are in the reference tables. */
class GaugeVerdictTest {
  /**
   * Three parts a step apart, and two operators. Repeats differ by 2, so repeatability is 1.5 when
   * pooled.
   */
  private static GroupedData data(double step, double bias) {
    GroupedData data = GroupedData.empty("size", "part", "operator");
    for (int part = 0; part < 3; part++) {
      data.add(List.of("" + part, "A"), part * step - 1, part * step + 1);
      data.add(List.of("" + part, "B"), part * step + bias - 1, part * step + bias + 1);
    }
    return data;
  }

  private static String notes(double step, double bias) {
    return GaugeStudy.crossed().study(data(step, bias), "part", "operator").notes().toString();
  }

  /** The share is √(1.5 / (step² + 1.125)), and the categories 1.41 √((step² − 0.375) / 1.5). */
  @ParameterizedTest
  @CsvSource({
    "13, acceptable, 9.39%, 14 distinct categories.",
    "12, marginal, 10.2%, 13 distinct categories.",
    "4, marginal, 29.6%, 4 distinct categories.",
    "1.5, unacceptable, 66.7%, 1 distinct category."
  })
  void theGradeChangesAtTenAndThirtyPercent(
      double step, String grade, String share, String categories) {
    assertThat(GaugeStudy.crossed().study(data(step, 0), "part", "operator"))
        .hasToString(
            "The gauge is %s for telling these parts apart: it makes %s of the study variation, and gives %s"
                .formatted(grade, share, categories));
  }

  @Test
  void aToleranceGetsItsOwnGrade() {
    assertThat(
            GaugeStudy.crossed()
                .withTolerance(10)
                .study(data(13, 0), "part", "operator")
                .conclusion())
        .endsWith(
            "It is unacceptable for judging them against the specification: it takes 73.5% of the tolerance.");
  }

  @Test
  void theNotesPointToTheLargerSource() {
    assertThat(notes(13, 0))
        .contains("the operator was estimated below 0")
        .doesNotContain("look at", "5 categories");
    assertThat(notes(4.5, 0)).contains("look at the instrument").doesNotContain("5 categories");
    assertThat(notes(4, 9))
        .contains("look at the operators", "5 categories")
        .doesNotContain("below 0");
  }

  @Test
  void aStudyThatCannotBeMadeSaysWhatItLacks() {
    GaugeStudy study = GaugeStudy.crossed().withAlpha(0.25);
    GroupedData none = GroupedData.empty("size", "part", "operator");
    assertThat(study.study(data(4, 0), "part", "operator").data().count()).isEqualTo(12);
    assertRefused("must be positive", () -> study.withTolerance(BigDecimal.ZERO));
    assertRefused(
        "two factors", () -> study.study(GroupedData.empty().add("1", 1, 2), "part", "operator"));
    assertRefused("no observations", () -> study.study(none, "part", "operator"));
    assertRefused(
        "2 operators",
        () -> study.study(none.copy().add(List.of("1", "A"), 1, 2), "part", "operator"));
    GroupedData once = none.copy().add(List.of("1", "A"), 1).add(List.of("1", "B"), 2);
    assertRefused("at least twice", () -> study.study(once, "part", "operator"));
    assertRefused("too coarse", () -> study.study(once.copy().merge(once), "part", "operator"));
  }
}
