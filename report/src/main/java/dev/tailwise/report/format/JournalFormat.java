package dev.tailwise.report.format;

import dev.tailwise.report.document.Block;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Documents;
import dev.tailwise.report.document.SafeText;
import dev.tailwise.report.document.Table;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a paper takes from a report: the finding as a sentence, and numbered tables. Advice has no
 * place in it.
 */
abstract class JournalFormat {
  /** The captions of tables that have none of their own. */
  private static final Map<String, String> CAPTIONS =
      Map.of(
          "table",
          "Analysis of variance",
          "coefficients",
          "Regression coefficients",
          "cells",
          "Observed and expected counts");

  private record Titled(String title, Grid grid, String footnote) {}

  private final Writer out;
  private int tables;

  JournalFormat(Writer out) {
    this.out = out;
  }

  abstract void paragraph(List<Span> spans) throws IOException;

  abstract void table(int number, String caption, Grid grid, String footnote) throws IOException;

  void begin() throws IOException {}

  final void line(String line) throws IOException {
    out.write(line);
    out.write('\n');
  }

  /** Takes the name of the only table to write, or null for all that a paper would print. */
  final void write(Documents reports, @Nullable String only) throws IOException {
    begin();
    boolean first = true;
    for (Document report : reports.forPeople()) {
      if (!first) {
        line("");
      }
      first = false;
      List<Span> sentences = ApaSentences.of(report);
      boolean stated = !sentences.isEmpty();
      if (!stated && !report.verdict().isEmpty()) {
        sentences.add(Span.of(report.verdict()));
      }
      if (reports.several() && report != reports.overview()) {
        sentences.add(0, Span.of(report.analysis() + ": "));
      }
      if (!sentences.isEmpty()) {
        paragraph(
            sentences.stream()
                .map(span -> new Span(SafeText.of(span.text()), span.italic()))
                .toList());
      }
      for (Titled table : grids(report, only, stated)) {
        line("");
        table(++tables, SafeText.of(table.title()), table.grid(), SafeText.of(table.footnote()));
      }
    }
  }

  private static List<Titled> grids(Document report, @Nullable String only, boolean stated) {
    List<Titled> grids = new ArrayList<>();
    for (Block block : report.body()) {
      if (block instanceof Table<?> table
          && (only == null
              ? table.isShown() && !table.isSupplementary()
              : only.equals(table.key()))) {
        Grid grid = Grid.of(table, Integer.MAX_VALUE, report.level(), true);
        String caption =
            !table.title().isEmpty()
                ? table.title()
                : CAPTIONS.getOrDefault(Objects.requireNonNullElse(table.key(), ""), "");
        if (!grid.header().isEmpty()) {
          grids.add(new Titled(title(caption, report), grid, table.footnote()));
        }
      }
    }
    // A test's single values are in its sentence.
    if (only == null ? !stated : only.equals(Documents.SUMMARY)) {
      Grid.of(report, 0).stream()
          .filter(grid -> grid.header().isEmpty())
          .forEach(
              grid ->
                  grids.add(
                      new Titled(
                          report.title(),
                          new Grid(
                              "",
                              List.of("Quantity", "Value"),
                              List.of(false, true),
                              grid.rows(),
                              0),
                          "")));
    }
    return grids;
  }

  /** Returns a table's caption and what was analysed. */
  private static String title(String caption, Document report) {
    if (caption.isEmpty()) {
      return report.title();
    }
    boolean ofOneTest = report.result().isPresent();
    return ofOneTest ? caption + ": " + report.subject() : caption;
  }
}
