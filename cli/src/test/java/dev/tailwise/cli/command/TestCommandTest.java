package dev.tailwise.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Run;
import org.junit.jupiter.api.Test;

class TestCommandTest {
  /** At site x, F = 8 on (1, 2), so p = 1 − √0.8. At y, F = 200 and p = 1 − √(100/101). */
  private static final String SITES =
      """
      site,g,v
      x,a,1
      x,a,2
      x,b,3
      x,b,4
      lone,a,1
      y,a,1
      y,a,2
      y,b,11
      y,b,12
      y,b,NA
      """;

  @Test
  void anUnusableStratumKeepsItsPlaceAndIsNotCountedInTheAdjustment() {
    Run run = Run.on(SITES, "anova - --by site --adjust bonferroni --format json");
    run.assertNumber("/0/p_value", 1 - Math.sqrt(0.8), 1e-13)
        .assertNumber("/0/p_adjusted", 2 * (1 - Math.sqrt(0.8)), 1e-13)
        .assertNumber("/2/statistic", 200, 0)
        .assertNumber("/2/rows_skipped", 1, 0);
    assertThat(run.json().at("/1/by").asText()).isEqualTo("lone");
    assertThat(run.json().at("/1/error").asText()).contains("2 groups");
  }

  @Test
  void failOnRejectFollowsTheAdjustedPValues() {
    String call = "anova - --by site --fail-on-reject --alpha 0.006";
    assertThat(Run.on(SITES, call).status()).isEqualTo(3);
    assertThat(Run.on(SITES, call + " --adjust holm").status()).isZero();
  }

  @Test
  void severalMeasurementsGiveAnArray() {
    // R: anova(lm(Petal.Width ~ Species, iris))
    Run.line("anova {data}/iris.csv --value Sepal.Length,Petal.Width --group Species --format json")
        .assertNumber("/1/statistic", 960.007146801806, 1e-12);
  }

  @Test
  void aCallInWhichNothingCanBeTestedIsRefused() {
    Run.on("s,g,v\nx,a,1\ny,a,2\n", "anova - --by s").assertRefused("no test", "2 groups");
  }
}
