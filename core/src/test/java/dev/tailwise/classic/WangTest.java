package dev.tailwise.classic;

import static dev.tailwise.classic.ClassicMethod.WANG;
import static dev.tailwise.classic.ClassicMethod.WANG_FISHER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class WangTest {
  @ParameterizedTest
  @CsvFileSource(resources = "wang-printed.csv", numLinesToSkip = 3)
  void reproducesHerPrintedRow(String dist, int a, int b, double x, double printed) {
    assertThat(ReferenceRow.named(WANG, dist, a, b, 0).cdf(x)).isCloseTo(printed, within(2e-5));
  }

  @Test
  void reproducesTheAppendixExampleOfErf() {
    assertThat(Hastings.erfc(2.12)).isCloseTo(0.00272, within(5e-6));
  }

  @Test
  void fishersApproximationIsTheNormalAtTheDifferenceOfRoots() {
    // √(2 × 60.5) − √(2 × 41 − 1) = 11 − 9, and Φ(2) = 0.97725.
    assertThat(WANG_FISHER.chiSquared(41).cdf(60.5))
        .isEqualTo(WANG.normal(0, 1).cdf(2))
        .isCloseTo(0.97725, within(1e-4));
  }
}
