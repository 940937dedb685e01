package dev.tailwise.cli.command.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tailwise.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistCommandTest {
  private static Run json(String arguments) {
    return Run.line("dist " + arguments + " --format json");
  }

  /** The upper tails are R's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal --mean 100 --sd 15 | 130 | 0.02275013194817921 | true
          chisq --df 3.5 | 7 | 0.1011025302856425 | false
          t --df 4.5 | -2 | 0.9458710464094375 | false
          f --df 4,9 | 3 | 0.07887628269076297 | true
          t2 --df 5,26 | 16 | 0.04979858035736936 | true
          gamma --shape 2.5 --scale 2 | 9 | 0.1090641579497724 | true
          beta --shape 2,3.5 | 0.6 | 0.1254791775554814 | true
          binomial --trials 20 --probability 0.3 | 10 | 0.01714481643125842 | true
          poisson --mean 4.5 | 7 | 0.08658647164735606 | true
          negbinomial --successes 3 --probability 0.4 | 9 | 0.08344332288000002 | true
          hypergeometric --population 50 --successes 12 --draws 10 | 4 | 0.0460249264258388 | true
          nct --df 8 --ncp 1.5 | 3 | 0.1280170171340046 | false
          ncf --df 4,9 --ncp 2 | 3 | 0.1766154097653118 | false
          ncchisq --df 3 --ncp 2 | 9 | 0.1366112879308667 | false
          range --groups 4 --df 20 | 3.5 | 0.09495845054855667 | false
          """)
  void everyDistributionTakesItsParametersAndInverts(
      String named, double x, double sf, boolean byTjur) {
    json(named + " --at " + x).assertNumber("/sf", sf, 1e-7).assertNumber("/cdf", 1 - sf, 1e-7);
    json(named + " --upper-quantile " + sf * (1 + 1e-9)).assertNumber("/x", x, 1e-6);
    json(named + " --quantile " + (1 - sf) * (1 - 1e-9)).assertNumber("/x", x, 1e-6);
    if (byTjur) {
      json(named + " --method tjur --at " + x).assertNumber("/sf", sf, 1e-12);
    }
  }

  @Test
  void onePointIsAnObjectAndSeveralAreAnArrayInOrder() {
    assertThat(json("t --df 1 --at -1").json().isObject()).isTrue();
    json("t --df 1 --at -1,1").assertNumber("/0/cdf", 0.25, 1e-15).assertNumber("/1/x", 1, 0);
  }

  @Test
  void severalPointsAreOneTableForPeopleAndOneRowEachInCsv() {
    assertThat(Run.line("dist t --df 1 --at -1,1 --digits 3").out())
        .isEqualTo(
            """
            Student's t distribution (df 1)

             x  P(X ≤ x)  P(X > x)  Density
            -1     0.250     0.750    0.159
             1     0.750     0.250    0.159
            """);
    assertThat(Run.line("dist t --df 1 --at -1,1 --format csv").out().lines()).hasSize(3);
  }

  @Test
  void aTailBelowTheRangeOfADoubleIsPrintedThroughItsLogarithm() {
    // mpmath: Φ(−80) = 9.0242300162047e-1393.
    assertThat(Run.line("dist normal --at -80").out()).contains("9.02423e-1393", "7.22051e-1391");
    assertThat(Run.line("dist normal --at 80 --format csv").out()).contains(",9.02423002e-1393,");
    json("normal --at -80").assertNumber("/log10_cdf", -1392.0445898436028, 1e-14);
    assertThat(Run.line("dist normal --at 1e200").out()).contains("< 10^(-7e307)");
  }

  @Test
  void aProbabilityNearOneKeepsItsDecimalDigits() {
    json("chisq --df 2 --quantile 0.99999999999999999999")
        .assertNumber("/x", 40 * Math.log(10), 1e-14);
  }

  @Test
  void aDiscreteQuantileReportsTheTailsThatItAttains() {
    json("binomial --trials 4 --probability 0.5 --quantile 0.5")
        .assertNumber("/quantile", 0.5, 0)
        .assertNumber("/x", 2, 0)
        .assertNumber("/cdf", 11 / 16.0, 1e-15);
  }

  @Test
  void roundingToADoubleNeverChangesAnAnswerSilently() {
    json("binomial --trials 4 --probability 0.5 --at 1.99999999999999999999")
        .assertNumber("/cdf", 5 / 16.0, 1e-15);
    assertThat(Run.line("dist beta --shape 2,3 --at 0.9999999999999").out()).contains("Warning");
    assertThat(Run.line("dist beta --shape 2,3 --at 0.999").out()).doesNotContain("Warning");
    assertThat(Run.line("dist t --df 0.1 --quantile 1e-300").out()).contains("outside the range");
  }

  @Test
  void aMethodGivesItsOwnAnswerAndItsError() {
    // Wang prints 0.10049, and R finds 0.100309.
    json("chisq --df 10 --at 4.87 --method wang")
        .assertNumber("/cdf", 0.10049, 2e-4)
        .assertNumber("/error", 0.10049 - 0.100309, 0.1);
    assertThat(Run.line("dist normal --at -9 --method craig").out()).contains("no correct digit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f --df 3,5 --at 2                 | default wang grzegorski craig tjur
          chisq --df 40 --at 50             | default wang wang-fisher craig tjur
          t2 --df 2,9 --at 2                | default craig tjur
          t --df 3 --quantile 0.9           | default tjur
          t --df 3.5 --at 2                 | default
          range --groups 3 --df 9 --at 2    | default
          """)
  void allShowsEachMethodThatApplies(String arguments, String methods) {
    JsonNode found = json(arguments + " --method all").json().get("methods");
    assertThat(found.findValuesAsText("method")).containsExactly(methods.split(" "));
    assertThat(found)
        .allMatch(row -> row.get("error").isNumber() && row.get("error").asDouble() < 0.01);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t --df 3 --sd 2 --at 1                       | --sd is not a parameter of t
          f --df 3 --at 1                              | f needs --df with 2 numbers
          poisson --at 1                               | poisson needs --mean
          t --df 3                                     | needs a point or a probability
          t --df -3 --at 1                             | degrees of freedom
          t --df 3 --quantile 95                       | Write 95% as 0.95
          t --df 3 --at 1e-320                         | too near 0
          t --df 3 --at 1 --digits 16                  | --digits must be from 1 to 10
          binomial --trials 2.5 --probability 1 --at 1 | --trials must be a whole number
          cauchy --at 1                                | is not one of normal, chisq
          t --df 2.5 --at 1 --method wang              | whole degrees of freedom
          t --df 2 --at 1 --method grzegorski          | It covers the tails of F
          t --df 2 --quantile 0.9 --method craig       | does not cover percentiles
          nct --df 2 --ncp 1 --at 1 --method tjur      | does not cover nct. It covers the normal
          """)
  void aCallThatCannotBeAnsweredIsRefusedByName(String arguments, String cause) {
    Run.line("dist " + arguments).assertRefused(cause);
  }
}
