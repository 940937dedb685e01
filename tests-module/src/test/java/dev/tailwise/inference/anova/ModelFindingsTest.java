package dev.tailwise.inference.anova;

import static dev.tailwise.inference.anova.TextRows.test;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.inference.Note;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The sentence that concludes a model. Its F ratios are worked out by hand. */
class ModelFindingsTest {
  /** Each cell holds its mean − 1 and + 1, so the residual mean square is 2 on 4 df. */
  private static LinearModelResult twoByTwo(String formula, int pu, int pv, int qu, int qv) {
    return test(
        LinearModel.of(formula),
        "p u %d; p u %d; p v %d; p v %d; q u %d; q u %d; q v %d; q v %d"
            .formatted(pu - 1, pu + 1, pv - 1, pv + 1, qu - 1, qu + 1, qv - 1, qv + 1));
  }

  @Test
  void itSeparatesWhatIsShownAndNamesTheHigherLevel() {
    assertThat(twoByTwo("y ~ a * b", 0, 0, 10, 10).conclusion(0.05))
        .isEqualTo(
            "At the 5% level, the data show an effect of a (the mean is higher for q; F(1, 4) = 100, p = 0.000562), and do not show one of b (F(1, 4) = 0, p = 1.00), a:b (F(1, 4) = 0, p = 1.00).");
    assertThat(twoByTwo("y ~ a + b", 20, 10, 10, 0).conclusion(0.05))
        .contains(
            "a (the mean is higher for p; F(1, 5) = 125,",
            "b (the mean is higher for u; F(1, 5) = 125,")
        .doesNotContain("do not show");
    assertThat(twoByTwo("y ~ a * b", 0, 0, 1, 1).conclusion(0.05))
        .startsWith(
            "At the 5% level, the data do not show an effect of a (F(1, 4) = 1.00, p = 0.374), b (")
        .doesNotContain(", and do not");
  }

  @Test
  void aFactorThatInteractsGetsNoDirection() {
    assertThat(twoByTwo("y ~ a * b", 0, 0, 0, 20).conclusion(0.05))
        .contains("a (F(1, 4) = 100,", "b (F(1, 4) = 100,", "a:b (F(1, 4) = 100,");
  }

  @Test
  void norDoesOneOfThreeLevelsOrOneWhoseSlopesMayDiffer() {
    assertThat(test(LinearModel.of("y ~ a"), "p 0; p 2; q 10; q 12; r 20; r 22").conclusion(0.05))
        .contains("The means differ at the 5% level: F(2, 3) = 100,");
    String rows = "p 1 1; p 3 2; p 2 3; p 4 4; q 11 1; q 13 2; q 12 3; q 14 4";
    assertThat(test(LinearModel.of("y ~ a * x", "x"), rows).conclusion(0.05))
        .contains("effect of a (F(1, 4) = 222,");
    assertThat(test(LinearModel.of("y ~ a + x", "x"), rows).conclusion(0.05))
        .contains("effect of a (the mean is higher for q; F(1, 5) = 278,");
  }

  @Test
  void theOuterOfTwoNestedFactorsKeepsItsDirection() {
    assertThat(
            test(
                    LinearModel.of("y ~ batch / cask"),
                    "A 1 0; A 1 2; A 2 10; A 2 12; B 3 20; B 3 22; B 4 30; B 4 32")
                .conclusion(0.05))
        .contains("batch (the mean is higher for B; F(1, 4) = 400,", "batch:cask (F(2, 4) = 50.0,");
  }

  /** Only b matters here, but a stands for it when it comes first, as the cells are unequal. */
  @Test
  void aSequentialTestGetsNoDirectionFromAdjustedMeans() {
    String rows = "p u 0; p u 1; p u 2; p u 1; p v 21; q u %d; q v %d; q v %d; q v %d; q v %d";
    LinearModel model =
        LinearModel.of("y ~ a + b").withSumsOfSquares(FactorialAnova.SumsOfSquares.TYPE_I);
    for (int lower : new int[] {0, 5}) {
      String own = rows.formatted(1 - lower, 20 - lower, 21 - lower, 22 - lower, 21 - lower);
      assertThat(test(model, own).conclusion(0.05))
          .contains("show an effect of a (F(1, 7)", "b (the mean is higher for v; ");
    }
  }

  @Test
  void withoutAnInterceptItSaysWhatIsTested() {
    LinearModel model =
        LinearModel.of("y ~ 0 + a * b").withSumsOfSquares(FactorialAnova.SumsOfSquares.TYPE_I);
    LinearModelResult result =
        test(model, "p u 9; p u 11; p v 9; p v 11; q u 9; q u 11; q v 9; q v 11");
    assertThat(result.conclusion(0.05))
        .contains(
            "a (with no intercept, so measured from 0; F(2, 4) = 200,",
            "b (with no intercept; F(1, 4) = 0,");
    assertThat(result.notes())
        .extracting(Note::text)
        .anyMatch(
            text ->
                text.endsWith(
                    "from 0. The F of a tests whether its means are all 0, not whether they differ."));
  }

  @Test
  void aFactorWithinSubjectsGetsItsDirectionToo() {
    LinearModel model = LinearModel.of("y ~ g").withWithinFactor("time", List.of("early", "late"));
    assertThat(test(model, "p 1 10; p 2 13; q 1 12; q 2 11").conclusion(0.05))
        .contains("an effect of time (the mean is higher for late; F(1, 2) = 200,");
  }

  @Test
  void aFactorialAnovaConcludesAlike() {
    FactorialResult result =
        FactorialAnova.of("a", "b")
            .test(
                new double[] {-1, 1, -1, 1, 9, 11, 9, 11},
                "p p p p q q q q".split(" "),
                "u u v v u u v v".split(" "));
    assertThat(result.conclusion(0.05))
        .isEqualTo(twoByTwo("y ~ a * b", 0, 0, 10, 10).conclusion(0.05));
    assertThat(result.means("a").estimates())
        .extracting(LinearEstimate::value)
        .containsExactly(0.0, 10.0);
    assertThat(result.data().labels()).hasSize(4);
    assertThat(result.residuals()).isPresent();
    assertThat(result.sumsOfSquares()).isEqualTo(FactorialAnova.SumsOfSquares.TYPE_II);
  }
}
