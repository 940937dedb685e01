package dev.tailwise.report.format;

import com.samskivert.mustache.Mustache;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.SafeText;
import dev.tailwise.report.figure.render.Images;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** One HTML page that needs no other file, no script and no network. The template escapes text. */
public final class HtmlPage {
  /** A browser slows down on a longer table. */
  private static final int MOST_ROWS = 5000;

  /** A longer table scrolls in a box of its own. */
  private static final int MOST_UNBOXED_ROWS = 30;

  private static final int MOST_PRINTED_ROWS = 500;

  private HtmlPage() {}

  /** Returns the page of the reports. With several, the first is followed by links to the rest. */
  public static String of(List<Document> reports) {
    return of(reports, false);
  }

  /** Returns the page, which if asked reloads itself every few seconds. */
  public static String of(List<Document> reports, boolean reloads) {
    List<Map<String, Object>> sections =
        IntStream.range(0, reports.size()).mapToObj(i -> section(reports.get(i), i)).toList();
    String version = HtmlPage.class.getPackage().getImplementationVersion();
    Map<String, Object> page =
        Map.of(
            "title",
            SafeText.of(reports.get(0).title()),
            "sections",
            sections,
            "reloads",
            reloads,
            "several",
            sections.size() > 1,
            "links",
            sections.subList(1, sections.size()),
            "printedRows",
            MOST_PRINTED_ROWS,
            "version",
            Objects.requireNonNullElse(version, ""));
    try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream("page.html"))) {
      String template = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return Mustache.compiler().emptyStringIsFalse(true).compile(template).execute(page);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, Object> section(Document report, int number) {
    return Map.of(
        "number", number,
        "opening", number == 0,
        "title", SafeText.of(report.title()),
        "verdict", SafeText.of(report.verdict()),
        "warnings", report.warnings().stream().map(SafeText::of).toList(),
        "figures", report.figures().stream().map(figure -> Images.inline(figure.get())).toList(),
        "tables", Grid.of(report, MOST_ROWS).stream().map(HtmlPage::table).toList(),
        "notes", report.notes().stream().map(SafeText::of).toList());
  }

  private static Map<String, Object> table(Grid grid) {
    int rows = grid.rows().size();
    return Map.of(
        "caption",
        grid.caption(),
        "headed",
        !grid.header().isEmpty(),
        "header",
        cells(grid, grid.header()),
        "rows",
        grid.rows().stream().map(row -> Map.of("cells", cells(grid, row))).toList(),
        "long",
        rows > MOST_UNBOXED_ROWS,
        "cutInPrint",
        rows > MOST_PRINTED_ROWS,
        "cut",
        grid.leftOut() > 0,
        "shownRows",
        rows,
        "allRows",
        rows + grid.leftOut());
  }

  private static List<Map<String, Object>> cells(Grid grid, List<String> texts) {
    return IntStream.range(0, texts.size())
        .mapToObj(
            i -> Map.<String, Object>of("text", texts.get(i), "numeric", grid.numeric().get(i)))
        .toList();
  }
}
