package dev.tailwise.inference.power;

import static dev.tailwise.Closeness.assertClose;
import static dev.tailwise.Refusals.assertRefused;

import dev.tailwise.inference.Alternative;
import org.junit.jupiter.api.Test;

class PowerLimitsTest {
  @Test
  void withoutAnEffectThePowerIsTheLevel() {
    assertClose(Power.anova(3, 0).withAlpha(0.1).atSize(1_000_000_000_000L), 0.1, 1e-9);
  }

  @Test
  void anImpossibleDesignIsRefused() {
    assertRefused("2 groups", () -> Power.anova(1, 0.3));
    assertRefused("1 variable", () -> Power.oneSampleHotelling(0, 1));
    assertRefused("negative", () -> Power.anova(3, -0.3));
    assertRefused("negative", () -> Power.chiSquared(3, -0.3));
    assertRefused("negative", () -> Power.twoSampleHotelling(3, -1));
    assertRefused("one-sided", () -> Power.anova(3, 0.3).withAlternative(Alternative.LESS));
    assertRefused("sample size", () -> Power.oneSampleTTest(0.5).atSize(1));
  }
}
