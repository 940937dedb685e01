package dev.tailwise.report.document;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one call prints.
 *
 * @param several whether the call asked for several analyses, which makes its JSON an array
 * @param overview a closing summary of several analyses, for people only
 */
public record Documents(List<Document> reports, boolean several, @Nullable Document overview) {
  public static Documents of(Document report) {
    return new Documents(List.of(report), false, null);
  }

  /** Returns the reports and then the overview. */
  public List<Document> forPeople() {
    return Stream.concat(reports.stream(), Stream.ofNullable(overview)).toList();
  }

  /** Returns the overview and then the reports, as a page or an image has them. */
  public List<Document> overviewFirst() {
    return Stream.concat(Stream.ofNullable(overview), reports.stream()).toList();
  }

  public boolean hasFigures() {
    return reports.stream().anyMatch(report -> !report.figures().isEmpty());
  }
}
