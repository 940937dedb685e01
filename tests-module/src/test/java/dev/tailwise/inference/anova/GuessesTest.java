package dev.tailwise.inference.anova;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tailwise.inference.Advice;
import dev.tailwise.inference.Note;
import dev.tailwise.rows.Rows;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a design does where its description leaves something open. The data are simulated. */
class GuessesTest {
  private final Random random = new Random(1);

  private double noise() {
    return random.nextGaussian();
  }

  private static LinearEstimate trend(String labels) {
    String[] levels = labels.split("/");
    return Design.of("y")
        .between("g")
        .fit(Studies.rows("g y", 6, i -> List.of(levels[i / 2], i * i)))
        .means("g")
        .trend(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10mg/0mg/100mg | -8 -11 19",
        "week 12/week 2/Week 4 | 3 -2 -1",
        "2 days/1 day/0 | 1 -1",
        "day-7/day-1/day-1.0x | -1 1",
        "-5 °C/5 °C/30 °C | -3 -1 4",
        "10/100/1,000 | -4 -3 7",
        "0,5 g/1,5 g/1 g | -1 1",
        "1e-3 M/1e-2 M/1e-1 M | -4 -3 7",
        "500ug/1mg/2mg | -1 1"
      })
  void numbersWithOneUnitStandAtTheirValues(String labels, String weights) {
    assertThat(
            Pattern.compile("=(-?\\d+)")
                .matcher(trend(labels).name())
                .results()
                .map(match -> match.group(1)))
        .containsExactly(weights.split(" "));
  }

  @Test
  void aTrendOverWordsOrMixedUnitsWarnsOfItsOrder() {
    assertThat(trend("10mg/0mg/100mg").notes()).isEmpty();
    for (String labels : List.of("mid/low/high", "500ug/1mg/2mg")) {
      assertThat(trend(labels).notes().get(0).advice()).contains(Advice.LEVEL_ORDER);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"y ~ g", "flags"})
  void aLevelWithoutValuesIsNamedAndNoGroupIsSaidNotToExist(String spelling) {
    LinearModelResult fit =
        (spelling.contains("~") ? Design.ofFormula(spelling) : Design.of("y").between("g"))
            .fit(
                Studies.rows(
                    "g y",
                    8,
                    i -> List.of("abcd".substring(i / 2, i / 2 + 1), i / 2 == 3 ? Double.NaN : i)));
    assertThat(Studies.warnings(fit)).contains("no values: \"d\"");
    assertThatThrownBy(() -> fit.means("g").contrast(Map.of("a", 1, "d", -1)))
        .hasMessageContaining("has no values");
  }

  @Test
  void anEmptyCellKeepsItsPlaceInATrend() {
    Rows rows =
        Studies.rows(
            "a b y",
            16,
            i ->
                List.of(
                    "pqrs".substring(i % 4, i % 4 + 1),
                    i < 8 ? "u" : "v",
                    i > 8 && i % 4 == 2 ? Double.NaN : i % 4 + i / 4 % 2));
    assertThat(
            Design.of("y")
                .between("a", "b")
                .fit(rows)
                .means("b", "a")
                .at("b")
                .get("v")
                .trend(1)
                .name())
        .contains("p=-4, q=-1, s=5");
    assertThat(
            Design.of("y")
                .between("a", "b")
                .additive()
                .fit(rows)
                .means("b", "a")
                .at("b")
                .get("v")
                .labels())
        .hasSize(4);
  }

  @ParameterizedTest
  @CsvSource({
    "y ~ feed, false",
    "y ~ feed, true",
    "y ~ feed / tank, false",
    "y ~ feed / tank, true"
  })
  void tanksAreFoundWhetherOrNotTheirLabelsStartAnew(String formula, boolean anew) {
    double[] tanks = {2, -2, 0, -1, 2.5, -2};
    Rows rows =
        Studies.rows(
            "feed tank y",
            48,
            i -> List.of("f" + i / 24, "t" + (anew ? i / 8 % 3 : i / 8), tanks[i / 8] + noise()));
    Note warning =
        Design.ofFormula(formula).fit(rows).notes().stream()
            .filter(Note::isWarning)
            .findFirst()
            .orElseThrow();
    LinearModelResult cured = Design.ofFormula(warning.adviceArguments().get(0)).fit(rows);
    assertThat(cured.effect("feed").evidence().statistics().get(0).degreesOfFreedom())
        .containsExactly(1, 4);
    assertThat(Studies.warnings(cured)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"who, 0, true", "rep, 0, false", "rep, 3, true"})
  void aColumnThatPairsTheRowsIsNamedUnlessItOnlyCounts(
      String name, double spread, boolean warned) {
    Rows rows =
        Studies.rows(
            "g " + name + " y",
            20,
            i -> List.of("g" + i / 10, i % 10, spread * (i % 10) + noise()));
    assertThat(Studies.warnings(Design.of("y").between("g").fit(rows)).contains(name))
        .isEqualTo(warned);
  }

