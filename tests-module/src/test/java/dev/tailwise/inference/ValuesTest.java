package dev.tailwise.inference;

import static dev.tailwise.Closeness.assertClose;
import static dev.tailwise.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tailwise.distribution.Normal;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class ValuesTest {
  @Test
  void anIntervalMayBeAPointButNotReversed() {
    assertThat(Interval.of(2, 2, 0)).hasToString("[2.0, 2.0]");
    assertThat(Interval.of(BigDecimal.ONE, BigDecimal.ONE, Alternative.TWO_SIDED, 1).confidence())
        .isEqualTo(1);
    assertRefused("interval", () -> Interval.of(2, 1, 0.9));
    assertRefused(
        "interval", () -> Interval.of(BigDecimal.TEN, BigDecimal.ONE, Alternative.TWO_SIDED, 0.9));
    assertRefused("confidence", () -> Interval.of(1, 2, 95));
  }

  @Test
  void aGroupNeedsEnoughObservationsForItsInterval() {
    assertRefused("\"a\"", () -> GroupMean.of("a", Summary.of(1.0)));
    assertRefused("\"a\"", () -> GroupMean.pooled("a", Summary.empty(), BigDecimal.ONE, 5));
  }

  @Test
  void whatIsNotAProbabilityIsRefused() {
    assertRefused("probability", () -> PValue.of(1.5));
    assertRefused("logarithm", () -> PValue.ofLog(0.1));
    assertRefused("factor", () -> PValue.of(0.5).times(0));
    assertRefused("digits", () -> PValue.of(0.5).toString(0));
    assertRefused("digits", () -> PValue.of(0.5).toString(18));
  }

  @Test
  void equalProbabilitiesAreOneKey() {
    assertThat(PValue.of(-0.0)).isEqualTo(PValue.of(0)).hasSameHashCodeAs(PValue.of(0));
    assertThat(PValue.ofLog(-0.0)).isEqualTo(PValue.of(1));
    assertThat(PValue.of(0.2))
        .isNotEqualTo(PValue.of(0.3))
        .doesNotHaveSameHashCodeAs(PValue.of(0.3));
  }

  @Test
  void aProbabilityIsWrittenToTheDigitsAskedFor() {
    assertThat(PValue.of(0.375).toString(1)).isEqualTo("0.4");
    assertThat(PValue.of(0.375).toString(17)).startsWith("0.375");
    assertThat(PValue.of(0)).hasToString("0");
    // exp(-1000) is 5.0759588975e-435, and a logarithm near -1e12 leaves one digit.
    assertThat(PValue.ofLog(-1000).toString(6)).isEqualTo("5.07596e-435");
    assertThat(PValue.ofLog(-1e12).toString(6)).isEqualTo("6e-434294481904");
  }

  @Test
  void aTailNearOneKeepsItsLogarithm() {
    // R: pnorm(-10)
    double other = 7.619853024160527e-24;
    assertClose(PValue.upperTail(Normal.standard(), -10).log(), -other, 1e-13);
    assertClose(PValue.lowerTail(Normal.standard(), 10).log10(), -other / Math.log(10), 1e-13);
  }
}
