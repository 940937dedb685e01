package dev.tailwise.inference.anova;

import static dev.tailwise.Refusals.assertRefused;
import static dev.tailwise.inference.anova.TextRows.data;
import static dev.tailwise.inference.anova.TextRows.test;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A model's data as they are gathered, and as a result gives them back. */
class ModelDataTest {
  private static final LinearModel ANCOVA = LinearModel.of("y ~ g + x", "x");
  private static final String ROWS = "b 4 10; a 1 20; b 6 30; a 2 50; a 6 20";

  @Test
  void aCopyIsApartAndItsLevelsCanBeSorted() {
    ModelData data = data(ANCOVA, ROWS);
    ModelData copy = data.copy().add(List.of("c"), 3, 7).sort("g", Comparator.naturalOrder());
    assertThat(data.levels("g")).containsExactly("b", "a");
    assertThat(copy.levels("g")).containsExactly("a", "b", "c");
    assertThat(copy).hasToString("6 rows of [y, x] by [g]");
    assertThat(ANCOVA.test(copy).levels("g")).containsExactly("a", "b", "c");
    assertThat(ANCOVA.test(copy).data().labels()).containsExactly("a", "b", "c");
    assertThat(ANCOVA.test(copy).fittedValues().orElseThrow().fitted()).hasSize(6);
    assertThat(ANCOVA.test(copy.merge(data.keepSummariesOnly())).fittedValues()).isEmpty();
  }

  @Test
  void aResultGivesBackEachCellsValuesOrTheirSummary() {
    for (ModelData data : List.of(data(ANCOVA, ROWS), data(ANCOVA, ROWS).keepSummariesOnly())) {
      LinearModelResult result = ANCOVA.test(data);
      assertThat(result.factors()).containsExactly("g");
      assertThat(result.formula()).isEqualTo(ANCOVA.formula()).hasToString("y ~ g + x");
      assertThat(result.data().measurement()).isEqualTo("y");
      assertThat(result.data().summaries().values())
          .extracting(Summary::count, Summary::mean, Summary::variance)
          .containsExactly(tuple(2L, 5.0, 2.0), tuple(3L, 3.0, 7.0));
      assertThat(result.data("x").summaries().values())
          .extracting(Summary::mean, Summary::variance)
          .containsExactly(tuple(20.0, 200.0), tuple(30.0, 300.0));
      assertThat(result.data().cells().get(List.of("a")).values().isPresent())
          .isEqualTo(result.fittedValues().isPresent());
    }
  }

  @Test
  void theCellsOfSubjectsIncludeTheirConditions() {
    LinearModel model = LinearModel.of("y ~ g").withWithinFactor("time", List.of("early", "late"));
    GroupedData cells = test(model, "p 1 10; p 3 14; q 1 12; q 5 14").data();
    assertThat(model).hasToString("y ~ g, within subjects: time");
    assertThat(cells.factors()).containsExactly("g", "time");
    assertThat(cells.cells().get(List.of("q", "late")).summary().mean()).isEqualTo(13);
    assertThat(cells.summaries().values())
        .extracting(Summary::mean)
        .containsExactly(2.0, 12.0, 3.0, 13.0);
  }

  @Test
  void aRegressionHasOneCell() {
    LinearModelResult result =
        test(LinearModel.of("y ~ x + z", "x", "z"), "1 1 5; 3 2 4; 2 3 9; 6 6 2");
    assertThat(result.data("z").summaries().values())
        .extracting(Summary::mean)
        .containsExactly(5.0);
  }

  /** 2, 2.0 and 2.00 are one value, however a row comes in. */
  @Test
  void aCovariatesFewValuesAreCountedAcrossPartsAndScales() {
    ModelData first = ANCOVA.emptyData().keepSummariesOnly();
    ModelData second = first.copy();
    for (int i = 0; i < 48; i++) {
      int scale = i % 3;
      long x = (i / 12 * 20L - 20) * (long) Math.pow(10, scale);
      (i < 30 ? first : second)
          .addDecimals(List.of("g" + i % 2), new long[] {i * i % 17, x}, new int[] {0, scale + 1});
    }
    assertThat(ANCOVA.test(first.merge(second)).notes())
        .anyMatch(note -> note.text().contains("x (4 values)"));
  }

  @Test
  void aProductOfShortDecimalsIsExactOnTheFastPath() {
    LinearModel model = LinearModel.of("y ~ x * z", "x", "z");
    ModelData quick = model.emptyData().keepSummariesOnly();
    ModelData plain = model.emptyData();
    Random random = new Random(1);
    for (int i = 0; i < 12; i++) {
      long[] digits = random.longs(3, -1000, 1000).toArray();
      assertThat(quick.addDecimals(List.of(), digits, new int[] {0, 1, 2})).isSameAs(quick);
      plain.add(
          List.of(),
          IntStream.range(0, 3)
              .mapToObj(j -> BigDecimal.valueOf(digits[j], j))
              .toArray(BigDecimal[]::new),
          1);
    }
    assertThat(model.regress(quick).coefficients().stream().map(LinearEstimate::value))
        .isEqualTo(
            model.regress(plain).coefficients().stream().map(LinearEstimate::value).toList());
  }

  @Test
  void aRowThatNeverOccursMakesNoLevel() {
    BigDecimal[] row = {BigDecimal.ONE, BigDecimal.TEN};
    assertThat(data(ANCOVA, ROWS).add(List.of("c"), row, 0).levels("g")).containsExactly("b", "a");
    assertRefused("negative number of times", () -> ANCOVA.emptyData().add(List.of("a"), row, -1));
  }

  @Test
  void whatDoesNotFitTheModelIsRefused() {
    ModelData data = data(ANCOVA, ROWS).keepSummariesOnly();
    assertRefused("[y, x]", () -> data.add(List.of("a"), new BigDecimal[] {BigDecimal.ONE}, 1));
    assertRefused("[y, x]", () -> data.addDecimals(List.of("a"), new long[1], new int[2]));
    assertRefused("[y, x]", () -> data.addDecimals(List.of("a"), new long[2], new int[1]));
    assertRefused("\"x\" is not among the factors", () -> data.levels("x"));
    assertRefused("another model", () -> LinearModel.of("y ~ g").test(data));
    LinearModelResult result = ANCOVA.test(data);
    assertRefused("\"g\" is not among the covariates", () -> result.data("g"));
    assertRefused("\"x\"", () -> result.levels("x"));
    assertRefused("no effect \"z\"", () -> result.conclusionPValue("z"));
  }
}
