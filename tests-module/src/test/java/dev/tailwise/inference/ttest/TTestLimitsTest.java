package dev.tailwise.inference.ttest;

import static dev.tailwise.PlantGrowth.CONTROL;
import static dev.tailwise.PlantGrowth.FIRST;
import static dev.tailwise.Refusals.assertRefused;

import org.junit.jupiter.api.Test;

class TTestLimitsTest {
  @Test
  void aPooledTestNamesAnEmptyGroup() {
    assertRefused("\"1\"", () -> TTest.pooled().test(new double[0], new double[] {1, 2}));
    assertRefused("\"2\"", () -> TTest.pooled().test(new double[] {1, 2}, new double[0]));
  }

  @Test
  void onePairIsTooFew() {
    assertRefused("2 differences", () -> TTest.paired().test(new double[] {1}, new double[] {3}));
  }

  @Test
  void theBoundsOfEquivalenceMustDiffer() {
    assertRefused("bound", () -> TTest.welch().test(CONTROL, FIRST).equivalence(1, 1));
  }
}
