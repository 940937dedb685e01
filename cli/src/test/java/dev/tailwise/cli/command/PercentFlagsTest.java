package dev.tailwise.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Run;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers in flags are held to the unit of their column. The data are made up. */
class PercentFlagsTest {
  private static final String PURITY = "y\n95.2%\n94.8%\n95.5%\n94.5%\n95.0%\n";

  @Test
  void aPercentageIsTheSameLimitAsItsFraction() {
    // The mean is 0.95, and the variance 0.58e-4 / 4.
    double ppk = 0.03 / (3 * Math.sqrt(0.145e-4));
    for (String limit : List.of("98%", "0.98")) {
      Run.on(PURITY, "capability - --format json --usl " + limit)
          .assertNumber("/indices/ppk", ppk, 1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"capability - --usl 98", "ttest - --mu 95", "chart - --mean 95 --covariance 1"})
  void aBareNumberOfPercentIsRefused(String call) {
    Run.on(PURITY, call).assertRefused("%");
  }

  @Test
  void aPercentageIsRefusedForAColumnThatHasNone() {
    Run.on(PURITY.replace("%", ""), "capability - --usl 98%").assertRefused("--usl");
  }

  @Test
  void aMarginInPercentIsNoShareOfTheMean() {
    assertThat(
            Run.on("a,b\n50,51\n52,49\n48,50\n", "ttest - --columns a,b --equivalence 10%").out())
        .contains("no share of the mean");
  }
}
