package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.ChartPoint;
import dev.tailwise.chart.ChartResult;
import dev.tailwise.chart.Monitor;
import dev.tailwise.chart.Subgroup;
import dev.tailwise.cli.command.option.OutputFile;
import dev.tailwise.cli.command.option.OutputOptions;
import dev.tailwise.cli.command.run.ExitStatus;
import dev.tailwise.cli.message.Call;
import dev.tailwise.cli.message.Streams;
import dev.tailwise.data.choice.FileScan;
import dev.tailwise.inference.DegenerateDataException;
import dev.tailwise.inference.Note;
import dev.tailwise.message.Names;
import dev.tailwise.message.Refusal;
import dev.tailwise.report.builder.PointTable;
import dev.tailwise.report.document.Document;
import dev.tailwise.report.document.Documents;
import dev.tailwise.report.format.Banner;
import dev.tailwise.text.Digits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Phase II as rows arrive. Each verdict is printed at once, and a bad row is reported and passed
 * over. The state is saved only after the verdicts have gone out, so a crash may repeat one but
 * never loses one.
 *
 * <p>Four threads share this object's lock: the one that reads, one that keeps time, one that
 * rewrites the page, and the one that ends the watch on Ctrl-C or SIGTERM. The reader does not hold
 * it while it waits.
 */
final class Watch {
  static final String FILE_MARK = "file_start";

  /** The page and the figures show the last points: at most these, and fewer of many variables. */
  private static final int MOST_SHOWN = 2000;

  private static final int MOST_VALUES_KEPT = 200_000;

  private static final long TICK_MILLIS = 250;
  private static final long PAGE_MILLIS = 2000;

  /** How long the last events may take, when the data have ended and when the watch is stopped. */
  private static final long LAST_EVENTS_MILLIS = 120_000;

  private static final long HURRIED_MILLIS = 5000;

  /** What a watch reads and writes. */
  record Setting(
      FileScan file,
      @Nullable GrowingFile followed,
      PointLayout layout,
      OutputOptions output,
      StateOption state,
      WatchOptions options,
      List<String> warnings) {
    /** Returns whether this call is one stretch of a longer watch. */
    boolean goesOn() {
      return state.isGiven() || followed != null;
    }
  }

  private final Setting setting;
  private final FileScan file;
  private final Streams streams;
  private final Call call;
  private final Monitor monitor;
  private final Verdicts verdicts;
  private final Replays replays;
  private final PointReader reader;
  private final LiveLabels labels;
  private final Pulse pulse;
  private final @Nullable Alarms alarms;
  private final WatchReports reports;
  private final Chore saving;
  private final Chore showing;

  /** Held while the page is written, so that an older one never replaces the last. */
  private final Object pageLock = new Object();

  private long points;
  private long signals;
  private long refused;
  private long headers;
  private boolean unsaved;
  private boolean waiting;
  private boolean shown;
  private boolean ended;
  private volatile Optional<String> silence = Optional.empty();

  Watch(Baseline baseline, Monitor monitor, Setting setting, Streams streams, Call call) {

    this.monitor = monitor;
    this.setting = setting;
    this.streams = streams;
    this.call = call;
    file = setting.file();
    PointLayout layout = setting.layout();
    verdicts =
        new Verdicts(
            streams, setting.output().format(), new PointTable(baseline, layout.heading()));
    labels = new LiveLabels(layout.subgroup() == null ? "" : layout.subgroup().name(), layout.by());
    Map<String, String> state = monitor.properties();
    Consumer<String> aside = message -> streams.tell("tailwise: " + message);
    try {
      replays =
          new Replays(
              state,
              layout.label() != null,
              setting.followed() != null && setting.followed().isSameFile(),
              this::accept,
              verdicts::tell);
      reader = new PointReader(layout, monitor, this::judge);
      pulse = new Pulse(setting.options().silence().orElse(null), state);
    } catch (IllegalArgumentException e) {
      throw setting.state().damaged();
    }
    alarms =
        setting
            .options()
            .command()
            .map(command -> new Alarms(command, baseline, state, aside))
            .orElse(null);
    reports =
        new WatchReports(
            baseline,
            monitor,
            setting,
            call,
            () ->
                Stream.concat(silence.stream().map(Note::warning), labels.note().stream())
                    .toList());
    saving = new Chore("the state", call, aside);
    showing = new Chore("the page", call, aside);
    long values = (long) baseline.variables().size() * Math.max(1, layout.size());
    monitor.keepLatest(
        setting.output().wantsFiles()
            ? (int) Math.max(100, Math.min(MOST_SHOWN, MOST_VALUES_KEPT / values))
            : 0);
  }

