package dev.tailwise.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tailwise.cli.Run;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Correlations, strata, shape and simulation from the command line. Expected values are R's. */
class AssociationCommandTest {
  private static final String GAPS =
      "a,b,c,n\n1,2,,1\n2,1,5,2\n3,4,4,1\n,3,9,1\n5,7,1,3\n6,6,2,1\n";
  private static final String STRATA =
      "site,arm,cure,n\nx,new,no,3\nx,old,yes,4\nx,new,yes,8\nx,old,no,7\ny,new,yes,2\ny,new,no,6\ny,old,yes,1\ny,old,no,9\n,old,no,5\n";

  @ParameterizedTest
  @ValueSource(strings = {"pearson", "spearman", "kendall"})
  void eachPairOfAMatrixIsTestedOnTheRowsThatItHas(String method) {
    JsonNode matrix =
        Run.on(GAPS, "correlate - --count n --adjust bonferroni --format json --method " + method)
            .json();
    assertThat(matrix.findValuesAsText("value")).containsExactly("a, b", "a, c", "b, c");
    for (JsonNode pair : matrix) {
      JsonNode alone =
          Run.on(
                  GAPS,
                  "correlate - --count n --format json --method "
                      + method
                      + " --columns "
                      + pair.get("value").asText().replace(" ", ""))
              .json();
      for (String key : List.of("estimate", "p_value", "n", "conf_int", "variables")) {
        assertThat(pair.get(key)).as(key).isEqualTo(alone.get(key));
      }
      assertThat(pair.get("rows_skipped").asLong()).isEqualTo(9 - pair.get("n").asLong());
      assertThat(pair.get("p_adjusted").asDouble())
          .isCloseTo(Math.min(1, 3 * pair.get("p_value").asDouble()), within(1e-15));
    }
  }

  @Test
  void peopleSeeOneMatrixWithItsRefusals() {
    String out = Run.on("a,b,c,d\n1,2,7,3\n2,1,7,5\n3,4,7,4\n4,5,7,9\n", "correlate -").out();
    assertThat(out)
        .containsOnlyOnce("Pearson's correlation")
        .contains("b  0.849", "not tested", "\"c\" does not vary", "of 3 tests");
  }

  @Test
  void strataTakeTheOrderOfLevelsAndSkipRowsWithoutOne() {
    JsonNode json =
        Run.on(STRATA, "crosstab - --strata site --levels cure=yes,no --format json").json();
    assertThat(json.get("estimate").asDouble())
        .isCloseTo((56 / 22.0 + 1) / (12 / 22.0 + 6 / 18.0), within(1e-14));
    assertThat(json.get("rows_skipped").asInt()).isEqualTo(1);
    assertThat(json.get("strata").findValuesAsText("stratum")).containsExactly("x", "y");
    assertThat(json.at("/homogeneity/df/0").asInt()).isEqualTo(1);
  }

  @Test
  void aReversedAssociationIsPointedOut() {
    String trial =
        "s,g,y,n\n1,a,yes,810\n1,a,no,60\n1,b,yes,2340\n1,b,no,360\n2,a,yes,1920\n2,a,no,710\n2,b,yes,550\n2,b,no,250\n";
    assertThat(Run.on(trial, "crosstab - --strata s").out())
        .contains("Simpson", "differs between the strata");
  }

  @Test
  void aLevelThatReversesTheOrderOfTwoLabelsSaysSo() {
    assertThat(Run.on(STRATA, "crosstab - --group arm,cure --count n --by site").out())
        .containsOnlyOnce("\"yes\" comes before \"no\" here");
    assertThat(
            Run.on(STRATA, "crosstab - --group arm,cure --count n --by site --levels cure=yes,no")
                .out())
        .doesNotContain("comes before");
    assertThat(
            Run.on(
                    "s,g,y\n1,a,1\n1,b,3\n1,a,2\n1,b,5\n2,b,1\n2,a,4\n2,b,2\n2,a,7\n",
                    "ttest - --by s --format csv")
                .err())
        .contains("s = 2", "other way");
  }

  @Test
  void aTableShowsItsTotalsPercentagesAndRisks() {
    assertThat(Run.line("crosstab --observed 1,9999/30,70").out())
        .contains(
            "Total  31  10069  10100", "0.01%", "99.99%", "30.0%", "Risk ratio", "Risk difference");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "chisq --observed 3,1,9",
        "crosstab --observed 3,1,0/1,4,2",
        "crosstab ../samples/data/hair-eye.csv --group Hair,Eye --count Freq --strata Sex",
        "kruskal ../samples/data/plant-growth.csv",
        "friedman ../samples/data/sleep.csv --columns drug1,drug2",
        "wilcoxon ../samples/data/sleep.csv --columns drug1,drug2",
        "mannwhitney ../samples/data/tooth-growth.csv --value len --group supp",
        "ks ../samples/data/tooth-growth.csv --value len --group supp",
        "ks ../samples/data/plant-growth.csv --value weight --distribution uniform --ends 3,7",
        "correlate ../samples/data/cars.csv --columns mpg,qsec --method kendall",
        "anderson ../samples/data/plant-growth.csv --value weight"
      })
  void aSimulationHasItsStandardErrorAndIsNeverCalledExact(String call) {
    assertThat(Run.line(call + " --simulate 2000").out())
        .contains("simulated p", "standard error")
        .doesNotContainIgnoringCase("exact");
    JsonNode json = Run.line(call + " --simulate 2000 --seed 5 --format json").json();
    double p = json.get("p_value").asDouble();
    assertThat(json.path("exact").asBoolean()).isFalse();
    assertThat(json.at("/simulation/seed").asInt()).isEqualTo(5);
    assertThat(json.at("/simulation/standard_error").asDouble())
        .isCloseTo(Math.sqrt(p * (1 - p) / 2000), within(1e-15));
  }

  @Test
  void tooFewDrawsForAVerdictAreWarnedOf() {
    assertThat(Run.line("chisq --observed 30,1,9 --simulate 10").out()).contains("Simulate more");
    assertThat(Run.line("chisq --observed 30,1,9 --simulate 1000").out())
        .doesNotContain("Simulate more");
  }

  @Test
  void zerosAndOnesAreShownAsShares() {
    assertThat(
            Run.on(
                    "a,b,c\n1,1,0\n1,0,0\n1,1,1\n1,0,0\n",
                    "friedman - --columns a,b,c --posthoc dunn")
                .out())
        .contains("Cochran's Q", "50.0%", "a - c", "rough for so few");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "correlate - --columns a|2 numeric columns",
        "correlate - --exact|from t",
        "correlate - --method kendall --simulate 99 --asymptotic|exclude each other",
        "correlate - --method kendall --seed 2|needs --simulate",
        "ks - --value a --mean 2|need a distribution",
        "ks - --value a --distribution poisson --mean 2|continuous",
        "ks - --value a --distribution exponential|needs --mean",
        "ks - --value a --distribution nct --df 2|does not take",
        "ks - --value a --group n --distribution normal|--by",
        "crosstab - --strata a --mcnemar|different designs",
        "crosstab - --strata a --unconditional barnard|does not go with",
        "crosstab - --mcnemar --simulate 99|takes no --simulate",
        "crosstab - --yates --simulate 99|different tests"
      })
  void aCallThatMakesNoSenseIsRefused(String call, String cause) {
    Run run = Run.on(GAPS, call);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
