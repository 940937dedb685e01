package dev.tailwise.inference.anova;

import static dev.tailwise.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.inference.Note;
import dev.tailwise.rows.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The expected values are worked out by hand, from data that were made to allow that. */
class DesignTest {
  private record Car(double hp, double wt, double mpg) {}

  private record Visit(String id, String arm, String time, Double y) {}

  /** mpg is 40 − 4·wt − hp/50, and a residual of ±0.5 that is orthogonal to both. */
  private static final Rows CARS =
      Rows.of(
          List.of(
              new Car(100, 2, 30.5),
              new Car(200, 2, 27.5),
              new Car(100, 4, 21.5),
              new Car(200, 4, 20.5)));

  private static Rows visits(String rows) {
    return Rows.of(
        Stream.of(rows.split("; "))
            .map(row -> row.split(" "))
            .map(cells -> new Visit(cells[0], cells[1], cells[2], Double.valueOf(cells[3])))
            .toList());
  }

  private static final String TRIAL =
      "1 a pre 1; 1 a post 3; 2 a pre 3; 2 a post 7; 1 b pre 2; 1 b post 2; 2 b pre 6; 2 b post 8";

  @Test
  void slopesGoByTheNamesOfTheColumnsAndNotTheirOrder() {
    LinearModelResult fit = Design.ofFormula("mpg ~ wt + hp").fit(CARS);
    assertThat(fit.coefficient("wt").value()).isEqualTo(-4);
    assertThat(fit.coefficient("hp").value()).isEqualTo(-0.02);
    assertThat(fit.coefficient("Intercept").value()).isEqualTo(40);
    assertRefused("They are \"Intercept\", \"wt\"", () -> fit.coefficient("wtt"));
    assertThat(fit.coefficient("WT").value())
        .isEqualTo(fit.predict(Map.of("Wt", 1)).value() - fit.predict(Map.of("wt", 0)).value());
    assertThat(fit.effect("HP").effect()).isEqualTo("hp");
    assertThat(Design.of("mpg").covariates("hp", "wt").regress(CARS).rSquared())
        .isEqualTo(68.0 / 69);
  }

  @Test
  void aPredictionHoldsWhatIsNotNamedAtItsMean() {
    LinearModelResult fit = Design.ofFormula("mpg ~ wt + hp").fit(CARS);
    assertThat(fit.predict(Map.of("wt", 5, "hp", 50.0)).value()).isEqualTo(19);
    LinearEstimate centre = fit.predict(Map.of("wt", 3));
    assertThat(centre.value()).isEqualTo(25);
    assertThat(centre.standardError()).isEqualTo(0.5);
    assertRefused("has no \"weight\"", () -> fit.predict(Map.of("weight", 3)));
    assertRefused("needs a number", () -> fit.predict(Map.of("wt", "heavy")));
  }

  @Test
  void aPredictionFindsALevelByItsLabelOrItsNumber() {
    assertThat(Design.of("mpg").between("wt").fit(CARS).predict(Map.of("wt", 4.0)).value())
        .isEqualTo(21);
    LinearModelResult fit =
        Design.of("y").between("arm").within("time").subject("id").fit(visits(TRIAL));
    assertThat(fit.predict(Map.of("arm", "b", "time", "pre")).value()).isEqualTo(4);
    assertThat(fit.predict(Map.of("time", "post")).value()).isEqualTo(5);
    assertRefused("has no level \"c\"", () -> fit.predict(Map.of("arm", "c")));
  }

  @Test
  void subjectsMayBeNumberedAnewInEachGroup() {
    LinearModelResult fit =
        Design.of("y").between("arm").within("time").subject("id").fit(visits(TRIAL));
    // The changes are 2, 4, 0 and 2: their mean is 2, and their variance within the arms is 2.
    assertThat(fit.effect("time").evidence().statistics().get(0).value()).isEqualTo(8);
    assertThat(fit.effect("time : arm").evidence().statistics().get(0).value()).isEqualTo(2);
    assertThat(fit.effect("arm").count()).isEqualTo(4);
    assertThat(fit.effect("arm").unit()).isEqualTo("subject");
    assertThat(fit.subjects()).containsExactly("1 of a", "2 of a", "1 of b", "2 of b");
    assertRefused("Did you mean \"time\"", () -> fit.effect("tim"));
    assertRefused("single error", fit::coefficients);
  }

  @Test
  void whatBecameOfTheRowsIsAmongTheNotes() {
    List<String> heard = new ArrayList<>();
    LinearModelResult fit =
        Design.of("y")
            .between("arm")
            .within("time")
            .subject("id")
            .fit(visits(TRIAL + "; 3 b pre 4; 3 b post NaN").withWarningsTo(heard::add));
    assertThat(fit.droppedSubjectCount()).isEqualTo(1);
    assertThat(fit.skippedCount()).isEqualTo(1);
    assertThat(fit.warnings())
        .contains("Dropped 1 incomplete subject: \"3 of b\". By group: 0 of 2 in a, 1 of 3 in b.");
    assertThat(heard).containsExactly("Skipped 1 observation with a missing cell.");
  }

