package dev.tailwise.report.document;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one call prints.
 *
 * @param several whether the call asked for several analyses, which makes its JSON an array
 * @param overview a closing summary of several analyses, for people only
 * @param overviewSuffices whether people see the overview alone, as it says all that the reports do
 */
public record Documents(
    List<Document> reports,
    boolean several,
    @Nullable Document overview,
    boolean overviewSuffices) {
  public static Documents of(Document report) {
    return new Documents(List.of(report), false, null, false);
  }

  /** Returns the reports and then the overview. */
  public List<Document> forPeople() {
    return Stream.concat(shownReports(), Stream.ofNullable(overview)).toList();
  }

  /** Returns the overview and then the reports, as a page or an image has them. */
  public List<Document> overviewFirst() {
    return Stream.concat(Stream.ofNullable(overview), shownReports()).toList();
  }

  public boolean hasFigures() {
    return forPeople().stream().anyMatch(report -> !report.figures().isEmpty());
  }

  private Stream<Document> shownReports() {
    return overviewSuffices ? Stream.empty() : reports.stream();
  }
}
