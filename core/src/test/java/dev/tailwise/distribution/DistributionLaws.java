package dev.tailwise.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The laws that every distribution obeys. A subclass supplies the examples. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class DistributionLaws {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double[] TAILS = {1e-300, 1e-100, 1e-20, 1e-6, 0.01, 0.2, 0.5};

  /** The distributions to hold to the laws. */
  abstract List<Distribution> examples();

  /** Whether the examples live on the whole numbers. */
  boolean isDiscrete() {
    return false;
  }

  /** The relative error allowed in a tail. */
  double tolerance() {
    return 1e-13;
  }

  @ParameterizedTest
  @MethodSource("examples")
  void tailsSumToOneAndMatchTheirLogarithms(Distribution d) {
    for (double x : points(d)) {
      assertThat(d.cdf(x) + d.sf(x)).as("at %s", x).isCloseTo(1, within(tolerance()));
      assertIsLogOf(d.logCdf(x), d.cdf(x), x);
      assertIsLogOf(d.logSf(x), d.sf(x), x);
      assertIsLogOf(d.logDensity(x), d.density(x), x);
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void tailsAreMonotone(Distribution d) {
    double[] points = points(d);
    for (int i = 1; i < points.length; i++) {
      double left = points[i - 1];
      double right = points[i];
      assertThat(d.cdf(left)).as("at %s", left).isBetween(0.0, d.cdf(right) * (1 + tolerance()));
      assertThat(d.sf(right)).as("at %s", right).isBetween(0.0, d.sf(left) * (1 + tolerance()));
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void quantilesInvertTheTails(Distribution d) {
    for (double p : TAILS) {
      double lower = d.quantile(p);
      assertThat(d.cdf(above(lower)))
          .as("cdf at %s", lower)
          .isGreaterThanOrEqualTo(p * (1 - tolerance()));
      assertThat(d.cdf(below(lower)))
          .as("cdf below %s", lower)
          .isLessThanOrEqualTo(p * (1 + tolerance()));
      double upper = d.upperQuantile(p);
      assertThat(d.sf(above(upper)))
          .as("sf at %s", upper)
          .isLessThanOrEqualTo(p * (1 + tolerance()));
      assertThat(d.sf(below(upper)))
          .as("sf below %s", upper)
          .isGreaterThanOrEqualTo(p * (1 - tolerance()));
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void densityIsTheChangeInTheLowerTail(Distribution d) {
    for (double p : new double[] {0.05, 0.4, 0.8}) {
      double x = d.quantile(p);
      if (isDiscrete()) {
        assertThat(d.density(x)).isCloseTo(d.cdf(x) - d.cdf(x - 1), within(tolerance()));
        assertThat(d.density(x + 0.5)).isZero();
      } else {
        double right = d.quantile(p + 1e-4);
        double mass =
            (right - x) / 6 * (d.density(x) + 4 * d.density((x + right) / 2) + d.density(right));
        assertThat(mass)
            .as("from %s", x)
            .isCloseTo(d.cdf(right) - d.cdf(x), within(1e-10 + tolerance()));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void theInfinitiesAndTheEndsOfTheSupportAreExact(Distribution d) {
    assertThat(List.of(d.cdf(-INFINITY), d.sf(-INFINITY), d.cdf(INFINITY), d.sf(INFINITY)))
        .containsExactly(0.0, 1.0, 1.0, 0.0);
    assertThat(
            List.of(d.logCdf(-INFINITY), d.logSf(-INFINITY), d.logCdf(INFINITY), d.logSf(INFINITY)))
        .containsExactly(-INFINITY, 0.0, 0.0, -INFINITY);
    assertThat(List.of(d.density(-INFINITY), d.density(INFINITY))).containsOnly(0.0);
    assertThat(List.of(d.logDensity(-INFINITY), d.logDensity(INFINITY))).containsOnly(-INFINITY);
    assertThat(d.quantile(0)).isEqualTo(d.upperQuantile(1));
    assertThat(d.quantile(1)).isEqualTo(d.upperQuantile(0));
    assertThat(d.cdf(Math.nextDown(d.quantile(0)))).isZero();
    assertThat(d.sf(d.quantile(1))).isZero();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void nanAndImpossibleProbabilitiesAreRefused(Distribution d) {
    for (DoubleUnaryOperator f :
        List.<DoubleUnaryOperator>of(
            d::cdf, d::sf, d::logCdf, d::logSf, d::density, d::logDensity)) {
      assertThatIllegalArgumentException().isThrownBy(() -> f.applyAsDouble(Double.NaN));
    }
    for (double p : new double[] {Double.NaN, -1e-300, 1.0000001, INFINITY}) {
      assertThatIllegalArgumentException().isThrownBy(() -> d.quantile(p));
      assertThatIllegalArgumentException().isThrownBy(() -> d.upperQuantile(p));
    }
  }

  /** Quantiles of both tails, and points at the ends of the range of a double. */
  private static double[] points(Distribution d) {
    DoubleStream quantiles =
        DoubleStream.of(TAILS).flatMap(p -> DoubleStream.of(d.quantile(p), d.upperQuantile(p)));
    DoubleStream extremes =
        DoubleStream.of(0, Double.MIN_VALUE, 1, Double.MAX_VALUE)
            .flatMap(x -> DoubleStream.of(x, -x));
    return DoubleStream.concat(quantiles, extremes).sorted().distinct().toArray();
  }

  private void assertIsLogOf(double log, double value, double x) {
    if (value < 1e-300) {
      assertThat(log).as("at %s", x).isLessThan(-690);
    } else if (value == INFINITY) {
      assertThat(log).as("at %s", x).isGreaterThan(709);
    } else {
      assertThat(log)
          .as("at %s", x)
          .isCloseTo(Math.log(value), within(tolerance() * (1 + Math.abs(log))));
    }
  }

  /** The greatest x that a correct quantile could stand for. */
  private double above(double x) {
    return isDiscrete()
        ? x
        : Math.nextUp(Double.isFinite(x) ? x + 10 * tolerance() * Math.abs(x) : x);
  }

  private double below(double x) {
    return isDiscrete() ? Math.nextDown(x) : -above(-x);
  }
}
