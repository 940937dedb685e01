package dev.tailwise.cli.command;

import dev.tailwise.cli.message.Refusal;
import dev.tailwise.cli.report.Report;
import dev.tailwise.cli.report.Reports;
import dev.tailwise.cli.report.figure.render.Images;
import dev.tailwise.cli.report.format.Format;
import dev.tailwise.cli.report.format.HtmlPage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where and how reports are written. */
public final class OutputOptions {
  @Option(
      names = "--format",
      order = 120,
      paramLabel = "FORMAT",
      description = "text (default), json, jsonl, csv or markdown.")
  private Format format = Format.TEXT;

  @Option(
      names = "--plot",
      order = 121,
      paramLabel = "FILE",
      converter = OutputFile.Image.class,
      description = "Draw the figures in a .png or .svg file.")
  private @Nullable OutputFile plot;

  @Option(
      names = "--report",
      order = 122,
      paramLabel = "FILE",
      converter = OutputFile.Page.class,
      description = "Write the results and figures in one .html page.")
  private @Nullable OutputFile page;

  public Format format() {
    return format;
  }

  /** Returns whether a figure or a page was asked for. */
  public boolean wantsFiles() {
    return plot != null || page != null;
  }

  /**
   * Refuses a figure or page that would replace another file of the call. A command calls this
   * before any long work.
   *
   * @param others the files that the call reads, or writes by other flags
   */
  public void check(List<Path> others) {
    if (plot != null) {
      plot.requireApartFrom(others);
    }
    if (page != null) {
      page.requireApartFrom(others);
      page.requireApartFrom(plot == null ? List.of() : List.of(plot.path()));
    }
  }

  /**
   * Prints the reports, and then writes their page and figures.
   *
   * @param inputs the files that the call read, which are never written over
   */
  public void write(Reports reports, Streams streams, List<Path> inputs) throws IOException {
    check(inputs);
    Refusal.unless(
        plot == null || reports.forPeople().stream().anyMatch(r -> !r.figures().isEmpty()),
        "this analysis has no figure for --plot",
        "Leave out --plot; --report FILE.html writes the results as a page.");
    try {
      print(reports, streams);
    } finally {
      // A reader that stops early, as head does, must not cost the user the files.
      writeFiles(reports, streams, inputs);
    }
  }

  /** Writes only the page and the figures, for a command that has printed its results itself. */
  public void writeFiles(Reports reports, Streams streams, List<Path> inputs) throws IOException {
    check(inputs);
    List<Report> overviewFirst =
        Stream.concat(Stream.ofNullable(reports.overview()), reports.reports().stream()).toList();
    if (page != null) {
      page.write(HtmlPage.of(overviewFirst).getBytes(StandardCharsets.UTF_8), true);
    }
    if (plot != null) {
      plot.write(
          plot.hasExtension(".png")
              ? Images.png(overviewFirst, streams::tell)
              : Images.svg(overviewFirst, streams::tell),
          true);
    }
  }

  private void print(Reports reports, Streams streams) throws IOException {
    format.write(reports, streams.out());
    streams.out().flush();
    if (format.isRowsOnly()) {
      Set<String> remarks = new LinkedHashSet<>();
      for (Report report : reports.reports()) {
        String prefix = reports.several() ? report.title() + ": " : "";
        report.warnings().forEach(warning -> remarks.add(prefix + "Warning: " + warning));
        report.notes().forEach(note -> remarks.add(prefix + note));
      }
      remarks.forEach(streams::tell);
    }
  }
}