  @Test
  void cagesAboveSubjectsAreFound() {
    Rows rows =
        Studies.rows(
            "arm cage id t y",
            96,
            i ->
                List.of(
                    "a" + i / 48, "c" + i / 12, i / 3, "t" + i % 3, 3.0 * (i / 12 % 3) + noise()));
    assertThat(Studies.warnings(Design.of("y").factors("arm", "t").subject("id").fit(rows)))
        .contains("\"cage\"", "8 units");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void labelsThatStartAnewInEachArmAreToldFromACrossover(boolean anew) {
    double[] people = random.doubles(20, 0, 12).toArray();
    Rows rows =
        Studies.rows(
            "arm id t y",
            60,
            i ->
                List.of(
                    "a" + i / 30,
                    i / 3 % 10,
                    "t" + i % 3,
                    people[anew ? i / 3 : i / 3 % 10] + noise()));
    for (Design design :
        List.of(
            Design.ofFormula("y ~ arm * t + Error(id)"),
            Design.of("y").factors("arm", "t").subject("id"))) {
      assertThat(Studies.warnings(design.fit(rows)).contains("start anew")).isEqualTo(anew);
    }
    if (anew) {
      assertThat(Studies.warnings(Design.ofFormula("y ~ Error(id) + arm * t").fit(rows)))
          .contains("y ~ Error(arm:id / t) + arm * t");
      assertThat(Studies.warnings(Design.ofFormula("y ~ Error(arm:id / t) + arm * t").fit(rows)))
          .doesNotContain("start anew");
    }
  }

  @Test
  void aGroupThatLacksAConditionIsNamedWithTheCause() {
    Rows rows =
        Studies.rows(
            "arm id t y",
            36,
            i ->
                List.of(
                    "a" + i / 12,
                    i / 3,
                    "t" + i % 3,
                    i >= 24 && i % 3 == 2 ? Double.NaN : noise()));
    assertThat(Studies.warnings(Design.of("y").between("arm").within("t").subject("id").fit(rows)))
        .contains(
            "no complete subject: arm = \"a2\"",
            "0 of 4 in a1, 4 of 4 in a2",
            "No subject of a2 has a value for t = t2");
  }

  @Test
  void aStrongInteractionIsFoundInEitherSpellingOfAnAdditiveModel() {
    Rows rows =
        Studies.rows(
            "a b y",
            24,
            i -> List.of("a" + i % 2, "b" + i / 12, 4.0 * ((i + i / 12) % 2) + noise()));
    for (Design design :
        List.of(Design.ofFormula("y ~ a + b"), Design.of("y").between("a", "b").additive())) {
      assertThat(Studies.warnings(design.fit(rows))).contains("strong interaction, a:b");
    }
  }

  @Test
  void aRegressionNamesAStrayRowAndACurve() {
    Design line = Design.ofFormula("y ~ x");
    assertThat(
            Studies.warnings(
                line.regress(
                    Studies.rows("x y", 30, i -> List.of(i, i == 28 ? -20 : i + noise())))))
        .contains("row 29 (y = -20, x = 28)")
        .doesNotContain("curve");
    assertThat(
            Studies.warnings(
                line.regress(Studies.rows("x y", 11, i -> List.of(i == 4 ? 19 : 8, noise())))))
        .contains("row 5");
    Rows curved =
        Studies.rows(
            "x y",
            30,
            i ->
                List.of(
                    1_000_000 + i, Math.pow(i - 15, 3) / 100 + Math.pow(i - 15, 2) / 2 + noise()));
    assertThat(Studies.warnings(line.regress(curved)))
        .contains("y ~ powers(x, 2)")
        .doesNotContain("sways");
    assertThat(Studies.warnings(Design.ofFormula("y ~ powers(x,2)").regress(curved)))
        .contains("y ~ powers(x, 3)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"y ~ cm + inch", "y ~ inch + cm"})
  void aColumnThatIsAnotherOneRoundedIsLeftOut(String formula) {
    Rows rows =
        Studies.rows(
            "cm inch y",
            40,
            i -> List.of(100 + 2.37 * i, Math.round((100 + 2.37 * i) / 0.254) / 10.0, i + noise()));
    RegressionResult fit = Design.ofFormula(formula).regress(rows);
    assertThat(fit.statistic()).isEqualTo(Design.ofFormula("y ~ cm").regress(rows).statistic());
    assertThat(Studies.warnings(fit)).contains("rounding", "inch");
  }

  @Test
  void aCloseRelationThatIsNoRoundingIsKept() {
    Rows rows = Studies.rows("a b y", 40, i -> List.of(i, i + noise() / 100, noise()));
    assertThat(Design.ofFormula("y ~ a + b").regress(rows).coefficients()).hasSize(3);
  }

  @Test
  void subjectsAreFoundUnderARegressionAndScoresAreNotTakenForThem() {
    for (int step : new int[] {1, 10}) {
      Rows rows =
          Studies.rows(
              "x rat y", 60, i -> List.of(i % 10, i / 10 * step, i / 10 % 3 * 4 + noise()));
      assertThat(Studies.warnings(Design.ofFormula("y ~ x").regress(rows)).contains("\"rat\""))
          .isEqualTo(step == 1);
    }
  }

  @Test
  void poundsAreKilogramsRounded() {
    Rows rows =
        Studies.rows(
            "kg lb y", 50, i -> List.of(50 + i, Math.round((50 + i) * 2.20462), i + noise()));
    assertThat(Design.ofFormula("y ~ kg + lb").regress(rows).coefficients()).hasSize(2);
  }
}
