package dev.tailwise.data.choice;

import static dev.tailwise.data.Read.assertRefused;
import static dev.tailwise.data.Read.file;
import static dev.tailwise.data.Read.mean;
import static dev.tailwise.data.Read.sample;
import static dev.tailwise.data.Read.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tailwise.summary.Transform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said when a choice of rows, columns or scale is not what was meant. */
class MistakenChoiceTest {
  private static final String DATA =
      "t,a,b,g\n2026-01-05,1,2,>1\n2026-02-05,4,1,x\n2026-03-05,5,3,x\n";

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
      a>3 & b<2    # withWhere("a>3").withWhere("b<2")
      g=x AND b<2  # withWhere("g=x").withWhere("b<2")
      a=4,b=1      # withWhere("a=4").withWhere("b=1")
      a=1 || a=4   # COL=A,B
      a=>1         # Did you mean withWhere("a>=1")?
      a=<1         # Did you mean withWhere("a<=1")?
      a<>1         # Did you mean withWhere("a!=1")?
      """)
  void theTestIsBlamedAndNoCell(String test, String words) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> file(DATA).withWhere(test).sample("a"))
        .withMessageContaining(words)
        .withMessageNotContaining("line 2");
  }

  @Test
  void aLabelMayStartWithAnOperator() {
    assertThat(mean(file(DATA).withWhere("g=>1"), "b")).isEqualTo(2);
  }

  @Test
  void aTotalThatIsLeftOutGetsNoWarning() {
    String data = "g,y\na,1\na,2\nb,4\nb,6\nTotal,14\n";
    assertThat(warnings(file(data).withWhere("g!=Total"), f -> f.groups("y", "g")))
        .isEqualTo("Left out 1 of 5 rows by withWhere(\"g!=Total\").");
    assertThat(warnings(file(data).withLevels("b,a"), f -> f.groups("y", "g")))
        .doesNotContain("a total");
    assertThat(warnings(file(data).withWhere("y>1"), f -> f.sample("y"))).contains("a total");
  }

  @Test
  void levelsNeedOneColumnAndOneList() {
    assertRefused(() -> file(DATA).withLevels("b,a").pairs("a", "b"), "withLevels(\"COL=A,B\")");
    assertRefused(() -> sample("cars.csv").withLevels("1,0").groups("mpg", "vs", "am"), "COL=A,B");
    assertRefused(
        () -> file(DATA).withLevels("x").withLevels(">1").counts("g"),
        "withLevels is given twice for one column");
  }

  @Test
  void leavingRowsOutIsAdvisedOnlyIfMostWouldRemain() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> file("p\n10\n0.5\n30\n").withTransform(Transform.LOGIT).sample("p"))
        .withMessageContaining("divide them by 100")
        .withMessageNotContaining("withWhere");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> file("y\n-1\n-2\n").withTransform(Transform.LOG).sample("y"))
        .withMessageContaining("above 0")
        .withMessageNotContaining("withWhere");
    assertRefused(() -> file("y\n1\n0\n2\n").withTransform(Transform.LOG).sample("y"), "withWhere");
  }
}
