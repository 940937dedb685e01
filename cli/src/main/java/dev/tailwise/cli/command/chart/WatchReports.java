package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.ChartPoint;
import dev.tailwise.chart.ChartResult;
import dev.tailwise.chart.Monitor;
import dev.tailwise.cli.command.run.FileNotes;
import dev.tailwise.cli.message.Call;
import dev.tailwise.cli.message.Streams;
import dev.tailwise.inference.Note;
import dev.tailwise.report.builder.ChartBuilder;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Documents;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.format.Banner;
import dev.tailwise.text.Digits;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The reports of a watch: of its latest points while it runs, and its last words.
 *
 * @param remarks gives what the watch has noticed of its rows so far
 */
record WatchReports(
    Baseline baseline,
    Monitor monitor,
    Watch.Setting setting,
    Call call,
    Supplier<List<Note>> remarks) {
  String heading() {
    Document heading = Document.titled(ChartBuilder.title(baseline, "II"));
    setting.file().transform().ifPresent(heading::withTransform);
    return heading.title() + (monitor.count() > 0 ? ", going on after " + monitor.lastLabel() : "");
  }

  Optional<ChartResult> chart(List<ChartPoint> some) {
    return some.isEmpty() ? Optional.empty() : Optional.of(monitor.chart(List.copyOf(some)));
  }

  Document of(Optional<ChartResult> charted) {
    PointLayout layout = setting.layout();
    Document report =
        charted
            .map(own -> new ChartBuilder(own, layout.reportOptions(setting.file(), call)).build())
            .orElseGet(() -> ChartBuilder.withoutPoints(baseline, layout.heading()));
    setting.warnings().forEach(report::inputWarning);
    remarks.get().forEach(report::note);
    return report;
  }

  void printLast(Verdicts verdicts, long skipped, boolean stopped, Streams streams)
      throws IOException {
    Optional<ChartResult> charted = chart(verdicts.forReport());
    if (!verdicts.areStreamed()) {
      setting.output().print(last(charted, skipped, stopped), streams);
      return;
    }
    charted.ifPresentOrElse(
        own -> verdicts.summary(own, monitor.count(), skipped),
        () -> verdicts.line("There are no new rows."));
    verdicts.deliver();
    charted.ifPresent(own -> own.notes().forEach(note -> streams.tell("Warning: " + note.text())));
    setting.file().warnings().forEach(warning -> streams.tell("Warning: " + call.word(warning)));
    setting.file().choiceNote().map(call::word).ifPresent(streams::tell);
  }

  /** Takes the points of the printed report, and whether a live page has been written. */
  void writeLast(
      List<ChartPoint> printed, long skipped, boolean stopped, boolean shown, Streams streams)
      throws IOException {
    if (!setting.output().wantsFiles()) {
      return;
    }
    List<ChartPoint> latest = monitor.latest();
    Optional<ChartResult> charted = chart(printed.size() > latest.size() ? printed : latest);
    Banner banner = WallPage.ended(monitor, stopped, setting.goesOn());
    if (charted.isPresent()) {
      setting
          .output()
          .writeFiles(
              last(charted, skipped, stopped), streams, shown || setting.goesOn() ? banner : null);
    } else {
      setting.output().refreshPage(last(charted, skipped, stopped), banner);
    }
  }

  private Documents last(Optional<ChartResult> charted, long skipped, boolean stopped) {
    Document report =
        FileNotes.of(setting.file(), call, Stream.empty())
            .addTo(of(charted))
            .data("rows_skipped", Value.count(skipped));
    if (skipped > 0) {
      report.warning("Skipped " + Digits.count(skipped, "row") + " that could not be judged.");
    }
    return Documents.of(stopped ? report.warning("The watch has been stopped.") : report);
  }
}
