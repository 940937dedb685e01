package dev.tailwise.inference.power;

import static dev.tailwise.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tailwise.inference.Alternative;
import org.junit.jupiter.api.Test;

/** Expected values are from R 4.2, whose noncentral F is good to about 1e-9. */
class PowerTest {
  @Test
  void eachTestHasItsNoncentralDistribution() {
    assertClose(Power.twoSampleTTest(0.8).atSize(20), 0.6934041966154507, 1e-11);
    assertClose(
        Power.oneSampleTTest(-0.5).withAlternative(Alternative.LESS).atSize(15),
        0.5780554911474833,
        1e-11);
    assertClose(Power.anova(4, 0.4).atSize(10), 0.4988892776701092, 1e-8);
    assertClose(Power.chiSquared(3, 0.3).withAlpha(0.01).atSize(100), 0.4806214270944453, 1e-11);
    assertClose(Power.twoSampleHotelling(3, 1).atSize(15), 0.551791434001657, 1e-8);
    assertClose(Power.oneSampleHotelling(3, 1).atSize(15), 0.7952049987342736, 1e-8);
  }

  @Test
  void sizesAreThoseOfCohensTables() {
    assertThat(Power.twoSampleTTest(0.5).sizeFor(0.8)).isEqualTo(64);
    assertThat(Power.anova(4, 0.25).sizeFor(0.9)).isEqualTo(58);
  }

  @Test
  void aHugeEffectStillNeedsEnoughRowsForTheTest() {
    assertThat(Power.oneSampleHotelling(5, 100).sizeFor(0.5)).isEqualTo(6);
    assertThat(Power.twoSampleHotelling(5, 100).sizeFor(0.5)).isEqualTo(4);
  }

  @Test
  void aPowerThatNoSampleReachesIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Power.twoSampleTTest(0).sizeFor(0.8))
        .withMessageContaining("no sample");
  }

  @Test
  void aResultReadsAsASentence() {
    assertThat(Power.twoSampleTTest(0.8).resultAtSize(20))
        .hasToString(
            "With 20 observations in each group, the power to detect d = 0.8 at the 5% level is 0.693.");
    PowerResult paired = Power.pairedTTest(0.5).resultFor(0.8);
    assertThat(paired)
        .hasToString(
            "It takes 34 pairs for the power to detect d = 0.5 at the 5% level to reach 80%.");
    assertThat(paired.alternative()).isEqualTo(Alternative.TWO_SIDED);
    assertThat(paired.calculation().atSize(34)).isEqualTo(paired.power());
  }
}
