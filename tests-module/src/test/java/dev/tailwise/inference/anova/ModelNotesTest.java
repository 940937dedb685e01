package dev.tailwise.inference.anova;

import static dev.tailwise.Refusals.assertRefused;
import static dev.tailwise.inference.anova.TextRows.data;
import static dev.tailwise.inference.anova.TextRows.test;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.inference.Note;
import dev.tailwise.inference.TestResult;
import dev.tailwise.summary.GroupedData;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a model says of its design, and which designs it refuses. */
class ModelNotesTest {
  private static final List<String> TIMES = List.of("1", "2", "3");
  private static final String SLOPES = "p 1 1; p 3 2; p 2 3; p 4 4; q 11 1; q 13 2; q 12 3; q 14 4";
  private static final String BLOCKS = "p 1 3; q 1 4; p 2 5; q 2 9; p 3 4; q 3 4";

  private static List<String> notes(TestResult result) {
    return result.notes().stream().map(Note::text).toList();
  }

  @Test
  void eachDesignHasItsNameAndItsErrors() {
    assertThat(test(LinearModel.of("y ~ a + x", "x"), SLOPES).name()).startsWith("ANCOVA");
    assertThat(test(LinearModel.of("y ~ t + b"), BLOCKS).name()).startsWith("ANOVA");
    LinearModelResult strata = test(LinearModel.of("y ~ t + Error(b)"), BLOCKS);
    assertThat(strata.name()).startsWith("ANOVA with error strata");
    assertThat(strata.table())
        .extracting(AnovaRow::source)
        .containsExactly("Residual (b)", "t", "Residual", "Total");
    assertThat(strata.warnings()).isEmpty();
    LinearModelResult mixed =
        test(
            LinearModel.of("y ~ g").withWithinFactor("time", TIMES),
            "p 1 2 4; p 2 2 7; q 1 5 6; q 3 3 3");
    assertThat(mixed.name()).startsWith("Mixed ANOVA");
    assertThat(mixed.table())
        .extracting(AnovaRow::source)
        .containsExactly("g", "Residual (subjects)", "time", "g:time", "Residual (time)", "Total");
  }

  @Test
  void aDoubtOfSphericityIsNotedUntilACorrectionIsChosen() {
    LinearModel model = LinearModel.of("y ~ 1").withWithinFactor("time", TIMES);
    LinearModelResult result =
        test(model, "1 2 40; 2 3 -30; 3 4.1 9; 4 4.9 70; 5 6 -55; 6 7.1 0; 7 8 25; 8 9 -8");
    assertThat(result.name()).startsWith("Repeated-measures ANOVA");
    assertThat(notes(result)).anyMatch(text -> text.contains("Mauchly's test rejects sphericity"));
    assertThat(result.conclusion(0.05)).contains("Greenhouse–Geisser-corrected p");
    assertThat(notes(result.withCorrection(SphericityCorrection.HUYNH_FELDT)))
        .noneMatch(text -> text.contains("sphericity"));
  }

  @Test
  void onlyTypeThreeTestsAFactorWhereItsCovariateIsZero() {
    for (FactorialAnova.SumsOfSquares type : FactorialAnova.SumsOfSquares.values()) {
      for (String formula : List.of("y ~ a * x", "y ~ a + x")) {
        LinearModelResult result =
            test(LinearModel.of(formula, "x").withSumsOfSquares(type), SLOPES);
        assertThat(result.effect("a").caveats())
            .isEqualTo(
                type.number() == 3 && formula.contains("*") ? List.of("at x = 0") : List.of());
        assertThat(result.effect("x").caveats()).isEmpty();
        assertThat(notes(result).toString())
            .doesNotContain("slopes differ", "Without an intercept", "4 values");
      }
    }
  }

  @Test
  void aRegressionSaysWhatALevelsCoefficientMeans() {
    LinearModel crossed = LinearModel.of("y ~ a * x", "x");
    assertThat(notes(crossed.regress(data(crossed, SLOPES))))
        .containsExactly(
            "A level's coefficient is its difference from the first level: a = p.",
            "Under an interaction, a coefficient and its p-value hold only at one place: that of a where x = 0; that of x where a = p.");
    LinearModel nested = LinearModel.of("y ~ a / x", "x");
    assertThat(notes(nested.regress(data(nested, SLOPES))))
        .contains(
            "In a:x, each level of a has its own coefficients, not differences from the first.");
    LinearModel casks = LinearModel.of("y ~ a + a:b:x", "x");
    assertThat(
            notes(
                casks.regress(
                    data(
                        casks,
                        "p u 1 1; p u 3 2; p v 2 0; p v 4 0; q u 1 1; q u 5 3; q v 2 3; q v 9 4"))))
        .anyMatch(text -> text.endsWith("coefficients, measured from those that are left out."));
  }

