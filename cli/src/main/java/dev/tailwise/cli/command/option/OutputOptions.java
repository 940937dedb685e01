package dev.tailwise.cli.command.option;

import dev.tailwise.cli.message.Refusal;
import dev.tailwise.cli.message.Streams;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Documents;
import dev.tailwise.report.figure.render.Images;
import dev.tailwise.report.format.Format;
import dev.tailwise.report.format.HtmlPage;
import dev.tailwise.report.format.OutputFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
  public void write(Documents reports, Streams streams, List<Path> inputs) throws IOException {
    check(inputs);
    Refusal.unless(
        plot == null || reports.hasFigures(),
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
  public void writeFiles(Documents reports, Streams streams, List<Path> inputs) throws IOException {
    writeFiles(reports, streams, inputs, false);
  }

  public boolean wantsPage() {
    return page != null;
  }

  /** Writes the page alone, as one that reloads itself. */
  public void refreshPage(Documents reports) {
    writePage(reports.overviewFirst(), true);
  }

  private void writePage(List<Document> all, boolean reloads) {
    if (page != null) {
      page.write(
          file ->
              OutputFiles.replace(
                  file, HtmlPage.of(all, reloads).getBytes(StandardCharsets.UTF_8)));
    }
  }

  /** Writes the files, with a page that if asked reloads itself. */
  public void writeFiles(Documents reports, Streams streams, List<Path> inputs, boolean reloads)
      throws IOException {
    check(inputs);
    List<Document> all = reports.overviewFirst();
    try {
      writePage(all, reloads);
      if (plot != null) {
        byte[] image =
            plot.hasExtension(".png")
                ? Images.png(all, streams::tell)
                : Images.svg(all, streams::tell);
        plot.write(file -> OutputFiles.replace(file, image));
      }
    } catch (UnsupportedOperationException lacking) {
      throw new Refusal(String.valueOf(lacking.getMessage()), "");
    }
  }

  private void print(Documents reports, Streams streams) throws IOException {
    format.write(reports, streams.out());
    streams.out().flush();
    if (format.isRowsOnly()) {
      Set<String> remarks = new LinkedHashSet<>();
      for (Document report : reports.reports()) {
        String prefix = reports.several() ? report.title() + ": " : "";
        report.warnings().forEach(warning -> remarks.add(prefix + "Warning: " + warning));
        report.notes().forEach(note -> remarks.add(prefix + note));
        report.rowsNote().ifPresent(remarks::add);
      }
      remarks.forEach(streams::tell);
    }
  }
}
