package dev.tailwise.report.builder;

import dev.tailwise.report.figure.Axis;
import dev.tailwise.report.figure.Role;
import java.util.List;

/**
 * What one panel of a control chart shows.
 *
 * @param axis the vertical axis, of which the points' numbers are coordinates
 * @param centreName what the centre line is called, if there is one
 * @param points one for each place on the {@link Timeline}
 */
record Series(String title, Axis axis, String centreName, List<Point> points) {
  /**
   * A value and the lines that it is judged by. NaN stands for any that it lacks.
   *
   * @param role {@code DATA}, {@code SIGNAL} if it is out on this panel, or {@code EXCLUDED}
   */
  record Point(double value, double lower, double centre, double upper, Role role) {
    static final Point ABSENT = of(Double.NaN);

    static Point of(double value) {
      return new Point(value, Double.NaN, Double.NaN, Double.NaN, Role.DATA);
    }

    Point withLower(double limit) {
      return new Point(value, limit, centre, upper, role);
    }

    Point withCentre(double level) {
      return new Point(value, lower, level, upper, role);
    }

    Point withUpper(double limit) {
      return new Point(value, lower, centre, limit, role);
    }

    /** Returns the point with its verdict. An excluded point is never a signal. */
    Point judged(boolean out, boolean excluded) {
      return new Point(
          value, lower, centre, upper, excluded ? Role.EXCLUDED : out ? Role.SIGNAL : Role.DATA);
    }
  }

  Series(String title, Axis axis, List<Point> points) {
    this(title, axis, "Centre", points);
  }
}
