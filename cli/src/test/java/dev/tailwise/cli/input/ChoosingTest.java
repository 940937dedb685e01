package dev.tailwise.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tailwise.cli.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChoosingTest {
  private static final String CARS = "{data}/cars.csv --value mpg ";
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
  void aTestKeepsTheRowsThatPassIt(String test, double sum) {
    JsonNode y =
        Run.withInput(
                LOG.getBytes(StandardCharsets.UTF_8),
                "describe",
                "-",
                "--value",
                "y",
                "--where",
                test,
                "--format",
                "json")
            .json()
            .at("/variables/0");
    assertThat(y.get("mean").asDouble() * y.get("n").asInt()).isCloseTo(sum, within(1e-12));
  }

  @Test
  void testsCombineAndRowsLeftOutAreNotMissing() {
    // R: anova(lm(mpg ~ factor(cyl), mtcars, hp >= 110 & cyl != 4))
    Run run =
        Run.line("anova " + CARS + "--group cyl --where hp>=110 --where cyl!=4 --format json");
    run.assertNumber("/statistic", 19.2922743987191, 1e-12)
        .assertNumber("/rows_left_out", 12, 0)
        .assertNumber("/rows_skipped", 0, 0);
    assertThat(run.out()).contains("Left out 12 of 32 rows");
  }

  @Test
  void aChoiceThatMatchesNothingNamesWhatThereIs() {
    Run.line("anova " + CARS + "--group cyl --where hp>500")
        .assertRefused("hp>500", "runs from 52 to 335");
    Run.line("anova " + CARS + "--group cyl --where gear=6").assertRefused("has 3, 4, 5");
    Run.line("ttest " + CARS + "--group cyl --levels 4,five")
        .assertRefused("\"five\"", "\"6\", \"4\", \"8\"");
    Run.on(LOG, "ttest - --value y --where time>2027-01-01")
        .assertRefused("2026-02-28 23:30 to 2026-03-02");
    assertThat(Run.line("anova {data}/plant-growth.csv --where group!=trt3").out())
        .contains("no row has \"trt3\"");
  }

  @Test
  void aBadTestIsRefusedWithItsCause() {
    Run.line("anova {data}/plant-growth.csv --where group>b").assertRefused("not a number");
    Run.line("anova {data}/plant-growth.csv --where weight").assertRefused("compares nothing");
    Run.line("anova {data}/plant-growth.csv --where wieght>1").assertRefused("\"weight\"");
    Run.on("d,y\n01/02/2026,1\n03/02/2026,2\n", "ttest - --value y --where d>2026-01-15")
        .assertRefused("line 2", "day or the month");
    Run.on(
            "d,y\n01/02/2026,1\n13/02/2026,2\n14/02/2026,4\n",
            "ttest - --value y --where d>2026-02-05 --format json")
        .assertNumber("/estimate", 3, 0);
  }

  @Test
  void levelsChooseAndOrderTheGroupsOfEveryKindOfTest() {
    // R: t.test(mpg ~ cyl, mtcars, cyl != 6)
    Run.line("ttest " + CARS + "--group cyl --levels 8,4 --format json")
        .assertNumber("/statistic", -7.5966640968927, 1e-12);
    assertThat(
            Run.line("anova {data}/plant-growth.csv --levels trt2,ctrl --format json")
                .json()
                .get("groups")
                .findValuesAsText("group"))
        .containsExactly("trt2", "ctrl");
    assertThat(
            Run.line("anova " + CARS + "--group cyl,am --levels 8,4 --levels am=0,1 --format json")
                .json()
                .get("groups")
                .findValuesAsText("group"))
        .containsExactly("8, 0", "8, 1", "4, 0", "4, 1");
    assertThat(Run.line("crosstab {data}/cars.csv --group vs,am --levels am=0,1").out())
        .contains("vs      0   1  Total");
    assertThat(
            Run.line("chisq {data}/cars.csv --value cyl --levels 8,6,4 --format json")
                .json()
                .findValuesAsText("category"))
        .containsExactly("8", "6", "4");
    assertThat(Run.line("hotelling {data}/iris.csv --levels virginica,setosa").out())
        .contains("virginica - setosa");
    assertThat(
            Run.line(
                    "ttest {data}/indomethacin.csv --value conc --group time --subject Subject --levels 8,0.50")
                .out())
        .contains("8 - 0.5");
    assertThat(
            Run.line("ttest " + CARS + "--group am --by cyl --levels cyl=4,6 --format json")
                .json()
                .findValuesAsText("by"))
        .containsExactly("4", "6");
    Run.line("anova " + CARS + "--group vs,am --levels 1,0").assertRefused("COL=A,B");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Paris, TX,Rome", "\"Paris, TX\",Rome", "Paris\\, TX,Rome"})
  void aLabelWithACommaCanBeNamed(String labels) {
    byte[] data =
        "city,y\nRome,1\nRome,2\nParis,9\n\"Paris, TX\",4\n\"Paris, TX\",7\n"
            .getBytes(StandardCharsets.UTF_8);
    Run.withInput(data, "ttest", "-", "--levels", labels, "--format", "json")
        .assertNumber("/estimate", 4, 0);
    Run.withInput(
            data,
            "chisq",
            "-",
            "--value",
            "city",
            "--expected",
            "Paris, TX=2,Rome=2,Paris=1",
            "--format",
            "json")
        .assertNumber("/statistic", 0, 0);
  }

  @Test
  void aColumnHeldToOneValueLeavesTheChoices() {
    assertThat(Run.line("ttest {data}/tooth-growth.csv --where dose=2").out())
        .startsWith("Welch's t-test: len by supp (20 rows)");
  }

  @Test
  void aLogarithmGivesGeometricMeansAndTheirRatio() {
    // R: r <- t.test(log(mpg) ~ cyl, mtcars, cyl != 6); exp(r$estimate); exp(r$conf.int)
    for (String scale : List.of("log", "log10")) {
      Run.line("ttest " + CARS + "--group cyl --levels 4,8 --format json --transform " + scale)
          .assertNumber("/statistic", 8.14860571638902, 1e-12)
          .assertNumber("/geometric_means/0/mean", 26.32327772498577, 1e-12)
          .assertNumber("/ratio/conf_int/0", 1.52999032767384, 1e-12);
    }
    assertThat(Run.line("anova {data}/plant-growth.csv --transform sqrt").out())
        .contains("on the sqrt scale")
        .doesNotContain("Geometric");
  }

  @Test
  void aTransformKeepsTheDigitsOfDataWithALargeOffset() {
    // So near a constant the logarithm is linear, and t is that of the last digits: -3 / sqrt(2 /
    // 3).
    String data =
        "g,y\n"
            + Stream.of("a,#1", "a,#2", "a,#3", "b,#4", "b,#5", "b,#6")
                .map(row -> row.replace("#", "10000000000000."))
                .collect(Collectors.joining("\n"));
    Run.on(data, "ttest - --transform log --format json")
        .assertNumber("/statistic", -3 / Math.sqrt(2.0 / 3), 1e-12);
  }

  @Test
  void aValueOutsideTheDomainIsRefusedWithItsLine() {
    Run.on("y\n0.5\n0.2\n1\n", "ttest - --transform logit")
        .assertRefused("line 4", "between 0 and 1");
    Run.on("y\n5\n0\n1\n", "ttest - --transform log").assertRefused("line 3", "above 0");
    Run.line("anova {data}/plant-growth-summary.csv --summary --transform log")
        .assertRefused("leave out --transform");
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
    JsonNode filtered =
        Run.on(
                all.toString(),
                "ttest - --value y --group g --where x>40 --levels c,a --transform sqrt --format json")
            .json();
    assertThat(filtered.get("groups"))
        .isEqualTo(Run.on(chosen.toString(), "ttest - --format json").json().get("groups"));
  }

  @Test
  void aBaselineRemembersItsScaleAndAPipeIsFiltered(@TempDir Path folder) throws IOException {
    Path baseline = folder.resolve("b.json");
    assertThat(
            Run.on(
                    "x\n1\n10\n100\n1000\n10\n",
                    "chart - --transform log10 --save-baseline " + baseline)
                .status())
        .isZero();
    assertThat(Files.readString(baseline)).contains("\"format_version\": 2");
    // The logarithms have the mean 1.4 and the variance 1.3.
    Run.on("line,x\na,5\nb,100\n", "chart - --where line=b --format json --baseline " + baseline)
        .assertNumber("/points/0/t2", 0.36 / 1.3, 1e-12)
        .assertNumber("/n", 1, 0);
    Run.on("x\n1\n", "chart - --transform sqrt --baseline " + baseline)
        .assertRefused("another scale");
  }

  @Test
  void aColumnsLevelsAreGivenInOneList() {
    assertThat(Run.line("anova {data}/plant-growth.csv --levels ctrl,trt1 --levels trt2").err())
        .contains("--levels is given twice for one column", "--levels A,B,C");
  }
}
