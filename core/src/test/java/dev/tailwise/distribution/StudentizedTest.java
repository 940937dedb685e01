package dev.tailwise.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudentizedTest extends DistributionLaws {
  private static final double KNOWN = Double.POSITIVE_INFINITY;
  private static final Percentage CLOSE = withinPercentage(1e-10);

  @Override
  List<Distribution> examples() {
    return List.of(
        StudentizedRange.of(2, 0.1),
        StudentizedRange.of(3, 1),
        StudentizedRange.of(3, KNOWN),
        StudentizedRange.of(100, 1.3),
        StudentizedRange.of(100, 1e9),
        StudentizedRange.of(1_000_000, 40),
        Dunnett.of(10, new long[] {8, 12, 12}, 38),
        Dunnett.of(1, new long[] {3, 1_000_000}, KNOWN));
  }

  @Override
  double tolerance() {
    return 1e-12;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1, 4.5, 200, 1e9, 1e300})
  void oneComparisonIsStudentsT(double df) {
    Distribution range = StudentizedRange.of(2, df);
    Distribution dunnett = Dunnett.of(3, new long[] {5000}, df);
    StudentT t = StudentT.of(df);
    for (double x : new double[] {0, 1e-3, 0.7, 3, 20, 1e4, 1e100}) {
      assertThat(range.logSf(x * Math.sqrt(2))).isCloseTo(FisherF.of(1, df).logSf(x * x), CLOSE);
      assertThat(dunnett.sf(x)).isCloseTo(2 * t.sf(x), CLOSE);
      assertThat(dunnett.density(x)).isCloseTo(2 * t.density(x), CLOSE);
    }
  }

  @Test
  void criticalValuesMatchR() {
    assertThat(StudentizedRange.of(3, 10).upperQuantile(0.05)).isCloseTo(3.8767767, within(1e-6));
    assertThat(StudentizedRange.of(10, 20).upperQuantile(0.05)).isCloseTo(5.0078827, within(1e-6));
    assertThat(StudentizedRange.of(5, KNOWN).quantile(0.95)).isCloseTo(3.8576555, within(1e-6));
    // mvtnorm::pmvt, which integrates in three dimensions with a stated error of 1.4e-7.
    assertThat(Dunnett.of(20, new long[] {3, 7, 12}, 38).cdf(2.5))
        .isCloseTo(0.95198935, within(3e-7));
  }

  /** Expected values in this test and the next are from mpmath's quad, at 40 digits. */
  @Test
  void manyGroupsKeepTheirDigits() {
    Distribution d = StudentizedRange.of(100_000, KNOWN);
    assertThat(d.logCdf(7)).isCloseTo(-44.34868730214028, CLOSE);
    assertThat(d.logCdf(9)).isCloseTo(-0.2857154187622338, CLOSE);
  }

  @Test
  void veryUnequalSizesKeepTheirDigits() {
    assertThat(Dunnett.of(1, new long[] {1_000_000, 1_000_000_000}, KNOWN).sf(3))
        .isCloseTo(0.0027033339317870846, CLOSE);
    assertThat(Dunnett.of(1, new long[] {5, 10_000, 1_000_000_000_000L}, KNOWN).sf(30))
        .isCloseTo(2.07982220090317e-197, CLOSE);
    assertThat(Dunnett.of(1_000_000_000, new long[] {1, 2}, KNOWN).sf(9))
        .isCloseTo(4.514353623815363e-19, CLOSE);
    assertThat(Dunnett.of(2, new long[] {1000, 1000, 1001}, KNOWN).sf(12))
        .isCloseTo(5.274234508367888e-33, CLOSE);
  }

  @Test
  void momentsMatchTheirClosedForms() {
    assertThat(StudentizedRange.of(3, KNOWN).mean()).isCloseTo(3 / Math.sqrt(Math.PI), CLOSE);
    assertThat(StudentizedRange.of(3, KNOWN).variance())
        .isCloseTo(2 + (3 * Math.sqrt(3) - 9) / Math.PI, CLOSE);
    // |t| with 4 degrees of freedom has mean 1 and mean square 2.
    assertThat(Dunnett.of(2, new long[] {4}, 4).mean()).isCloseTo(1, CLOSE);
    assertThat(Dunnett.of(2, new long[] {4}, 4).variance()).isCloseTo(1, CLOSE);
    assertThat(StudentizedRange.of(3, 1).mean()).isInfinite();
    assertThat(StudentizedRange.of(3, 2).variance()).isInfinite();
  }

  @Test
  void resultsDependOnNeitherThreadsNorTheOrderOfCalls() {
    Distribution shared = Dunnett.of(5, new long[] {4, 9}, 15);
    double[] inParallel =
        IntStream.range(0, 200).parallel().mapToDouble(i -> shared.sf(0.1 * i)).toArray();
    Distribution fresh = Dunnett.of(5, new long[] {9, 4}, 15);
    for (int i = 199; i >= 0; i--) {
      assertThat(fresh.sf(0.1 * i)).isEqualTo(inParallel[i]);
    }
  }

  @Test
  void numbersOfGroupsThatShareACacheSlotStayApart() {
    double few = StudentizedRange.of(4, 9).sf(5);
    assertThat(StudentizedRange.of(4 + (1 << 16), 9).sf(5)).isGreaterThan(10 * few);
    assertThat(StudentizedRange.of(4, 9).sf(5)).isEqualTo(few);
  }

  @Test
  void badParametersAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> StudentizedRange.of(1, 5))
        .withMessageContaining("groups");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> StudentizedRange.of(3, Double.NaN))
        .withMessageContaining("degrees of freedom");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Dunnett.of(4, new long[0], 5))
        .withMessageContaining("one treatment");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Dunnett.of(4, new long[] {3, 0}, 5))
        .withMessageContaining("treatment 2");
  }
}