  @Test
  void aTermThatCannotBeTestedIsNamed() {
    assertThat(
            test(
                    LinearModel.of("y ~ a + x + z", "x", "z"),
                    "p 1 1 7; p 3 2 7; q 2 3 7; q 7 5 7; q 1 1 7")
                .warnings())
        .contains("z is confounded with other terms, and is left out of the table.");
    assertThat(
            test(
                    LinearModel.of("y ~ g + t + Error(b)"),
                    "u p 1 3; u q 1 4; u r 1 9; v p 2 5; v q 2 9; v r 2 8")
                .warnings())
        .contains(
            "g is left out of the table, as its error has no variation or no degrees of freedom.");
  }

  @Test
  void aModelWithNothingToTestSaysWhy() {
    assertRefused("no term to test", () -> test(LinearModel.of("y ~ 1"), "1; 2; 4"));
    assertRefused("x is constant", () -> test(LinearModel.of("y ~ x", "x"), "1 5; 2 5; 4 5"));
    LinearModel two = LinearModel.of("y ~ x + z", "x", "z");
    assertRefused("x, z are constant", () -> test(two, "1 5 3; 2 5 3; 4 5 3"));
    assertRefused("follows from the others: x, z", () -> test(two, "1 1 2; 2 2 4; 4 3 6"));
    assertRefused(
        "every group has one observation", () -> test(LinearModel.of("y ~ g"), "p 1; q 2"));
    LinearModel mixed = LinearModel.of("y ~ g").withWithinFactor("time", TIMES);
    assertRefused("more subjects", () -> test(mixed, "p 1 2 4; q 2 2 7"));
    assertRefused(
        "all change alike",
        () -> test(LinearModel.of("y ~ 1").withWithinFactor("time", TIMES), "1 2 4; 2 3 5"));
    assertRefused(
        "the labels of cask are nested in those of batch",
        () ->
            test(
                LinearModel.of("y ~ batch * cask")
                    .withSumsOfSquares(FactorialAnova.SumsOfSquares.TYPE_III),
                "A 1 3; A 1 4; A 2 5; A 2 7; B 3 9; B 3 8; B 4 12; B 4 15"));
  }

  @Test
  void aModelThatContradictsItselfIsRefused() {
    LinearModel strata = LinearModel.of("y ~ t + Error(b)");
    LinearModel plain = LinearModel.of("y ~ g");
    assertRefused("needs its intercept", () -> LinearModel.of("y ~ 0 + t + Error(b)"));
    assertRefused("either Error() or", () -> strata.withWithinFactor("time", TIMES));
    assertRefused("single error", () -> strata.regress(data(strata, BLOCKS)));
    assertRefused("\"x\" is not on the right side", () -> LinearModel.of("y ~ g", "x"));
    assertRefused("factor \"g\" is named twice", () -> plain.withWithinFactor("g", TIMES));
    assertRefused("a level of", () -> plain.withWithinFactor("time", List.of("1", "2", "1")));
    assertRefused("add Error(b) instead", () -> LinearModel.of("y ~ t + (1 | b)"));
    assertRefused("write powers(x, 2)", () -> LinearModel.of("y ~ poly(x, 2)"));
    assertRefused("the name is empty", () -> LinearModel.of("y ~ ``"));
    assertRefused("a comma and the highest power", () -> LinearModel.of("y ~ powers(x 2)"));
  }

  @Test
  void aDesignBeyondTheLimitsIsRefused() {
    List<String> levels = IntStream.range(0, 25).mapToObj(Integer::toString).toList();
    LinearModel wide = LinearModel.of("y ~ 1").withWithinFactor("u", levels);
    assertThat(wide.withWithinFactor("v", levels.subList(0, 20)).emptyData().numbers())
        .hasSize(500);
    assertRefused("there are 525", () -> wide.withWithinFactor("v", levels.subList(0, 21)));
    LinearModel slopes = LinearModel.of("y ~ g / x", "x");
    ModelData data = slopes.emptyData();
    IntStream.range(0, 603).forEach(i -> data.add(List.of("g" + i / 3), i * i % 7, i % 3));
    assertRefused("more than 200 slopes", () -> slopes.test(data));
  }

  @Test
  void nestedLabelsAmongOtherFactorsGetAFormulaThatKeepsThem() {
    GroupedData data = GroupedData.empty("y", "day", "batch", "cask");
    for (int i = 0; i < 16; i++) {
      data.add(List.of("d" + i % 2, "b" + i / 8, "c" + i / 4), i * i % 7);
    }
    FactorialAnova anova = FactorialAnova.of("day", "batch", "cask");
    assertThat(anova.test(data).warnings())
        .anyMatch(text -> text.contains("y ~ day * (batch / cask)"));
    assertThat(anova.withModel(FactorialAnova.Model.ADDITIVE).test(data).warnings())
        .anyMatch(text -> text.contains("y ~ day + (batch / cask)"));
  }
}
