package dev.tailwise.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Run;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScaleTest {
  private static final String ONE = "y\n0.2\n0.3\n0.5\n0.6\n";
  private static final String TWO = "a,b\n0.2,0.3\n0.3,0.7\n0.5,0.6\n0.6,0.9\n";

  @Test
  void theVerdictNamesTheScale() {
    assertThat(Run.on(ONE, "ttest - --transform log --mu 20").out())
        .contains(
            "On the log scale, the mean is less than 20",
            "For 20 in the data's own units, give 2.995732.");
  }

  // R: exp(20); 10^c(1, 3); plogis(1); exp(c(-0.5, 0.5))
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 | ttest - --transform log --mu 20                    | 20 stands for 4.852e8
      1 | ttest - --transform log                            | 0 stands for 1 in
      1 | ttest - --transform log --mu 1000                  | more than 1e308
      1 | ttest - --transform log10 --mu 2 --equivalence 1   | 1 stands for 10 and 3 stands for 1000
      1 | ttest - --transform sqrt --mu=-1                   | no negative values
      1 | wilcoxon - --transform logit --mu 1                | 1 stands for 0.7311
      2 | ttest - --paired --transform log --equivalence 0.5 | a ratio of 0.6065 and 0.5 stands for a ratio of 1.649
      2 | ttest - --columns a,b --transform sqrt --mu 1      | no fixed amount
      2 | mannwhitney - --columns a,b --transform logit --mu 1 | an odds ratio of 2.718
      2 | hotelling - --transform sqrt --mu 2,3              | 2 stands for 4 and 3 stands for 9
      1 | chart - --transform log10 --mean 2 --covariance 1  | 2 stands for 100
      """)
  void aValueOnTheScaleIsTakenBack(int columns, String call, String words) {
    assertThat(
            Run.on(columns == 1 ? ONE : TWO, call + " --format json")
                .json()
                .get("warnings")
                .toString())
        .contains(words);
  }

  @Test
  void noDifferenceNeedsNoWarning() {
    assertThat(Run.on(TWO, "ttest - --paired --transform log --mu 0").out())
        .contains("On the log scale")
        .doesNotContain("is taken on");
  }

  @ParameterizedTest
  @ValueSource(longs = {999_999_990L, 1_000_000_000_000_000L})
  void aRoundCellAmongCloseOnesKeepsItsDigits(long offset) {
    String rows =
        IntStream.of(0, 1, 2, 4, 3, 5, 7, 8, 0, 3, 5, 9)
            .mapToObj(x -> (x % 2) + "," + (offset + x) + "\n")
            .collect(Collectors.joining("", "g,v\n", ""));
    // Over so short a range, the logarithm is a straight line to nine digits.
    double plain =
        Run.on(rows, "anova - --value v --group g --format json")
            .json()
            .get("statistic")
            .asDouble();
    Run.on(rows, "anova - --value v --group g --transform log --format json")
        .assertNumber("/statistic", plain, offset < 1e10 ? 1e-7 : 1e-13);
  }

  @Test
  void aLabelThatLeadsAVerdictKeepsItsCase() {
    assertThat(Run.line("chart {data}/coating-past.csv --label batch --transform log").out())
        .contains("On the log scale, B17");
  }
}
