package dev.tailwise.inference.assumption;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tailwise.NullRate;
import dev.tailwise.Refusals;
import dev.tailwise.inference.Enumeration;
import dev.tailwise.inference.Simulation;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AndersonDarlingTest {
  private static final AndersonDarling TEST = AndersonDarling.normal();

  @Test
  void threeValuesGetShapiroAndWilksExactPValue() {
    // Both statistics depend only on how near the middle value is to an end.
    double[] sample = {1, 1.4, 5};
    Enumeration.assertSimulates(TEST.test(sample), ShapiroWilk.test(sample).pValue().value());
  }

  @Test
  void theFormulasAgreeWithASimulation() {
    Random random = new Random(1);
    for (int trial = 0; trial < 12; trial++) {
      double[] sample = NullRate.normal(random, 20, 5, 2);
      double simulated = TEST.withSimulation(Simulation.of(10_000)).test(sample).pValue().value();
      // They are good where p is small, and up to 0.04 off in the middle.
      assertThat(TEST.test(sample).pValue().value())
          .isCloseTo(simulated, within(0.005 + 0.07 * simulated));
    }
  }

  @Test
  void thePValueKeepsFallingHoweverLargeTheSample() {
    List<Double> logs =
        Stream.of(100, 400, 3000, 20_000)
            .map(
                n ->
                    TEST.test(
                        IntStream.rangeClosed(1, n)
                            .mapToDouble(i -> -Math.log(i / (n + 1.0)))
                            .toArray()))
            .peek(
                result ->
                    assertThat(result.notes()).singleElement().asString().contains("rough size"))
            .map(result -> result.pValue().log())
            .toList();
    assertThat(logs).isSortedAccordingTo(Comparator.reverseOrder()).doesNotHaveDuplicates();
  }

  @Test
  void badInputIsRefusedAndShapiroPointsHere() {
    Refusals.assertRefused("at least 3 values", () -> TEST.test(new double[] {1, 2}));
    Refusals.assertRefused(
        "no variation", () -> TEST.test(new double[] {1, 1}, new double[] {2, 2}));
    Refusals.assertRefused(
        "AndersonDarling", () -> ShapiroWilk.test(new Random(2).doubles(5001).toArray()));
  }

  @Test
  void itHoldsItsLevel() {
    NullRate.assertRejectsAt(0.05, 4000, 3, r -> TEST.test(NullRate.normal(r, 8, 0, 1)).pValue());
    NullRate.assertRejectsAt(0.05, 1500, 4, r -> TEST.test(NullRate.normal(r, 200, 0, 1)).pValue());
    NullRate.assertRejectsAt(
        0.05,
        2000,
        5,
        r ->
            TEST.test(
                    NullRate.normal(r, 10, 0, 1),
                    NullRate.normal(r, 10, 4, 1),
                    NullRate.normal(r, 10, 9, 1))
                .pValue());
  }
}
