package dev.tailwise.inference;

import static dev.tailwise.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.tailwise.chart.Baseline;
import dev.tailwise.inference.DegenerateDataException.Reason;
import dev.tailwise.inference.counts.BinomialTest;
import dev.tailwise.inference.counts.GoodnessOfFit;
import dev.tailwise.inference.counts.Independence;
import dev.tailwise.inference.counts.McNemar;
import dev.tailwise.inference.multivariate.BoxM;
import dev.tailwise.inference.multivariate.HotellingTest;
import dev.tailwise.inference.multivariate.Manova;
import dev.tailwise.inference.power.Power;
import dev.tailwise.inference.rank.Friedman;
import dev.tailwise.summary.Summary;
import java.math.BigDecimal;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
  private static final double[][] NONE = {};
  private static final double[][] ROWS = {{1, 2}, {2, 1}, {4, 7}, {3, 3}};

  @Test
  @SuppressWarnings("NullAway")
  void anAlternativeCannotBeNull() {
    assertThatNullPointerException()
        .isThrownBy(() -> BinomialTest.oneSample().withAlternative(null));
    assertThatNullPointerException().isThrownBy(() -> Independence.exact().withAlternative(null));
    assertThatNullPointerException()
        .isThrownBy(() -> Power.oneSampleTTest(0.5).withAlternative(null));
  }

  @Test
  void anEllipseNeedsALimitAndAStep() {
    Baseline baseline =
        Baseline.known(List.of("a", "b"), new double[] {0, 0}, new double[][] {{1, 0}, {0, 1}});
    assertRefused("steps", () -> baseline.controlEllipse(4, 0));
    for (double limit : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertRefused("control limit", () -> baseline.controlEllipse(limit, 8));
    }
    assertThat(baseline.controlEllipse(0, 1)).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, 0, 1})
  void aConclusionNeedsALevel(double alpha) {
    assertRefused(
        "significance level", () -> BinomialTest.oneSample().test(3, 9).conclusion(alpha));
  }

  @Test
  void aPooledVarianceIsCheckedWhenItIsGiven() {
    Summary group = Summary.of(1, 2);
    assertRefused("variance", () -> GroupMean.pooled("a", group, BigDecimal.valueOf(-1), 3));
    assertRefused("degrees of freedom", () -> GroupMean.pooled("a", group, BigDecimal.ONE, 0));
    assertRefused(
        "degrees of freedom", () -> GroupMean.pooled("a", group, BigDecimal.ONE, Double.NaN));
  }

  @Test
  void anEmptyArrayIsDegenerate() {
    assertDegenerate(
        Reason.TOO_FEW_OBSERVATIONS,
        () -> Manova.pillai().test(ROWS, NONE),
        () -> BoxM.test(NONE, ROWS),
        () -> HotellingTest.oneSample().test(NONE),
        () -> HotellingTest.paired().test(NONE, NONE),
        () -> HotellingTest.pooled().test(ROWS, NONE));
  }

  @ParameterizedTest
  @ValueSource(longs = {1L << 53, 1L << 60})
  void countsBeyondAnExactTestAreDegenerate(long count) {
    assertDegenerate(
        Reason.TOO_LARGE,
        () -> BinomialTest.oneSample().test(3, count),
        () -> Independence.exact().test(new long[][] {{1, 2}, {3, count}}),
        () -> McNemar.exact().test(new long[][] {{1, count}, {3, 4}}),
        () -> GoodnessOfFit.exact().test(new long[] {3, count}),
        () -> GoodnessOfFit.exact().test(new long[] {3, 4, count}));
  }

  @Test
  void conditionsNeedDistinctNames() {
    List<BigDecimal> row = List.of(BigDecimal.ONE, BigDecimal.TEN);
    assertRefused("named twice", () -> Friedman.test(List.of(row, row), List.of("a", "a")));
  }

  private static void assertDegenerate(Reason reason, ThrowingCallable... calls) {
    for (ThrowingCallable call : calls) {
      assertThatExceptionOfType(DegenerateDataException.class)
          .isThrownBy(call)
          .extracting(DegenerateDataException::reason)
          .isEqualTo(reason);
    }
  }
}
