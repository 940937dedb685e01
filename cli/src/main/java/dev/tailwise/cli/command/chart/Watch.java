package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.ChartPoint;
import dev.tailwise.chart.ChartResult;
import dev.tailwise.chart.Episode;
import dev.tailwise.chart.Monitor;
import dev.tailwise.chart.Subgroup;
import dev.tailwise.cli.command.option.OutputOptions;
import dev.tailwise.cli.command.run.FileNotes;
import dev.tailwise.cli.message.Call;
import dev.tailwise.cli.message.Streams;
import dev.tailwise.data.choice.FileScan;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.Note;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.builder.ChartBuilder;
import dev.tailwise.report.builder.PointTable;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Documents;
import dev.tailwise.report.document.SafeText;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.format.Format;
import dev.tailwise.rows.scan.Column;
import dev.tailwise.rows.scan.Row;
import dev.tailwise.text.Digits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Phase II on a pipe. Each verdict is printed as its row arrives, and a bad row is reported and
 * passed over.
 *
 * <p>Three threads share this object's lock: the one that reads, one that rewrites the page, and
 * the one that ends the watch on Ctrl-C or SIGTERM. The reader does not hold it while it waits.
 */
final class Watch {
  /** The page and the figures show the last points: at most these, and fewer of many variables. */
  private static final int MOST_SHOWN = 2000;

  private static final int MOST_VALUES_KEPT = 200_000;
  private static final long PAGE_SECONDS = 2;
  private static final long STATE_NANOS = 1_000_000_000;

  /** What a watch reads and writes. */
  record Setting(
      FileScan file,
      PointLayout layout,
      OutputOptions output,
      StateOption state,
      List<String> warnings) {}

  private final Baseline baseline;
  private final Setting setting;
  private final FileScan file;
  private final Format format;
  private final Streams streams;
  private final Call call;
  private final Monitor monitor;
  private final PointTable columns;
  private final PointReader reader;
  private final LiveLabels labels;
  private final boolean streaming;
  private final long capacity;
  private final Deque<ChartPoint> kept = new ArrayDeque<>();

  /** Held while the page is written, so that an older one never replaces the last. */
  private final Object pageLock = new Object();

  private long points;
  private long signals;
  private long refused;
  private long pointsSaved;
  private long pointsOnPage;
  private long savedAt = System.nanoTime();
  private volatile Optional<String> silence = Optional.empty();
  private boolean ended;

  Watch(Baseline baseline, Setting setting, Streams streams, Call call) {
    this.baseline = baseline;
    this.setting = setting;
    this.streams = streams;
    this.call = call;
    file = setting.file();
    format = setting.output().format();
    monitor = setting.state().monitor(baseline);
    columns = new PointTable(baseline, setting.layout().heading());
    reader =
        new PointReader(
            setting.layout(),
            monitor,
            refusal -> tell(call.word(refusal.reason()) + "; taken as absent."),
            this::judge);
    Column subgroup = setting.layout().subgroup();
    labels = new LiveLabels(subgroup == null ? "" : subgroup.name(), setting.layout().by());
    streaming = format == Format.TEXT || format.isRowsOnly();
    long values = (long) baseline.variables().size() * Math.max(1, setting.layout().size());
    // One JSON document, or Markdown, needs every point at the end.
    capacity =
        !streaming
            ? Long.MAX_VALUE
            : setting.output().wantsFiles()
                ? Math.max(100, Math.min(MOST_SHOWN, MOST_VALUES_KEPT / values))
                : 1;
  }

  /** Runs until the data end, and returns whether any point signalled. */
  boolean run(boolean stopOnSignal) throws IOException {
    setting.warnings().forEach(warning -> streams.tell("Warning: " + warning));
    if (format == Format.TEXT) {
      Document heading = Document.titled(ChartBuilder.title(baseline, "II"));
      file.transform().ifPresent(heading::withTransform);
      print(
          heading.title() + (monitor.count() > 0 ? ", going on after " + monitor.lastLabel() : ""));
    }
    Thread onStop = new Thread(this::stop);
    Runtime.getRuntime().addShutdownHook(onStop);
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    Future<?> refreshing =
        setting.output().wantsPage()
            ? timer.scheduleWithFixedDelay(this::refreshPage, 1, PAGE_SECONDS, TimeUnit.SECONDS)
            : CompletableFuture.completedFuture(null);
    try {
      boolean more = true;
      while (more && !(stopOnSignal && signals > 0)) {
        pause(!file.table().isReady());
        more = take();
      }
      finish(false);
      return signals > 0;
    } finally {
      refreshing.cancel(false);
      timer.shutdown();
      try {
        Runtime.getRuntime().removeShutdownHook(onStop);
      } catch (IllegalStateException stopping) {
        // The hook is running, and ends the watch.
      }
    }
  }

  /** The state is saved before a verdict is seen, so that no restart is behind what was printed. */
  private synchronized void pause(boolean waiting) throws IOException {
    if (!ended
        && points > pointsSaved
        && setting.state().isGiven()
        && (waiting || System.nanoTime() - savedAt > STATE_NANOS)) {
      setting.state().save(monitor);
      pointsSaved = points;
      savedAt = System.nanoTime();
    }
    if (waiting) {
      streams.out().flush();
    }
  }

  private boolean take() {
    boolean more = true;
    try {
      more = file.next(this::accept);
    } catch (Refusal refusal) {
      if (file.table().isBroken()) {
        throw refusal;
      }
      skip(1, call.word(refusal.reason()));
    }
    noteSilence();
    // A full subgroup does not wait for the next one's first row, unless that is already here.
    if (!more
        || (reader.isFull(file.rowNumber())
            && (setting.layout().subgroup() == null || !file.table().isReady()))) {
      reader.flush();
    }
    return more;
  }

