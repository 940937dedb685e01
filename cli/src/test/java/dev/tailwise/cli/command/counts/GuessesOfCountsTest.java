package dev.tailwise.cli.command.counts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The data are made up. In the calls, the event has 30 of 100 against 10 of 100. */
class GuessesOfCountsTest {
  private static final String CALLS = "arm,called,n\nnew,0,70\nnew,1,30\nold,0,90\nold,1,10\n";

  @Test
  void peopleReadOfTheEventAndTheOldKeysOfTheFirstColumn() {
    Run.on(CALLS, "crosstab - --group arm,called --count n --format json")
        .assertNumber("/event/risk_ratio", 3, 1e-14)
        .assertNumber("/event/odds_ratio", 27.0 / 7, 1e-14)
        .assertNumber("/effect_sizes/risk_ratio", 7.0 / 9, 1e-14)
        .assertNumber("/estimate", 7.0 / 27, 1e-14);
    for (String format : new String[] {"text", "apa", "markdown"}) {
      assertThat(Run.on(CALLS, "crosstab - --group arm,called --count n --format " + format).out())
          .contains("odds of called = 1", "3.8")
          .doesNotContain("called = 0");
    }
    Run.on(CALLS, "crosstab - --group arm,called --count n --levels called=0,1 --format json")
        .assertNumber("/event/risk_ratio", 7.0 / 9, 1e-14);
  }

  @Test
  void strataHaveAnEvent() {
    String file =
        "site,arm,called,n\n"
            + "a,new,0,70\na,new,1,30\na,old,0,90\na,old,1,10\nb,old,1,10\nb,old,0,90\nb,new,1,30\nb,new,0,70\n";
    Run.on(file, "crosstab - --group arm,called --count n --strata site --format json")
        .assertNumber("/event/risk_ratio", 3, 1e-14)
        .assertNumber("/strata/1/odds_ratio", 7.0 / 27, 1e-14);
    assertThat(Run.on(file, "crosstab - --group arm,called --count n --strata site").out())
        .contains("30 of 100  10 of 100       3.857")
        .doesNotContain("0.259");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "arm,end,n~a,died,70~a,lived,30~b,died,90~b,lived,10|crosstab -|add --levels end=lived,died",
        "ok,arm,n~0,a,70~1,a,30~0,b,90~1,b,10|crosstab - --group ok,arm --count n|use --group arm,ok instead",
        "ok,arm,n~no,a,70~yes,a,30~no,b,90~yes,b,10|crosstab -|add --group arm,ok --count n",
        "ok,n~nein,5~ja,15|binomial -|proportion of \"ja\" (15 of 20)"
      })
  void aReportSaysWhichLevelItIsOf(String file, String call, String words) {
    assertThat(Run.on(file.replace('~', '\n'), call).out()).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // file, call, what the warning names, and flags that settle it
        "arm,ok,n~a,0,70~a,1,30~b,0,90~b,1,10|crosstab - --group arm,ok --count n --exact --alternative greater|--levels ok=1,0|--levels ok=1,0",
        "before,after,n~no,yes,70~no,no,30~yes,no,9~yes,yes,40|crosstab -|--mcnemar|--mcnemar",
        "arm,end,people~a,x,70~a,y,30~b,x,90~b,y,10|crosstab - --group arm,end|--count people|--count people",
        "pea,seeds~a,70~b,30|chisq - --value pea|--count seeds|--count seeds",
        "arm,x,y,both~a,10,20,30~b,25,15,40|crosstab -|sum of the others|--columns x,y",
        "arm,cured,n~a,10,30~b,25,40|crosstab -|each row's total|",
        "pea,percent~a,70~b,30|chisq -|percentages|",
        "seeds~315~108~101~32|chisq -|--count seeds|",
        "id,x,y~a,1,2~b,2,1~c,1,1~d,2,2~e,1,2~f,2,1|crosstab -|--group A,B|",
        "pea,n~green,27~yellow,73|chisq - --expected 3,1|--expected NAME=VALUE|--levels yellow,green",
        "a,b~1,11~2,13~3,12~4,15~5,14|hotelling - --mu 13,3|--mu were matched|--columns b,a",
        "a_pre,a_post,b_pre,b_post~1,2,3,5~2,4,1,1~3,3,4,2~5,4,2,6|hotelling - --paired|--columns a_pre,b_pre,a_post,b_post|--columns a_pre,b_pre,a_post,b_post",
        "a1,b1,b2,a2~1,2,3,5~2,4,1,1~3,3,4,2~5,4,2,6|hotelling - --paired|--columns a1,b1,a2,b2|--columns a1,b1,a2,b2",
        "p,q,r,s~1,2,33,35~2,4,31,31~3,3,34,32~5,4,32,36|hotelling - --paired|--columns p,r,q,s|--columns p,r,q,s",
        "a,b~3,2~2,4~1,6~4,8~9,10~6,12~7,14~8,~5,|wilcoxon -|mannwhitney --columns a,b|--paired",
        "arm,y~1,12~1,14~1,16~1,18~2,10~2,13~2,15|wilcoxon -|mannwhitney --value y --group arm|--paired"
      })
  void aDoubtfulGuessGetsAWarningThatNamesItsCure(
      String file, String call, String named, String cure) {
    assertThat(warnings(file, call)).contains(named);
    if (cure != null) {
      assertThat(warnings(file, call + " " + cure)).isEqualTo("[]");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "arm,cases,controls~a,30,20~b,25,15|crosstab -",
        "smoker,ill,n~no,no,70~no,yes,30~yes,no,90~yes,yes,10|crosstab -",
        "pea,n~yellow,60~green,40|chisq - --expected 3,1",
        "a_pre,b_pre,a_post,b_post~1,2,33,35~2,4,31,31~3,3,34,32~5,4,32,36|hotelling - --paired"
      })
  void aSoundGuessGetsNone(String file, String call) {
    assertThat(warnings(file, call)).isEqualTo("[]");
  }

  @Test
  void casesAreNotTakenForAGridNorAGridForCases() {
    Run.on("name,x,y\na,1,0\nb,0,1\nc,1,1\nd,0,0\ne,1,0\nf,0,1\n", "crosstab -")
        .assertRefused("only 0 and 1", "--group");
    Run.on("yes,no\n12,7\n5,9\n", "crosstab -").assertRefused("categories or counts", "--columns");
  }

  private static String warnings(String file, String call) {
    return Run.on(file.replace('~', '\n'), call + " --format json")
        .json()
        .get("warnings")
        .toString();
  }
}
