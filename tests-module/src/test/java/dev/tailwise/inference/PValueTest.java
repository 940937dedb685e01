package dev.tailwise.inference;

import static dev.tailwise.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PValueTest {
  private static PValue ofLog10(double log10) {
    return PValue.ofLog(log10 * Math.log(10));
  }

  @ParameterizedTest
  @CsvSource({
    "0.01590995, 0.0159",
    "1, 1.00",
    "0.09996, 0.100",
    "4.827e-6, 4.8e-6",
    "9.99e-20, 1.0e-19"
  })
  void printsItsLeadingDigits(double value, String text) {
    assertThat(PValue.of(value)).hasToString(text);
  }

  @Test
  void printsBelowTheRangeOfADouble() {
    assertThat(ofLog10(-1342.6527010661835)).hasToString("2.2e-1343");
    assertThat(ofLog10(-400.0001)).hasToString("1.0e-400");
    assertThat(ofLog10(-323.5)).hasToString("3.2e-324");
  }

  @Test
  void printsNoDigitThatItsLogarithmDoesNotKnow() {
    assertThat(ofLog10(-2.17e19)).hasToString("10^(-2.17e19)");
  }

  @Test
  void comparesBelowTheRangeOfADouble() {
    assertThat(ofLog10(-2000)).isLessThan(ofLog10(-1000)).isNotEqualTo(ofLog10(-1000));
    assertThat(ofLog10(-2000).isBelow(1e-300)).isTrue();
    assertThat(PValue.of(0.05).isBelow(0.05)).isFalse();
  }

  @Test
  void adjustsAsRDoes() {
    List<PValue> raw = DoubleStream.of(0.04, 0.01, 0.03, 0.5).mapToObj(PValue::of).toList();
    Map<Adjustment, double[]> expected =
        Map.of(
            Adjustment.BONFERRONI, new double[] {0.16, 0.04, 0.12, 1},
            Adjustment.HOLM, new double[] {0.09, 0.04, 0.09, 0.5},
            Adjustment.BENJAMINI_HOCHBERG, new double[] {0.16 / 3, 0.04, 0.16 / 3, 0.5});
    expected.forEach(
        (method, values) ->
            assertThat(method.adjust(raw).stream().mapToDouble(PValue::value).toArray())
                .containsExactly(values, within(1e-16)));
  }

  @Test
  void adjustsOnTheLogScale() {
    List<PValue> adjusted = Adjustment.HOLM.adjust(List.of(PValue.of(0.2), ofLog10(-1000)));
    assertClose(adjusted.get(1).log10(), -1000 + Math.log10(2), 1e-15);
  }
}
