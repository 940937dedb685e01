package dev.tailwise.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The tails pass without a step from each method of the special functions to the next. */
class MethodBoundariesTest {
  static DoubleStream shapes() {
    return DoubleStream.of(
        1e-3, 0.05, 0.5, 0.9, 1, 3.5, 10, 30, 30.5, 199, 200, 450, 1e4, 3e5, 1e9);
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void gammaTailsAreMonotoneAcrossEveryBoundary(double a) {
    Gamma d = Gamma.of(a, 1);
    for (double x :
        new double[] {
          1e-280, 1, 650, a, 0.7 * a, 1.3 * a, a * 31 / 32, a * 33 / 32, a + 1e18, d.quantile(0.85)
        }) {
      assertMonotoneAt(d, x);
    }
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void betaTailsAreMonotoneAcrossEveryBoundary(double a) {
    for (double b : shapes().toArray()) {
      Beta d = Beta.of(a, b);
      double n = a + b;
      double reach = 0.3 * a * b / n;
      for (double mean :
          new double[] {
            1e-280,
            1e-280 * n,
            0x1p-20 * n,
            n / 2,
            0.125,
            1,
            a,
            a - reach,
            a + reach,
            a * 31 / 32,
            a * 33 / 32
          }) {
        assertMonotoneAt(d, mean / n);
      }
      assertMonotoneAt(d, d.quantile(0.85));
      assertMonotoneAt(FisherF.of(2 * a, 2 * b), 1e90 / (2 * a));
      assertMonotoneAt(FisherF.of(2 * a, 2 * b), 1e-90 / (2 * a));
    }
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void tailsAreContinuousInTheShape(double shape) {
    assertContinuousAt(shape, a -> Gamma.of(a, 1));
    assertContinuousAt(shape, a -> StudentT.of(2 * a));
    shapes().forEach(b -> assertContinuousAt(shape, a -> FisherF.of(2 * a, 2 * b)));
  }

  /** The step is the least over which the true tails change by more than their rounding. */
  private static void assertMonotoneAt(Distribution d, double x) {
    if (x < 1e-300) {
      return;
    }
    double left = x * (1 - 1e-11);
    double right = x * (1 + 1e-11);
    assertThat(d.logCdf(left))
        .as("%s at %s", d, x)
        .isLessThanOrEqualTo(d.logCdf(right) * (1 - 4e-16));
    assertThat(d.logSf(right))
        .as("%s at %s", d, x)
        .isLessThanOrEqualTo(d.logSf(left) * (1 - 4e-16));
  }

  private static void assertContinuousAt(double shape, DoubleFunction<Distribution> family) {
    Distribution d = family.apply(shape);
    for (double p : new double[] {0.4, 0.1, 1e-5}) {
      double x = d.upperQuantile(p);
      double between =
          (family.apply(Math.nextDown(shape)).sf(x) + family.apply(Math.nextUp(shape)).sf(x)) / 2;
      assertThat(d.sf(x)).as("%s at %s", d, x).isCloseTo(between, within(1e-14 * between));
    }
  }
}
