package dev.tailwise.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tailwise.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MisreadTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      t1 t2 t3;525 504 503;511 525 524             | 3
      x y;1 234;2 567                              | 2
      inlet middle outlet;525 504 503;98 525 524   | 3
      Sales;1 234 567;2 567 001                    | 1
      Net weight;999;1 567                         | 1
      """)
  void spacesSeparateColumnsOrThousandsByTheEvidence(String file, int columns) {
    assertThat(Run.on(file.replace(';', '\n'), "describe - --format json").json().get("columns"))
        .hasSize(columns);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Net weight;1 234;1 567", "525 504;511 525", "Readings;525 504 503 511 525 524"})
  void spacesThatCouldBeEitherAreRefused(String file) {
    Run.on(file.replace(';', '\n'), "describe -")
        .assertRefused("--delimiter space", "--delimiter none");
  }

  @ParameterizedTest
  @ValueSource(strings = {",", " ", "\t"})
  void amongQuotedLabelsOnlyABareNaIsMissing(String delimiter) {
    String rows = "\"NA\",1\n\"NA\",2\n\"EU\",4\n\"EU\",6\nNA,9\n".repeat(5000);
    JsonNode json =
        Run.on(("\"g\",\"y\"\n" + rows).replace(",", delimiter), "ttest - --format json").json();
    assertThat(json.findValuesAsText("group")).containsExactly("NA", "EU");
    assertThat(json.get("rows_skipped").asInt()).isEqualTo(5000);
  }

  @Test
  void anNaThatStaysAGroupIsFlaggedBeforeTheVerdictAndInARefusal() {
    String data = "\"g\",\"y\"\nEU,1\nEU,2\nNA,4\nNA,6\nAS,9\nAS,7\n";
    assertThat(Run.on(data, "anova -").out())
        .containsSubsequence("Warning: ", "add --na NA", "5% level");
    Run.on(data, "ttest -").assertRefused("2 groups", "add --na NA");
  }

  @Test
  void dittoMarksThatSwallowRowsAreFlagged() {
    assertThat(Run.on("g,y\na,1\n\",2\n\",3\na,4\nb,5\nb,7\n", "anova -").out())
        .contains("On line 3", "ditto");
    assertThat(Run.on("g,y\n\"two\nlines\",1\n\"two\nlines\",2\nb,5\nb,7\n", "anova -").out())
        .doesNotContain("ditto");
  }

  @Test
  void aFlagsValueMayLookLikeAFlag() {
    Run.on("g,y\na,1\na,2\na,--\nb,5\nb,7\n", "anova - --na=-- --format json")
        .assertNumber("/rows_skipped", 1, 0);
    assertThat(
            Run.on("g,y\na,1\na,2\n-heat,5\n-heat,7\n", "anova - --posthoc dunnett --control -heat")
                .out())
        .contains("a - -heat");
    Run.line("anova {data}/plant-growth.csv --value --group group")
        .assertRefused("--value needs a value");
    assertThat(Run.line("anova --welch -- {data}/plant-growth.csv").status()).isZero();
  }

  @Test
  void aMistypedFlagOrAUsualNameGetsTheNearest() {
    Run.line("anova f.csv --posthok=tukey").assertRefused("Did you mean --posthoc?");
    Run.line("fisher.test").assertRefused("crosstab --exact");
    Run.line("TukeyHSD").assertRefused("anova --posthoc tukey");
    Run.line("t-test").assertRefused("\"ttest\"");
  }
}
