package dev.tailwise.cli.command;

import dev.tailwise.cli.report.Report;
import dev.tailwise.cli.report.Reports;
import dev.tailwise.cli.report.format.Format;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Option;

/** The flags that say where and how reports are written. */
public final class OutputOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), json, jsonl, csv or markdown.")
  private Format format = Format.TEXT;

  public Format format() {
    return format;
  }

  /**
   * Writes the reports.
   *
   * @param inputs the files that the call read, which are never written over
   */
  public void write(Reports reports, Streams streams, List<Path> inputs) throws IOException {
    format.write(reports, streams.out());
    if (format.isRowsOnly()) {
      Set<String> remarks = new LinkedHashSet<>();
      for (Report report : reports.reports()) {
        String prefix = reports.several() ? report.title() + ": " : "";
        report.warnings().forEach(warning -> remarks.add(prefix + "Warning: " + warning));
        report.notes().forEach(note -> remarks.add(prefix + note));
      }
      streams.out().flush();
      remarks.forEach(streams::tell);
    }
  }
}
