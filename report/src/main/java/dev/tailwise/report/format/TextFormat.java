package dev.tailwise.report.format;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Plain text in aligned columns. */
final class TextFormat extends ProseFormat {
  /** A longer cell pushes its own row out of line instead of widening every row. */
  private static final int WIDEST_COLUMN = 80;

  TextFormat(Writer out) {
    super(out);
  }

  @Override
  void title(String title) throws IOException {
    line(title);
  }

  @Override
  void grid(Grid grid) throws IOException {
    if (!grid.caption().isEmpty()) {
      line(grid.caption());
    }
    for (String row : aligned(grid)) {
      line(row);
    }
  }

  /** Returns the header and the rows as lines. */
  static List<String> aligned(Grid grid) {
    List<String> lines = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>(grid.rows());
    if (!grid.header().isEmpty()) {
      rows.add(0, grid.header());
    }
    int[] widths = new int[grid.numeric().size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, i -> Math.min(WIDEST_COLUMN, Math.max(widths[i], width(row.get(i)))));
    }
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(Math.max(0, widths[i] - width(row.get(i))));
        line.add(grid.numeric().get(i) ? padding + row.get(i) : row.get(i) + padding);
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  @Override
  void sentences(List<String> sentences) throws IOException {
    for (String sentence : sentences) {
      line(sentence);
    }
  }

  static int width(String text) {
    return text.codePoints().map(TextFormat::width).sum();
  }

  /** Counts terminal cells: none for a combining mark, two for East Asian scripts and emoji. */
  private static int width(int c) {
    if (c < 0x300) {
      return 1;
    }
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xFF00 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x3FFFF);
    return wide ? 2 : 1;
  }
}
