package dev.tailwise.classic;

import static dev.tailwise.classic.ClassicMethod.CRAIG;
import static dev.tailwise.classic.ClassicMethod.GRZEGORSKI;
import static dev.tailwise.classic.ClassicMethod.TJUR;
import static dev.tailwise.classic.ClassicMethod.WANG;
import static dev.tailwise.classic.ClassicMethod.WANG_FISHER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ClassicMethodTest {
  private static final List<ReferenceRow> ROWS = ReferenceRow.all();

  @ParameterizedTest
  @CsvSource({
    "WANG, normal chisq t f, 2e-3",
    "WANG_FISHER, chisq, 1e-2",
    "GRZEGORSKI, f, 1e-12",
    "CRAIG, normal chisq t f t2, 1e-12",
    "TJUR, normal chisq t f t2 gamma beta binomial poisson negbinomial hypergeometric, 3e-12"
  })
  void eachMethodIsWithinItsBoundOfMpmathOnWhatItCovers(
      ClassicMethod method, String covered, double bound) {
    for (ReferenceRow row : ROWS) {
      boolean expected =
          List.of(covered.split(" ")).contains(row.dist())
              && (method != WANG_FISHER || row.a() > 30);
      assertThat(row.by(method).isPresent()).as("%s", row).isEqualTo(expected);
      row.by(method).ifPresent(d -> assertThat(row.error(d)).as("%s", row).isLessThan(bound));
    }
  }

  @ParameterizedTest
  @EnumSource
  void tailsAreProbabilitiesThatSumToOneAtExtremePoints(ClassicMethod method) {
    double[] points = {-1e308, -1, 0, Double.MIN_VALUE, 1e-300, 1e-20, 1, 1e20, 1e160, 1.79e308};
    for (ReferenceRow row : ROWS) {
      if (row.a() + row.b() < 5000 && row.by(method).isPresent()) {
        ClassicDistribution d = row.by(method).get();
        for (double x : points) {
          assertThat(d.cdf(x) + d.sf(x)).as("%s at %s", row, x).isCloseTo(1, within(1e-15));
        }
        assertThat(d.cdf(Double.NEGATIVE_INFINITY)).isZero();
        assertThat(d.sf(Double.POSITIVE_INFINITY)).isZero();
        assertThat(d.cdf(-1e308) + d.sf(1.79e308)).as("%s", row).isLessThan(1e-3);
      }
    }
  }

  @Test
  void aRefusalNamesTheRequestAndTheCoverage() {
    assertRefused(() -> GRZEGORSKI.studentT(5), GRZEGORSKI, "the t distribution");
    assertRefused(() -> WANG.hotellingTSquared(2, 9), WANG, "the T² distribution");
    assertRefused(() -> CRAIG.chiSquared(2.5), CRAIG, "2.5 degrees of freedom");
    assertRefused(() -> WANG.fisherF(3, Double.NaN), WANG, "NaN degrees of freedom");
    assertRefused(() -> WANG_FISHER.chiSquared(30), WANG_FISHER, "30 degrees of freedom");
    assertRefused(() -> TJUR.fisherF(1_000_001, 2), TJUR, "1000001 degrees of freedom");
    assertRefused(() -> TJUR.beta(0.3, 2), TJUR, "a shape of 0.3");
    assertRefused(() -> TJUR.hypergeometric(5, 6, 2), TJUR, "6 successes and 2 draws");
    assertRefused(() -> WANG.studentT(4).quantile(0.9), WANG, "percentiles");
    assertRefused(() -> TJUR.poisson(4).quantile(0.9), TJUR, "percentiles");
    assertRefused(() -> TJUR.studentT(4).quantile(1e-11), TJUR, "the percentile of a tail of");
  }

  @Test
  void nanAndImpossibleProbabilitiesAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> WANG.studentT(3).cdf(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> TJUR.studentT(3).quantile(1.5));
  }

  private static void assertRefused(ThrowingCallable call, ClassicMethod method, String request) {
    assertThatExceptionOfType(NotCoveredException.class)
        .isThrownBy(call)
        .withMessageContainingAll(method.title(), "does not cover " + request, method.coverage());
  }
}
