package dev.tailwise.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class LogGammaTest {
  @Test
  void wholeAndHalfArgumentsGiveFactorials() {
    for (double start : new double[] {0.5, 1}) {
      DoubleDouble gamma = start == 1 ? DoubleDouble.ONE : DoubleDouble.PI.sqrt();
      for (double x = start; x < 170; x++) {
        assertThat(LogGamma.of(x)).isCloseTo(gamma.log().hi(), withinPercentage(1e-13));
        gamma = gamma.multiply(x);
      }
    }
  }

  @Test
  void theSlopeAtOneIsMinusEulersConstant() {
    assertThat(LogGamma.ofOnePlus(1e-30))
        .isCloseTo(-0.5772156649015329e-30, withinPercentage(1e-13));
  }
}
