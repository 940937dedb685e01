package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.Episode;
import dev.tailwise.chart.EpisodeListener;
import dev.tailwise.chart.Monitor;
import dev.tailwise.report.builder.ChartBuilder;
import dev.tailwise.report.document.Table;
import dev.tailwise.report.document.Value;
import dev.tailwise.report.format.Format;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * Runs the user's command for each event, on a thread of its own and in order, until it succeeds.
 * The event goes to its standard input, and never into the command line.
 */
final class Alarms implements EpisodeListener {
  private static final String UNSENT = "unsent_events";
  private static final int MOST_WAITING = 1000;
  private static final int FIRST_TIME_LIMIT_SECONDS = 10;
  private static final int LONGEST_PAUSE_SECONDS = 60;

  /** After so many failures in a row, an event lets those behind it have a turn. */
  private static final int TRIES = 3;

  private final String command;
  private final Baseline baseline;
  private final Consumer<String> notes;
  private final Deque<String> waiting = new ArrayDeque<>();
  private final Thread thread = new Thread(this::work, "alarms");
  private boolean changed;
  private boolean overflowed;
  private int failures;

  /** Takes a state's properties, which hold the events that were not delivered before a restart. */
  Alarms(String command, Baseline baseline, Map<String, String> state, Consumer<String> notes) {
    this.command = command;
    this.baseline = baseline;
    this.notes = notes;
    state.getOrDefault(UNSENT, "").lines().forEach(waiting::add);
    thread.setDaemon(true);
  }

  void start() {
    thread.start();
  }

  @Override
  public void started(Episode episode) {
    send("signal", keys(episode));
  }

  @Override
  public void ended(Episode episode) {
    send("clear", keys(episode));
  }

  void silence(Instant since, String lastLabel) {
    send(
        "silence",
        new TreeMap<>(Map.of("since", time(since), "last_label", Value.text(lastLabel))));
  }

  /** Returns whether an event has come or gone since {@link #saveIn}. */
  synchronized boolean hasChanged() {
    return changed;
  }

  synchronized void saveIn(Monitor monitor) {
    monitor.setProperty(UNSENT, String.join("\n", waiting));
    changed = false;
  }

  /**
   * Waits until all is delivered, the command keeps failing or the time is up; then stops, and
   * returns how many events are left.
   */
  int close(long millis) {
    try {
      synchronized (this) {
        long end = System.nanoTime() / 1_000_000 + millis;
        while (!waiting.isEmpty()
            && failures < TRIES
            && System.nanoTime() / 1_000_000 < end
            && thread.isAlive()) {
          wait(50);
        }
      }
      thread.interrupt();
      thread.join(1000);
    } catch (InterruptedException e) {
      thread.interrupt();
      Thread.currentThread().interrupt();
    }
    synchronized (this) {
      return waiting.size();
    }
  }

  private Map<String, Value> keys(Episode episode) {
    return ChartBuilder.episodes(Table.forData("episodes", List.of(episode)), baseline).data(0);
  }

  private static Value time(Instant instant) {
    return Value.text(instant.truncatedTo(ChronoUnit.SECONDS).toString());
  }

  private synchronized void send(String kind, Map<String, Value> keys) {
    Map<String, Value> event = new LinkedHashMap<>();
    event.put("event", Value.text(kind));
    event.put("time", time(Instant.now()));
    event.putAll(keys);
    StringWriter line = new StringWriter();
    try {
      Format.JSONL.writeRow(event, true, line);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (waiting.size() >= MOST_WAITING) {
      // The first is being delivered, and the latest tell the present.
      String first = waiting.remove();
      waiting.remove();
      waiting.addFirst(first);
      if (!overflowed) {
        notes.accept(
            "warning: "
                + MOST_WAITING
                + " events wait for the command of --on-signal, so the oldest are dropped. The verdicts still have every signal.");
      }
      overflowed = true;
    }
    waiting.add(line.toString().strip());
    changed = true;
    notifyAll();
  }

  private void work() {
    try {
      while (true) {
        String event = next();
        Optional<String> failure =
            run(event, FIRST_TIME_LIMIT_SECONDS << Math.min(failures(), TRIES));
        int seconds = Math.min(LONGEST_PAUSE_SECONDS, 1 << Math.min(failures(), 6));
        failure.ifPresent(
            why ->
                notes.accept(
                    "warning: the command of --on-signal "
                        + why
                        + ". It will be tried again in "
                        + seconds
                        + " s."));
        settle(failure.isEmpty());
        Thread.sleep(failure.isEmpty() ? 0 : 1000L * seconds);
      }
    } catch (InterruptedException e) {
      // The watch has ended.
    }
  }

  /** Returns how often in a row the command has failed. */
  synchronized int failures() {
    return failures;
  }

  private synchronized String next() throws InterruptedException {
    while (waiting.isEmpty()) {
      overflowed = false;
      wait();
    }
    return waiting.element();
  }

  private synchronized void settle(boolean delivered) {
    failures = delivered ? 0 : failures + 1;
    if (delivered) {
      waiting.remove();
      changed = true;
    } else if (failures % TRIES == 0) {
      waiting.add(waiting.remove());
    }
    notifyAll();
  }

  /** Returns what went wrong, if anything did. */
  private Optional<String> run(String event, int seconds) throws InterruptedException {
    Process process;
    try {
      process =
          new ProcessBuilder(
                  System.getProperty("os.name", "").startsWith("Windows")
                      ? List.of("cmd", "/c", command)
                      : List.of("/bin/sh", "-c", command))
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
    } catch (IOException e) {
      return Optional.of("cannot be started: " + e.getMessage());
    }
    Thread feeder = new Thread(() -> feed(process, event), "event");
    feeder.setDaemon(true);
    feeder.start();
    try {
      return !process.waitFor(seconds, TimeUnit.SECONDS)
          ? Optional.of("did not end within " + seconds + " s")
          : process.exitValue() != 0
              ? Optional.of("failed with status " + process.exitValue())
              : Optional.empty();
    } finally {
      if (process.isAlive()) {
        List<ProcessHandle> children = process.descendants().toList();
        process.toHandle().destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
      }
    }
  }

  private static void feed(Process process, String event) {
    try (OutputStream in = process.getOutputStream()) {
      in.write((event + "\n").getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      // A command need not read the event.
    }
  }
}
