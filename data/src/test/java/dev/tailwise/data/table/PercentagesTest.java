package dev.tailwise.data.table;

import static dev.tailwise.data.Read.assertRefused;
import static dev.tailwise.data.Read.file;
import static dev.tailwise.data.Read.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.data.choice.FileScan;
import dev.tailwise.data.choice.FileSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PercentagesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "g,p\na,95.2%\na,7%\na,0",
        "g;p\na;95,2 %\na;7\u00a0%\na;0%",
        "g,p\na,\"95,2%\"\na,7％\na,0 %",
        "g\tp\na\t95.2 %\na\t7 %\na\t0"
      })
  void aPercentageIsItsFraction(String text) {
    assertThat(values(file(text).groups("p", "g"))).isEqualTo("{a=[0.952, 0.07, 0]}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"95.2%\n94.8%\n", "95,2 %\n94,8 %\n", "95,2%\n94,8%\n", "95.2 %\n94.8 %\n"})
  void aLongColumnIsReadAlikeThroughout(String pair) {
    assertThat(file("p\n" + pair.repeat(20_000)).sample("p").summary().mean()).isEqualTo(0.95);
    assertRefused(
        () -> file("p\n" + pair.repeat(20_000) + "95\n").sample("p"), "line 40002", "no % sign");
  }

  @Test
  void aPercentageAmongPlainNumbersIsRefused() {
    assertRefused(() -> file("p\n95\n96\n94%\n").sample("p"), "line 4", "is a percentage");
  }

  @Test
  void aBoundIsHeldToItsColumnsUnit() {
    String text = "p\n95.2%\n97%\n99%\n";
    assertThat(file(text).withWhere("p<98%").sample("p").summary().count()).isEqualTo(2);
    assertThat(file(text).withWhere("p<0.98").sample("p").summary().count()).isEqualTo(2);
    assertRefused(() -> file(text).withWhere("p<98").sample("p"), "98% or 0.98");
    assertRefused(() -> file("p\n0.2%\n0.3%\n").withWhere("p<0.5").sample("p"), "0.5% or 0.005");
    assertRefused(() -> file("p\n95.2\n97\n").withWhere("p>96%").sample("p"), "96% is 0.96");
  }

  @Test
  void percentagesThatNameGroupsOrColumnsKeepTheirSpelling() {
    String text = "conc,y\n5%,1\n5%,2\n10%,4\n10%,6\n20%,5\n20%,9\n";
    assertThat(values(file(text).withLevels("10%,5%").groups("y", "conc")))
        .isEqualTo("{10%=[4, 6], 5%=[1, 2]}");
    try (FileScan scan = FileSource.of(file(text)).open()) {
      assertThat(scan.header().find("conc").numeric()).isFalse();
    }
    assertThat(file("20%,10%\n0.3,0.1\n0.1,0.2\n0.2,0.1\n").columns())
        .containsExactly("20%", "10%");
  }
}
