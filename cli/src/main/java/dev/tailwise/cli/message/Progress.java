package dev.tailwise.cli.message;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/** A line on the terminal that shows how far long work has come. It is wiped before any output. */
public final class Progress {
  private static final long TICK_MILLIS = 250;

  private final Writer terminal;
  private volatile long size;
  private volatile long bytesRead;
  private volatile boolean reading;
  private int shown;
  private boolean stopped;

  private Progress(Writer terminal) {
    this.terminal = terminal;
  }

  /** Returns a progress that is never shown. */
  public static Progress none() {
    return new Progress(Writer.nullWriter());
  }

  /**
   * Starts a progress that is shown after a delay, if the writer then turns out to be a terminal.
   */
  public static Progress start(Writer terminal, long delayMillis, BooleanSupplier isTerminal) {
    Progress progress = new Progress(terminal);
    Thread thread = new Thread(() -> progress.run(delayMillis, isTerminal), "progress");
    thread.setDaemon(true);
    thread.start();
    return progress;
  }

  /** Returns the stream, counted. Its size is 0 if it is not known. */
  public InputStream watch(InputStream in, long total) {
    size = total;
    reading = true;
    return new FilterInputStream(in) {
      private long count;

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int read = in.read(into, offset, length);
        count += Math.max(read, 0);
        bytesRead = count;
        reading = read >= 0;
        return read;
      }

      @Override
      public int available() {
        return 0; // A channel on a pipe would throw here.
      }
    };
  }

  /** Says that the bytes read do not measure the work, so only the time is to be shown. */
  public void unmeasured() {
    reading = false;
  }

  /** Wipes the line, and shows no more. */
  public synchronized void stop() {
    if (!stopped && shown > 0) {
      write("\r" + " ".repeat(shown) + "\r");
    }
    stopped = true;
  }

  private void run(long delayMillis, BooleanSupplier isTerminal) {
    long start = System.nanoTime();
    try {
      Thread.sleep(delayMillis);
      boolean wanted = isTerminal.getAsBoolean();
      while (wanted && show(Duration.ofNanos(System.nanoTime() - start).toSeconds())) {
        Thread.sleep(TICK_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized boolean show(long seconds) {
    long megabytes = bytesRead >> 20;
    // Input that trickles in may be someone typing, on this very terminal.
    if (!stopped && !(reading && size == 0 && megabytes == 0)) {
      String part = size > 0 ? 100 * bytesRead / size + "%" : megabytes + " MB";
      String line = "tailwise: " + (reading ? "read " + part : "working") + ", " + seconds + " s";
      write("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
      shown = Math.max(shown, line.length());
    }
    return !stopped;
  }

  private void write(String text) {
    try {
      terminal.write(text);
      terminal.flush();
    } catch (IOException e) {
      stopped = true;
    }
  }
}
