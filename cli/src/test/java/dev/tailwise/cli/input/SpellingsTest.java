package dev.tailwise.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Run;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers that can be written, or read, in more than one way. */
class SpellingsTest {
  private static final String LOTS = "lot,y\n1.1,1\n1.10,2\n1.1,3\n1.10,5\n1.2,8\n1.2,9\n";
  private static final String DOSES = "dose;y\n1;1\n1;2\n1,5;4\n1,5;6\n5;8\n5;11\n0,50;3\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      900.50 950.00 1,200.00 1,300.00 | x>1,000   | 2
      900.50 950.00 1,200.00 1,300.00 | x>1.000   | 4
      900.50 950.00 1,200.00 1,300.00 | x>950,5   | 2
      900.50 950.00 1,200.00 1,300.00 | x=1,200   | 1
      900,5 950,5 1.200,5 1.300,5     | x>1.000   | 2
      900,5 950,5 1.200,5 1.300,5     | x>1.000,0 | 2
      900,5 950,5 1.200,5 1.300,5     | x>1,000   | 4
      900,5 950,5 1.200,5 1.300,5     | x>950.4   | 3
      1,125 1,250 1,375 1,500         | x>1,250   | 2
      1.125 1.250 1.375 1.500         | x>1.250   | 2
      """)
  void aValueIsReadAsItsColumnIs(String cells, String test, int kept) {
    Run.on("g;x\na;" + cells.replace(" ", "\na;"), "describe - --format json --where " + test)
        .assertNumber("/n", kept, 0);
  }

  @Test
  void aBoundThatNothingSettlesIsRefused() {
    String whole = "g;x\na;900\na;1200\na;1300\n";
    Run.on(whole, "describe - --where x>1.000").assertRefused("1.000 or 1000", "--decimal");
    Run.on(whole.replace(';', ','), "describe - --where x>1,000").assertRefused("1000 or 1.000");
    Run.on(whole, "describe - --where x>1.000 --decimal comma --format json")
        .assertNumber("/n", 2, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"anova - --value y --group lot", "describe -", "describe - --group lot"})
  void labelsThatAreTheSameNumberGetAWarning(String call) {
    assertThat(Run.on(LOTS, call).out()).containsOnlyOnce("\"1.1\", \"1.10\" are the same number");
  }

  @Test
  void measurementsMayBeWrittenInAnyWay() {
    assertThat(Run.on("y\n1\n1.0\n2\n3\n4\n", "describe -").out()).doesNotContain("Warning");
  }

  @Test
  void levelsPreferTheExactSpelling() {
    Run run = Run.on(LOTS, "ttest - --value y --group lot --levels 1.10,1.2 --format json");
    run.assertNumber("/estimate", 3.5 - 8.5, 0);
    assertThat(run.out()).contains("matches that spelling only");
    assertThat(Run.on(LOTS, "anova - --value y --group lot --levels 1.1,1.10").out())
        .doesNotContain("spelling only");
    assertThat(Run.on(LOTS, "anova - --value y --group lot --levels 1.100,1.2").out())
        .contains("1.100 matches \"1.1\", \"1.10\"");
  }

  @Test
  void aTestPoolsSpellingsAndSaysSoUnlessTheValueIsQuoted() {
    assertThat(Run.on(LOTS, "ttest - --where lot=1.10").out())
        .contains("(4 rows)", "1.10 matches \"1.1\", \"1.10\"");
    Run.on(LOTS, "ttest - --where lot=\"1.10\" --format json").assertNumber("/estimate", 3.5, 0);
    Run.on(LOTS + "NA,4\n", "describe - --where lot!=\"1.10\" --format json")
        .assertNumber("/n", 4, 0);
  }

  @Test
  void aSpellingLateInALargeFileIsNoticed() {
    String data = "lot,y\n" + "7,1\n7,2\n8,3\n".repeat(300_000) + "007,4\nTotal,5\n";
    assertThat(Run.on(data, "ttest - --value y --na Total --where lot=7").out())
        .contains("7 matches \"7\", \"007\"")
        .doesNotContain("total");
  }

  @Test
  void labelsWithADecimalCommaCanBeToldFromAList() {
    String call = "ttest - --value y --group dose --format json --levels ";
    Run.on(DOSES, call + "1,5").assertRefused("\"1,5\" is taken as one value", "'1, 5'");
    Run.withInput(DOSES.getBytes(StandardCharsets.UTF_8), (call + "1, 5").split("(?<!,) "))
        .assertNumber("/estimate", -8, 0);
    Run.on(DOSES, call + "\"1\",\"5\"").assertNumber("/estimate", -8, 0);
    Run.on(DOSES, "describe - --where dose=0,5 --format json").assertNumber("/n", 1, 0);
  }
}
