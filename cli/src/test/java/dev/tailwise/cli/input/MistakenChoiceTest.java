package dev.tailwise.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.cli.Run;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said when a choice of rows, columns or scale is not what was meant. */
class MistakenChoiceTest {
  private static final String DATA =
      "t,a,b,g\n2026-01-05,1,2,>1\n2026-02-05,4,1,x\n2026-03-05,5,3,x\n";

  private static Run where(String test) {
    return Run.withInput(DATA.getBytes(StandardCharsets.UTF_8), "describe", "-", "--where", test);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      t>2026       # the bound is not a date
      t>March      # the bound is not a date
      a>2026-01-01 # holds numbers
      g>3          # holds labels
      a>3 & b<2    # --where 'a>3' --where 'b<2'
      g=x AND b<2  # --where g=x --where 'b<2'
      a=4,b=1      # --where a=4 --where b=1
      a=1 || a=4   # COL=A,B
      a=>1         # --where 'a>=1'
      a=<1         # --where 'a<=1'
      a<>1         # --where 'a!=1'
      """)
  void theTestIsBlamedAndNoCell(String test, String words) {
    Run run = where(test);
    run.assertRefused(words);
    assertThat(run.err()).doesNotContain("line 2");
  }

  @Test
  void aLabelMayStartWithAnOperator() {
    assertThat(where("g=>1").out()).contains("1 row,");
  }

  @Test
  void aTotalThatIsLeftOutGetsNoWarning() {
    String data = "g,y\na,1\na,2\nb,4\nb,6\nTotal,13\n";
    assertThat(Run.on(data, "ttest - --where g!=Total").out())
        .contains("Welch")
        .doesNotContain("a total");
    assertThat(Run.on(data, "ttest - --levels b,a").out())
        .contains("Welch")
        .doesNotContain("a total");
    assertThat(Run.on(data, "ttest - --value y --where y>1").out()).contains("a total");
  }

  @Test
  void levelsThatAreColumnsBelongInColumns() {
    Run.on("A,B,C\n1,2,3\n2,4,9\n", "anova - --columns A,B,C --levels C,B")
        .assertRefused("use --columns C,B in place of your --levels and --columns");
  }

  @Test
  void leavingRowsOutIsAdvisedOnlyIfMostWouldRemain() {
    Run percentages = Run.on("p\n10\n0.5\n30\n", "ttest - --transform logit");
    percentages.assertRefused("divide them by 100");
    assertThat(percentages.err()).doesNotContain("--where");
    assertThat(Run.on("y\n-1\n-2\n", "ttest - --transform log").err())
        .contains("above 0")
        .doesNotContain("--where");
    Run.on("y\n1\n0\n2\n", "ttest - --transform log").assertRefused("--where");
  }

  @ParameterizedTest
  @CsvSource({
    "chart --save b.json, --save-baseline?",
    "ttest --filter a=1, --where?",
    "ttest --log, --transform log?",
    "anova --sqrt, --transform sqrt?",
    "anova --vlaue y, --value?",
    "monitor, chart --baseline"
  })
  void aUsualNameLeadsToTheRightOne(String call, String meant) {
    Run.line(call).assertRefused(meant);
  }

  @Test
  void theOnlyColumnOfLabelsMakesTheGroups() {
    assertThat(Run.line("anova {data}/iris.csv --value Sepal.Length").out())
        .contains("Sepal.Length by Species");
    Run.on("name,x,y\np,1,2\nq,2,4\nr,5,3\n", "anova - --value y")
        .assertRefused("which column labels the groups");
    Run.on("g,h,y\na,c,2\na,d,4\nb,c,3\nb,d,7\n", "anova - --value y")
        .assertRefused("which column labels the groups");
  }
}
