package dev.tailwise.chart;

import dev.tailwise.chart.limits.RunRule;
import java.util.EnumSet;
import java.util.Set;

/**
 * A pattern that signals on a Shewhart chart, with the number that Nelson (1984) gave it. Distances
 * are from the centre line, in standard errors.
 */
public enum Rule {
  /** 1: a point beyond the limits. It is always in force. */
  BEYOND_LIMITS,
  /** 2: nine points in a row on one side. */
  NINE_ON_ONE_SIDE,
  /** 2, as Western Electric (1956) has it: eight points in a row on one side. */
  EIGHT_ON_ONE_SIDE,
  /** 3: six points in a row, each higher than the last, or each lower. */
  TREND,
  /** 4: fourteen points in a row that go up and down in turn. */
  ALTERNATING,
  /** 5: two of three points beyond 2 on one side, the last among them. */
  TWO_OF_THREE,
  /** 6: four of five points beyond 1 on one side, the last among them. */
  FOUR_OF_FIVE,
  /** 7: fifteen points in a row within 1. */
  NEAR_THE_CENTRE,
  /** 8: eight points in a row beyond 1, on both sides. */
  AWAY_FROM_THE_CENTRE;

  /** {@return Nelson's eight rules} */
  public static Set<Rule> nelson() {
    return EnumSet.complementOf(EnumSet.of(EIGHT_ON_ONE_SIDE));
  }

  /** {@return Western Electric's four rules} */
  public static Set<Rule> westernElectric() {
    return EnumSet.of(BEYOND_LIMITS, EIGHT_ON_ONE_SIDE, TWO_OF_THREE, FOUR_OF_FIVE);
  }

  /** {@return Nelson's number for it} */
  public int number() {
    return pattern().number();
  }

  RunRule pattern() {
    return RunRule.valueOf(name());
  }

  static Rule of(RunRule pattern) {
    return valueOf(pattern.name());
  }
}
