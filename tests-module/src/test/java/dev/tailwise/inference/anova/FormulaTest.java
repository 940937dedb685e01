package dev.tailwise.inference.anova;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tailwise.inference.anova.internal.FormulaParser;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  /** The terms are those of R's terms(), in its order. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y ~ a*b*c | a b c a:b a:c b:c a:b:c",
        "y ~ b:a + a + b | a b b:a",
        "y ~ (a + b + c)^2 - a:c | a b c a:b b:c",
        "y ~ a/b/c | a a:b a:b:c",
        "y ~ (a + b)/c | a b a:b:c",
        "y ~ a/(b*c) | a a:b a:c a:b:c",
        "y ~ a + b:c*d | a d b:c b:c:d",
        "y ~ a + a + factor(a) + a:a | a",
        "y~`a-1`*größe.2 + Error(s/a) | a-1 größe.2 a-1:größe.2",
        "y ~ Error + factor | Error factor"
      })
  void termsAreExpandedAsInR(String text, String expected) {
    FormulaParser.Parsed parsed = Formula.parse(text).parsed();
    assertThat(
            parsed.terms().stream()
                .map(
                    term ->
                        term.stream()
                            .map(i -> parsed.variables().get(i).column())
                            .collect(Collectors.joining(":"))))
        .containsExactly(expected.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "y ~ x, true",
    "y ~ 1 + x, true",
    "y ~ x - 1, false",
    "y ~ -1 + x, false",
    "y ~ 0 + x, false",
    "y ~ x - 1 + 1, true"
  })
  void theInterceptCanBeRemoved(String text, boolean intercept) {
    assertThat(Formula.parse(text).parsed().intercept()).isEqualTo(intercept);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y a | character 3 | ~ must follow",
        "y ~ a +* b | character 8, \"* b\" | name is missing",
        "y ~ (a + b | its end | ) is missing",
        "y ~ a) | character 6 | closes nothing",
        "y ~ body mass | character 10 | back quotes",
        "y ~ `a | character 5 | never closed",
        "log(y) ~ a | character 4 | single column",
        "y ~ I(x) | character 5 | only functions",
        "y ~ x^2 | character 5 | powers(x, 2)",
        "y ~ powers(x, 21) | character 15 | from 1 to 20",
        "y ~ a + y | character 9 | both sides",
        "y ~ . | character 5 | name each column",
        "y ~ a*Error(b) | character 7 | added to the whole",
        "y ~ Error(a) + Error(b) | character 16 | one Error()",
        "y ~ a*b*c*d*e*f*g*h*i + j | character 23 | 500 terms",
        "y ~ factor(x) + powers(x, 2) | \"x\" | is a factor"
      })
  void aMistakeIsShownAtItsPlace(String text, String place, String cause) {
    assertThatThrownBy(() -> Formula.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll(place, cause);
  }

  @Test
  void lengthAndNestingAreLimited() {
    assertThatThrownBy(() -> Formula.parse("y ~ " + "(".repeat(5000)))
        .hasMessageContaining("20 deep");
    assertThatThrownBy(() -> Formula.parse("y ~ " + "a+".repeat(5000)))
        .hasMessageContaining("10000 characters");
    assertThatThrownBy(() -> Formula.parse("y ~ (a*b*c*d*e*f*g*h)" + "^20".repeat(3000)))
        .hasMessageContaining("too often");
  }

  @Test
  void anyNameSurvivesQuotingAndAnyTextIsReadOrRefused() {
    Random random = new Random(1);
    String[] pieces = {
      "a", "b", "1", "0", "2", "+", "-", "*", ":", "/", "^", "(", ")", "`", "\\", " ", ",", ".",
      "Error(", "factor(", "powers("
    };
    int read = 0;
    for (int i = 0; i < 20_000; i++) {
      String text =
          random
              .ints(1 + random.nextInt(7), 0, pieces.length)
              .mapToObj(piece -> pieces[piece])
              .collect(Collectors.joining());
      assertThat(Formula.parse("y ~ " + Formula.quote(text)).columns()).containsExactly(text);
      try {
        Formula.parse("y ~ " + text);
        read++;
      } catch (IllegalArgumentException e) {
        assertThat(e)
            .isExactlyInstanceOf(IllegalArgumentException.class)
            .hasMessageContaining("formula");
      }
    }
    assertThat(read).isGreaterThan(500);
  }
}