  @Test
  void aFactorThatIsSaidToBeWithinSubjectsMustVaryInOne() {
    Rows rows = visits(TRIAL.replace("1 b", "3 b").replace("2 b", "4 b"));
    assertRefused(
        "arm does not vary within any subject",
        () -> Design.of("y").within("arm", "time").subject("id").fit(rows));
  }

  @Test
  void rolesThatConflictAreRefusedInTheLibrarysWords() {
    Rows rows = visits(TRIAL);
    assertRefused("subject", () -> Design.of("y").within("time").fit(rows));
    assertRefused(
        "withUnequalVariances() is for one factor",
        () -> Design.of("y").between("arm", "time").withUnequalVariances().fit(rows));
    assertRefused(
        "the groups of one factor",
        () -> Design.ofFormula("y ~ arm + time").withUnequalVariances().fit(rows));
    assertRefused(
        "gives the whole design", () -> Design.ofFormula("y ~ arm").between("time").fit(rows));
    assertRefused(
        "is for repeated measures",
        () ->
            Design.of("y")
                .between("arm")
                .withCorrection(SphericityCorrection.HUYNH_FELDT)
                .fit(rows));
    assertRefused("asked for twice", () -> Design.of("y").between("arm").covariates("y").fit(rows));
    assertRefused("named twice", () -> Design.of("y").between("arm").within("arm"));
    assertRefused("no factor", () -> Design.of("y").fit(rows));
  }

  @Test
  void summariesGiveTheTestOfTheirValues() {
    Rows rows =
        Rows.ofMaps(
            List.of(
                Map.of("g", "a", "n", 3, "m", 2, "s", 1),
                Map.of("g", "b", "n", 3, "m", 5, "s", 1)));
    assertThat(Design.ofSummaries("n", "m", "s").between("g").fit(rows).statistic())
        .isEqualTo(13.5);
  }

  @Test
  void anErrorThatPoolsSeveralEffectsIsWarnedOf() {
    Rows rows = visits(TRIAL + "; 3 a pre 2; 3 a post 2; 3 b pre 1; 3 b post 9");
    assertThat(Design.ofFormula("y ~ arm * time + Error(id)").fit(rows).warnings())
        .singleElement()
        .asString()
        .contains("Error(id / (arm * time))");
    assertThat(Design.ofFormula("y ~ arm * time + Error(id / (arm * time))").fit(rows).warnings())
        .isEmpty();
  }

  @Test
  void occasionsThatWereTakenAsACovariateAreWarnedOf() {
    record Reading(String id, int day, int y) {}
    List<Reading> rows =
        IntStream.range(0, 12).mapToObj(i -> new Reading("s" + i / 3, i % 3, i * i % 7)).toList();
    assertThat(Design.ofFormula("y ~ day + Error(id)").fit(Rows.of(rows)).warnings())
        .singleElement()
        .asString()
        .contains("factor(day)");
  }

  @Test
  void numbersThatAProgramHoldsAsTextAreWarnedOf() {
    Rows rows =
        Rows.ofMaps(
            IntStream.range(0, 9)
                .mapToObj(i -> Map.of("x", "" + i % 3, "y", "" + i * i % 7))
                .toList());
    assertThat(Design.ofFormula("y ~ x").fit(rows).warnings())
        .singleElement()
        .asString()
        .contains("numbers as text");
    assertThat(Design.ofFormula("y ~ factor(x)").fit(rows).warnings()).isEmpty();
  }

  @Test
  void anEffectCountsTheUnitsThatItIsTestedOn() {
    Rows rows = visits(TRIAL.replace("1 b", "3 b").replace("2 b", "4 b"));
    assertThat(Design.ofFormula("y ~ arm + Error(id)").fit(rows).effect("arm").count())
        .isEqualTo(4);
    assertThat(Design.ofFormula("y ~ arm").fit(rows).effect("arm").count()).isEqualTo(8);
  }

  @Test
  void sphericityMayBeTakenAsGiven() {
    record Plot(int block, String feed, int y) {}
    Rows rows =
        Rows.of(
            IntStream.range(0, 24)
                .mapToObj(
                    i -> new Plot(i / 3, "f" + i % 3, i % 3 == 2 ? 40 * (i * i % 11) : i * i % 7))
                .toList());
    Design design = Design.ofFormula("y ~ feed + Error(block)");
    assertThat(design.fit(rows).effect("feed").evidence().corrections())
        .containsExactly("Greenhouse–Geisser-corrected");
    assertThat(PostHoc.holm().compare(design.fit(rows), "feed").notes())
        .singleElement()
        .matches(Note::isWarning);
    LinearModelResult corrected =
        design.withCorrection(SphericityCorrection.GREENHOUSE_GEISSER).fit(rows);
    assertThat(PostHoc.holm().compare(corrected, "feed").pairs().get(0).degreesOfFreedom())
        .containsExactly(7);
    LinearModelResult plain = design.withCorrection(SphericityCorrection.NONE).fit(rows);
    assertThat(plain.degreesOfFreedom()).containsExactly(2, 14);
    assertThat(PostHoc.holm().compare(plain, "feed").pairs().get(0).degreesOfFreedom())
        .containsExactly(14);
  }
}
