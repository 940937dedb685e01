package dev.tailwise.report.format;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** LaTeX: a paragraph and booktabs tables, to be input into a document. */
final class LatexFormat extends JournalFormat {
  /** A longer table cannot float, as it would run off the page. */
  private static final int MOST_FLOATING_ROWS = 40;

  /**
   * The characters that fit a line of the article class, at its normal size and at footnote size.
   */
  private static final int NORMAL_LINE = 68;

  private static final int SMALL_LINE = 92;

  /** A text column with a longer cell is set as paragraphs. */
  private static final int LONGEST_CELL = 28;

  private static final Set<String> SYMBOLS =
      Set.of("n", "M", "Mdn", "SD", "SE", "df", "SS", "MS", "F", "p", "t", "z", "r");

  LatexFormat(Writer out) {
    super(out);
  }

  @Override
  void begin() throws IOException {
    line(
        "% Needs \\usepackage{booktabs}, and for a table of over "
            + MOST_FLOATING_ROWS
            + " rows \\usepackage{longtable}.");
  }

  @Override
  void paragraph(List<Span> spans) throws IOException {
    line(
        spans.stream()
            .map(
                span ->
                    span.italic()
                        ? "\\textit{" + LatexText.of(span.text()) + "}"
                        : LatexText.sentence(span.text()))
            .collect(Collectors.joining()));
  }

  @Override
  void table(int number, String caption, Grid grid, String footnote) throws IOException {
    int[] widths =
        IntStream.range(0, grid.header().size())
            .map(
                column ->
                    Stream.concat(Stream.of(grid.header()), grid.rows().stream())
                        .mapToInt(
                            row -> TextFormat.width(row.get(column).replaceAll("\\de-", "0 ×10-")))
                        .max()
                        .orElse(0))
            .toArray();
    String columns =
        IntStream.range(0, widths.length)
            .mapToObj(
                i ->
                    grid.numeric().get(i)
                        ? "r"
                        : widths[i] > LONGEST_CELL ? "p{0.3\\linewidth}" : "l")
            .collect(Collectors.joining());
    int length = Arrays.stream(widths).map(width -> Math.min(width, LONGEST_CELL) + 2).sum();
    String size =
        length <= NORMAL_LINE
            ? ""
            : (length <= SMALL_LINE ? "\\footnotesize" : "\\scriptsize")
                + "\\setlength{\\tabcolsep}{3pt}";
    String header =
        grid.header().stream()
            .map(text -> SYMBOLS.contains(text) ? "\\textit{" + text + "}" : LatexText.of(text))
            .collect(Collectors.joining(" & ", "", " \\\\"));
    boolean floats = grid.rows().size() <= MOST_FLOATING_ROWS;
    String captioned = "\\caption{" + LatexText.of(caption) + "}";
    line(
        floats
            ? "\\begin{table}[htbp]\n\\centering"
                + size
                + "\n"
                + captioned
                + "\n\\begin{tabular}{"
                + columns
                + "}"
            : "{" + size + "\\begin{longtable}{" + columns + "}\n" + captioned + " \\\\");
    line("\\toprule\n" + header + "\n\\midrule");
    if (!floats) {
      line("\\endfirsthead\n\\toprule\n" + header + "\n\\midrule\n\\endhead");
    }
    for (List<String> row : grid.rows()) {
      line(
          IntStream.range(0, row.size())
              .mapToObj(
                  i ->
                      grid.numeric().get(i)
                          ? LatexText.numbers(row.get(i))
                          : LatexText.of(row.get(i)))
              .collect(Collectors.joining(" & ", "", " \\\\")));
    }
    String note =
        footnote.isEmpty()
            ? ""
            : "\n\\par\\smallskip{\\footnotesize\\textit{Note.} "
                + LatexText.of(footnote)
                + "\\par}";
    line(
        "\\bottomrule\n"
            + (floats
                ? "\\end{tabular}" + note + "\n\\end{table}"
                : "\\end{longtable}" + note + "}"));
  }
}
