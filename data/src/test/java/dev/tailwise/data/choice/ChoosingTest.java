package dev.tailwise.data.choice;

import static dev.tailwise.data.Read.assertRefused;
import static dev.tailwise.data.Read.file;
import static dev.tailwise.data.Read.mean;
import static dev.tailwise.data.Read.sample;
import static dev.tailwise.data.Read.values;
import static dev.tailwise.data.Read.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tailwise.data.DataFile;
import dev.tailwise.inference.anova.OneWayAnova;
import dev.tailwise.inference.ttest.TTest;
import dev.tailwise.summary.GroupedData;
import dev.tailwise.summary.Transform;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChoosingTest {
  private static final DataFile CARS = sample("cars.csv");
  private static final String LOG =
      "time,y\n2026-02-28 23:30,1\n2026-03-01T00:00:00,2\n2026-03-01 9:05,4\n2026-03-02,8\n,16\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      y=2,8                        | 10
      y=2.0                        | 2
      y!=1,2                       | 28
      y<4                          | 3
      y<=4                         | 7
      y>3.9999999999999999999999   | 28
      y>=4.0000000000000000000001  | 24
      y>-1e30                      | 31
      time=2026-03-01              | 6
      time<=2026-03-01             | 7
      time>2026-03-01              | 8
      time>=2026-03-01 09:05       | 12
      time<2026-03                 | 1
      time>12:00                   | 1
      time=                        | 16
      time!=                       | 15
      """)
  void aTestKeepsTheRowsThatPassIt(String test, BigDecimal sum) {
    assertThat(file(LOG).withWhere(test).sample("y").summary().sum()).isEqualByComparingTo(sum);
  }

  @Test
  void testsCombineAndRowsLeftOutAreNotMissing() {
    DataFile chosen = CARS.withWhere("hp>=110").withWhere("cyl!=4");
    // R: anova(lm(mpg ~ factor(cyl), mtcars, hp >= 110 & cyl != 4))
    assertThat(OneWayAnova.test(chosen.groups("mpg", "cyl")).statistic())
        .isCloseTo(19.2922743987191, within(1e-11));
    assertThat(warnings(chosen, f -> f.groups("mpg", "cyl")))
        .isEqualTo("Left out 12 of 32 rows by withWhere(\"hp>=110\") and withWhere(\"cyl!=4\").");
  }

  @Test
  void aChoiceThatMatchesNothingNamesWhatThereIs() {
    assertRefused(() -> CARS.withWhere("hp>500").sample("mpg"), "hp>500", "runs from 52 to 335");
    assertRefused(() -> CARS.withWhere("gear=6").sample("mpg"), "has 3, 4, 5");
    assertRefused(
        () -> CARS.withLevels("4,five").groups("mpg", "cyl"), "\"five\"", "\"6\", \"4\", \"8\"");
    assertRefused(
        () -> file(LOG).withWhere("time>2027-01-01").sample("y"), "2026-02-28 23:30 to 2026-03-02");
    assertThat(
            warnings(sample("plant-growth.csv").withWhere("group!=trt3"), f -> f.sample("weight")))
        .contains("no row has \"trt3\"");
  }

  @Test
  void aBadTestIsRefusedWithItsCause() {
    DataFile plants = sample("plant-growth.csv");
    assertRefused(() -> plants.withWhere("group>b").sample("weight"), "not a number");
    assertRefused(
        () -> plants.withWhere("weight").sample("weight"),
        "compares nothing. Write it as COL=A,B or COL>=5.");
    assertRefused(() -> plants.withWhere("wieght>1").sample("weight"), "\"weight\"");
    assertRefused(
        () -> file("d,y\n01/02/2026,1\n03/02/2026,2\n").withWhere("d>2026-01-15").sample("y"),
        "line 2",
        "day or the month");
    assertThat(
            mean(
                file("d,y\n01/02/2026,1\n13/02/2026,2\n14/02/2026,4\n").withWhere("d>2026-02-05"),
                "y"))
        .isEqualTo(3);
  }

  @Test
  void levelsChooseAndOrderTheGroupsOfWhateverIsGathered() {
    DataFile ordered = CARS.withLevels("8,4");
    assertThat(ordered.groups("mpg", "cyl").labels()).containsExactly("8", "4");
    assertThat(ordered.counts("cyl").labels()).containsExactly("8", "4");
    assertThat(ordered.vectors(List.of("mpg", "wt"), "cyl").keySet()).containsExactly("8", "4");
    assertThat(ordered.withLevels("am=0,1").groups("mpg", "cyl", "am").labels())
        .containsExactly("8, 0", "4, 0", "8, 1", "4, 1");
    assertThat(CARS.withLevels("am=0,1").crossCounts("vs", "am").columnTotals().labels())
        .containsExactly("0", "1");
    assertThat(
            sample("indomethacin.csv")
                .withLevels("8,0.50")
                .pairsBySubject("conc", "time", "Subject")
                .labels())
        .containsExactly("8", "0.5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Paris, TX,Rome", "\"Paris, TX\",Rome", "Paris\\, TX,Rome"})
  void aLabelWithACommaCanBeNamed(String labels) {
    DataFile cities = file("city,y\nRome,1\nRome,2\nParis,9\n\"Paris, TX\",4\n\"Paris, TX\",7\n");
    assertThat(values(cities.withLevels(labels).groups("y", "city")))
        .isEqualTo("{Paris, TX=[4, 7], Rome=[1, 2]}");
  }

  @Test
  void aDroppedColumnIsNotOnOffer() {
    DataFile file = file("a,b,c\n1,2,3\n").withDropped("B");
    assertThat(file.columns()).containsExactly("a", "c");
    assertRefused(() -> file.sample("b"), "withDropped leaves it out");
  }

  @Test
  void aTransformKeepsTheDigitsOfDataWithALargeOffset() {
    String data = "g,y\na,#1\na,#2\na,#3\nb,#4\nb,#5\nb,#6".replace("#", "10000000000000.");
    GroupedData logs = file(data).withTransform(Transform.LOG).groups("y", "g");
    // So near a constant the logarithm is linear, and t is that of the last digits.
    assertThat(TTest.welch().test(logs, "a", "b").statistic())
        .isCloseTo(-3 / Math.sqrt(2.0 / 3), within(1e-12));
  }

  @Test
  void aValueOutsideTheDomainIsRefusedWithItsLine() {
    assertRefused(
        () -> file("y\n0.5\n0.2\n1\n").withTransform(Transform.LOGIT).sample("y"),
        "line 4",
        "between 0 and 1");
    assertRefused(
        () -> file("y\n5\n0\n1\n").withTransform(Transform.LOG).sample("y"), "line 3", "above 0");
  }

  @Test
  void bothLanesChooseAndTransformAlike() {
    Random random = new Random(1);
    StringBuilder all = new StringBuilder("g,x,y\n");
    StringBuilder chosen = new StringBuilder("g,y\nc,1\na,2\n");
    all.append("a,99,4\nc,99,1\n");
    for (int i = 0; i < 30_000; i++) {
      char group = "abc".charAt(random.nextInt(3));
      int x = random.nextInt(100);
      int root = random.nextInt(50);
      all.append(group).append(',').append(x).append(',').append(root * root).append('\n');
      chosen.append(x > 40 && group != 'b' ? group + "," + root + "\n" : "");
    }
    DataFile filtered =
        file(all.toString()).withWhere("x>40").withLevels("c,a").withTransform(Transform.SQRT);
    assertThat(values(filtered.groups("y", "g")))
        .isEqualTo(values(file(chosen.toString()).groups("y", "g")));
  }
}
