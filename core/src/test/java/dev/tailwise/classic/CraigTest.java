package dev.tailwise.classic;

import static dev.tailwise.classic.ClassicMethod.CRAIG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The printed values are those of the three examples in Craig (1984). */
class CraigTest {
  @ParameterizedTest
  @CsvSource({
    "1, 0.8413447460685430",
    "2, 0.9772498680518208",
    "3, 0.9986501019683700",
    "-0.5, 0.3085375387259869",
    "-5.8, 0.0000000033157459",
    "0, 0.5"
  })
  void reproducesHisNormalExample(double x, double printed) {
    assertThat(CRAIG.normal(0, 1).cdf(x)).isCloseTo(printed, within(3e-16));
  }

  @Test
  void reproducesOlssonsExampleToTheSevenPlacesThatAreRight() {
    double f = 1164.548096 / 528.474854;
    assertThat(CRAIG.fisherF(2, 14).sf(f))
        .isCloseTo(0.147225014, within(5e-8))
        .isCloseTo(Math.pow(1 + f / 7, -7), within(1e-15));
  }

  @Test
  void reproducesHisTSquaredTableToSinglePrecision() {
    double[] printed = {
      0.0284001547843218, 0.1146319881081581, 0.2301270067691803, 0.3508886098861694,
      0.4636077582836151, 0.5624989271163940, 0.6461088061332703, 0.7151811122894287,
      0.7714052200317383, 0.8167402744293213, 0.8530808687210083, 0.8821121454238892,
      0.9052655696868896, 0.9237235188484192, 0.9384455084800720, 0.9502013921737671,
      0.9596043825149536, 0.9671406149864197, 0.9731945395469666, 0.9780697226524353
    };
    for (int x = 1; x <= printed.length; x++) {
      assertThat(CRAIG.hotellingTSquared(5, 26).cdf(x)).isCloseTo(printed[x - 1], within(4e-8));
    }
  }

  @Test
  void theNormalTailIsCutOffWhereHeCutsIt() {
    assertThat(CRAIG.normal(0, 1).cdf(-8)).isPositive();
    assertThat(CRAIG.normal(0, 1).cdf(-8.31)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"174", "175"})
  void theBranchForLargeChiSquaredJoinsThePlainOne(int df) {
    ClassicDistribution d = CRAIG.chiSquared(df);
    assertThat(d.sf(Math.nextUp(174.99646))).isCloseTo(d.sf(174.99646), within(1e-14));
  }
}
