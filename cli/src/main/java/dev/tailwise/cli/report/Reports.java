package dev.tailwise.cli.report;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one call prints.
 *
 * @param several whether the call asked for several analyses, which makes its JSON an array
 * @param overview a closing summary of several analyses, for people only
 */
public record Reports(List<Report> reports, boolean several, @Nullable Report overview) {
  public static Reports of(Report report) {
    return new Reports(List.of(report), false, null);
  }

  /** Returns the reports and then the overview. */
  public List<Report> forPeople() {
    return Stream.concat(reports.stream(), Stream.ofNullable(overview)).toList();
  }
}
