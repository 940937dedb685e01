package dev.tailwise.special;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DoubleDoubleTest {
  private static final MathContext DIGITS = new MathContext(60);

  @Test
  void arithmeticKeepsThirtyOneDigits() {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      DoubleDouble x = DoubleDouble.quotient(random.nextDouble(), random.nextDouble());
      DoubleDouble y = DoubleDouble.quotient(random.nextGaussian(), 3);
      assertClose(x.add(y), exact(x).add(exact(y)), 1e-31);
      assertClose(x.subtract(y), exact(x).subtract(exact(y)), 1e-31);
      assertClose(x.multiply(y), exact(x).multiply(exact(y)), 1e-31);
      assertClose(x.divide(y), exact(x).divide(exact(y), DIGITS), 1e-31);
      assertClose(x.sqrt(), exact(x).sqrt(DIGITS), 1e-31);
    }
  }

  @Test
  void expAndLogAgreeWithTaylorsSeriesInDecimals() {
    for (double x : new double[] {-600, -20.5, -0.49, -1e-5, 1e-20, 0.34, 0.51, 3, 700}) {
      BigDecimal power = exp(new BigDecimal(x));
      assertClose(DoubleDouble.of(x).exp(), power, 1e-30);
      assertClose(DoubleDouble.of(x).expm1(), power.subtract(BigDecimal.ONE), 1e-30);
      if (x > -1) {
        assertClose(nearest(power.subtract(BigDecimal.ONE)).log1p(), new BigDecimal(x), 1e-30);
      }
      if (Math.abs(x) > 0.1) {
        assertClose(nearest(power).log(), new BigDecimal(x), 1e-30);
      }
    }
  }

  @Test
  void overflowIsAnInfinityAndNotNaN() {
    DoubleDouble infinity = DoubleDouble.of(Double.POSITIVE_INFINITY);
    assertThat(DoubleDouble.of(1e300).multiply(1e300).add(1)).isEqualTo(infinity);
    assertThat(DoubleDouble.of(720).exp()).isEqualTo(infinity);
  }

  @Test
  void theSplitLogarithmHasTwentyDecimalsInEveryRowOfItsTable() {
    Random random = new Random(2);
    for (int i = 0; i < 3000; i++) {
      double x = Math.scalb(1 + random.nextDouble(), random.nextInt(-1074, 1024));
      DoubleDouble error =
          DoubleDouble.of(x).log().subtract(SplitLog.head(x)).subtract(SplitLog.rest(x));
      assertThat(Math.abs(error.hi())).as("at %s", x).isLessThan(4e-21);
    }
  }

  private static BigDecimal exp(BigDecimal x) {
    BigDecimal small = x.divide(BigDecimal.valueOf(1024));
    BigDecimal sum = BigDecimal.ONE;
    for (int k = 45; k >= 1; k--) {
      sum = sum.multiply(small).divide(BigDecimal.valueOf(k), DIGITS).add(BigDecimal.ONE);
    }
    return sum.pow(1024, DIGITS);
  }

  private static DoubleDouble nearest(BigDecimal x) {
    return DoubleDouble.sum(
        x.doubleValue(), x.subtract(new BigDecimal(x.doubleValue())).doubleValue());
  }

  private static BigDecimal exact(DoubleDouble x) {
    return new BigDecimal(x.hi()).add(new BigDecimal(x.lo()));
  }

  private static void assertClose(DoubleDouble found, BigDecimal expected, double tolerance) {
    double error = exact(found).subtract(expected).divide(expected, DIGITS).abs().doubleValue();
    assertThat(error).as("beside %s", expected.round(DIGITS)).isLessThan(tolerance);
  }
}
