package dev.tailwise.cli.command.chart;

import dev.tailwise.chart.Baseline;
import dev.tailwise.chart.Monitor;
import dev.tailwise.cli.command.option.OutputFile;
import dev.tailwise.cli.help.Heading;
import dev.tailwise.cli.help.Under;
import dev.tailwise.message.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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
