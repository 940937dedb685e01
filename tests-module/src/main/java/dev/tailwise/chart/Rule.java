package dev.tailwise.chart;

import java.util.EnumSet;
import java.util.Set;

/**
 * A pattern that signals on a Shewhart chart, with the number that Nelson (1984) gave it. Distances
 * are from the centre line, in standard errors.
 */
public enum Rule {
  /** 1: a point beyond the limits. It is always in force. */
  BEYOND_LIMITS(1),
  /** 2: nine points in a row on one side. */
  NINE_ON_ONE_SIDE(2),
  /** 2, as Western Electric (1956) has it: eight points in a row on one side. */
  EIGHT_ON_ONE_SIDE(2),
  /** 3: six points in a row, each higher than the last, or each lower. */
  TREND(3),
  /** 4: fourteen points in a row that go up and down in turn. */
  ALTERNATING(4),
  /** 5: two of three points beyond 2 on one side, the last among them. */
  TWO_OF_THREE(5),
  /** 6: four of five points beyond 1 on one side, the last among them. */
  FOUR_OF_FIVE(6),
  /** 7: fifteen points in a row within 1. */
  NEAR_THE_CENTRE(7),
  /** 8: eight points in a row beyond 1, on both sides. */
  AWAY_FROM_THE_CENTRE(8);

  private final int number;

  Rule(int number) {
    this.number = number;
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

  /** Returns whether the pattern is high or low. */
  boolean hasSide() {
    return this != ALTERNATING && this != NEAR_THE_CENTRE && this != AWAY_FROM_THE_CENTRE;
  }

  /** Returns how a variable breaks the rule, on the high or rising side or else the other. */
  String describe(boolean high) {
    String side = high ? "high" : "low";
    String pattern =
        switch (this) {
          case BEYOND_LIMITS -> "beyond the " + (high ? "upper" : "lower") + " limit";
          case NINE_ON_ONE_SIDE -> "on the " + side + " side of the centre for nine points";
          case EIGHT_ON_ONE_SIDE -> "on the " + side + " side of the centre for eight points";
          case TREND -> (high ? "rising" : "falling") + " for six points";
          case ALTERNATING -> "going up and down in turn for fourteen points";
          case TWO_OF_THREE -> "over 2 sigma " + side + " in two of three points";
          case FOUR_OF_FIVE -> "over 1 sigma " + side + " in four of five points";
          case NEAR_THE_CENTRE -> "within 1 sigma of the centre for fifteen points";
          case AWAY_FROM_THE_CENTRE ->
              "over 1 sigma from the centre, on both sides, for eight points";
        };
    return pattern + " (rule " + number + ")";
  }
}