  /** Runs until the data end. */
  ExitStatus run() throws IOException {
    setting.warnings().forEach(warning -> streams.tell("Warning: " + warning));
    verdicts.line(reports.heading());
    if (alarms != null) {
      monitor.addListener(alarms);
      alarms.start();
    }
    setting.output().page().ifPresent(OutputFile::clearDrafts);
    Thread onStop = new Thread(this::stop);
    Runtime.getRuntime().addShutdownHook(onStop);
    ScheduledExecutorService timer = Executors.newScheduledThreadPool(2);
    List<Future<?>> jobs =
        List.of(
            timer.scheduleWithFixedDelay(
                this::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS),
            timer.scheduleWithFixedDelay(
                this::refreshPage, PAGE_MILLIS / 2, PAGE_MILLIS, TimeUnit.MILLISECONDS));
    try {
      boolean more = true;
      while (more && pause(!file.table().isReady())) {
        more = take();
      }
      finish(false);
      return signals > 0 && setting.options().failsOnSignal()
          ? ExitStatus.FIRED
          : saving.failure().isPresent() ? ExitStatus.REFUSED : ExitStatus.RAN;
    } finally {
      jobs.forEach(job -> job.cancel(false));
      timer.shutdown();
      giveUp();
      try {
        Runtime.getRuntime().removeShutdownHook(onStop);
      } catch (IllegalStateException stopping) {
        // The hook is running, and ends the watch.
      }
    }
  }

  /** Takes whether the next row has yet to come, and returns whether it is wanted. */
  private synchronized boolean pause(boolean idle) throws IOException {
    waiting = idle;
    if (idle && !ended) {
      catchUp();
    }
    verdicts.requireSound();
    return !(setting.options().stopsOnSignal() && signals > 0);
  }

  private boolean take() {
    boolean more = true;
    try {
      more = file.next(row -> arrive(LiveRow.of(row, setting.layout())));
    } catch (Refusal refusal) {
      if (file.table().isBroken()) {
        throw refusal;
      }
      arrive(LiveRow.refused(refusal));
    }
    synchronized (this) {
      if (!more && !ended) {
        replays.release();
        reader.flush();
      }
      Optional<String> now = reader.silence(file);
      if (now.isPresent() && silence.isEmpty()) {
        verdicts.tell("warning: " + now.get());
      }
      silence = now;
    }
    return more;
  }

  private synchronized void arrive(LiveRow row) {
    waiting = false;
    if (ended) {
      return;
    }
    if (file.table().headersAgain() > headers && setting.goesOn()) {
      headers = file.table().headersAgain();
      replays.header();
    }
    replays.add(row);
    unsaved = true;
  }

  /** Takes a row that is new. */
  private void accept(LiveRow row) {
    if (row.subgroup() != null) {
      labels.add(row.subgroup()).ifPresent(this::tell);
      if (labels.recur()) {
        reader.expectRepeats();
      }
    }
    if (row.unreadable() != null) {
      verdicts.tell(call.word(row.unreadable().reason()) + "; taken as absent.");
    }
    unsaved = true;
    try {
      if (reader.accept(row)) {
        pulse.beat();
      } else {
        verdicts.tell(
            (row.fault() != null
                    ? call.word(row.fault().reason())
                    : file.name() + ", line " + row.line() + ": a cell is missing")
                + "; skipped.");
      }
    } catch (Refusal refusal) {
      skip(1, call.word(refusal.reason()));
    }
    if (setting.layout().subgroup() == null && reader.isFull()) {
      reader.flush();
    }
  }

  private void judge(Subgroup subgroup) {
    unsaved = true;
    ChartPoint point;
    try {
      point = monitor.observe(subgroup);
    } catch (DegenerateDataException e) {
      skip(subgroup.size(), "the point " + Names.quote(subgroup.label()) + ": " + e.getMessage());
      return;
    }
    refused += subgroup.size() - point.size();
    signals += point.isSignal() ? 1 : 0;
    points++;
    verdicts.add(point);
    monitor.sensorAlerts().forEach(alert -> verdicts.tell("warning: " + alert));
  }

