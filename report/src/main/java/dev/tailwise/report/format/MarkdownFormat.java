package dev.tailwise.report.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Markdown with pipe tables. Whatever could be read as markup is escaped. */
final class MarkdownFormat extends ProseFormat {
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*_\\[\\]<>|&~$#@]|:(?=//)|(?<=www)\\.");

  MarkdownFormat(Writer out) {
    super(out);
  }

  @Override
  void title(String title) throws IOException {
    line("## " + escape(title));
  }

  @Override
  void grid(Grid grid) throws IOException {
    if (!grid.caption().isEmpty()) {
      line("### " + escape(grid.caption()));
      line("");
    }
    row(grid.header().isEmpty() ? List.of("Quantity", "Value") : grid.header());
    row(grid.numeric().stream().map(numeric -> numeric ? "---:" : "---").toList());
    for (List<String> row : grid.rows()) {
      row(row);
    }
  }

  @Override
  void sentences(List<String> sentences) throws IOException {
    line(sentences.stream().map(MarkdownFormat::paragraph).collect(Collectors.joining("\n\n")));
  }

  private void row(List<String> cells) throws IOException {
    line(cells.stream().map(MarkdownFormat::escape).collect(Collectors.joining(" | ", "| ", " |")));
  }

  /** Escapes also what would start a list at the head of a line. */
  private static String paragraph(String text) {
    return escape(text.strip()).replaceFirst("^(\\d*)([-+.)] )", "$1\\\\$2");
  }

  private static String escape(String text) {
    return MARKUP.matcher(text).replaceAll("\\\\$0");
  }
}
