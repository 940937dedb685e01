package dev.tailwise.cli.command.counts;

import dev.tailwise.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from R 4.2. */
class CountsCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|--observed 315,108,101,32 --expected 9:3:3:1",
        "''|--observed 315,108,101,32 --expected 9/16,3/16,18.75%,0.0625",
        "pea,n~a,315~b,108~c,101~d,32|- --expected d=1,c=3,b=3,a=9",
        "pea,ratio,n~a,9,315~b,3,108~c,3,101~d,1,32|- --group pea --count n --expected ratio"
      })
  void countsAndExpectationsComeInManyForms(String file, String flags) {
    Run.on(file.replace('~', '\n'), "chisq --format json " + flags)
        .assertNumber("/statistic", 0.470023980815348, 1e-13);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|--observed 12,7/5,9",
        ",yes,no~drug,12,7~placebo,5,9|-",
        "arm,yes,no~drug,12,7~placebo,5,9|-",
        "yes,no~12,7~5,9|- --columns yes,no",
        "arm,cured,n~drug,yes,12~drug,no,7~placebo,yes,5~placebo,no,9|-"
      })
  void tablesComeInManyForms(String file, String flags) {
    Run.on(file.replace('~', '\n'), "crosstab --format json " + flags)
        .assertNumber("/statistic", 2.4305755196815575, 1e-13);
  }

  @Test
  void whatCouldBeMisreadIsRefused() {
    Run.on("colour,age\nred,30\nblue,41\nred,25\n", "chisq -").assertRefused("\"age\"", "--count");
    Run.on("arm,yes,no,Total\ndrug,12,7,19\nplacebo,5,9,14\n", "crosstab -")
        .assertRefused("\"Total\"");
    Run.on("pea,n\na,3.5\nb,2\n", "chisq -").assertRefused("line 2", "not a count");
    Run.line("chisq --observed 5,3,2 --expected 1,1").assertRefused("3 categories");
    Run.line("crosstab --observed 1,2,3/4,5,6 --yates").assertRefused("2×2");
    Run.line("binomial {data}/iris.csv --value Species --success setsoa").assertRefused("setosa");
  }

  @Test
  void theOtherCommandsReachTheirTests() {
    Run.line("chisq --observed 109,65,22,3,1 --fit poisson --format json")
        .assertNumber("/p_value", 0.8021488833416088, 1e-12);
    Run.line("crosstab --observed 794,150/86,570 --mcnemar --format json")
        .assertNumber("/p_value", 3.099293441045218e-5, 1e-12);
    Run.on("ok,n\nno,243\nyes,682\n", "binomial - --probability 0.75 --format json")
        .assertNumber("/p_value", 0.3824915595748519, 1e-12);
    Run.line("power ttest --effect 0.5 --power 0.8 --format json").assertNumber("/n", 64, 0);
    Run.line("power anova --effect 0.5 --n 8").assertRefused("--groups");
  }
}
