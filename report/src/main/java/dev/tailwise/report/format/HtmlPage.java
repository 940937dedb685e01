package dev.tailwise.report.format;

import com.samskivert.mustache.Mustache;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.SafeText;
import dev.tailwise.report.document.Source;
import dev.tailwise.report.figure.Figure;
import dev.tailwise.report.figure.PlotChoice;
import dev.tailwise.report.figure.render.Images;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One HTML page that needs no other file and no network. It is a record: it names the data with
 * their checksum, the command and the version. The template escapes text.
 *
 * @param choice what the user wants on the chosen figure; the page has them all
 * @param command the call that made the page, or ""
 * @param sources the files that were read
 * @param banner the state of a watch, if the page is of one. Only a page that reloads has a script
 */
public record HtmlPage(
    PlotChoice choice, String command, List<Source> sources, @Nullable Banner banner) {
  /** A browser slows down on a longer table. */
  private static final int MOST_ROWS = 5000;

  /** A longer table scrolls in a box of its own. */
  private static final int MOST_UNBOXED_ROWS = 30;

  private static final int MOST_PRINTED_ROWS = 500;

  /** On a screen, a figure has this many pixels to the unit. */
  private static final double ZOOM = 1.25;

  /** A number with its sign, exponent and any relation before it, which a line must not break. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?:(?<=^|[ (])\\p{L}{1,3}²?(?:\\([\\d., N=]{1,40}\\))? [=<>] )?[-−]?(?:10\\^\\(-?)?\\.?\\d[\\d.]{0,40}(?:e-?\\d+)?\\)?%?");

  /** The template of any text: its parts, with numbers kept whole and symbols in italics. */
  private static final String PARTS =
      "{{#parts}}{{#whole}}<span class=\"w\">{{/whole}}{{#italic}}<i>{{/italic}}{{text}}{{#italic}}</i>{{/italic}}{{#whole}}</span>{{/whole}}{{/parts}}";

  /** Returns the page of the reports. With several, the first is followed by links to the rest. */
  public String of(List<Document> reports) {
    List<Map<String, Object>> sections =
        IntStream.range(0, reports.size()).mapToObj(i -> section(reports.get(i), i)).toList();
    Map<String, Object> page = new HashMap<>();
    page.put("title", SafeText.of(reports.get(0).title()));
    page.put("sections", sections);
    String script = banner != null && banner.reloads() ? resource("stale.js") : "";
    page.put("banner", banner == null ? List.of() : List.of(banner.fields()));
    page.put("script", script);
    page.put("scriptHash", script.isEmpty() ? "" : hash(script));
    page.put("several", sections.size() > 1);
    page.put("links", sections.subList(1, sections.size()));
    page.put("printedRows", MOST_PRINTED_ROWS);
    page.put(
        "version",
        Objects.requireNonNullElse(HtmlPage.class.getPackage().getImplementationVersion(), ""));
    page.put("command", SafeText.of(command));
    page.put(
        "sources",
        sources.stream()
            .map(
                source ->
                    Map.of(
                        "name",
                        SafeText.of(source.name()),
                        "bytes",
                        source.bytes(),
                        "sha256",
                        source.sha256()))
            .toList());
    return Mustache.compiler()
        .emptyStringIsFalse(true)
        .withLoader(name -> new StringReader(PARTS))
        .compile(resource("page.html"))
        .execute(page);
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name))) {
      // A browser hashes a script with line feeds alone.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The page lets no script run but the one with this hash. */
  private static String hash(String script) {
    try {
      return Base64.getEncoder()
          .encodeToString(
              MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private Map<String, Object> section(Document report, int number) {
    List<String> chosen = choice.among(report.figures().keySet()).stream().limit(1).toList();
    List<Map<String, Object>> figures = new ArrayList<>();
    report
        .figures()
        .forEach(
            (name, figure) ->
                figures.add(
                    figure(
                        name,
                        chosen.contains(name) ? choice.applyTo(figure.get()) : figure.get())));
    List<Span> statement = ApaSentences.of(report);
    return Map.of(
        "number", number,
        "opening", number == 0,
        "title", text(report.title()),
        "verdict", report.verdict().isEmpty() ? List.of() : List.of(text(report.verdict())),
        "warnings", report.warnings().stream().map(HtmlPage::text).toList(),
        "main", figures.stream().limit(1).toList(),
        "figures", figures.stream().skip(1).toList(),
        "tables", Grid.of(report, MOST_ROWS).stream().map(HtmlPage::table).toList(),
        "notes", report.notes().stream().map(HtmlPage::text).toList(),
        "statement",
            statement.isEmpty()
                ? List.of()
                : List.of(
                    Map.of(
                        "parts",
                        statement.stream()
                            .flatMap(span -> parts(span.text(), span.italic()).stream())
                            .toList())));
  }

  private static Map<String, Object> figure(String name, Figure figure) {
    return Map.of(
        "svg",
        Images.inline(figure),
        "width",
        (int) (ZOOM * figure.width()),
        "file",
        name.replaceAll("[^\\p{L}\\p{N}-]+", "_") + ".svg",
        "data",
        Base64.getEncoder().encodeToString(Images.svg(figure)));
  }

  private static Map<String, Object> table(Grid grid) {
    int rows = grid.rows().size();
    return Map.of(
        "caption",
        grid.caption().isEmpty() ? List.of() : List.of(text(grid.caption())),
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
            i -> {
              boolean numeric =
                  grid.numeric().get(i)
                      || (grid.header().isEmpty()
                          && i > 0
                          && NUMBER.matcher(texts.get(i)).lookingAt());
              return Map.<String, Object>of(
                  "numeric",
                  numeric,
                  "parts",
                  numeric ? List.of(part(texts.get(i), false, false)) : parts(texts.get(i), false));
            })
        .toList();
  }

  private static Map<String, Object> text(String text) {
    return Map.of("parts", parts(text, false));
  }

  /** Splits text at its numbers. */
  private static List<Map<String, Object>> parts(String given, boolean italic) {
    String text = SafeText.of(given);
    List<Map<String, Object>> parts = new ArrayList<>();
    int done = 0;
    for (Matcher number = NUMBER.matcher(text); number.find(); done = number.end()) {
      parts.add(part(text.substring(done, number.start()), false, italic));
      parts.add(part(number.group(), true, false));
    }
    parts.add(part(text.substring(done), false, italic));
    return parts;
  }

  private static Map<String, Object> part(String text, boolean whole, boolean italic) {
    return Map.of("text", text, "whole", whole, "italic", italic && !text.isEmpty());
  }
}
