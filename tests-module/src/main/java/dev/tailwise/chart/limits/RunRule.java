package dev.tailwise.chart.limits;

/**
 * How each rule of a Shewhart chart is numbered and worded. A baseline's file holds these names.
 */
public enum RunRule {
  BEYOND_LIMITS(1),
  NINE_ON_ONE_SIDE(2),
  EIGHT_ON_ONE_SIDE(2),
  TREND(3),
  ALTERNATING(4),
  TWO_OF_THREE(5),
  FOUR_OF_FIVE(6),
  NEAR_THE_CENTRE(7),
  AWAY_FROM_THE_CENTRE(8);

  private final int number;

  RunRule(int number) {
    this.number = number;
  }

  public int number() {
    return number;
  }

  /** Returns whether the pattern is high or low. */
  public boolean hasSide() {
    return this != ALTERNATING && this != NEAR_THE_CENTRE && this != AWAY_FROM_THE_CENTRE;
  }

  /** Returns how a variable breaks the rule, on the high or rising side or else the other. */
  public String describe(boolean high) {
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
