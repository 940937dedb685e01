package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.ChartPoint;
import dev.tailwise.chart.ChartResult;
import dev.tailwise.chart.Monitor;
import dev.tailwise.chart.Subgroup;
import dev.tailwise.cli.command.option.OutputOptions;
import dev.tailwise.cli.command.run.FileNotes;
import dev.tailwise.cli.input.DataFile;
import dev.tailwise.cli.message.Call;
import dev.tailwise.cli.message.Refusal;
import dev.tailwise.cli.message.Streams;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.report.builder.ChartBuilder;
import dev.tailwise.report.builder.PointTable;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Documents;
import dev.tailwise.report.document.Names;
import dev.tailwise.report.document.SafeText;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.format.Format;
import dev.tailwise.text.Digits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Phase II on a pipe. Each verdict is printed as its row arrives, and a bad row is reported and
 * passed over. Points are kept only for output that cannot be written before the end.
 */
final class Watch {
  private final Baseline baseline;
  private final PointLayout layout;
  private final OutputOptions output;
  private final Streams streams;
  private final Call call;
  private final Monitor monitor;
  private final PointTable columns;
  private final PointReader reader;
  private final boolean streaming;
  private final List<ChartPoint> kept = new ArrayList<>();
  private long points;
  private long signals;
  private long refused;

  Watch(Baseline baseline, PointLayout layout, OutputOptions output, Streams streams, Call call) {
    this.call = call;
    this.baseline = baseline;
    this.layout = layout;
    this.output = output;
    this.streams = streams;
    monitor = baseline.monitor();
    columns = new PointTable(baseline, layout.heading());
    reader = new PointReader(layout, true, this::judge);
    streaming = output.format() == Format.TEXT || output.format().isRowsOnly();
  }

  boolean signalled() {
    return signals > 0;
  }

  /** Takes warnings about the baseline, which cannot wait for the end of the pipe. */
  void run(DataFile file, List<String> warnings, boolean stopOnSignal, List<Path> files)
      throws IOException {
    warnings.forEach(warning -> streams.tell("Warning: " + warning));
    if (output.format() == Format.TEXT) {
      Document heading = Document.titled(ChartBuilder.title(baseline, "II"));
      file.transform().ifPresent(heading::withTransform);
      streams.out().write(SafeText.of(heading.title()) + "\n");
    }
    boolean more = true;
    while (more && !(stopOnSignal && signalled())) {
      if (!file.isReady()) {
        streams.out().flush();
      }
      more = take(file);
      // A full subgroup does not wait for the next one's first row, unless that is already here.
      if (!more
          || (reader.isFull(file.rowNumber()) && (layout.subgroup() == null || !file.isReady()))) {
        reader.flush();
      }
    }
    finish(file, warnings, files);
  }

  private boolean take(DataFile file) {
    try {
      return file.next(
          row -> {
            if (!reader.accept(row, file.rowNumber())) {
              tell(Refusal.at(file.name(), row.line(), "a cell is missing", ""));
            }
          });
    } catch (Refusal refusal) {
      if (file.isBroken()) {
        throw refusal;
      }
      refused++;
      tell(refusal);
      return true;
    }
  }

  private void judge(Subgroup subgroup) {
    ChartPoint point;
    try {
      point = monitor.observe(subgroup);
    } catch (DegenerateDataException e) {
      refused += subgroup.size();
      tell(new Refusal("the point " + Names.quote(subgroup.label()) + ": " + e.getMessage(), ""));
      return;
    }
    signals += point.isSignal() ? 1 : 0;
    if (!streaming || output.wantsFiles()) {
      kept.add(point);
    }
    try {
      if (output.format() == Format.TEXT) {
        streams.out().write(SafeText.of(columns.line(point)) + "\n");
      } else if (streaming) {
        output
            .format()
            .writeRow(columns.forData(List.of(point), 0).data(0), points == 0, streams.out());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    points++;
  }

  private void tell(Refusal refusal) {
    try {
      streams.out().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    streams.tell("tailwise: " + refusal.getMessage() + "; skipped.");
  }

  private void finish(DataFile file, List<String> warnings, List<Path> files) throws IOException {
    long skipped = reader.skipped() + refused;
    if (output.format() == Format.TEXT && points > 0) {
      streams
          .out()
          .write(
              Digits.count(signals, "signal")
                  + " in "
                  + Digits.count(points, "point")
                  + (skipped > 0 ? "; " + Digits.count(skipped, "row") + " skipped" : "")
                  + ".\n");
    }
    streams.out().flush();
    if (points == 0) {
      file.requireMatches();
    }
    Refusal.unless(points > 0, file.name() + " ended without a point that could be judged", "");
    if (streaming) {
      file.warnings().forEach(warning -> streams.tell("Warning: " + call.word(warning)));
      file.choiceNote().ifPresent(streams::tell);
    }
    if (!kept.isEmpty()) {
      Document report =
          new ChartBuilder(ChartResult.of(baseline, kept), layout.reportOptions(file))
              .build()
              .data("rows_skipped", Value.count(skipped));
      warnings.forEach(report::inputWarning);
      FileNotes.of(file, call, Stream.empty()).addTo(report);
      if (skipped > 0) {
        report.warning("Skipped " + Digits.count(skipped, "row") + " that could not be judged.");
      }
      if (streaming) {
        output.writeFiles(Documents.of(report), streams, files);
      } else {
        output.write(Documents.of(report), streams, files);
      }
    }
  }
}
