package dev.tailwise.cli.command.option;

import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.cli.message.Call;
import dev.tailwise.cli.message.Streams;
import dev.tailwise.message.Change;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Documents;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.figure.PlotChoice;
import dev.tailwise.report.figure.render.Images;
import dev.tailwise.report.format.Banner;
import dev.tailwise.report.format.Format;
import dev.tailwise.report.format.HtmlPage;
import dev.tailwise.report.format.OutputFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say where and how reports are written. */
@Under(Heading.OUTPUT)
public final class OutputOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), json, jsonl, csv, markdown, apa or latex.")
  private Format format = Format.TEXT;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description =
          "With csv, jsonl, apa or latex, write only this table, such as anova or groups. A wrong name lists the right ones.")
  private @Nullable String table;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      converter = OutputFile.Image.class,
      description = "Draw the main figure in a .png or .svg file.")
  private @Under(Heading.FIGURES) @Nullable OutputFile plot;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      converter = OutputFile.Page.class,
      description = "Also write the results, with any figures, in one .html page.")
  private @Nullable OutputFile page;

  @Mixin private final FigureOptions figures = new FigureOptions();

  private Call call = new Call(List.of());

  public Format format() {
    return format;
  }

  /** Returns whether a figure or a page was asked for. */
  public boolean wantsFiles() {
    return plot != null || page != null;
  }

  /**
   * Refuses a figure or page that would replace another file of the call. A command calls this
   * first, before any long work.
   *
   * @param others the files that the call reads, or writes by other flags
   */
  public void check(Call running, List<Path> others) {
    call = running;
    PlotChoice choice = figures.choice();
    Refusal.unless(
        plot != null
            || (choice.figure() == null
                && choice.size() == null
                && (page != null || choice.texts().isEmpty())),
        "--figure, --size, --title, --caption and the labels are for a figure",
        "Add --plot FILE.png or --plot FILE.svg.");
    Refusal.unless(
        table == null || format.takesTable(),
        "--table chooses among the tables for csv, jsonl, apa or latex",
        Change.to("For that table alone").set("--format", "csv"));
    if (plot != null) {
      plot.requireApartFrom(others);
    }
    if (page != null) {
      page.requireApartFrom(others);
      page.requireApartFrom(plot == null ? List.of() : List.of(plot.path()));
    }
  }

  /** Prints the reports, and then writes their page and figures. */
  public void write(Documents reports, Streams streams) throws IOException {
    Refusal.unless(
        plot == null || !reports.figureNames().isEmpty(),
        "this analysis has no figure for --plot",
        "Leave out --plot; --report FILE.html writes the results as a page.");
    reports.resolve(figures.choice());
    try {
      print(reports, streams);
    } finally {
      // A reader that stops early, as head does, must not cost the user the files.
      writeFiles(reports, streams, null);
    }
  }

  /** Writes the page alone, as one that banner itself. */
  public Optional<OutputFile> page() {
    return Optional.ofNullable(page);
  }

  /** Writes the page of a watch alone. */
  public void refreshPage(Documents reports, Banner banner) {
    writePage(reports.overviewFirst(), banner);
  }

  private void writePage(List<Document> all, @Nullable Banner banner) {
    if (page != null) {
      page.write(
          file ->
              OutputFiles.replace(
                  file,
                  new HtmlPage(figures.choice(), call.typed(), call.provenance().sources(), banner)
                      .of(all)
                      .getBytes(StandardCharsets.UTF_8)));
    }
  }

  /** Writes the files. The page of a watch has a banner. */
  public void writeFiles(Documents reports, Streams streams, @Nullable Banner banner)
      throws IOException {
    List<Document> all = reports.overviewFirst();
    try {
      writePage(all, banner);
      if (plot != null) {
        PlotChoice choice = reports.resolve(figures.choice());
        byte[] image =
            plot.hasExtension(".png")
                ? Images.png(all, choice, streams::tell)
                : Images.svg(all, choice, streams::tell);
        plot.write(file -> OutputFiles.replace(file, image));
      }
    } catch (UnsupportedOperationException lacking) {
      throw new Refusal(String.valueOf(lacking.getMessage()), "");
    }
  }

  /** Prints the reports. What the format has no place for goes to standard error. */
  public void print(Documents reports, Streams streams) throws IOException {
    format.write(reports, table == null ? null : reports.table(table), streams.out());
    streams.out().flush();
    if (format.takesTable()) {
      Set<String> remarks = new LinkedHashSet<>();
      for (Document report : format.isForPeople() ? reports.forPeople() : reports.reports()) {
        String prefix = reports.several() ? report.title() + ": " : "";
        report.warnings().forEach(warning -> remarks.add(prefix + "Warning: " + warning));
        report.notes().forEach(note -> remarks.add(prefix + note));
        Optional<String> held =
            report
                .mainTable()
                .map(Table::key)
                .filter(key -> key.equals("comparisons") || key.equals("contrasts"));
        if (table == null && format.isRowsOnly() && held.isPresent()) {
          remarks.add(
              "This is the table of "
                  + held.get()
                  + ". For another, add --table with one of "
                  + Names.list(reports.tableNames())
                  + ".");
        }
      }
      remarks.forEach(streams::tell);
    }
  }
}
