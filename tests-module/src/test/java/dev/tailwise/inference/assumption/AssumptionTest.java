package dev.tailwise.inference.assumption;

import static dev.tailwise.Closeness.assertClose;
import static dev.tailwise.Closeness.assertResult;
import static dev.tailwise.NullRate.normal;
import static dev.tailwise.PlantGrowth.CONTROL;
import static dev.tailwise.PlantGrowth.FIRST;
import static dev.tailwise.PlantGrowth.SECOND;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tailwise.NullRate;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Expected values are from R 4.2 with car. */
class AssumptionTest {
  @Test
  void variancesAreComparedThreeWays() {
    assertResult(Bartlett.test(CONTROL, FIRST, SECOND), 2.8785737872360935, 0.2370967736345582);
    assertResult(
        Levene.medianCentred().test(CONTROL, FIRST, SECOND),
        1.1191856948703909,
        0.3412266241254738);
    assertResult(
        Levene.meanCentred().test(CONTROL, FIRST, SECOND), 1.2369629544697838, 0.3061949229914475);
  }

  @Test
  void shapiroWilkHoldsInEachOfRoystonsRanges() {
    assertResult(ShapiroWilk.test(new double[] {1, 2, 4}), 0.9642857142857142, 0.6368868450289632);
    assertResult(
        ShapiroWilk.test(new double[] {1, 2, 4, 8, 9, 20, 21, 50}),
        0.8002051295909584,
        0.02877062907606988);
    ShapiroWilkResult largest =
        ShapiroWilk.test(IntStream.rangeClosed(1, 5000).mapToDouble(Math::sqrt).toArray());
    assertClose(largest.statistic(), 0.9469315023456301, 1e-13);
    assertClose(largest.pValue().value(), 3.802754701592955e-39, 1e-10);
  }

  @Test
  void undefinedStatisticsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ShapiroWilk.test(new double[] {1, 1, 1, 1}));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ShapiroWilk.test(new Random(1).doubles(5001).toArray()))
        .withMessageContaining("5000");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Bartlett.test(CONTROL, new double[] {3, 3}))
        .withMessageContaining("\"2\"");
  }

  @Test
  void testsRejectAtTheirStatedRates() {
    NullRate.assertRejectsAt(
        0.05,
        1500,
        1,
        r -> Bartlett.test(normal(r, 10, 0, 2), normal(r, 15, 5, 2), normal(r, 8, 1, 2)).pValue());
    NullRate.assertRejectsAt(
        0.05,
        1500,
        2,
        r -> Levene.medianCentred().test(normal(r, 40, 0, 2), normal(r, 50, 5, 2)).pValue());
    NullRate.assertRejectsAt(0.05, 1500, 3, r -> ShapiroWilk.test(normal(r, 30, 7, 2)).pValue());
  }
}
