package dev.tailwise.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The flags that choose rows, columns and scale, in the commands that use them. */
class ChoosingFlagsTest {
  private static final String CARS = "{data}/cars.csv --value mpg ";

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

  @Test
  void levelsThatAreColumnsBelongInColumns() {
    Run.on("A,B,C\n1,2,3\n2,4,9\n", "anova - --columns A,B,C --levels C,B")
        .assertRefused("use --columns C,B in place of your --levels and --columns");
  }

  @Test
  void theOnlyColumnOfLabelsMakesTheGroups() {
    assertThat(Run.line("anova {data}/iris.csv --value Sepal.Length").out())
        .contains("Sepal.Length by Species");
    Run.on("name,x,y\np,1,2\nq,2,4\nr,5,3\n", "anova - --value y")
        .assertRefused("which column labels the groups");
    Run.on("g,h,y\na,c,2\na,d,4\nb,c,3\nb,d,7\n", "anova - --value y")
        .assertRefused("which column labels the groups");
  }

  @Test
  void aTransformThatNothingTakesIsRefused() {
    Run.line("anova {data}/plant-growth-summary.csv --summary --transform log")
        .assertRefused("leave out --transform");
  }

  @Test
  void aTestThatIsToBeTypedIsQuotedForTheShell() {
    String data = "a,b\n1,2\n4,1\n";
    Run.on(data, "describe - --where a>3&b<2").assertRefused("--where 'a>3' --where 'b<2'");
    Run.on(data, "describe - --where a=>1").assertRefused("in --where a=>1,", "--where 'a>=1'?");
    Run.on(data, "describe - --where a").assertRefused("so that the shell leaves < and > alone");
  }
}
