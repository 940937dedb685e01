package dev.tailwise.inference.anova;

import static dev.tailwise.Closeness.assertClose;
import static dev.tailwise.Refusals.assertRefused;
import static dev.tailwise.inference.anova.TextRows.test;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Alternative;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.GroupMean;
import dev.tailwise.inference.Note;
import dev.tailwise.summary.VectorSummary;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * Which means are compared, and what is said of the method. The numbers are in the reference
 * tables.
 */
class ComparisonsTest {
  /** The cell r, v is empty. */
  private static final String CELLS =
      "p u 1; p u 3; q u 5; q u 7; r u 8; r u 9; p v 2; p v 3; q v 9; q v 7";

  private static MarginalMeans adjusted(double... centres) {
    LinearModel model = LinearModel.of("y ~ g + x", "x");
    ModelData data = model.emptyData();
    for (int i = 0; i < 3 * centres.length; i++) {
      data.add(List.of("g" + i / 3), i * i % 7, centres[i / 3] + i % 3);
    }
    return model.test(data).means("g");
  }

  @Test
  void dunnettSaysWhenItsDistributionIsNotExact() {
    PostHoc dunnett = PostHoc.dunnett("g0");
    assertThat(dunnett.compare(adjusted(0, 0, 0, 0, 0)).notes()).isEmpty();
    assertThat(dunnett.compare(adjusted(0, 0.5, 1, 2)).notes()).isEmpty();
    assertThat(dunnett.compare(adjusted(0, 0.5, 1, 2, 1)).notes())
        .singleElement()
        .matches(note -> note.text().contains("Hsu's approximation"));
    Comparisons opposed = dunnett.compare(adjusted(0, -9, 9));
    assertThat(opposed.notes()).singleElement().matches(note -> note.text().contains("Bonferroni"));
    assertThat(opposed.pairs().get(0).pValue().value())
        .isCloseTo(
            Math.min(
                1, 2 * adjusted(0, -9, 9).contrast(Map.of("g1", 1, "g0", -1)).pValue().value()),
            within(1e-15));
  }

  @Test
  void aSingleComparisonIsATTest() {
    MarginalMeans means = adjusted(0, 1);
    assertClose(
        PostHoc.dunnett("g0").compare(means).pairs().get(0).pValue().value(),
        means.contrast(Map.of("g1", 1, "g0", -1)).pValue().value(),
        1e-10);
  }

  @Test
  void comparisonsAtEachLevelSkipTheOneThatLacksTheControl() {
    MarginalMeans means = test(LinearModel.of("y ~ a * b"), CELLS).means("a", "b");
    assertThat(means.at("b").get("v")).hasToString("Means of a: p = 2.50000; q = 8.00000");
    Comparisons comparisons = PostHoc.dunnett("r").compare(means, "b");
    assertThat(comparisons.factor()).isEqualTo("a");
    assertThat(comparisons.at()).contains("b");
    assertThat(comparisons.poolsVariances()).isTrue();
    assertThat(comparisons.pairs()).extracting(Comparison::difference).containsExactly(-6.5, -2.5);
    assertThat(comparisons.notes())
        .extracting(Note::text)
        .containsExactly("At v, empty cells leave nothing to compare.");
    assertThat(PostHoc.tukey().compare(means, "a").notes())
        .extracting(Note::text)
        .containsExactly("At r, empty cells leave nothing to compare.");
    assertRefused("control \"s\"", () -> PostHoc.dunnett("s").compare(means, "b"));
  }

  @Test
  void withinSubjectsOnlyTheMethodsThatNeedSphericitySaySo() {
    double[][] subjects = {{1, 2, 4}, {2, 2, 7}, {1, 5, 6}, {3, 3, 3}};
    MarginalMeans means = RepeatedMeasuresAnova.test(subjects).means();
    for (PostHoc method : List.of(PostHoc.tukey(), PostHoc.scheffe(), PostHoc.dunnett("1"))) {
      assertThat(method.compare(means).notes())
          .anyMatch(note -> note.text().contains("sphericity"));
    }
    assertThat(PostHoc.holm().compare(means).notes()).isEmpty();
    assertThat(PostHoc.holm().compare(means).poolsVariances()).isFalse();
    assertThat(PostHoc.tukey().compare(subjects).notes()).isEmpty();
    assertRefused("independent groups", () -> PostHoc.gamesHowell().compare(means));
    RepeatedMeasuresResult summarised = RepeatedMeasuresAnova.test(VectorSummary.of(subjects));
    assertThat(summarised.statistic()).isEqualTo(RepeatedMeasuresAnova.test(subjects).statistic());
    assertThat(summarised.conditions()).extracting(GroupMean::mean).containsExactly(1.75, 3.0, 5.0);
  }

  @Test
  void pairsWithoutVariationAreNamedUpToTen() {
    double[][] groups = {{1, 1}, {2, 2}, {3, 3}, {4, 4}, {5, 5}, {6, 6}, {7, 9}};
    assertThat(PostHoc.gamesHowell().compare(groups).notes())
        .anyMatch(note -> note.text().endsWith("3 - 4 and 5 more."));
    assertThat(PostHoc.gamesHowell().compare(Arrays.copyOfRange(groups, 1, 7)).notes())
        .anyMatch(note -> note.text().endsWith("4 - 5."));
    assertRefused("no variation", () -> PostHoc.gamesHowell().compare(groups[0], groups[1]));
  }

  @Test
  void aQuestionThatTheMeansCannotAnswerIsRefused() {
    LinearModelResult result = test(LinearModel.of("y ~ a * b"), CELLS);
    MarginalMeans cells = result.means("a", "b");
    MarginalMeans groups = adjusted(0, 1, 2);
    assertRefused("single factor", () -> cells.trend(1));
    assertRefused("one of several factors", () -> groups.at("g"));
    assertRefused("one of several factors", () -> cells.at("c"));
    assertRefused("no group \"g9\"", () -> groups.contrast(Map.of("g0", 1, "g9", -1)));
    assertRefused("other than 0", () -> groups.contrast(Map.of("g0", 0)));
    assertRefused("each factor of the means once", () -> result.means("a", "a"));
    assertRefused("each factor of the means once", result::means);
    assertRefused("only Dunnett's", () -> PostHoc.tukey().withAlternative(Alternative.LESS));
    assertThatExceptionOfType(DegenerateDataException.class)
        .isThrownBy(() -> result.means("a"))
        .matches(refusal -> refusal.reason() == DegenerateDataException.Reason.EMPTY_CELL);
  }

  @Test
  void anEmptyCellPointsToTheAdditiveModel() {
    FactorialResult result =
        FactorialAnova.of("a", "b")
            .test(
                new double[] {1, 3, 5, 7, 8, 9, 2, 3, 9, 7},
                "p p q q r r p p q q".split(" "),
                "u u u u u u v v v v".split(" "));
    assertThatExceptionOfType(DegenerateDataException.class)
        .isThrownBy(() -> result.means("a"))
        .satisfies(refusal -> assertThat(refusal.advice()).contains(Advice.ADDITIVE_MODEL));
    assertRefused("one factor only", () -> PostHoc.gamesHowell().compare(result, "a"));
  }
}
