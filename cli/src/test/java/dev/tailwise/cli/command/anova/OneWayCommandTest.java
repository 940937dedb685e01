package dev.tailwise.cli.command.anova;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Run;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are R 4.2's, or exact. */
class OneWayCommandTest {
  private static final String LONG = "g,v\na,1\na,2\na,3\nb,2\nb,3\nb,4\nc,6\nc,7\nc,8\n";

  @Test
  void takesTheOnlyReadingOfAFileAndSaysWhichItTook() {
    assertThat(Run.line("anova {data}/plant-growth.csv").out())
        .startsWith("One-way ANOVA: weight by group (30 observations)")
        .contains("F(2, 27) = 4.85, p = 0.0159", "--posthoc tukey");
  }

  @Test
  void everyShapeOfTheSameDataGivesTheSameF() {
    Map.of(
            "", LONG,
            " --columns a,b,c", "a,b,c\n1,2,6\n2,3,7\n3,4,\n,,8\n",
            " --summary", "group,n,mean,sd\na,3,2,1\nb,3,3,1\nc,3,7,1\n",
            " --count k",
                "g,v,k\na,1,1\na,2,1\na,3,1\nb,2,1\nb,3,1\nb,4,1\nc,6,1\nc,7,1\nc,8,1\nc,99,0\n")
        .forEach(
            (flags, data) ->
                Run.on(data, "anova - --format json" + flags).assertNumber("/statistic", 21, 0));
  }

  @Test
  void theOrderOfRowsChangesNoDigit() {
    Random random = new Random(3);
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      rows.add("g" + i % 7 + ",1000000000000." + random.nextInt(1000));
    }
    Set<String> tables = new HashSet<>();
    for (int i = 0; i < 5; i++) {
      Collections.shuffle(rows, random);
      tables.add(
          Run.on("g,v\n" + String.join("\n", rows), "anova - --format json")
              .json()
              .get("table")
              .toString());
    }
    assertThat(tables).hasSize(1);
  }

  @Test
  void skipsAndCountsMissingCellsButKeepsAGroupCalledNa() {
    Run.on(
            LONG.replace("c,", "NA,") + "a,\na,NA\nb,NaN\nb,#N/A\nb,-99\n,5\n",
            "anova - --na -99 --format json")
        .assertNumber("/statistic", 21, 0)
        .assertNumber("/rows_skipped", 6, 0);
  }

  @Test
  void refusesWithTheCause() {
    Run.on(LONG + "c,3.O1\n", "anova -").assertRefused("line 11", "3.O1", "--na");
    Run.on(LONG, "anova - --value vv --group g").assertRefused("vv", "Did you mean \"v\"");
    Run.on("g,v\na,1\na,2\n", "anova -").assertRefused("2 groups");
    Run.on("g,v\na,1\na,1\nb,2\nb,2\n", "anova -").assertRefused("within");
    Run.on("", "anova -").assertRefused("empty");
    Run.line("anova absent.csv").assertRefused("absent.csv");
    Run.line("anova {data}/cars.csv").assertRefused("--value", "mpg");
    Run.on(LONG, "anova - --posthoc dunnett --control z").assertRefused("\"z\"");
    Run.line("anova --mean-squares 1,2").assertRefused("--df");
  }

  @Test
  void welchAgreesWithR() {
    Run.line("anova {data}/air-quality.csv --value Ozone --group Month --welch --format json")
        .assertNumber("/statistic", 8.0266761837481, 1e-13)
        .assertNumber("/df/1", 42.668201053388, 1e-13)
        .assertNumber("/p_value", 6.43908420252727e-05, 1e-12);
  }

  /** R's own studentized range and multivariate t are good to a few digits only. */
  @ParameterizedTest
  @CsvSource({
    "tukey, 2, -1.5562160514036, 0.012006423979453",
    "games-howell, 2, -1.61648701129939, 0.0237034547392031",
    "dunnett, 1, -0.156512224082137, 0.153485861515238"
  })
  void comparisonsAgreeWithR(String method, int pair, double lower, double p) {
    Run.line("anova {data}/plant-growth.csv --format json --posthoc " + method)
        .assertNumber("/comparisons/" + pair + "/conf_int/0", lower, 1e-4)
        .assertNumber("/comparisons/" + pair + "/p_value", p, 1e-4);
  }
}
