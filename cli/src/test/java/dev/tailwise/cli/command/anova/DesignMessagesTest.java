package dev.tailwise.cli.command.anova;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a design's verdict, notes and refusals say is true of the model that was fitted. */
class DesignMessagesTest {
  private static final String TEETH = "anova {data}/tooth-growth.csv ";
  private static final String NESTED = "a,b,y;A,p,3;A,p,4;A,q,5;A,q,7;B,r,9;B,r,8;B,s,12;B,s,15";
  private static final String WIDE =
      "id,g,pre,post,age;1,a,1,2,30;2,a,2,4,41;3,a,4,5,25;4,b,3,4,33;5,b,6,9,52;6,b,5,6,47";

  @Test
  void aRowWithoutSphericityHasEmptyCells() {
    List<String> lines =
        Run.line(
                "anova {data}/orthodontics.csv --value distance --group Sex,age --subject Subject --format csv")
            .out()
            .lines()
            .toList();
    int first =
        IntStream.range(0, 99)
            .filter(i -> lines.get(0).split(",")[i].startsWith("sphericity"))
            .findFirst()
            .orElseThrow();
    assertThat(lines.get(1).split(",", -1)[first]).isEmpty();
    assertThat(lines.get(3).split(",", -1)[first]).isNotEmpty();
  }

  @Test
  void aDirectionIsGivenOnlyWhereFTestsIt() {
    assertThat(Run.line(TEETH + "--value len --group supp,dose").out()).doesNotContain("higher");
    assertThat(Run.line(TEETH + "--value len --group supp,dose --additive").out())
        .contains("higher for OJ");
    assertThat(Run.line(TEETH + "--model len~supp*dose --ss 3 --alpha 0.001").out())
        .doesNotContain("higher");
    // By itself q is higher, but at equal x it is p.
    String rows = "g,x,y;p,1,3.1;p,2,3.9;p,3,5;q,11,10;q,12,11.1;q,13,11.9";
    assertThat(run(rows, "anova - --model y~g+x --ss 1").out()).doesNotContain("higher");
    assertThat(run(rows, "anova - --model y~g+x").out()).contains("higher for p");
  }

  @Test
  void csvHoldsTheContrastsOrSaysThatItDoesNot() {
    String call =
        "anova {data}/plant-growth.csv --value weight --group group --contrast linear --format csv";
    assertThat(Run.line(call).out()).startsWith("contrast,");
    assertThat(Run.line(call + " --posthoc tukey").err())
        .contains("the table of comparisons", "--table");
  }

  @Test
  void onlyFactorsCodedAgainstTheirFirstLevelAreSaidToBe() {
    String call = "regress {data}/tooth-growth.csv --model len~";
    assertThat(Run.line(call + "supp:factor(dose)").out())
        .contains("those that are left out")
        .doesNotContain("first level");
    assertThat(Run.line(call + "supp+factor(dose)-1").out())
        .contains("first level: dose = 0.5.", "(with no intercept, so measured from 0)");
  }

  @Test
  void aFactorIsSaidToBeMeasuredFromZeroOnlyWhereItIs() {
    String call = TEETH + "--model len~supp+factor(dose)-1";
    assertThat(Run.line(call + " --ss 1").out())
        .contains("supp (with no intercept, so measured from 0; F(2,", "means are all 0");
    assertThat(Run.line(call).out())
        .contains("supp (with no intercept; ")
        .doesNotContain("means are all 0");
  }

  @Test
  void theOverallPValueIsExplained() {
    assertThat(
            Run.line(
                    "anova {data}/orthodontics.csv --value distance --group Sex,age --subject Subject --alpha 3e-15")
                .out())
        .contains("significant by itself", "times their number");
  }

  @Test
  void nestedLabelsAreNamedAsSuch() {
    run(NESTED, "anova - --model y~a/b --ss 3").assertRefused("labels of b are nested", "--ss 2");
    run(NESTED, "anova - --model y~a/b --posthoc holm --factor b").assertRefused("--at a");
    assertThat(run(NESTED, "anova - --value y --group a,b").out())
        .containsOnlyOnce("Warning")
        .contains("nested");
  }

  @Test
  void balancedStrataAreNotCalledUnbalanced() {
    StringBuilder rows = new StringBuilder("block,a,b,c,y");
    for (int i = 0; i < 16; i++) {
      int block = i / 8 * 2 + Integer.bitCount(i % 8) % 2;
      rows.append(";" + block + "," + i % 2 + "," + i / 2 % 2 + "," + i / 4 % 2 + "," + i * i % 11);
    }
    String call = "anova - --model y~a*b*c+Error(block) --ss ";
    run(rows.toString(), call + 3).assertRefused("type 3", "--ss 2");
    assertThat(run(rows.toString(), call + 2).status()).isZero();
    run(rows + ";0,0,0,0,1", call + 3).assertRefused("balanced", "--subject", "--average");
  }

  @Test
  void anEmptyCellBetweenSubjectsIsCuredByTheAdditiveModel() {
    String rows = "a,b,u,v,x;p,r,1,2,1;p,r,2,5,4;p,s,4,5,2;p,s,3,7,7;q,r,6,9,3;q,r,5,6,9";
    for (String design : List.of("--within t --columns u,v", "--value u --covariate x")) {
      String call = "anova - --group a,b --posthoc holm --factor a " + design;
      run(rows, call).assertRefused("is empty", "add --additive");
      assertThat(run(rows, call + " --additive").out()).contains("Holm comparisons (a)");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "log(len)~dose # --transform log",
        "len~dose+I(dose^2) # powers(x, 2)",
        "len~dose+(1|supp) # Error(supp)",
        "supp~dose # must hold numbers",
        "len~dose+Error(supp) --correction gg # leave out --correction",
        "len~factor(dose)+supp --contrast OJ=1,VC=-1 # --factor supp",
        "len~factor(dose)+supp --posthoc dunnett --control OJ # --factor supp"
      })
  void aRefusalNamesItsCure(String model, String cure) {
    Run.line(TEETH + "--model " + model).assertRefused(cure);
  }

  @Test
  void guessedConditionsAreListedAndLevelsPickTheirColumns() {
    assertThat(run(WIDE, "anova - --group g --within t").out())
        .contains("conditions are \"pre\", \"post\", \"age\".");
    assertThat(run(WIDE, "anova - --group g --within t=pre,post").out())
        .contains("conditions are \"pre\", \"post\".");
    run(WIDE, "anova - --group g --within t=early,late").assertRefused("--columns");
  }

  @Test
  void columnsThatCannotServeAreNamed() {
    String rows = "y,k,e,x;1,5,,1;2,5,,1;4,5,,2;3,5,,2";
    run(rows, "anova - --model y~k").assertRefused("k is constant, so");
    run(rows, "anova - --model y~x+e").assertRefused("\"e\" is empty");
    assertThat(run(rows, "anova - --model y~x").out())
        .contains("ANOVA")
        .doesNotContain("few different");
  }

  @Test
  void aFigureNamesItsAdjustmentAndScale(@TempDir Path folder) throws IOException {
    Path plot = folder.resolve("means.svg");
    Run.of(
        "anova",
        "../samples/data/anorexia.csv",
        "--model",
        "Postwt ~ Prewt + Treat",
        "--transform",
        "log",
        "--figure",
        "means",
        "--plot",
        plot.toString());
    assertThat(Files.readString(plot))
        .contains("adjusted for Prewt", "Postwt, on the log scale", "natural log scale");
  }

  private static Run run(String rows, String call) {
    return Run.on(rows.replace(';', '\n'), call);
  }
}
