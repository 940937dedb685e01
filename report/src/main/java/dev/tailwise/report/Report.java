package dev.tailwise.report;

import dev.tailwise.chart.ChartResult;
import dev.tailwise.inference.TestResult;
import dev.tailwise.inference.power.PowerResult;
import dev.tailwise.internal.Require;
import dev.tailwise.quality.CapabilityResult;
import dev.tailwise.quality.GaugeResult;
import dev.tailwise.report.builder.BatchBuilder;
import dev.tailwise.report.builder.Builders;
import dev.tailwise.report.builder.CapabilityBuilder;
import dev.tailwise.report.builder.ChartBuilder;
import dev.tailwise.report.builder.GaugeBuilder;
import dev.tailwise.report.builder.PowerBuilder;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Documents;
import dev.tailwise.report.document.Source;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.figure.PlotChoice;
import dev.tailwise.report.figure.Size;
import dev.tailwise.report.figure.render.Images;
import dev.tailwise.report.format.Format;
import dev.tailwise.report.format.HtmlPage;
import dev.tailwise.report.format.OutputFiles;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A result or a chart as the command line would show it: tables, the verdict, notes and figures, in
 * any format. Users' text is escaped for each. Immutable.
 *
 * <pre>{@code
 * Report report = Report.of(OneWayAnova.test(data));
 * System.out.print(report.text());
 * report.save(Path.of("weights.html"));
 * }</pre>
 */
public final class Report {
  private final Documents documents;
  private final PlotChoice choice;
  private final @Nullable String table;
  private final List<Source> sources;

  private Report(Documents documents) {
    this(documents, PlotChoice.MAIN, null, List.of());
  }

  private Report(
      Documents documents, PlotChoice choice, @Nullable String table, List<Source> sources) {
    this.sources = sources;
    this.documents = documents;
    this.choice = choice;
    this.table = table;
  }

  /**
   * {@return the report of a test at the 5% level}
   *
   * @param result any result; one that is not Tailwise's own gets its statistic and conclusion
   */
  public static Report of(TestResult result) {
    return of(result, ReportOptions.defaults());
  }

  /**
   * {@return the report of a test}
   *
   * @param result any result; one that is not Tailwise's own gets its statistic and conclusion
   * @param options the levels, and what to show
   */
  public static Report of(TestResult result, ReportOptions options) {
    return new Report(Documents.of(Builders.of(result, options.options)));
  }

  /**
   * {@return the report of several tests, with a summary} Its JSON is an array.
   *
   * @param results the results by name, in the map's order
   * @param options the levels, and any adjustment for the number of tests
   * @throws IllegalArgumentException if there are no results
   */
  public static Report of(Map<String, ? extends TestResult> results, ReportOptions options) {
    Require.that(!results.isEmpty(), "there are no results to report");
    BatchBuilder batch = new BatchBuilder(options.options);
    results.forEach(
        (name, result) ->
            batch.add(name, Builders.of(result, options.options).identify("by", Value.text(name))));
    return new Report(batch.build());
  }

  /**
   * {@return the report of a chart}
   *
   * @param chart the points and their baseline
   */
  public static Report of(ChartResult chart) {
    return of(chart, ReportOptions.defaults());
  }

  /**
   * {@return the report of a chart}
   *
   * @param chart the points and their baseline
   * @param options what to show; the levels are the chart's own
   */
  public static Report of(ChartResult chart, ReportOptions options) {
    return new Report(Documents.of(new ChartBuilder(chart, options.options).build()));
  }

  /**
   * {@return the report of a power calculation, with the curve of power by sample size}
   *
   * @param result the power at one size
   */
  public static Report of(PowerResult result) {
    return new Report(Documents.of(PowerBuilder.of(result)));
  }

  /**
   * {@return the report of a capability study}
   *
   * @param result the study
   * @param options the level of intervals, and what to call the data
   */
  public static Report of(CapabilityResult result, ReportOptions options) {
    return new Report(Documents.of(new CapabilityBuilder(result, options.options).build()));
  }

  /**
   * {@return the report of a gauge study}
   *
   * @param result the study
   * @param options what to call the data
   */
  public static Report of(GaugeResult result, ReportOptions options) {
    return new Report(Documents.of(new GaugeBuilder(result, options.options).build()));
  }

  /** {@return the names of the figures, the main one first} */
  public List<String> figures() {
    return documents.figureNames();
  }

  /**
   * {@return the names of the tables, which are their keys in JSON} "summary" is the row of single
   * values.
   */
  public List<String> tables() {
    return documents.tableNames();
  }

  /**
   * {@return this report with another figure than the main one for SVG and PNG}
   *
   * @param name one of {@link #figures}, or "all"
   * @throws IllegalArgumentException if there is no such figure
   */
  public Report withFigure(String name) {
    return new Report(documents, documents.resolve(choice.withFigure(name)), table, sources);
  }

