package dev.tailwise.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sentences and tables for a journal. The numbers are R's, rounded. */
class WriteUpTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "anova {data}/plant-growth.csv | a significant effect of group on weight, F(2, 27) = 4.85, p = .016, η² = .26, ω² = .20, 95% CI [.01, .46].",
        "ttest {data}/tooth-growth.csv --value len --group supp | no significant difference in len between VC (M = 16.96, SD = 8.27) and OJ (M = 20.66, SD = 6.61), t(55.31) = -1.92, p = .061",
        "anova {data}/tooth-growth.csv --value len --group supp,dose | a significant supp × dose interaction on len, F(2, 54) = 4.11, p = .022",
        "anova {data}/indomethacin.csv --value conc --group time --subject Subject | F(2.14, 10.72) = 105.91, Greenhouse–Geisser-corrected p < .001",
        "kruskal {data}/plant-growth.csv | H(2) = 7.99, p = .018, ε² = .28",
        "crosstab {data}/hair-eye.csv --group Hair,Eye --count Freq | χ²(9, N = 592) = 138.29, p < .001, Cramér's V = .28",
        "correlate {data}/cars.csv --columns wt,mpg | r(30) = -.87, p < .001, 95% CI [-.93, -.74]",
        "ttest {data}/sleep.csv --columns drug1,drug2 --paired --alternative less | (that the mean of drug1 is less than that of drug2), t(9) = -4.06, one-tailed p = .001, mean difference = -1.58, one-sided 95% CI [-∞, -0.87]",
        "anova {data}/plant-growth.csv --posthoc tukey | a significant difference between trt1 and trt2, t(27) = -3.10, Tukey-adjusted p = .012",
        "anova {data}/plant-growth.csv | Note. The intervals use the variance pooled",
        "anova {data}/indomethacin.csv --value conc --group time --subject Subject | not corrected for sphericity",
        "crosstab {data}/cars.csv --group vs,am --exact | (odds of am = 1 for vs = 0 against 1), exact p = .473, OR = 0.50, 95% CI [0.09, 2.61], N = 32",
        "manova {data}/iris.csv | Pillai's trace = 1.19, F(8, 290) = 53.47",
        "anova {data}/plant-growth.csv --alpha 0.0159 | no significant effect of group on weight at α = .0159",
        "anova {data}/plant-growth.csv --alpha 0.016 | p = .0159,",
        "ttest {data}/tooth-growth.csv --value len --group supp --by dose --adjust bonferroni | Bonferroni-adjusted p = .019"
      })
  void theSentenceHasTheStatisticItsDegreesOfFreedomAndTheEffect(String call, String words) {
    assertThat(Run.line(call + " --format apa").out()).contains(words);
  }

  @Test
  void latexHasBooktabsTablesAndNoCommandFromTheData() {
    String rows = "g,y_1\n\\input{x}&#,1\n\\input{x}&#,2\n[50%~^$,4\n[50%~^$,7\n";
    assertThat(Run.on(rows, "anova - --format latex").out())
        .contains(
            "\\toprule",
            "\\textit{F}(1,~2)",
            "y\\_1",
            "\\textbackslash{}input\\{x\\}\\&\\# & 2 & 1.50",
            "{[}50\\%\\textasciitilde{}\\textasciicircum{}\\$")
        .doesNotContain("\\input");
  }

  @Test
  void aTableIsChosenByName() {
    String call = "anova {data}/plant-growth.csv --posthoc tukey --format csv --table ";
    assertThat(Run.line(call + "anova").out()).startsWith("source,df,");
    assertThat(Run.line(call + "letters").out()).contains("ctrl", "ab");
    Run.line(call + "nova").assertRefused("\"anova\"", "\"comparisons\"");
    Run.line("anova {data}/plant-growth.csv --table anova").assertRefused("--format csv");
  }

  @Test
  void aPairedTestShowsBothConditions() {
    Run.line("ttest {data}/sleep.csv --columns drug1,drug2 --paired --format json")
        .assertNumber("/conditions/0/mean", 0.75, 0)
        .assertNumber("/conditions/1/mean", 2.33, 0);
  }
}
