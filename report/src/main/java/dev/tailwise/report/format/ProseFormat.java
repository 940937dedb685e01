package dev.tailwise.report.format;

import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Documents;
import dev.tailwise.report.document.SafeText;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** The order in which people read a report: title, tables, verdict, warnings, notes. */
abstract class ProseFormat {
  private final Writer out;

  ProseFormat(Writer out) {
    this.out = out;
  }

  abstract void title(String title) throws IOException;

  abstract void grid(Grid grid) throws IOException;

  abstract void sentences(List<String> sentences) throws IOException;

  final void line(String line) throws IOException {
    out.write(line);
    out.write('\n');
  }

  final void write(Documents reports) throws IOException {
    boolean first = true;
    for (Document report : reports.forPeople()) {
      if (!first) {
        line("");
      }
      first = false;
      title(SafeText.of(report.title()));
      if (report.isVerdictFirst()) {
        sentencesOf(report);
      }
      for (Grid grid : Grid.of(report)) {
        line("");
        grid(grid);
      }
      if (!report.isVerdictFirst()) {
        sentencesOf(report);
      }
    }
  }

  private void sentencesOf(Document report) throws IOException {
    List<String> sentences = new ArrayList<>();
    report.warnings().forEach(warning -> sentences.add("Warning: " + warning));
    sentences.add(report.inputWarnings().size(), report.verdict());
    sentences.addAll(report.notes());
    sentences.removeIf(String::isEmpty);
    if (!sentences.isEmpty()) {
      line("");
      sentences(sentences.stream().map(SafeText::of).toList());
    }
  }
}