  /**
   * {@return this report with another title on its figure}
   *
   * @param text the title, or "" for none
   */
  public Report withTitle(String text) {
    return with(PlotChoice.Text.TITLE, text);
  }

  /**
   * {@return this report with another caption under its figure}
   *
   * @param text the caption, or "" for none
   */
  public Report withCaption(String text) {
    return with(PlotChoice.Text.CAPTION, text);
  }

  /**
   * {@return this report with another label on its figure's horizontal axis}
   *
   * @param text the label, or "" for none
   */
  public Report withXLabel(String text) {
    return with(PlotChoice.Text.X_LABEL, text);
  }

  /**
   * {@return this report with another label on its figure's vertical axis}
   *
   * @param text the label, or "" for none
   */
  public Report withYLabel(String text) {
    return with(PlotChoice.Text.Y_LABEL, text);
  }

  /**
   * {@return this report with a size on paper for SVG and PNG} Text is then about 7.5 points high.
   *
   * @param size a width, or a width and a height: "85mm", "170x90mm" or "3.5x2.5in"
   * @throws IllegalArgumentException if it is none, or a length is not from 40 to 500 mm
   */
  public Report withSize(String size) {
    return new Report(documents, choice.withSize(Size.parse(size)), table, sources);
  }

  /**
   * {@return this report with one table chosen for CSV, APA and LaTeX}
   *
   * @param name one of {@link #tables}
   * @throws IllegalArgumentException if there is no such table
   */
  public Report withTable(String name) {
    return new Report(documents, choice, documents.table(name), sources);
  }

  /**
   * {@return this report with a file that its page names as the data, with its checksum}
   *
   * @param file the file, which is read now
   * @throws IOException if it cannot be read
   */
  public Report withSource(Path file) throws IOException {
    try {
      Source source = Source.of(file);
      return new Report(
          documents, choice, table, Stream.concat(sources.stream(), Stream.of(source)).toList());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** {@return plain text in aligned columns, rounded for people} */
  public String text() {
    return written(Format.TEXT);
  }

  /** {@return every value at full precision, under the keys that the command line uses} */
  public String json() {
    return written(Format.JSON);
  }

  /** {@return the main table or the chosen one, at full precision} */
  public String csv() {
    return written(Format.CSV);
  }

  /** {@return the text with pipe tables} */
  public String markdown() {
    return written(Format.MARKDOWN);
  }

  /**
   * {@return the finding as a sentence, and the tables, in the style of the APA} Warnings and notes
   * are left out.
   */
  public String apa() {
    return written(Format.APA);
  }

  /** {@return the same in LaTeX, with booktabs tables} */
  public String latex() {
    return written(Format.LATEX);
  }

  /** {@return one page with the figures, which needs no other file and no network} */
  public String html() {
    return new HtmlPage(choice, "", sources, null).of(documents.overviewFirst());
  }

  /**
   * {@return the main figure or the chosen one, as an SVG file}
   *
   * @throws IllegalStateException if the report has no figure
   */
  public String svg() {
    return new String(Images.svg(withFigures(), choice, omission -> {}), StandardCharsets.UTF_8);
  }

  /**
   * {@return the main figure or the chosen one, as a PNG file at print resolution}
   *
   * @throws IllegalStateException if the report has no figure
   * @throws UnsupportedOperationException if Java finds no fonts
   */
  public byte[] png() {
    return Images.png(withFigures(), choice, omission -> {});
  }

  /**
   * Writes the report whole or not at all, and replaces any such file.
   *
   * @param file ends in .txt, .json, .csv, .md, .tex, .html, .svg or .png, which chooses the format
   * @throws IOException if the file cannot be written
   * @throws IllegalArgumentException for any other ending
   */
  public void save(Path file) throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    String ending = name.substring(name.lastIndexOf('.') + 1);
    OutputFiles.replace(
        file, ending.equals("png") ? png() : textFor(ending).getBytes(StandardCharsets.UTF_8));
  }

  /** {@return the same as {@link #text}} */
  @Override
  public String toString() {
    return text();
  }

  private Report with(PlotChoice.Text which, String text) {
    return new Report(documents, choice.with(which, text), table, sources);
  }

  private String textFor(String ending) {
    return switch (ending) {
      case "txt" -> text();
      case "json" -> json();
      case "csv" -> csv();
      case "md" -> markdown();
      case "tex" -> latex();
      case "html", "htm" -> html();
      case "svg" -> svg();
      default ->
          throw new IllegalArgumentException(
              "a report's file must end in .txt, .json, .csv, .md, .tex, .html, .svg or .png");
    };
  }

  private List<Document> withFigures() {
    if (figures().isEmpty()) {
      throw new IllegalStateException("this report has no figure");
    }
    return documents.overviewFirst();
  }

  private String written(Format format) {
    StringWriter out = new StringWriter();
    try {
      format.write(documents, table, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }
}
