package dev.tailwise.report.document;

import dev.tailwise.internal.Require;
import dev.tailwise.message.Names;
import dev.tailwise.report.figure.PlotChoice;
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
  /** The name of the row of a report's single values, among its tables. */
  public static final String SUMMARY = "summary";

  private static final String TABLE = "table";
  private static final String ANOVA = "anova";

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

  /** Returns the names of the figures, the main one first. */
  public List<String> figureNames() {
    return overviewFirst().stream()
        .flatMap(report -> report.figures().keySet().stream())
        .distinct()
        .toList();
  }

  /** Returns the names of the tables that data formats hold. */
  public List<String> tableNames() {
    return Stream.concat(
            reports.stream()
                .flatMap(
                    report -> report.tables().keySet().stream().map(key -> nameOf(key, report))),
            Stream.of(SUMMARY))
        .distinct()
        .toList();
  }

  /** Returns a choice with its figure under the name that the reports use, or refuses it. */
  public PlotChoice resolve(PlotChoice choice) {
    String asked = choice.figure();
    if (asked == null || asked.equals(PlotChoice.ALL)) {
      return choice;
    }
    return choice.withFigure(
        overviewFirst().stream()
            .map(report -> report.figureCalled(asked))
            .filter(figureNames()::contains)
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "there is no figure "
                            + Names.quote(asked)
                            + " here; the figures are "
                            + Names.list(figureNames())
                            + ", or \"all\"")));
  }

  /** Returns a table's key, given its name, or refuses it. */
  public String table(String name) {
    String key = name.equals(ANOVA) ? TABLE : name.replace('-', '_');
    Require.that(
        key.equals(SUMMARY)
            || reports.stream().anyMatch(report -> report.tables().containsKey(key)),
        "there is no table "
            + Names.quote(name)
            + " here; the tables are "
            + Names.list(tableNames()));
    return key;
  }

  /** The table of an ANOVA is just "table" in JSON, as are critical values. */
  private static String nameOf(String key, Document report) {
    return key.equals(TABLE) && report.tables().size() > 1 ? ANOVA : key;
  }

  private Stream<Document> shownReports() {
    return overviewSuffices ? Stream.empty() : reports.stream();
  }
}
