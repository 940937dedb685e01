package dev.tailwise.special;

import static org.assertj.core.api.Assertions.fail;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The emulation gives the very bits of {@link Math#fma}, so digits do not depend on the processor.
 */
class FusedTest {
  private static final double[] EDGES = {
    0,
    -0.0,
    1,
    -3,
    Double.MIN_VALUE,
    -Double.MIN_NORMAL,
    0x1.8p-1030,
    Double.MAX_VALUE,
    -0x1p1023,
    0x1p-540,
    0x1.4p512,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY,
    Double.NaN
  };

  @Test
  void atTheEdges() {
    for (double a : EDGES) {
      for (double b : EDGES) {
        for (double c : EDGES) {
          assertSame(a, b, c);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 60, 1080})
  void onNumbersOfFewBitsWhichMakeTiesAndCancel(int exponents) {
    Random random = new Random(exponents);
    for (int trial = 0; trial < 100_000; trial++) {
      double a = draw(random, exponents);
      double b = draw(random, exponents);
      assertSame(a, b, draw(random, exponents));
      assertSame(a, b, -a * b);
      assertSame(a, b, Math.scalb(draw(random, 2), Math.getExponent(a * b) + 53));
    }
  }

  /** Draws a number with all bits random, or one that is just beside a short one. */
  private static double draw(Random random, int exponents) {
    double significand =
        random.nextInt(3) == 0
            ? random.nextDouble()
            : 1
                + random.nextInt(4) / 4.0
                + Math.scalb(random.nextInt(3) - 1.0, -26 - random.nextInt(27));
    return Math.scalb(
        random.nextBoolean() ? significand : -significand, random.nextInt(-exponents, exponents));
  }

  private static void assertSame(double a, double b, double c) {
    if (Double.compare(Fused.emulated(a, b, c), Math.fma(a, b, c)) != 0) {
      fail("%a × %a + %a is %a, not %a", a, b, c, Math.fma(a, b, c), Fused.emulated(a, b, c));
    }
  }
}
