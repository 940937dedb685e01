package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.Monitor;
import dev.tailwise.cli.command.option.OutputFile;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.cli.message.Streams;
import dev.tailwise.message.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that carries a monitor from one call to the next. */
@Under(Heading.NEW)
final class StateOption {
  @Option(
      names = "--state",
      paramLabel = "FILE",
      converter = OutputFile.State.class,
      description = "Keep the progress in this file, so that a later call goes on from it.")
  private @Nullable OutputFile file;

  private @Nullable StateLock lock;

  boolean isGiven() {
    return file != null;
  }

  /** Refuses a state that would replace one of these files, and returns them with it. */
  List<Path> check(List<Path> others) {
    if (file == null) {
      return others;
    }
    file.requireApartFrom(others);
    return Stream.concat(others.stream(), Stream.of(file.path())).toList();
  }

  /**
   * Makes this call the state's one owner until it {@linkplain #release releases} it, and clears
   * away what a kill left.
   */
  void own(Streams streams) {
    if (file == null) {
      return;
    }
    try {
      lock = StateLock.take(OutputFile.destination(file.path()));
      Refusal.unless(
          lock != null,
          file.path() + " is in use by another watch",
          "Stop that one first, or give --state another name.");
      file.clearDrafts();
    } catch (IOException e) {
      streams.tell(
          "tailwise: warning: "
              + file.path()
              + " cannot be locked, so a second watch on it would not be refused.");
    }
  }

  synchronized void release() {
    if (lock != null) {
      lock.close();
      lock = null;
    }
  }

  /** Returns the refusal of a state whose notes cannot be read. */
  Refusal damaged() {
    return new Refusal(
        Objects.requireNonNull(file).path()
            + ": the monitor's state is damaged: its \"properties\" cannot be read",
        "To start afresh, give --state another name.");
  }

  Monitor monitor(Baseline baseline) {
    if (file == null) {
      return baseline.monitor();
    }
    try {
      return baseline.resume(file.path());
    } catch (IOException e) {
      throw Refusal.unreadable(file.path().toString(), e);
    } catch (IllegalArgumentException e) {
      throw new Refusal(
          file.path() + ": " + e.getMessage(), "To start afresh, give --state another name.");
    }
  }

  /**
   * Returns a note of the state, or "", before its baseline is known. Whatever is wrong with the
   * file is told later.
   */
  String property(String key) {
    try {
      return file == null ? "" : Monitor.readProperties(file.path()).getOrDefault(key, "");
    } catch (IOException | IllegalArgumentException e) {
      return "";
    }
  }

  void save(Monitor monitor) {
    if (file != null) {
      file.write(monitor::save);
    }
  }

  /** Returns the number after which a monitor's further points are numbered. */
  static long numbered(Monitor monitor) {
    return monitor.lastLabel().matches("[0-9]{1,15}")
        ? Long.parseLong(monitor.lastLabel())
        : monitor.count();
  }
}
