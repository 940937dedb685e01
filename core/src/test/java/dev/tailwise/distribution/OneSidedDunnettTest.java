package dev.tailwise.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OneSidedDunnettTest extends DistributionLaws {
  private static final double KNOWN = Double.POSITIVE_INFINITY;
  private static final Percentage CLOSE = withinPercentage(1e-10);

  @Override
  List<Distribution> examples() {
    return List.of(
        OneSidedDunnett.of(10, new long[] {8, 12, 12}, 38),
        OneSidedDunnett.of(4, new long[] {4, 4}, 0.7),
        OneSidedDunnett.of(1, new long[] {3, 1L << 62}, KNOWN),
        OneSidedDunnett.of(1L << 62, equal(1000, 1), 5),
        OneSidedDunnett.of(7, equal(100_000, 7), 1e9));
  }

  @Override
  double tolerance() {
    return 1e-12;
  }

  private static long[] equal(int treatments, long size) {
    return LongStream.generate(() -> size).limit(treatments).toArray();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1, 4.5, 200, 1e9, 1e300})
  void oneComparisonIsStudentsT(double df) {
    StudentT t = StudentT.of(df);
    for (long size : new long[] {1, 1L << 31, 1L << 62}) {
      Distribution d = OneSidedDunnett.of(1L << 31, new long[] {size}, df);
      for (double x : new double[] {0, 1e-3, 0.7, 3, 20, 1e4, 1e9, 1e100}) {
        assertThat(d.logSf(x)).isCloseTo(t.logSf(x), CLOSE);
        assertThat(d.logCdf(-x)).isCloseTo(t.logSf(x), CLOSE);
        assertThat(d.logDensity(x)).isCloseTo(t.logDensity(x), CLOSE);
        assertThat(d.logDensity(-x)).isCloseTo(t.logDensity(x), CLOSE);
      }
    }
  }

  /** Dunnett's (1955) Tables 1a and 1b, as SciPy's tests quote them. The last decimal is rough. */
  @ParameterizedTest
  @CsvSource({
    "0.05, 10, 1, 1.81",
    "0.05, 10, 3, 2.34",
    "0.05, 30, 2, 1.99",
    "0.05, 30, 5, 2.33",
    "0.01, 12, 4, 3.32",
    "0.01, 12, 7, 3.56",
    "0.01, 60, 2, 2.64",
    "0.01, 60, 4, 2.87"
  })
  void criticalValuesMatchDunnettsTable(double alpha, double df, int treatments, double value) {
    assertThat(OneSidedDunnett.of(6, equal(treatments, 6), df).upperQuantile(alpha))
        .isCloseTo(value, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 9, 100_000})
  void amongEqualGroupsTheControlIsAsLikelyAsAnyToBeTheLargest(int treatments) {
    assertThat(OneSidedDunnett.of(5, equal(treatments, 5), 3).cdf(0))
        .isCloseTo(1.0 / (treatments + 1), CLOSE);
  }

  @Test
  void onlyTheRatiosOfTheSizesMatter() {
    assertThat(OneSidedDunnett.of(1L << 61, new long[] {1L << 60, 1L << 62}, 9).sf(2))
        .isCloseTo(OneSidedDunnett.of(2, new long[] {4, 1}, 9).sf(2), CLOSE);
  }

  /** The larger of two normals with correlation ρ has density 2 φ(x) Φ(x √((1 − ρ)/(1 + ρ))). */
  @ParameterizedTest
  @CsvSource({
    "1, 1, 4611686018427387904",
    "1, 1000000, 4611686018427387904",
    "1, 4611686018427387904, 4611686018427387904",
    "2147483648, 1, 4611686018427387904",
    "4611686018427387904, 1, 2"
  })
  void twoComparisonsAreSkewNormalHoweverUnequalTheSizes(long control, long first, long second) {
    Normal normal = Normal.standard();
    Distribution d = OneSidedDunnett.of(control, new long[] {first, second}, KNOWN);
    double logCorrelation =
        -(Math.log1p((double) control / first) + Math.log1p((double) control / second)) / 2;
    double skew = Math.sqrt(Math.tanh(-logCorrelation / 2));
    for (double x : new double[] {-1e12, -1e9, -1e5, -300, -30, -6.5, -1, 0, 2, 6.5, 30, 1e5}) {
      assertThat(d.logDensity(x))
          .as("at %s", x)
          .isCloseTo(Math.log(2) + normal.logDensity(x) + normal.logCdf(skew * x), CLOSE);
    }
  }

  /** The larger of two normals with correlation ρ has mean √((1 − ρ)/π) and mean square 1. */
  @ParameterizedTest
  @ValueSource(longs = {1, 9, 1L << 62})
  void momentsMatchTheirClosedForms(long size) {
    double mean = Math.sqrt(1 / (1.0 + size) / Math.PI);
    Distribution known = OneSidedDunnett.of(1, equal(2, size), KNOWN);
    assertThat(known.mean()).isCloseTo(mean, CLOSE);
    assertThat(known.variance()).isCloseTo(1 - mean * mean, CLOSE);
    // With 4 degrees of freedom, 1/S has mean √(π/2) and mean square 2.
    Distribution estimated = OneSidedDunnett.of(1, equal(2, size), 4);
    assertThat(estimated.mean()).isCloseTo(mean * Math.sqrt(Math.PI / 2), CLOSE);
    assertThat(estimated.variance()).isCloseTo(2 - mean * mean * Math.PI / 2, CLOSE);
  }

  @Test
  void momentsExistWhereThoseOfStudentsTDo() {
    assertThat(OneSidedDunnett.of(3, new long[] {5}, 1.5).mean()).isZero();
    assertThat(OneSidedDunnett.of(3, new long[] {5, 6}, 1).mean()).isNaN();
    assertThat(OneSidedDunnett.of(3, new long[] {5, 6}, 2).variance()).isInfinite();
  }

  @Test
  void resultsDependOnNeitherThreadsNorTheOrderOfCalls() {
    Distribution shared = OneSidedDunnett.of(5, new long[] {4, 9}, 15);
    double[] inParallel =
        IntStream.range(0, 200).parallel().mapToDouble(i -> shared.sf(0.1 * i - 10)).toArray();
    Distribution fresh = OneSidedDunnett.of(5, new long[] {9, 4}, 15);
    for (int i = 199; i >= 0; i--) {
      assertThat(fresh.sf(0.1 * i - 10)).isEqualTo(inParallel[i]);
    }
  }

  @Test
  void badParametersAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OneSidedDunnett.of(4, new long[0], 5))
        .withMessageContaining("one treatment");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OneSidedDunnett.of(0, new long[] {3}, 5))
        .withMessageContaining("the control");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> OneSidedDunnett.of(4, new long[] {3}, 0))
        .withMessageContaining("degrees of freedom");
  }
}
