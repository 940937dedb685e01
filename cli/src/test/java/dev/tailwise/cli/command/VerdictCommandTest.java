package dev.tailwise.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tailwise.cli.Run;
import org.junit.jupiter.api.Test;

class VerdictCommandTest {
  private static final String INDOMETHACIN =
      "anova {data}/indomethacin.csv --value conc --group time --subject Subject";

  @Test
  void aTestAndAnIntervalThatDisagreeSaySo() {
    assertThat(Run.line("crosstab --observed 4,0/2,4").out())
        .contains("The test rejects, but the interval includes 1");
    assertThat(Run.line("crosstab --observed 9,3/4,8 --yates").out())
        .contains("The interval leaves out 1, but the test does not reject");
    assertThat(Run.line("crosstab --observed 40,10/20,40").out()).doesNotContain("the interval");
    assertThat(Run.line("binomial --successes 3 --trials 20 --alpha 0.01").out())
        .contains("levels differ", "add --confidence 0.99");
  }

  @Test
  void tablesShowOnWhichSideOfTheLevelAPValueLies() {
    // R: p = 0.01590996 for the F test.
    assertThat(Run.line("anova {data}/plant-growth.csv --alpha 0.0159").out())
        .contains("4.846  0.01591\n", "p = 0.01591,");
  }

  @Test
  void anAdjustmentSaysWhichPValueItAdjusted() {
    assertThat(Run.line("anova {data}/cars.csv --value mpg,hp --group cyl,am --adjust holm").out())
        .contains("(Holm), the whole model's p = ", "Each p is the whole model's p");
  }

  @Test
  void onlyTheCorrectionFlagMovesThePValueAndTheExitStatus() {
    String strict = INDOMETHACIN + " --alpha 1e-10 --fail-on-reject";
    assertThat(Run.line(strict).status()).isEqualTo(3);
    assertThat(Run.line(strict).out())
        .contains(
            "do not show that the conditions' means differ: F(", "Greenhouse–Geisser-corrected p");
    assertThat(Run.line(strict + " --correction gg").status()).isZero();
    JsonNode json = Run.line(INDOMETHACIN + " --correction hf --format json").json();
    assertThat(json.get("p_value")).isEqualTo(json.at("/sphericity/huynh_feldt/p_value"));
  }

  @Test
  void aHugeStatisticShowsOnlyDigitsThatAreKnown() {
    String data = "g,y\na,1\na,2\nb,3000000000000000000\nb,3000000000000000001\n";
    assertThat(Run.on(data, "anova - --posthoc tukey").out()).contains(" -4.243e18 ");
  }

  @Test
  void aProportionNearOneShowsOnlyDigitsThatAreKnown() {
    assertThat(Run.line("binomial --successes 2999999999999999 --trials 3000000000000000").out())
        .contains("Proportion    1.000000000000\n");
  }

  @Test
  void anIdentifierIsFlaggedOnlyIfItWasTakenUnasked() {
    String data = "PatientID,g,u\n31,a,3\n12,b,6\n77,a,1\n40,b,4\n5,a,5\n63,b,8\n";
    assertThat(Run.on(data, "manova -").out())
        .contains("Warning: The column \"PatientID\" looks like an identifier");
    assertThat(Run.on(data, "manova - --columns PatientID,u").out()).doesNotContain("identifier");
    assertThat(Run.on(data.replace("PatientID", "lipid"), "manova -").out())
        .doesNotContain("identifier");
  }

  @Test
  void aColumnOfCountsIsFlaggedOnlyIfItWasIgnored() {
    String call = "crosstab {data}/hair-eye.csv --group Hair,Eye";
    assertThat(Run.line(call).out()).contains("Warning: The column \"Freq\" was not used");
    assertThat(Run.line(call + " --count Freq").out()).doesNotContain("Warning");
    assertThat(Run.line("anova {data}/hair-eye.csv --value Freq --group Hair").out())
        .doesNotContain("was not used");
  }
}
