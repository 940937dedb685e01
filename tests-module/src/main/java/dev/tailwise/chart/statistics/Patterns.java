package dev.tailwise.chart.statistics;

import dev.tailwise.chart.limits.RecentPoints;
import dev.tailwise.chart.limits.RunRule;
import dev.tailwise.chart.limits.Settings;
import dev.tailwise.chart.points.Role;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The rules of a Shewhart chart, and which of them the last point broke. */
final class Patterns {
  /** The first is that of the limits. */
  private final RunRule[] rules;

  private final RecentPoints recent = new RecentPoints();

  /** A bit for each rule that was broken, and for each that was broken on the high side. */
  private int broken;

  private int high;

  Patterns(Settings chart) {
    rules = chart.rules().toArray(RunRule[]::new);
  }

  /**
   * Takes a point's distance from the centre in standard errors, and whether it is beyond a limit.
   * One that is left out breaks every run, and gives the next no moving range.
   */
  void add(double z, boolean above, boolean below, Role role) {
    forgetUnless(role);
    recent.add(z);
    broken = above || below ? 1 : 0;
    high = above ? 1 : 0;
    for (int i = 1; i < rules.length; i++) {
      broken |= recent.breaks(rules[i], 0) ? 1 << i : 0;
      high |= recent.isHigh(rules[i]) ? 1 << i : 0;
    }
    forgetUnless(role);
  }

  boolean isBroken() {
    return broken != 0;
  }

  /** Returns the last distance, or NaN if there is none. */
  double last() {
    return recent.last();
  }

  /** Returns the last point's lines, with the rules that it broke. */
  Band band(String variable, BigDecimal origin, double centre, double lower) {
    List<Band.Breach> breaches = new ArrayList<>(0);
    for (int i = 0; i < rules.length; i++) {
      if ((broken >> i & 1) != 0) {
        breaches.add(new Band.Breach(rules[i], (high >> i & 1) != 0));
      }
    }
    return new Band(
        variable,
        origin,
        centre,
        lower,
        breaches,
        "is",
        breach -> breach.rule().describe(breach.high()));
  }

  double[] memory() {
    return recent.memory();
  }

  void restore(double[] memory) {
    recent.restore(memory);
  }

  private void forgetUnless(Role role) {
    if (!role.isRemembered()) {
      recent.restore(new RecentPoints().memory());
    }
  }
}
