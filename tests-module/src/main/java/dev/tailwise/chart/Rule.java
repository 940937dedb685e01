package dev.tailwise.chart;

import java.util.EnumSet;
import java.util.Set;

/**
 * A pattern that signals on a Shewhart chart, with the number that Nelson (1984) gave it. Distances
 * are from the centre line, in standard errors.
 */
public enum Rule {
  /** 1: a point beyond the limits. It is always in force. */
  BEYOND_LIMITS(1, "beyond the %s limit"),
  /** 2: nine points in a row on one side. */
  NINE_ON_ONE_SIDE(2, "%s of the centre for nine points"),
  /** 2, as Western Electric (1956) has it: eight points in a row on one side. */
  EIGHT_ON_ONE_SIDE(2, "%s of the centre for eight points"),
  /** 3: six points in a row, each higher than the last, or each lower. */
  TREND(3, "%s for six points"),
  /** 4: fourteen points in a row that go up and down in turn. */
  ALTERNATING(4, "going up and down in turn for fourteen points"),
  /** 5: two of three points beyond 2 on one side, the last among them. */
  TWO_OF_THREE(5, "over 2 sigma %s in two of three points"),
  /** 6: four of five points beyond 1 on one side, the last among them. */
  FOUR_OF_FIVE(6, "over 1 sigma %s in four of five points"),
  /** 7: fifteen points in a row within 1. */
  NEAR_THE_CENTRE(7, "within 1 sigma of the centre for fifteen points"),
  /** 8: eight points in a row beyond 1, on both sides. */
  AWAY_FROM_THE_CENTRE(8, "over 1 sigma from the centre, on both sides, for eight points");

  private final int number;
  private final String wording;

  Rule(int number, String wording) {
    this.number = number;
    this.wording = wording;
  }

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
    return number;
  }

  /** Returns how a variable breaks the rule, on the high or rising side or else the other. */
  String describe(boolean high) {
    String side =
        switch (this) {
          case BEYOND_LIMITS -> high ? "upper" : "lower";
          case TREND -> high ? "rising" : "falling";
          case NINE_ON_ONE_SIDE, EIGHT_ON_ONE_SIDE -> high ? "on the high side" : "on the low side";
          default -> high ? "high" : "low";
        };
    return wording.replace("%s", side) + " (rule " + number + ")";
  }
}
