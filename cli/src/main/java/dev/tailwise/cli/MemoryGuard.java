package dev.tailwise.cli;

import dev.tailwise.cli.command.run.ExitStatus;
import dev.tailwise.cli.message.Streams;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;

/**
 * Ends a call whose heap is so nearly full that it does little but collect garbage. Java would go
 * on so for minutes before it gave up.
 */
final class MemoryGuard extends Thread {
  static final String MESSAGE =
      "tailwise: memory ran out, as it can when a command must hold its data.";
  static final String CURE = "Allow more, as in JAVA_OPTS=-Xmx8g, or split the file.";

  private static final int PAUSE_MILLIS = 500;
  private static final int PATIENCE_MILLIS = 4000;
  private static final double FULL = 0.75;
  private static final double COLLECTING = 0.9;

  private final Streams streams;

  /**
   * The times at which the heap was last seen to be healthy: on the clock, and spent collecting.
   */
  private long since = -1;

  private long collected;

  MemoryGuard(Streams streams) {
    super("memory guard");
    this.streams = streams;
    setDaemon(true);
  }

  @Override
  public void run() {
    Runtime runtime = Runtime.getRuntime();
    try {
      while (true) {
        Thread.sleep(PAUSE_MILLIS);
        // Asking the collectors loads many classes, so it waits until the heap is full.
        if (runtime.totalMemory() - runtime.freeMemory() < FULL * runtime.maxMemory()) {
          since = -1;
        } else if (isStuck(System.nanoTime() / 1_000_000, collectingMillis())) {
          streams.tell(MESSAGE);
          streams.tell(CURE);
          runtime.halt(ExitStatus.REFUSED.code());
        }
      }
    } catch (InterruptedException | OutOfMemoryError e) {
      // The call itself then runs out, and says so.
    }
  }

  /** Takes the clock and the time spent collecting, while the heap is full. */
  boolean isStuck(long now, long collecting) {
    if (since < 0 || collecting - collected < COLLECTING * (now - since)) {
      since = now;
      collected = collecting;
    }
    return now - since >= PATIENCE_MILLIS;
  }

  private static long collectingMillis() {
    // A concurrent collector counts its cycles too, during which the program runs.
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .filter(collector -> !collector.getName().matches(".*(Cycles|Concurrent).*"))
        .mapToLong(GarbageCollectorMXBean::getCollectionTime)
        .sum();
  }
}
