package dev.tailwise.chart.limits;

import dev.tailwise.internal.Require;
import java.util.Arrays;

/**
 * What the rules need to know of the last points: for each property, a bit for each point, the
 * latest lowest.
 */
public final class RecentPoints {
  private static final int KEPT = 0xFFFF;

  private int above;
  private int below;
  private int aboveOne;
  private int belowOne;
  private int aboveTwo;
  private int belowTwo;
  private int withinOne;
  private int rising;
  private int falling;

  /** The last point's distance from the centre, or NaN if there is none. */
  private double last = Double.NaN;

  /** Takes a point's distance from the centre, in standard errors. */
  public void add(double z) {
    above = push(above, z > 0);
    below = push(below, z < 0);
    aboveOne = push(aboveOne, z > 1);
    belowOne = push(belowOne, z < -1);
    aboveTwo = push(aboveTwo, z > 2);
    belowTwo = push(belowTwo, z < -2);
    withinOne = push(withinOne, Math.abs(z) < 1);
    rising = push(rising, z > last);
    falling = push(falling, z < last);
    last = z;
  }

  public double last() {
    return last;
  }

  /** Returns whether the last point lies, or for a trend moves, upwards. */
  public boolean isHigh(RunRule rule) {
    return ((rule == RunRule.TREND ? rising : above) & 1) != 0;
  }

  public boolean breaks(RunRule rule, double sigmas) {
    return switch (rule) {
      case BEYOND_LIMITS -> Math.abs(last) > sigmas;
      case NINE_ON_ONE_SIDE -> some(above, 9, 9) || some(below, 9, 9);
      case EIGHT_ON_ONE_SIDE -> some(above, 8, 8) || some(below, 8, 8);
      case TREND -> some(rising, 5, 5) || some(falling, 5, 5);
      case ALTERNATING -> some(rising | falling, 13, 13) && some(rising ^ rising >> 1, 12, 12);
      case TWO_OF_THREE -> some(aboveTwo, 2, 3) || some(belowTwo, 2, 3);
      case FOUR_OF_FIVE -> some(aboveOne, 4, 5) || some(belowOne, 4, 5);
      case NEAR_THE_CENTRE -> some(withinOne, 15, 15);
      case AWAY_FROM_THE_CENTRE ->
          some(aboveOne | belowOne, 8, 8) && !some(aboveOne, 8, 8) && !some(belowOne, 8, 8);
    };
  }

  /** Returns the bits, and then the last distance if there is one. */
  public double[] memory() {
    double[] all = {
      above, below, aboveOne, belowOne, aboveTwo, belowTwo, withinOne, rising, falling, last
    };
    return Double.isNaN(last) ? Arrays.copyOf(all, all.length - 1) : all;
  }

  public void restore(double[] memory) {
    Require.that(memory.length == 9 || memory.length == 10, "\"memory\" does not fit the chart");
    above = (int) memory[0];
    below = (int) memory[1];
    aboveOne = (int) memory[2];
    belowOne = (int) memory[3];
    aboveTwo = (int) memory[4];
    belowTwo = (int) memory[5];
    withinOne = (int) memory[6];
    rising = (int) memory[7];
    falling = (int) memory[8];
    last = memory.length > 9 ? memory[9] : Double.NaN;
  }

  private static int push(int bits, boolean latest) {
    return (bits << 1 | (latest ? 1 : 0)) & KEPT;
  }

  /**
   * Returns whether the latest point has the property, and at least so many of the last ones do.
   */
  private static boolean some(int bits, int least, int among) {
    return (bits & 1) != 0 && Integer.bitCount(bits & (1 << among) - 1) >= least;
  }
}
