package dev.tailwise.cli.command.anova;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Run;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flags of designs beyond crossed factors. The numbers are R's. */
class DesignsTest {
  private static final String LONG =
      "id,g,t,y;1,a,pre,3;1,a,post,5;2,a,pre,4;2,a,post,9;3,a,pre,2;3,a,post,3;4,b,pre,6;4,b,post,6;5,b,pre,5;5,b,post,4;6,b,pre,9;6,b,post,10";
  private static final String MIXED = "anova - --value y --group g,t --subject id";
  private static final String INTERACTION = "g:t (F(1, 4) = 4.00, p = 0.116)";

  private static Run run(String rows, String line) {
    return Run.on(rows.replace(';', '\n') + "\n", line);
  }

  @Test
  void aMixedDesignSaysWhichFactorIsWhich() {
    assertThat(run(LONG, MIXED).out())
        .contains("Between subjects  g", "Within subjects   t", INTERACTION);
  }

  @Test
  void wideDataRestartedNumbersAndRepeatsGiveTheSameAnswer() {
    assertThat(
            run("g,pre,post;a,3,5;a,4,9;a,2,3;b,6,6;b,5,4;b,9,10", "anova - --group g --within t")
                .out())
        .contains(INTERACTION);
    String restarted = LONG.replace(";4,b", ";1,b").replace(";5,b", ";2,b").replace(";6,b", ";3,b");
    assertThat(run(restarted, MIXED).out()).contains("Within subjects  g, t", "--between");
    assertThat(run(restarted, MIXED + " --between g").out()).contains(INTERACTION);
    String repeats = LONG.replace("1,a,pre,3", "1,a,pre,2;1,a,pre,4");
    run(repeats, MIXED).assertRefused("more than one value", "--average");
    assertThat(run(repeats, MIXED + " --average").out()).contains(INTERACTION, "averaged");
  }

  @Test
  void wideColumnsAreMatchedByNameOrElseInOrder() {
    String rows = ";1,2,4,7;2,2,5,9;1,3,3,8";
    String flags = "anova - --within a=lo,hi --within b=1,2";
    assertThat(run("p,q,r,s" + rows, flags).out()).contains("q = lo 2", "r = hi 1");
    assertThat(run("lo1,hi1,lo2,hi2" + rows, flags).out()).contains("lo2 = lo 2", "hi1 = hi 1");
    run("p,q,r,s" + rows, "anova - --within a=x,y,z").assertRefused("3 conditions", "4 columns");
  }

  @Test
  void incompleteSubjectsAreNamedWithTheLikelyCause() {
    assertThat(run(LONG + ";7,b,pre,1;8,a,pre,2", MIXED).out())
        .contains(INTERACTION, "\"7\", \"8\"", "2 of 8 subjects");
    run(LONG.replace("2,a,post", "2,b,post"), MIXED)
        .assertRefused("g counts as within subjects only because it varies in \"2\"");
  }

  @Test
  void aCovariateOfSubjectsMustNotChange() {
    run(
            "id,t,x,y;1,a,1,3;1,b,2,4;2,a,1,5;2,b,1,8",
            "anova - --value y --group t --subject id --covariate x")
        .assertRefused("changes within the subject \"1\"");
  }

  @Test
  void theFormulaOfANoteFitsWhenGiven() {
    String rows = "batch,cask,y;A,1,3;A,1,4;A,2,5;A,2,7;B,3,9;B,3,8;B,4,12;B,4,15";
    assertThat(run(rows, "anova - --value y --group batch,cask").out())
        .contains("y ~ batch / factor(cask)", "--model");
    assertThat(run(rows, "anova - --model y~batch/factor(cask)").out())
        .contains("batch (the mean is higher for B; F(1, 4) = 41.7")
        .contains("Error(batch:cask)");
  }

  @Test
  void aRegressionLeadsWithItsCoefficientsAndDrawsItsResiduals(@TempDir Path folder) {
    Path figure = folder.resolve("r.svg");
    assertThat(
            Run.line(
                    "regress {data}/air-quality.csv --model Ozone~Temp+Wind --figure residuals --plot "
                        + figure)
                .out())
        .contains("Intercept", "1.840", "adjusted R² = 0.561", "Skipped 37");
    assertThat(figure).content(StandardCharsets.UTF_8).contains("Residuals against fitted values");
    Run.line("regress {data}/air-quality.csv --model Ozone~Tmep").assertRefused("Temp");
  }

  @Test
  void contrastsSimpleEffectsAndOneSidedDunnett() {
    String plants = "anova {data}/plant-growth.csv ";
    assertThat(Run.line(plants + "--contrast ctrl=-1,trt1=1/2,trt2=0.5").out())
        .contains("0.25  0.801");
    Run.line(plants + "--contrast ctrl=-1,trt3=1").assertRefused("no group \"trt3\"");
    assertThat(Run.line(plants + "--posthoc dunnett --alternative greater").out())
        .contains("0.0768");
    assertThat(Run.line(plants + "--posthoc scheffe").out()).contains("0.0163");
    String teeth = "anova {data}/tooth-growth.csv --value len --group supp,dose --posthoc tukey ";
    assertThat(Run.line(teeth + "--at dose").out()).contains("VC - OJ at 0.5", "0.00209");
    assertThat(Run.line(teeth + "--factor supp,dose").out())
        .contains("VC, 0.5 - OJ, 0.5", "0.0243");
  }
}
