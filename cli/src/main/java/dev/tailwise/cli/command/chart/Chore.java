package dev.tailwise.cli.command.chart;

import dev.tailwise.cli.message.Call;
import dev.tailwise.message.Refusal;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A file that a watch writes again and again. A failure is told once and tried again, and does not
 * end the watch.
 */
final class Chore {
  private static final long RETRY_NANOS = 1_000_000_000;

  /** Writing takes at most one part in so many of the time. */
  private static final int SHARE = 5;

  private final String name;
  private final Call call;
  private final Consumer<String> notes;
  private long due = System.nanoTime();
  private @Nullable String failure;

  Chore(String name, Call call, Consumer<String> notes) {
    this.name = name;
    this.call = call;
    this.notes = notes;
  }

  boolean isDue() {
    return System.nanoTime() - due >= 0;
  }

  /** Returns whether the file was written. */
  boolean attempt(Runnable writing) {
    long start = System.nanoTime();
    try {
      writing.run();
      if (failure != null) {
        notes.accept(name + " is being written again.");
      }
      failure = null;
      due = start + SHARE * (System.nanoTime() - start);
    } catch (Refusal refusal) {
      String cause = call.word(refusal.reason());
      if (!cause.equals(failure)) {
        notes.accept("warning: " + cause + ". The watch goes on, and will try again.");
      }
      failure = cause;
      due = System.nanoTime() + RETRY_NANOS;
    }
    return failure == null;
  }

  Optional<String> failure() {
    return Optional.ofNullable(failure);
  }
}
