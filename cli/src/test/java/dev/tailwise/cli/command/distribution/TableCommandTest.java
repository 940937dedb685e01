package dev.tailwise.cli.command.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Run;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableCommandTest {
  private static List<String> lines(String arguments) {
    Run run = Run.line("table " + arguments);
    assertThat(run.status()).as(run.err()).isZero();
    return run.out().lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
  }

  /** The rows are R's qt, qchisq, qf, pnorm, qnorm and qtukey, rounded. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t | 10 1.372 1.812 2.228 2.764 3.169 4.144 4.587
          t | ∞ 1.282 1.645 1.960 2.326 2.576 3.090 3.291
          chisq | 10 2.156 2.558 3.247 3.940 4.865 15.987 18.307 20.483 23.209 25.188
          f | 10 4.96 4.10 3.71 3.48 3.33 3.22 3.07 2.91 2.74 2.54
          f --alpha 0.01 | ∞ 6.63 4.61 3.78 3.32 3.02 2.80 2.51 2.18 1.79 1.00
          t2 | 26 4.24 7.09 9.87 12.80 15.98 19.49 23.43 27.89
          t2 | ∞ 3.84 5.99 7.81 9.49 11.07 12.59 14.07 15.51
          normal | 1.9 0.9713 0.9719 0.9726 0.9732 0.9738 0.9744 0.9750 0.9756 0.9761 0.9767
          normal --rows -1.9 --columns 0.06 | -1.9 0.0250
          normal | 0.025 1.9600
          range --rows 20 | 20 2.950 3.578 3.958 4.232 4.445 4.620 4.768 4.895 5.008
          range --rows inf | ∞ 2.772 3.314 3.633 3.858 4.030 4.170 4.286 4.387 4.474
          """)
  void aPageHoldsTheFamiliarRow(String arguments, String row) {
    assertThat(lines(arguments)).contains(row);
  }

  @Test
  void rowsColumnsAndDigitsAreChosen() {
    // For 2 degrees of freedom the upper quantile of chi-square is −2 ln α.
    assertThat(lines("chisq --rows 2..6:2 --columns 0.5,0.99999999 --digits 6"))
        .contains("df 0.5 0.99999999", "2 1.386294 2.0e-8")
        .hasSize(7);
  }

  @Test
  void tSquaredIsBlankWithoutMoreObservationsThanVariables() {
    assertThat(lines("t2 --rows 3 --columns 1..4")).contains("3 18.51 798.00");
    assertThat(Run.line("table t2 --rows 3 --columns 1..4 --format json").json().get("table"))
        .hasSize(2);
  }

  @Test
  void aHugeValueShowsNoMoreThanTenDigits() {
    // cot(π × 1e-7) = 3183098.8618378…
    assertThat(lines("t --rows 1 --columns 1e-7 --digits 10")).contains("1 3183098.862");
  }

  @Test
  void dataFormatsHaveARowForEachCellAtFullPrecision() {
    Run run = Run.line("table f --rows 2,inf --columns 2 --alpha 0.01 --format json");
    run.assertNumber("/table/0/critical_value", 99, 1e-13)
        .assertNumber("/table/1/critical_value", Math.log(100), 1e-13);
    assertThat(run.json().at("/table/1/df2").isNull()).isTrue();
    assertThat(lines("f --rows 1..3 --columns 1,2 --format csv"))
        .startsWith("df2,df1,alpha,critical_value")
        .hasSize(7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t --alpha 0.01                    | choose them with --columns
          t --columns 5                     | probabilities between 0 and 1
          t --rows ten                      | "ten" is not a number
          t --rows 9..1                     | does not rise
          t --rows 1..1e300                 | more than 1000 entries
          f --rows 1..1000 --columns 1..99  | at most 20000 cells
          t --rows 0                        | degrees of freedom
          range --columns 2.5               | must be whole
          normal --rows inf                 | must be finite
          """)
  void aPageThatCannotBeMadeIsRefusedByName(String arguments, String cause) {
    Run.line("table " + arguments).assertRefused(cause);
  }
}
