package dev.tailwise.report.format;

import static dev.tailwise.report.format.Written.as;
import static dev.tailwise.report.format.Written.everywhere;
import static dev.tailwise.report.format.Written.probability;
import static dev.tailwise.report.format.Written.range;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JournalTablesTest {
  @Test
  void anApaTableHasTwoDecimalsBetweenRulesOfItsWidth() {
    assertThat(as(Format.APA, Value.number(5.0321), Value.number(14.666)).lines())
        .endsWith("─────", "    X", "─────", " 5.03", "14.67", "─────");
    assertThat(as(Format.APA, Value.text("温度")).lines()).endsWith("温度", "────");
  }

  @ParameterizedTest
  @CsvSource({
    "0.01591, .016",
    "0.0009, < .001",
    "0.001, .001",
    "0.04996, .04996",
    "0.9999, > .999"
  })
  void aProbabilityHasThreeDecimalsOrAsManyAsShowItsSideOfTheLevel(double p, String expected) {
    assertThat(as(Format.APA, probability(p)).lines()).contains(expected);
  }

  @Test
  void onlyANumberThatCannotExceedOneLosesItsZero() {
    Table<Double> table = Table.of("rows", List.of(-0.4567)).column("r", "r", Value::number);
    assertThat(as(Format.APA, Document.titled("").table(table)).lines()).contains("-0.46");
    assertThat(as(Format.APA, Document.titled("").table(table.bounded())).lines()).contains("-.46");
  }

  @ParameterizedTest
  @CsvSource({
    "\\input{x}, \\textbackslash{}input\\{x\\}",
    "5% & $x_1$ #2, 5\\% \\& \\$x\\_1\\$ \\#2",
    "^^M~, \\textasciicircum{}\\textasciicircum{}M\\textasciitilde{}",
    "<a|b>, \\textless{}a\\textbar{}b\\textgreater{}",
    "[1pt]*, {[}1pt{]}{*}",
    "a--b, a-{}-b",
    "Ωχ², \\ensuremath{\\Omega}\\ensuremath{\\chi}\\textsuperscript{2}"
  })
  void latexRunsNoCommandOfTheUsers(String given, String escaped) {
    assertThat(as(Format.LATEX, everywhere(given)))
        .contains("\\caption{" + escaped + "}", "\n" + escaped + " & ")
        .doesNotContain(given);
  }

  @Test
  void latexSetsMinusSignsAndPowersOfTenInNumbersAndNotInNames() {
    assertThat(as(Format.LATEX, Value.number(-1.5), Value.number(2.5e-12), Value.EMPTY).lines())
        .contains("\\begin{tabular}{r}")
        .containsSequence(
            "\\ensuremath{-}1.50 \\\\", "2.500\\ensuremath{\\times10^{-12}} \\\\", " \\\\");
    assertThat(as(Format.LATEX, range(-1.5, 2.5))).contains("{[}\\ensuremath{-}1.50, 2.50{]}");
    assertThat(as(Format.LATEX, Value.text("-1e5")).lines())
        .contains("\\begin{tabular}{l}", "-1e5 \\\\");
  }

  @ParameterizedTest
  @CsvSource({
    "40, begin{table} begin{tabular} end{tabular} end{table}",
    "41, begin{longtable} end{longtable}"
  })
  void aTableTooLongToFloatRunsOverPages(int rows, String environments) {
    String latex =
        as(Format.LATEX, Collections.nCopies(rows, Value.count(7)).toArray(Value[]::new));
    assertThat(
            Pattern.compile("(begin|end)\\{\\w+}")
                .matcher(latex)
                .results()
                .map(found -> found.group()))
        .containsExactly(environments.split(" "));
    assertThat(latex.lines()).filteredOn("7 \\\\"::equals).hasSize(rows);
    assertThat(latex.replaceAll("[^{]", "")).hasSameSizeAs(latex.replaceAll("[^}]", ""));
  }
}
