package dev.tailwise.report.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Plain text in the APA's style, with a rule above and below each table's headings and under its
 * last row.
 */
final class ApaFormat extends JournalFormat {
  ApaFormat(Writer out) {
    super(out);
  }

  @Override
  void paragraph(List<Span> spans) throws IOException {
    line(spans.stream().map(Span::text).collect(Collectors.joining()));
  }

  @Override
  void table(int number, String caption, Grid grid, String footnote) throws IOException {
    List<String> lines = TextFormat.aligned(grid);
    String rule = "─".repeat(lines.stream().mapToInt(TextFormat::width).max().orElse(0));
    line("Table " + number);
    line(caption);
    line(rule);
    for (int i = 0; i < lines.size(); i++) {
      line(lines.get(i));
      if (i == 0 || i == lines.size() - 1) {
        line(rule);
      }
    }
    if (!footnote.isEmpty()) {
      line("Note. " + footnote);
    }
  }
}
