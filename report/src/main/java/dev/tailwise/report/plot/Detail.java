package dev.tailwise.report.plot;

import java.util.List;
import java.util.LongSummaryStatistics;

/** How much of the observations a figure can show. */
enum Detail {
  POINTS("Points are the observations."),
  BOXES(
      "Boxes show the medians and quartiles. Whiskers reach the furthest values within 1.5 interquartile ranges, and points lie beyond."),
  SUMMARY("Pale bars reach one SD either side of the mean; single values were not kept."),
  NONE("");

  private static final int MOST_POINTS_IN_GROUP = 200;
  private static final int MOST_POINTS = 2000;
  private static final int MOST_GROUPS = 60;

  final String caption;

  Detail(String caption) {
    this.caption = caption;
  }

  /** Chooses one way for all the groups of a figure. */
  static Detail of(List<Group> groups) {
    LongSummaryStatistics sizes =
        groups.stream().mapToLong(group -> group.sample().count()).summaryStatistics();
    if (groups.size() > MOST_GROUPS || sizes.getSum() == 0) {
      return NONE;
    } else if (groups.stream().anyMatch(group -> group.sample().values().isEmpty())) {
      return SUMMARY;
    }
    return sizes.getMax() <= MOST_POINTS_IN_GROUP && sizes.getSum() <= MOST_POINTS ? POINTS : BOXES;
  }
}