  private synchronized void noteSilence() {
    Optional<String> now = reader.silence(file);
    if (now.isPresent() && silence.isEmpty()) {
      tell("warning: " + now.get());
      pointsOnPage = 0;
    }
    silence = now;
  }

  private synchronized void accept(Row row) {
    Column subgroup = setting.layout().subgroup();
    String label = ended || subgroup == null ? null : row.text(subgroup);
    if (label != null) {
      labels.add(label).ifPresent(this::tell);
      if (labels.recur()) {
        reader.expectRepeats();
      }
    }
    if (!ended && !reader.accept(row, file.rowNumber())) {
      tell(file.name() + ", line " + row.line() + ": a cell is missing; skipped.");
    }
  }

  private synchronized void judge(Subgroup subgroup) {
    if (ended) {
      return;
    }
    ChartPoint point;
    try {
      point = monitor.observe(subgroup);
    } catch (DegenerateDataException e) {
      skip(subgroup.size(), "the point " + Names.quote(subgroup.label()) + ": " + e.getMessage());
      return;
    }
    refused += subgroup.size() - point.size();
    signals += point.isSignal() ? 1 : 0;
    kept.add(point);
    if (kept.size() > capacity) {
      kept.remove();
    }
    try {
      if (format == Format.TEXT) {
        print(columns.line(point));
      } else if (streaming) {
        format.writeRow(columns.forData(List.of(point), 0).data(0), points == 0, streams.out());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    points++;
    monitor.sensorAlerts().forEach(alert -> tell("warning: " + alert));
  }

  private synchronized void skip(int rows, String cause) {
    refused += rows;
    tell(cause + "; skipped.");
  }

  private void tell(Note note) {
    tell((note.isWarning() ? "warning: " : "") + note.text());
  }

  private synchronized void tell(String message) {
    try {
      streams.out().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    streams.tell("tailwise: " + message);
  }

  private void print(String line) throws IOException {
    streams.out().write(SafeText.of(line) + "\n");
  }

  /** A page that cannot be written must not end the watch. */
  private void refreshPage() {
    synchronized (pageLock) {
      ChartResult charted;
      synchronized (this) {
        if (ended || points == pointsOnPage) {
          return;
        }
        pointsOnPage = points;
        charted = monitor.chart(List.copyOf(kept));
      }
      try {
        String time =
            ZonedDateTime.now(ZoneId.systemDefault())
                .format(DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss z", Locale.ROOT));
        setting
            .output()
            .refreshPage(Documents.of(report(charted).note("The last row came by " + time + ".")));
      } catch (Refusal refusal) {
        tell(call.word(refusal.reason()) + ".");
      }
    }
  }

  private void stop() {
    try {
      finish(true);
    } catch (Refusal refusal) {
      streams.tell("tailwise: " + call.word(refusal.reason()) + ".");
    } catch (IOException | UncheckedIOException e) {
      streams.tell("tailwise: " + e.getMessage() + ".");
    }
  }

  private void finish(boolean stopped) throws IOException {
    synchronized (pageLock) {
      synchronized (this) {
        if (ended) {
          return;
        }
        ended = true;
        if (points == 0) {
          streams.out().flush();
          file.requireMatches();
          throw new Refusal(file.name() + " ended without a point that could be judged", "");
        }
        setting.state().save(monitor);
        labels.end().ifPresent(this::tell);
        summarise(monitor.chart(List.copyOf(kept)), stopped);
      }
    }
  }

  private void summarise(ChartResult charted, boolean stopped) throws IOException {
    long skipped = reader.skipped() + refused;
    Documents reports = null;
    if (!streaming || setting.output().wantsFiles()) {
      Document report =
          FileNotes.of(file, call, Stream.empty())
              .addTo(report(charted))
              .data("rows_skipped", Value.count(skipped));
      if (skipped > 0) {
        report.warning("Skipped " + Digits.count(skipped, "row") + " that could not be judged.");
      }
      reports = Documents.of(stopped ? report.warning("The watch has been stopped.") : report);
    }
    try {
      if (streaming) {
        printSummary(charted, skipped);
      } else if (reports != null) {
        setting.output().print(reports, streams);
      }
    } finally {
      // Ctrl-C ends the reader of a pipe too, which must not cost the user the files.
      if (reports != null) {
        setting.output().writeFiles(reports, streams, stopped && setting.state().isGiven());
      }
    }
  }

  private void printSummary(ChartResult charted, long skipped) throws IOException {
    if (format == Format.TEXT) {
      print(
          Digits.count(charted.signalCount(), "signal")
              + " in "
              + Digits.count(monitor.count(), "point")
              + (skipped > 0 ? "; " + Digits.count(skipped, "row") + " skipped" : "")
              + ".");
      for (Episode episode : charted.episodes().stream().limit(5).toList()) {
        print(episode + ".");
      }
    }
    streams.out().flush();
    charted.notes().forEach(note -> streams.tell("Warning: " + note.text()));
    file.warnings().forEach(warning -> streams.tell("Warning: " + call.word(warning)));
    file.choiceNote().map(call::word).ifPresent(streams::tell);
  }

  private Document report(ChartResult charted) {
    Document report = new ChartBuilder(charted, setting.layout().reportOptions(file, call)).build();
    setting.warnings().forEach(report::inputWarning);
    silence.ifPresent(report::inputWarning);
    labels.note().ifPresent(report::note);
    return report;
  }
}
