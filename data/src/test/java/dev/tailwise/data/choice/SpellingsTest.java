package dev.tailwise.data.choice;

import static dev.tailwise.data.Read.assertRefused;
import static dev.tailwise.data.Read.file;
import static dev.tailwise.data.Read.mean;
import static dev.tailwise.data.Read.values;
import static dev.tailwise.data.Read.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.data.DataFile;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
  void aValueIsReadAsItsColumnIs(String cells, String test, long kept) {
    DataFile file = file("g;x\na;" + cells.replace(" ", "\na;"));
    assertThat(file.withWhere(test).counts("g").count()).isEqualTo(kept);
  }

  @Test
  void aBoundThatNothingSettlesIsRefused() {
    String whole = "g;x\na;900\na;1200\na;1300\n";
    assertRefused(
        () -> file(whole).withWhere("x>1.000").sample("x"), "1.000 or 1000", "withDecimalMark");
    assertRefused(
        () -> file(whole.replace(';', ',')).withWhere("x>1,000").sample("x"), "1000 or 1.000");
    assertThat(mean(file(whole).withWhere("x>1.000").withDecimalMark("comma"), "x"))
        .isEqualTo(1250);
  }

  @Test
  void labelsThatAreTheSameNumberGetAWarning() {
    assertThat(ofLots(file(LOTS))).containsOnlyOnce("\"1.1\", \"1.10\" are the same number");
  }

  @Test
  void levelsPreferTheExactSpelling() {
    assertThat(values(file(LOTS).withLevels("1.10,1.2").groups("y", "lot")))
        .isEqualTo("{1.10=[2, 5], 1.2=[8, 9]}");
    assertThat(ofLots(file(LOTS).withLevels("1.10,1.2"))).contains("matches that spelling only");
    assertThat(ofLots(file(LOTS).withLevels("1.1,1.10"))).doesNotContain("spelling only");
    assertThat(ofLots(file(LOTS).withLevels("1.100,1.2")))
        .contains("1.100 matches \"1.1\", \"1.10\"");
  }

  @Test
  void aTestPoolsSpellingsAndSaysSoUnlessTheValueIsQuoted() {
    assertThat(
            warnings(
                file(LOTS).withWhere("lot=1.10"), f -> assertThat(mean(f, "y")).isEqualTo(2.75)))
        .contains("1.10 matches \"1.1\", \"1.10\"");
    assertThat(mean(file(LOTS).withWhere("lot=\"1.10\""), "y")).isEqualTo(3.5);
    assertThat(file(LOTS + "NA,4\n").withWhere("lot!=\"1.10\"").sample("y").count()).isEqualTo(4);
  }

  @Test
  void aSpellingLateInALargeFileIsNoticed() {
    String data = "lot,y\n" + "7,1\n7,2\n8,3\n".repeat(300_000) + "007,4\nTotal,5\n";
    assertThat(warnings(file(data).withMissing("Total").withWhere("lot=7"), f -> f.sample("y")))
        .contains("7 matches \"7\", \"007\"")
        .doesNotContain("total");
  }

  @Test
  void labelsWithADecimalCommaCanBeToldFromAList() {
    assertThat(warnings(file(DOSES).withLevels("1,5"), f -> f.groups("y", "dose")))
        .contains("\"1,5\" is taken as one value", "'1, 5'");
    for (String two : List.of("1, 5", "\"1\",\"5\"")) {
      assertThat(values(file(DOSES).withLevels(two).groups("y", "dose")))
          .isEqualTo("{1=[1, 2], 5=[8, 11]}");
    }
    assertThat(mean(file(DOSES).withWhere("dose=0,5"), "y")).isEqualTo(3);
  }

  private static String ofLots(DataFile file) {
    return warnings(file, f -> f.groups("y", "lot"));
  }
}
