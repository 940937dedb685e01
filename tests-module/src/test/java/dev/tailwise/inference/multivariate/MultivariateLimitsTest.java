package dev.tailwise.inference.multivariate;

import static dev.tailwise.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.summary.VectorSummary;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MultivariateLimitsTest {
  private static final double[][] ROWS = {{1, 5}, {3, 4}, {2, 9}, {6, 7}};
  private static final double[][] TWO_ROWS = {{2, 1}, {7, 4}};

  @Test
  void eachVariantTakesItsOwnNumberOfSamples() {
    assertRefused("two samples", () -> HotellingTest.pooled().test(ROWS));
    assertRefused("one summary", () -> HotellingTest.oneSample().test(ROWS, ROWS));
    assertRefused("2 groups", () -> Manova.pillai().test(ROWS));
    assertRefused("2 groups", () -> BoxM.test(ROWS));
  }

  @Test
  void shapesMustAgree() {
    assertRefused("equal numbers", () -> HotellingTest.paired().test(ROWS, TWO_ROWS));
    assertRefused("equal numbers", () -> HotellingTest.paired().test(new double[0][], TWO_ROWS));
    assertRefused("length", () -> HotellingTest.paired().test(TWO_ROWS, new double[][] {{1}, {2}}));
    assertRefused(
        "different variables", () -> HotellingTest.pooled().test(ROWS, new double[][] {{1}, {2}}));
    assertRefused("3 values", () -> HotellingTest.oneSample().withNullValue(1, 2, 3).test(ROWS));
  }

  @Test
  void tooFewRowsAreRefusedWithTheNumberNeeded() {
    VectorSummary none = VectorSummary.empty(2);
    VectorSummary some = VectorSummary.of(ROWS);
    assertRefused("at least 3", () -> HotellingTest.oneSample().test(TWO_ROWS));
    assertRefused(
        "in 2 groups", () -> HotellingTest.pooled().test(TWO_ROWS, new double[][] {{1, 1}}));
    assertRefused("at least 3", () -> HotellingTest.unequalCovariances().test(ROWS, TWO_ROWS));
    assertRefused("no observations", () -> HotellingTest.pooled().test(none, some));
    assertRefused("no observations", () -> HotellingTest.pooled().test(some, none));
    assertRefused("\"none\"", () -> Manova.pillai().test(Map.of("none", none, "some", some)));
    assertRefused(
        "too few rows",
        () ->
            Manova.hotellingLawley()
                .test(TWO_ROWS, new double[][] {{1, 1}, {2, 6}}, new double[][] {{3, 3}}));
  }

  @Test
  void onlyTheVariablesAtFaultAreNamed() {
    double[][] dependent = {{1, 5, 2}, {3, 4, 6}, {2, 9, 4}, {6, 7, 12}, {4, 4, 8}};
    assertRefused("\"x1\", \"x3\" are", () -> HotellingTest.oneSample().test(dependent));
    assertRefused(
        "\"x1\", \"x2\" are constant",
        () -> HotellingTest.oneSample().test(new double[][] {{1, 2}, {1, 2}, {1, 2}}));
  }

  @Test
  void aStatisticBeyondADoubleIsRefused() {
    double[][] tight = {{0}, {1e-200}};
    double[][] far = {{1}, {1}};
    assertRefused("range of a double", () -> Manova.pillai().test(tight, far));
    assertRefused("range of a double", () -> HotellingTest.pooled().test(tight, far));
  }

  @Test
  void identicalGroupsHaveNoEffect() {
    assertThat(Manova.wilks().test(ROWS, ROWS).statistic()).isEqualTo(1);
    assertThat(Manova.wilks().test(ROWS, ROWS).pValue().value()).isEqualTo(1);
  }

  @Test
  void roysTestWarnsOnlyWhenItIsNotExact() {
    double[][] third = {{4, 4}, {5, 1}, {9, 3}};
    assertThat(Manova.roy().test(ROWS, TWO_ROWS, third).warnings())
        .anyMatch(w -> w.contains("Roy"));
    assertThat(Manova.roy().test(ROWS, third).warnings()).noneMatch(w -> w.contains("Roy"));
    assertThat(Manova.pillai().test(ROWS, TWO_ROWS, third).warnings())
        .noneMatch(w -> w.contains("Roy"));
  }
}