  private void skip(int rows, String cause) {
    refused += rows;
    verdicts.tell(cause + "; skipped.");
  }

  private void tell(Note note) {
    verdicts.tell((note.isWarning() ? "warning: " : "") + note.text());
  }

  /** Does what must not wait for a row. */
  private synchronized void tick() {
    if (ended) {
      return;
    }
    if (waiting) {
      replays.waited(TICK_MILLIS);
    }
    if (pulse.fallsSilent()) {
      verdicts.tell("warning: no row has come since " + WallPage.time(pulse.since()) + ".");
      if (alarms != null) {
        alarms.silence(pulse.since(), monitor.lastLabel());
      }
    }
    catchUp();
  }

  private void catchUp() {
    // A full subgroup does not wait for the next one's first row, unless that is already here.
    if (waiting && reader.isFull()) {
      reader.flush();
    }
    if (verdictsAreOut() && saving.isDue()) {
      save();
    }
  }

  /** Sends on the verdicts so far, and returns whether the state may move past them. */
  private boolean verdictsAreOut() {
    return verdicts.deliver() && verdicts.areStreamed();
  }

  private void save() {
    if (!setting.state().isGiven() || !(unsaved || (alarms != null && alarms.hasChanged()))) {
      return;
    }
    replays.saveIn(monitor);
    reader.saveIn(monitor);
    pulse.saveIn(monitor);
    if (alarms != null) {
      alarms.saveIn(monitor);
    }
    if (setting.followed() != null) {
      monitor.setProperty(FILE_MARK, setting.followed().mark());
    }
    unsaved = !saving.attempt(() -> setting.state().save(monitor));
  }

  /**
   * The page is rewritten even if nothing has changed, since that shows that the watch is alive.
   */
  private void refreshPage() {
    synchronized (pageLock) {
      Optional<ChartResult> charted;
      Banner banner;
      Optional<String> trouble;
      synchronized (this) {
        if (ended || setting.output().page().isEmpty() || !showing.isDue()) {
          return;
        }
        shown = true;
        charted = reports.chart(monitor.latest());
        banner = WallPage.running(monitor, pulse, alarms != null && alarms.failures() > 0);
        trouble = saving.failure();
      }
      showing.attempt(
          () -> {
            Document report = reports.of(charted);
            trouble.ifPresent(cause -> report.warning(cause + "."));
            setting.output().refreshPage(Documents.of(report), banner);
          });
    }
  }

  private void stop() {
    try {
      finish(true);
    } catch (Refusal refusal) {
      streams.tell("tailwise: " + call.word(refusal.reason()) + ".");
    } catch (IOException | UncheckedIOException e) {
      streams.tell("tailwise: " + e.getMessage() + ".");
    } finally {
      setting.state().release();
    }
  }

  /** Ends a watch whose input or output has failed. Its alarms still go out. */
  private synchronized void giveUp() {
    if (!ended) {
      ended = true;
      closeAlarms(HURRIED_MILLIS);
      if (verdictsAreOut()) {
        save();
      }
    }
  }

  private void closeAlarms(long millis) {
    int left = alarms == null ? 0 : alarms.close(millis);
    if (left > 0) {
      verdicts.tell(
          "warning: "
              + Digits.count(left, "event")
              + " could not be delivered"
              + (setting.state().isGiven() ? ", and will be tried again after a restart." : "."));
    }
  }

  private void finish(boolean stopped) throws IOException {
    synchronized (pageLock) {
      synchronized (this) {
        if (ended) {
          return;
        }
        ended = true;
        if (verdictsAreOut()) {
          save();
        }
        closeAlarms(stopped ? HURRIED_MILLIS : LAST_EVENTS_MILLIS);
        long skipped = reader.skipped() + refused;
        if (points == 0 && !(setting.goesOn() && (stopped || skipped == 0))) {
          file.requireMatches();
          throw new Refusal(file.name() + " ended without a point that could be judged", "");
        }
        labels.end().ifPresent(this::tell);
        try {
          reports.printLast(verdicts, skipped, stopped, streams);
          verdicts.requireSound();
          save();
        } finally {
          // Ctrl-C ends the reader of a pipe too, which must not cost the user the files.
          reports.writeLast(verdicts.forReport(), skipped, stopped, shown, streams);
        }
      }
    }
  }
}
