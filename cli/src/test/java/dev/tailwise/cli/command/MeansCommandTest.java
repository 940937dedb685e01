package dev.tailwise.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that compare one measurement. Expected values are from R 4.2. */
class MeansCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ttest {data}/tooth-growth.csv --value len --group supp|0.06063450788093407",
        "ttest {data}/sleep.csv --columns drug1,drug2 --paired|0.00283289019738427",
        "levene {data}/plant-growth.csv|0.3412266241254738",
        "bartlett {data}/plant-growth.csv|0.2370967736345582",
        "shapiro {data}/plant-growth.csv --value weight|0.8915073682273987",
        "kruskal {data}/plant-growth.csv --posthoc dunn|0.01842375573147197",
        "wilcoxon {data}/sleep.csv --columns drug1,drug2|0.00390625",
        "friedman {data}/indomethacin.csv --value conc --group time --subject Subject|4.434230501289848e-9"
      })
  void eachCommandFindsRsPValue(String command, double p) {
    Run.line(command + " --format json").assertNumber("/p_value", p, 1e-11);
  }

  /** The noncentralities for t = 2 on 1 degree of freedom are from mpmath. */
  @Test
  void effectSizesThatExistHaveATwoSidedInterval(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("two.csv"), "x\n1\n3\n");
    String command = "ttest " + file + " --value x --mu 0 --alternative greater";
    Run json = Run.line(command + " --format json");
    json.assertNumber(
        "/effect_size_intervals/cohen_d/0", -1.1256121065136626 / Math.sqrt(2), 1e-11);
    json.assertNumber("/effect_size_intervals/cohen_d/1", 5.0119281780236684 / Math.sqrt(2), 1e-11);
    assertThat(json.out()).containsOnlyOnce("hedges_g");
    assertThat(Run.line(command).out()).contains("Two-sided 95% interval of d  -0.80 to 3.54");
  }

  @Test
  void aTestOfTwoGroupsNamesTheCommandForMore() {
    Run.line("ttest {data}/plant-growth.csv").assertRefused("anova");
    Run.line("mannwhitney {data}/plant-growth.csv").assertRefused("kruskal");
  }

  @Test
  void failedAssumptionsAddANoteAndChangeNoTest() {
    assertThat(Run.line("anova {data}/air-quality.csv --value Ozone --group Month").out())
        .startsWith("One-way ANOVA")
        .contains("--welch", "tailwise kruskal");
    assertThat(Run.line("anova {data}/plant-growth.csv").out())
        .doesNotContain("--welch", "kruskal");
  }
}
